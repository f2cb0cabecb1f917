package org.insula.core.shape;

import java.util.List;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;

/** A source's own geometry, at every level of detail that it gives. */
public record Model(List<Surfaces> geometries) implements Shape {
  @Override
  public Model map(PointMap map) {
    return new Model(geometries.stream().map(surfaces -> surfaces.map(map)).toList());
  }

  @Override
  public void visit(PointVisitor visitor) {
    geometries.forEach(surfaces -> surfaces.visit(visitor));
  }
}
