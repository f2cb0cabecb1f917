package org.insula.core.shape;

import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;

/**
 * A thing at one point, drawn as a stand-in for its class: a tree, or a post.
 *
 * @param onGround whether Z follows the ground; if not, it is the source's own
 */
public record Spot(double x, double y, double z, boolean onGround, double height, double radius)
    implements Shape {

  public static Spot of(double x, double y, double heightMetres, double radiusMetres) {
    return new Spot(x, y, 0, true, heightMetres, radiusMetres);
  }

  @Override
  public Spot map(PointMap map) {
    double[] point = {x, y, z};
    map.apply(point);
    return new Spot(point[0], point[1], onGround ? z : point[2], onGround, height, radius);
  }

  @Override
  public void visit(PointVisitor visitor) {
    visitor.visit(x, y, z);
    visitor.visit(x, y, z + height);
  }
}
