package org.insula.ui.city;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;

/** The one selection that all parts share. Other plug-ins see it through the selection service. */
public final class CitySelection implements ISelectionProvider {
  private final Signal changed = new Signal();
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private List<Item> items = List.of();
  private Map<Class<?>, List<Item>> byKind = Map.of();
  private long[] sortedKeys = {};
  private Set<Item> others = Set.of();
  private List<Long> objectKeys = List.of();
  private Object source = this;

  public List<Item> items() {
    return items;
  }

  /** Returns the keys of the objects that are selected themselves, and not through a block. */
  public List<Long> objectKeys() {
    return objectKeys;
  }

  public List<Item> only(Class<? extends Item> kind) {
    return byKind.getOrDefault(kind, List.of());
  }

  public boolean has(Class<? extends Item> kind) {
    return byKind.containsKey(kind);
  }

  public boolean contains(Item item) {
    return item instanceof Item.OfObject object
        ? Arrays.binarySearch(sortedKeys, object.key()) >= 0
        : others.contains(item);
  }

  /** Selects on behalf of a source, which is not told of its own choice. */
  public void set(List<? extends Item> chosen, Object from) {
    items = List.copyOf(chosen);
    sort();
    source = from;
    changed.send();
    SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
    listeners.forEach(listener -> listener.selectionChanged(event));
  }

  /** A search may select a million objects, so this is the only pass over them. */
  private void sort() {
    byKind = new HashMap<>();
    others = new HashSet<>();
    List<Item> objects = new ArrayList<>(items.size());
    long[] keys = new long[items.size()];
    for (Item item : items) {
      if (item instanceof Item.OfObject object) {
        keys[objects.size()] = object.key();
        objects.add(item);
      } else {
        byKind.computeIfAbsent(item.getClass(), kind -> new ArrayList<>()).add(item);
        others.add(item);
      }
    }
    if (!objects.isEmpty()) {
      byKind.put(Item.OfObject.class, objects);
    }
    objectKeys =
        new AbstractList<>() {
          @Override
          public Long get(int index) {
            return keys[Objects.checkIndex(index, size())];
          }

          @Override
          public int size() {
            return objects.size();
          }
        };
    sortedKeys = Arrays.copyOf(keys, objects.size());
    Arrays.sort(sortedKeys);
  }

  /** Calls back whenever anything but the owner selects. */
  public void listen(Widget owner, Runnable listener) {
    changed.listen(
        owner,
        () -> {
          if (source != owner) {
            listener.run();
          }
        });
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(items);
  }

  @Override
  public void setSelection(@Nullable ISelection selection) {
    List<?> given = selection instanceof IStructuredSelection some ? some.toList() : List.of();
    set(given.stream().filter(Item.class::isInstance).map(Item.class::cast).toList(), this);
  }

  @Override
  public void addSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
    listeners.add(Objects.requireNonNull(listener));
  }

  @Override
  public void removeSelectionChangedListener(@Nullable ISelectionChangedListener listener) {
    listeners.remove(Objects.requireNonNull(listener));
  }
}
