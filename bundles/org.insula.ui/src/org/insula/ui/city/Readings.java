package org.insula.ui.city;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.store.CityState;
import org.insula.ui.Work;

/**
 * Values that come from a city's file, for the UI thread, which must not wait for it. Asking for
 * one that is missing or outdated has a job read it, together with the others asked for by then.
 */
public final class Readings<K, V> {
  private final OpenCity city;
  private final int capacity;
  private final BiFunction<CityState, K, V> reader;
  private final Runnable arrived;
  private final Map<K, Reading<V>> known = new LinkedHashMap<>(16, 0.75f, true);
  private final Set<K> wanted = new LinkedHashSet<>();
  private boolean busy;
  private boolean awaited;

  /** A value, or else why there is none. */
  private record Reading<V>(CityState state, Optional<V> value, Optional<Refusal> failure) {
    Optional<V> get() {
      if (failure.isPresent()) {
        throw failure.get();
      }
      return value;
    }
  }

  /**
   * Keeps as many values as {@code capacity} says, or all that one job has read. {@code arrived} is
   * told when asking again would give another answer, for as long as the city is open.
   */
  public Readings(
      OpenCity city, int capacity, BiFunction<CityState, K, V> reader, Runnable arrived) {
    this.city = city;
    this.capacity = capacity;
    this.reader = reader;
    this.arrived = arrived;
  }

  /** Returns the value in the present state, if it has been read. It throws what the reader has. */
  public Optional<V> get(K key) {
    Optional<V> value = present(key).flatMap(Reading::get);
    awaited |= value.isEmpty();
    return value;
  }

  /** Does as {@link #get}, but makes do with an earlier state's value meanwhile. */
  public Optional<V> last(K key) {
    Optional<V> value =
        present(key).or(() -> Optional.ofNullable(known.get(key))).flatMap(Reading::get);
    awaited |= value.isEmpty();
    return value;
  }

  public boolean isIdle() {
    return !busy;
  }

  private Optional<Reading<V>> present(K key) {
    Optional<Reading<V>> found =
        Optional.ofNullable(known.get(key)).filter(reading -> reading.state == city.state());
    if (found.isEmpty()) {
      wanted.add(key);
      if (!busy) {
        busy = true;
        Work.later(this::read);
      }
    }
    return found;
  }

  private void read() {
    CityState state = city.state();
    List<K> keys = List.copyOf(wanted);
    if (!city.isClosed()) {
      city.look(
          "Reading",
          progress -> readAll(state, keys, progress),
          this::keep,
          failure -> {
            Refusal refusal = new Refusal(Work.describe(failure), failure);
            Map<K, Reading<V>> failed = new HashMap<>();
            keys.forEach(
                key ->
                    failed.put(key, new Reading<V>(state, Optional.empty(), Optional.of(refusal))));
            keep(failed);
          });
    }
  }

  private Map<K, Reading<V>> readAll(CityState state, List<K> keys, Progress progress) {
    Map<K, Reading<V>> all = new LinkedHashMap<>();
    for (K key : keys) {
      progress.checkCancelled();
      try {
        all.put(
            key,
            new Reading<V>(state, Optional.ofNullable(reader.apply(state, key)), Optional.empty()));
      } catch (Refusal refusal) {
        all.put(key, new Reading<V>(state, Optional.empty(), Optional.of(refusal)));
      }
    }
    return all;
  }

  private void keep(Map<K, Reading<V>> read) {
    read.forEach(
        (key, reading) -> {
          Reading<V> old = known.put(key, reading);
          awaited |= old == null || !old.value.equals(reading.value);
        });
    while (known.size() > Math.max(capacity, read.size())) {
      known.remove(known.keySet().iterator().next());
    }
    wanted.removeAll(read.keySet());
    busy = !wanted.isEmpty();
    if (busy) {
      read();
    }
    if (awaited) {
      awaited = busy;
      // On its own, so that a failure that it meets is told as any listener's is.
      Work.later(
          () -> {
            if (!city.isClosed()) {
              arrived.run();
            }
          });
    }
  }
}
