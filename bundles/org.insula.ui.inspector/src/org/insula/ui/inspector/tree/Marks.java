package org.insula.ui.inspector.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Widget;
import org.insula.index.SpatialIndex;
import org.insula.render.Wire;
import org.insula.ui.city.Drawing;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.LatestJob;
import org.insula.visibility.Culling;
import org.joml.Vector3dc;

/**
 * The wires that the inspector puts in the 3D view: the volumes of one depth, and those of a frozen
 * traversal.
 */
final class Marks {
  /** More are a blur, and cost a software driver more than the city does. */
  static final int MOST_VOLUMES = 1500;

  private static final int VOLUME = 0x14306E;
  private static final int REFRESH_MILLISECONDS = 1000;

  private final OpenCity city;
  private final LatestJob finding;
  private OptionalInt depth = OptionalInt.empty();
  private List<Wire> volumes = List.of();
  private List<Wire> traversal = List.of();

  Marks(OpenCity city, Widget owner) {
    this.city = city;
    finding = new LatestJob(city, owner);
    city.viewpoint()
        .moved()
        .listenEvery(
            REFRESH_MILLISECONDS,
            owner,
            () -> {
              if (volumes.size() == MOST_VOLUMES) {
                showVolumes(depth);
              }
            });
  }

  /** Returns the nodes of one depth, which are consecutive. */
  static IntStream nodesAt(SpatialIndex index, int depth) {
    int first = 0;
    int end = Math.min(1, index.nodeCount());
    for (int level = 0; level < depth && first < end; level++) {
      first = end;
      end = index.child(end - 1, index.childCount(end - 1));
    }
    return IntStream.range(first, end);
  }

  void showVolumes(OptionalInt chosen) {
    depth = chosen;
    SpatialIndex index = city.scene().index();
    Vector3dc eye = city.viewpoint().pose().eye();
    if (chosen.isEmpty()) {
      finding.cancel();
      setVolumes(List.of());
    } else {
      finding.look(
          "Outlining", progress -> nearest(index, chosen.getAsInt(), eye), this::setVolumes);
    }
  }

  private static List<Wire> nearest(SpatialIndex index, int depth, Vector3dc eye) {
    return nodesAt(index, depth)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> index.distanceSquared(node, eye)))
        .limit(MOST_VOLUMES)
        .sorted()
        .map(node -> Wire.of(VOLUME, index.node(node).volume()))
        .toList();
  }

  private void setVolumes(List<Wire> wires) {
    volumes = wires;
    publish();
  }

  void showTraversal(List<Wire> wires) {
    traversal = wires;
    publish();
  }

  /** Puts the drawing back as it is without an inspector. */
  void clear() {
    Drawing drawing = city.drawing();
    drawing.setWires(this, List.of());
    drawing.setColouring(Optional.empty());
    drawing.setFrozen(Optional.empty());
    drawing.setCulling(drawing.culling().withStepLimit(Culling.ALL_STEPS));
  }

  private void publish() {
    List<Wire> wires = new ArrayList<>(volumes);
    wires.addAll(traversal);
    city.drawing().setWires(this, wires);
  }
}
