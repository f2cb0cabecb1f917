package org.insula.core.shape;

import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;

/** A few parameters around a plan, or a source's own surfaces. */
public sealed interface Shape permits Extrusion, Line, Area, Spot, Model, Instance, Members {
  /** Maps the coordinates. Heights, widths and radii are metres already, and stay as they are. */
  Shape map(PointMap map);

  /** Visits the coordinates, and for a shape with a height also its top. */
  void visit(PointVisitor visitor);
}
