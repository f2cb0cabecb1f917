package org.insula.urban.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Refusal;
import org.insula.geometry.Plans;
import org.insula.urban.layout.Parcels;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The objects of an edit that need a block: new ones, and those that have left theirs. */
final class Arrivals {
  private final Workspace space;
  private final Repainting ground;
  private final Reparcelling parcels;
  private final List<Feature> waiting = new ArrayList<>();

  Arrivals(Workspace space, Repainting ground, Reparcelling parcels) {
    this.space = space;
    this.ground = ground;
    this.parcels = parcels;
  }

  void add(Feature feature) {
    waiting.add(feature);
  }

  /** Brings each to its block, and adds land for what lies beyond the city. */
  void settleAll() {
    Envelope beyond = coversBeyondTheLand();
    List<Feature> homeless = waiting.stream().filter(feature -> !settle(feature)).toList();
    homeless.forEach(
        feature ->
            beyond.expandToInclude(
                feature.bounds().isEmpty()
                    ? new Envelope(new Coordinate())
                    : Plans.extent(feature.bounds())));
    if (!beyond.isNull()) {
      new Outskirts(space).reach(beyond).forEach(ground::touch);
    }
    for (Feature feature : homeless) {
      if (!settle(feature)) {
        throw new Refusal("No block has land at the place of " + feature.id() + ".");
      }
    }
  }

  private Envelope coversBeyondTheLand() {
    Envelope beyond = new Envelope();
    for (Feature cover : ground.addedCovers()) {
      if (cover.lineage().isShapedByHand()) {
        Envelope plan = Plans.extent(cover.bounds());
        Stream.of(
                new Envelope(plan.getMinX(), plan.getMinX(), plan.getMinY(), plan.getMinY()),
                new Envelope(plan.getMaxX(), plan.getMaxX(), plan.getMaxY(), plan.getMaxY()))
            .filter(corner -> space.near(corner).isEmpty())
            .findAny()
            .ifPresent(corner -> beyond.expandToInclude(plan));
      }
    }
    return beyond;
  }

  private boolean settle(Feature feature) {
    space.progress.checkCancelled();
    Optional<BlockSnapshot> home =
        space.holding(Parcels.centreOf(feature).orElseGet(Coordinate::new));
    home.ifPresent(
        block -> {
          BlockSnapshot next =
              block.withObjects(
                  Stream.concat(block.allObjects().stream(), Stream.of(feature)).toList(),
                  space.shownLayers());
          space.put(next);
          parcels.watch(next);
        });
    return home.isPresent();
  }
}
