package org.insula.ui.city;

import java.util.Optional;
import org.insula.core.BlockSnapshot;
import org.insula.geometry.Ray;
import org.insula.scene.Pick;
import org.insula.store.CityState;

/** What the mouse needs to know exactly, which is read while its events wait. */
public final class Pointing {
  private static final int PICKS_KEPT = 2;
  private static final int BLOCKS_KEPT = 16;

  private final OpenCity city;
  private final Signal answered = new Signal();
  private final Readings<Sighting, Optional<Pick>> picks;
  private final Readings<Long, BlockSnapshot> blocks;

  private record Sighting(Probe probe, Ray ray) {}

  Pointing(OpenCity city) {
    this.city = city;
    picks =
        new Readings<>(
            city, PICKS_KEPT, (state, asked) -> asked.probe.seen(asked.ray), answered::send);
    blocks = new Readings<>(city, BLOCKS_KEPT, CityState::block, answered::send);
  }

  public Signal answered() {
    return answered;
  }

  /** Tells whether all that was asked for has been read. */
  public boolean isSettled() {
    return picks.isIdle() && blocks.isIdle();
  }

  /** Returns what a ray meets in full detail; until that is read, what it meets in the picture. */
  public Optional<Pick> pick(Ray ray) {
    Probe probe = city.probe();
    return picks.get(new Sighting(probe.exact(), ray)).orElseGet(() -> probe.seen(ray));
  }

  /** Returns a block of the present state, once it has been read. */
  public Optional<BlockSnapshot> block(long key) {
    return blocks.get(key);
  }
}
