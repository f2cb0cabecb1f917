package org.insula.core.shape;

import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;

/** A model that many objects share, such as a CityGML template. It is stored once. */
public record Instance(Model prototype, Matrix4x3dc worldFromPrototype) implements Shape {

  /** Returns the prototype where this instance puts it. */
  public Model placed() {
    Vector3d moved = new Vector3d();
    return prototype.map(
        point -> {
          worldFromPrototype.transformPosition(moved.set(point));
          point[0] = moved.x;
          point[1] = moved.y;
          point[2] = moved.z;
        });
  }

  /** Maps the anchor exactly, and the axes by the map's slope there. */
  @Override
  public Instance map(PointMap map) {
    Vector3d anchor = mapped(map, 0, 0, 0);
    Vector3d x = mapped(map, 1, 0, 0).sub(anchor);
    Vector3d y = mapped(map, 0, 1, 0).sub(anchor);
    Vector3d z = mapped(map, 0, 0, 1).sub(anchor);
    return new Instance(
        prototype,
        new Matrix4x3d(x.x, x.y, x.z, y.x, y.y, y.z, z.x, z.y, z.z, anchor.x, anchor.y, anchor.z));
  }

  @Override
  public void visit(PointVisitor visitor) {
    placed().visit(visitor);
  }

  private Vector3d mapped(PointMap map, double x, double y, double z) {
    Vector3d world = worldFromPrototype.transformPosition(new Vector3d(x, y, z));
    double[] point = {world.x, world.y, world.z};
    map.apply(point);
    return new Vector3d(point);
  }
}
