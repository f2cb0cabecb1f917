package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Finds the sea from coast lines, which have it on their right and which an extract cuts anywhere.
 */
final class Sea {
  private static final int COAST = 1;

  private Sea() {}

  /** Returns the rings of the sea within the city's rectangle. */
  static List<double[]> rings(List<Way> coasts, Envelope city, Occupants occupants) {
    // The frame is a little larger than the city, so the sea has no edge along the city's.
    Envelope frame = city.copy();
    frame.expandBy(1);
    Linework lines = new Linework();
    lines.add(Polylines.of(Plans.FACTORY.toGeometry(frame)).get(0), 0);
    coasts.forEach(way -> lines.add(way.xy, COAST));
    closeGaps(coasts, frame).forEach(line -> lines.add(line, 0));
    Arrangement plan = new Arrangement(lines);
    double[] votes = new double[plan.faceCount()];
    for (int piece = 0; piece < plan.halfEdgeOfPiece.length; piece++) {
      int h = plan.halfEdgeOfPiece[piece];
      if (lines.tagOf(piece) == COAST) {
        votes[plan.face[h]] -= plan.length(h);
        votes[plan.face[h ^ 1]] += plan.length(h);
      }
    }
    keepTownsDry(plan, votes, occupants);
    int[] labels = new int[votes.length];
    Arrays.setAll(labels, face -> face > 0 && votes[face] > 1 ? 0 : Regions.NONE);
    List<double[]> rings = new ArrayList<>();
    for (Geometry sea : Regions.of(plan, labels).values()) {
      rings.addAll(Polylines.of(sea));
    }
    return rings;
  }

  /** A face with a good share of the buildings is land, whatever a broken coast says. */
  private static void keepTownsDry(Arrangement plan, double[] votes, Occupants occupants) {
    int[] buildings = new int[votes.length];
    int total = 0;
    for (int i = 0; i < occupants.size(); i++) {
      if (occupants.isBuilding(i)) {
        buildings[plan.faceAt(occupants.x(i), occupants.y(i))]++;
        total++;
      }
    }
    for (int face = 0; face < votes.length; face++) {
      votes[face] = buildings[face] > total / 4 ? 0 : votes[face];
    }
  }

  /**
   * Leads each loose end to a loose end of the other kind or out of the frame, whichever is nearer.
   */
  private static List<double[]> closeGaps(List<Way> coasts, Envelope frame) {
    Points points = new Points();
    int[] balance = new int[2 * coasts.size()];
    for (Way way : coasts) {
      balance[points.add(way.xy[0], way.xy[1])]++;
      balance[points.add(way.xy[way.offsetOf(1)], way.xy[way.offsetOf(1) + 1])]--;
    }
    int[] loose =
        IntStream.range(0, points.size())
            .filter(
                point -> balance[point] != 0 && frame.contains(points.x(point), points.y(point)))
            .toArray();
    List<double[]> links = new ArrayList<>();
    for (int point : loose) {
      double[] link = wayOut(points.x(point), points.y(point), frame);
      for (int other : loose) {
        if (balance[point] * balance[other] < 0
            && points.distance(point, other)
                < Polylines.length(link[2] - link[0], link[3] - link[1])) {
          link[2] = points.x(other);
          link[3] = points.y(other);
        }
      }
      links.add(link);
    }
    return links;
  }

  private static double[] wayOut(double x, double y, Envelope frame) {
    double edgeX =
        x - frame.getMinX() < frame.getMaxX() - x ? frame.getMinX() - 1 : frame.getMaxX() + 1;
    double edgeY =
        y - frame.getMinY() < frame.getMaxY() - y ? frame.getMinY() - 1 : frame.getMaxY() + 1;
    return Math.abs(edgeX - x) < Math.abs(edgeY - y)
        ? new double[] {x, y, edgeX, y}
        : new double[] {x, y, x, edgeY};
  }
}
