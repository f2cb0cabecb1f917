package org.insula.core.shape;

import java.util.List;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;

/** The shape of an object with no geometry of its own: the ids of a group's members, or none. */
public record Members(List<String> ids) implements Shape {
  public static final Members NONE = new Members(List.of());

  @Override
  public Members map(PointMap map) {
    return this;
  }

  @Override
  public void visit(PointVisitor visitor) {}
}
