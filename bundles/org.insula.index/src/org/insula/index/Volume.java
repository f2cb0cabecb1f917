package org.insula.index;

import java.util.List;
import java.util.Optional;
import org.insula.geometry.Box;
import org.insula.geometry.OrientedBox;
import org.insula.geometry.Sphere;

/**
 * The shapes that each enclose all that is beneath a node. The node is culled if any is out of
 * view.
 *
 * @param bounds around the pieces' boxes; every tree has it, for queries
 * @param boxed whether culling tests {@code bounds} too
 */
public record Volume(
    Box bounds, boolean boxed, Optional<Sphere> sphere, Optional<OrientedBox> oriented) {
  public static Volume box(Box bounds) {
    return new Volume(bounds, true, Optional.empty(), Optional.empty());
  }

  /** Returns the box around some nodes and spans. */
  public static Volume box(List<Node> children, List<Span> spans) {
    Box bounds = Box.EMPTY;
    for (Node child : children) {
      bounds = bounds.union(child.volume().bounds());
    }
    for (Span span : spans) {
      bounds = bounds.union(span.bounds());
    }
    return box(bounds);
  }

  /** Returns a sphere about the middle of some nodes. */
  static Volume sphereAround(List<Node> children) {
    Box bounds = box(children, List.of()).bounds();
    double radius = 0;
    for (Node child : children) {
      radius =
          Math.max(
              radius,
              child.volume().reachFrom(bounds.centreX(), bounds.centreY(), bounds.centreZ()));
    }
    return sphere(bounds, radius, false);
  }

  /** Returns the least sphere about the middle of some spans that holds their corners. */
  static Volume sphereOf(List<Span> spans, boolean boxed) {
    Box bounds = box(List.of(), spans).bounds();
    double x = bounds.centreX();
    double y = bounds.centreY();
    double z = bounds.centreZ();
    double[] squared = {0};
    for (Span span : spans) {
      for (int piece = span.first(); piece < span.end(); piece++) {
        double reach = span.block().box(piece).reachFrom(x, y, z);
        if (reach * reach > squared[0]) {
          span.block()
              .visitCorners(
                  piece,
                  (px, py, pz) ->
                      squared[0] =
                          Math.max(
                              squared[0],
                              (px - x) * (px - x) + (py - y) * (py - y) + (pz - z) * (pz - z)));
        }
      }
    }
    return sphere(bounds, Math.sqrt(squared[0]), boxed);
  }

  /** Names the shapes that culling tests, such as "box and sphere". */
  public String describe() {
    if (oriented.isPresent()) {
      return "oriented box";
    }
    return sphere.isEmpty() ? "box" : boxed ? "box and sphere" : "sphere";
  }

  private double reachFrom(double x, double y, double z) {
    double reach = bounds.reachFrom(x, y, z);
    return sphere.isEmpty() ? reach : Math.min(reach, sphere.get().reachFrom(x, y, z));
  }

  private static Volume sphere(Box bounds, double radius, boolean boxed) {
    return new Volume(
        bounds,
        boxed,
        Optional.of(new Sphere(bounds.centreX(), bounds.centreY(), bounds.centreZ(), radius)),
        Optional.empty());
  }
}
