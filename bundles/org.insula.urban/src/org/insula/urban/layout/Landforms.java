package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.insula.geometry.Plans;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;

/**
 * The large connected pieces of land that water leaves within a frame, numbered from the largest.
 */
final class Landforms {
  /** The least size of a landform, and of the water that can part two. */
  static final double LEAST_SQUARE_METRES = 2000;

  private static final double LEAST_SHARE_OF_FRAME = 1.0 / 4000;

  private record Piece(
      Geometry outline, IndexedPointInAreaLocator inside, IndexedFacetDistance edge) {}

  private final List<Piece> pieces = new ArrayList<>();

  /** Takes each body of water as its rings. There is always at least one landform. */
  Landforms(Envelope frame, List<List<double[]>> waters) {
    Geometry whole = Plans.FACTORY.toGeometry(frame);
    Painting painting = new Painting(Polylines.of(whole));
    for (int i = 0; i < waters.size(); i++) {
      for (double[] ring : waters.get(i)) {
        painting.add(ring, i + 1);
      }
    }
    Geometry land = painting.regions().getOrDefault(Painting.BARE, whole);
    List<Geometry> bySize =
        IntStream.range(0, land.getNumGeometries())
            .mapToObj(land::getGeometryN)
            .sorted(
                Comparator.comparingDouble((Geometry piece) -> -piece.getArea())
                    .thenComparingDouble(piece -> piece.getEnvelopeInternal().getMinX()))
            .toList();
    for (Geometry piece : bySize) {
      if (pieces.isEmpty()
          || piece.getArea()
              >= Math.max(LEAST_SQUARE_METRES, LEAST_SHARE_OF_FRAME * frame.getArea())) {
        pieces.add(
            new Piece(
                piece, new IndexedPointInAreaLocator(piece), new IndexedFacetDistance(piece)));
      }
    }
  }

  double[] squareMetres() {
    return pieces.stream().mapToDouble(piece -> piece.outline.getArea()).toArray();
  }

  /** Returns the landform under most of the points, or else the one nearest to the first. */
  int under(List<Coordinate> points) {
    if (pieces.size() == 1) {
      return 0;
    }
    int[] votes = new int[pieces.size()];
    int best = 0;
    for (int i = 0; i < votes.length; i++) {
      Piece piece = pieces.get(i);
      votes[i] =
          (int)
              points.stream()
                  .filter(
                      point ->
                          piece.outline.getEnvelopeInternal().contains(point)
                              && piece.inside.locate(point) != Location.EXTERIOR)
                  .count();
      best = votes[i] > votes[best] ? i : best;
    }
    return votes[best] > 0 ? best : nearest(Plans.FACTORY.createPoint(points.get(0)));
  }

  private int nearest(Geometry point) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < pieces.size(); i++) {
      if (pieces.get(i).outline.getEnvelopeInternal().distance(point.getEnvelopeInternal())
          < least) {
        double distance = pieces.get(i).edge.distance(point);
        best = distance < least ? i : best;
        least = Math.min(least, distance);
      }
    }
    return best;
  }
}
