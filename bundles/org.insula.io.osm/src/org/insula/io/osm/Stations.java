package org.insula.io.osm;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Line;
import org.insula.core.shape.Spot;
import org.insula.io.LayerSink;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the stations under the ground. Their tags seldom say so, but then the nearest track is in a
 * tunnel.
 */
final class Stations {
  /** About 60 m. */
  private static final double REACH_DEGREES = 6e-4;

  private static final double HALL_METRES = 110;

  private static final class Stop {
    final Draft draft;
    double nearest = REACH_DEGREES;
    boolean overTunnel;

    Stop(Draft draft) {
      this.draft = draft;
    }
  }

  private final List<Stop> stops = new ArrayList<>();
  private final STRtree index = new STRtree();

  /** Takes the node of a station; all come before the first track. */
  void add(Draft node) {
    Stop stop = new Stop(node);
    Envelope reach = node.plan().getEnvelopeInternal();
    reach.expandBy(REACH_DEGREES);
    stops.add(stop);
    index.insert(reach, stop);
  }

  void pass(Line line) {
    if (line.kind() == Line.Kind.RAIL) {
      index.query(
          line.path().getEnvelopeInternal(),
          item -> {
            Stop stop = (Stop) item;
            double distance = line.path().distance(stop.draft.plan());
            boolean tunnel = line.course() == Line.Course.TUNNEL;
            if (distance < stop.nearest || distance == stop.nearest && tunnel) {
              stop.nearest = distance;
              stop.overTunnel = tunnel;
            }
          });
    }
  }

  void finish(LayerSink sink) {
    for (Stop stop : stops) {
      if (stop.overTunnel || Lines.isStationBelow(stop.draft.tags())) {
        Coordinate middle = stop.draft.plan().getCoordinate();
        sink.keep(
            stop.draft.feature(
                ObjectClass.TUNNEL, Spot.of(middle.x, middle.y, 0, HALL_METRES / 2)));
      }
    }
  }
}
