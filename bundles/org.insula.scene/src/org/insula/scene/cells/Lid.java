package org.insula.scene.cells;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.DoubleStream;
import org.insula.core.shape.Material;
import org.insula.index.Stratum;
import org.insula.scene.BlockModel;
import org.insula.scene.Faces;
import org.insula.scene.Triangles;
import org.joml.Vector3dc;

/**
 * The level ground of one block of a flat city, as the edges around it. Its area within a rectangle
 * follows from them by Green's theorem, and falls short wherever there is a hole.
 */
public final class Lid {
  private static final double LEVEL_WITHIN_METRES = 0.01;

  private final double[] edges; // X and Y of both ends

  private record Edge(double fromX, double fromY, double toX, double toY) {}

  /** Takes the opaque ground that lies at a height. */
  public Lid(BlockModel model, double level, LongPredicate shown) {
    Triangles triangles = model.triangles();
    Set<Edge> unshared = new LinkedHashSet<>();
    for (int piece = 0; piece < triangles.objectCount(); piece++) {
      if (model.pieces().stratum(piece) == Stratum.TERRAIN
          && shown.test(triangles.objectKey(piece))) {
        for (int at = triangles.firstTriangle(piece); at < triangles.endTriangle(piece); at++) {
          Material material = triangles.material(at);
          List<Vector3dc> corners = triangles.face(at).corners();
          // The ground is plain and one-sided. Anything else in its piece may lie over it.
          if (!Faces.isSeeThrough(material)
              && !material.isTextured()
              && !material.doubleSided()
              && corners.stream()
                  .allMatch(corner -> Math.abs(corner.z() - level) < LEVEL_WITHIN_METRES)) {
            add(corners, unshared);
          }
        }
      }
    }
    edges =
        unshared.stream()
            .flatMapToDouble(edge -> DoubleStream.of(edge.fromX, edge.fromY, edge.toX, edge.toY))
            .toArray();
  }

  /** Takes a box as its least X, Y and Z, and its greatest. */
  public double areaWithin(double[] plan) {
    double depth = plan[4] - plan[1];
    double area = 0;
    for (int at = 0; at < edges.length; at += 4) {
      double from = Math.max(plan[0], Math.min(plan[3], edges[at]));
      double to = Math.max(plan[0], Math.min(plan[3], edges[at + 2]));
      if (from != to) {
        double slope = (edges[at + 3] - edges[at + 1]) / (edges[at + 2] - edges[at]);
        double first = edges[at + 1] + slope * (from - edges[at]) - plan[1];
        double last = first + slope * (to - from);
        area +=
            (from - to) * (meanAboveZero(first, last) - meanAboveZero(first - depth, last - depth));
      }
    }
    return area;
  }

  /** Returns the mean, along a straight line between two values, of what is above zero. */
  private static double meanAboveZero(double first, double last) {
    double high = Math.max(first, last);
    double low = Math.min(first, last);
    return high <= 0 ? 0 : low >= 0 ? (high + low) / 2 : high * high / (high - low) / 2;
  }

  private static void add(List<Vector3dc> corners, Set<Edge> unshared) {
    for (int i = 0; i < 3; i++) {
      Vector3dc from = corners.get(i);
      Vector3dc to = corners.get((i + 1) % 3);
      if (!unshared.remove(new Edge(to.x(), to.y(), from.x(), from.y()))) {
        unshared.add(new Edge(from.x(), from.y(), to.x(), to.y()));
      }
    }
  }
}
