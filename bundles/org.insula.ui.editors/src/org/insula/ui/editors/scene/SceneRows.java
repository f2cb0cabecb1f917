package org.insula.ui.editors.scene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.insula.model.city.City;
import org.insula.model.city.Named;
import org.insula.model.city.SavedView;
import org.insula.model.city.Scenario;
import org.insula.model.city.SceneGroup;
import org.insula.model.city.SceneLayer;
import org.insula.model.city.SceneMaterial;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.city.Readings;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Rows;
import org.insula.urban.edit.Layers;

/**
 * The rows of the Scene view: a folder for each {@link Kind}, its {@link Part}s, and their objects.
 */
final class SceneRows implements Rows<Object> {
  /** The last row, which stands for the sun. */
  static final Object SUN = Icon.SUN;

  private static final int PARTS_KEPT = 10_000;
  private static final int OBJECTS_KEPT = 20_000;

  private final OpenCity city;
  private final Map<Part, Named> parts = new LinkedHashMap<>();
  private final Map<Object, List<Object>> inner = new HashMap<>();
  private final Readings<Long, Long> counts;
  private final Readings<Long, List<Object>> members;
  private final Readings<Long, Optional<ObjectRow>> objects;
  private City root;

  /** Tells {@code read} when jobs have read more of the rows. */
  SceneRows(OpenCity city, Runnable read) {
    this.city = city;
    counts = new Readings<>(city, PARTS_KEPT, (state, part) -> state.links().count(part), read);
    members =
        new Readings<>(
            city,
            PARTS_KEPT,
            (state, part) ->
                state.links().members(part).stream().<Object>map(Item.OfObject::new).toList(),
            read);
    objects = new Readings<>(city, OBJECTS_KEPT, (state, key) -> state.search().object(key), read);
    root = city.state().root();
    reload();
  }

  void reload() {
    root = city.state().root();
    List.of(parts, inner).forEach(Map::clear);
    for (Kind kind : Kind.values()) {
      kind.in(root).forEach(named -> parts.put(new Part(kind, named.getKey()), named));
    }
    parts
        .keySet()
        .forEach(part -> inner.computeIfAbsent(parent(part), first -> new ArrayList<>()).add(part));
  }

  City root() {
    return root;
  }

  Set<Part> parts() {
    return parts.keySet();
  }

  /** Returns the rows from a folder down to a part. */
  List<Object> path(Part part) {
    List<Object> path = new ArrayList<>(List.of(part));
    while (path.get(0) instanceof Part first && path.size() <= parts.size()) {
      path.add(0, parent(first));
    }
    return path;
  }

  @Override
  public List<Object> roots() {
    return Stream.concat(Stream.of(Kind.values()), Stream.of(SUN)).toList();
  }

  @Override
  public boolean hasChildren(Object row) {
    return inner.containsKey(row) || row instanceof Part part && count(part) > 0;
  }

  @Override
  public List<Object> children(Object row) {
    List<Object> children = new ArrayList<>(inner.getOrDefault(row, List.of()));
    if (row instanceof Part part && part.kind().holdsObjects()) {
      children.addAll(members.last(part.key()).orElse(List.of(Rows.UNREAD)));
    }
    return children;
  }

  @Override
  public String[] cells(Object row) {
    if (row instanceof Kind kind) {
      int count = kind.in(root).size();
      return new String[] {kind.title, count == 0 ? "none" : Figures.count(count)};
    }
    if (row instanceof Part part) {
      Named named = Objects.requireNonNull(parts.get(part));
      return new String[] {named.getName(), describe(part, named)};
    }
    return row == SUN
        ? new String[] {"Sun", SunSheet.describe(city.state())}
        : Rows.cellsOf(object(row));
  }

  @Override
  public Image image(Object row) {
    if (row instanceof Item || row == Rows.UNREAD) {
      return Rows.imageOf(object(row));
    }
    if (row instanceof Part part) {
      Named named = parts.get(part);
      if (named instanceof SceneMaterial material && material.getColour() != 0) {
        return Palette.dot(material.getColour() & 0xFFFFFF);
      }
      return (isShownScenario(part)
              ? Icon.DRAWN
              : named instanceof SceneLayer layer && !layer.isShown()
                  ? Icon.UNSEEN
                  : part.kind().icon)
          .image();
    }
    return (row instanceof Kind kind ? kind.icon : Icon.SUN).image();
  }

  private String describe(Part part, Named named) {
    if (named instanceof Scenario scenario) {
      return (isShownScenario(part) ? "shown, " : "")
          + Figures.count(scenario.getLayers().size(), "layer");
    }
    if (named instanceof SceneLayer layer && !layer.isShown()) {
      return "hidden";
    }
    if (named instanceof SavedView) {
      return "";
    }
    if (counts.last(part.key()).isEmpty()) {
      return "…";
    }
    return (part.key() == root.getActiveLayer() ? "active, " : "")
        + Figures.count(count(part), part.kind() == Kind.PROTOTYPE ? "instance" : "object");
  }

  private boolean isShownScenario(Part part) {
    return part.kind() == Kind.SCENARIO
        && Layers.scenario(root).filter(shown -> shown.getKey() == part.key()).isPresent();
  }

  private Object parent(Part part) {
    return parts.get(part) instanceof SceneGroup group
            && parts.containsKey(new Part(Kind.GROUP, group.getParent()))
        ? new Part(Kind.GROUP, group.getParent())
        : part.kind();
  }

  private long count(Part part) {
    return part.kind().holdsObjects() ? counts.last(part.key()).orElse(0L) : 0;
  }

  private Optional<ObjectRow> object(Object row) {
    return row instanceof Item.OfObject item
        ? objects.last(item.key()).orElse(Optional.empty())
        : Optional.empty();
  }
}
