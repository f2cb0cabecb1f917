package org.insula.geometry;

/** Receives the points of a shape one by one. */
@FunctionalInterface
public interface PointVisitor {
  void visit(double x, double y, double z);
}
