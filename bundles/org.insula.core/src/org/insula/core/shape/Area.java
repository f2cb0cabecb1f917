package org.insula.core.shape;

import org.insula.geometry.Plans;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.locationtech.jts.geom.Geometry;

/** Polygons of ground with one cover: a lake, a park, a square. */
public record Area(Geometry outline, Cover cover) implements Shape {
  @Override
  public Area map(PointMap map) {
    return new Area(Plans.map(outline, map), cover);
  }

  @Override
  public void visit(PointVisitor visitor) {
    Plans.visit(outline, 0, visitor);
  }
}
