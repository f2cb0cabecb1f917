package org.insula.index;

import java.util.List;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.geometry.Sphere;
import org.joml.Vector3dc;

/** The volumes and cells of a tree's nodes, in the arrays that a traversal reads. */
final class PackedVolumes {
  private static final int SPHERE = 1;
  private static final int BOX = 2;
  private static final int ORIENTED = 4;

  private final Volume[] volumes;
  private final byte[] shapes;
  private final double[] spheres;
  private final double[] boxes;
  private final float[] cells; // where a node has none, its middle

  PackedVolumes(List<Node> nodes) {
    volumes = new Volume[nodes.size()];
    shapes = new byte[nodes.size()];
    spheres = new double[4 * nodes.size()];
    boxes = new double[6 * nodes.size()];
    cells = new float[6 * nodes.size()];
    for (int node = 0; node < nodes.size(); node++) {
      set(node, nodes.get(node));
    }
  }

  PackedVolumes(PackedVolumes original) {
    volumes = original.volumes.clone();
    shapes = original.shapes.clone();
    spheres = original.spheres.clone();
    boxes = original.boxes.clone();
    cells = original.cells.clone();
  }

  void set(int node, Node draft) {
    Volume volume = draft.volume();
    Box cell = draft.cell();
    volumes[node] = volume;

    shapes[node] =
        (byte)
            ((volume.sphere().isPresent() ? SPHERE : 0)
                | (volume.boxed() ? BOX : 0)
                | (volume.oriented().isPresent() ? ORIENTED : 0));
    if (volume.sphere().isPresent()) {
      Sphere sphere = volume.sphere().get();
      spheres[4 * node] = sphere.x();
      spheres[4 * node + 1] = sphere.y();
      spheres[4 * node + 2] = sphere.z();
      spheres[4 * node + 3] = sphere.radius();
    }
    for (int axis = 0; axis < 3; axis++) {
      int at = 6 * node + axis;
      boxes[at] = volume.bounds().min(axis);
      boxes[at + 3] = volume.bounds().max(axis);
      double middle = (boxes[at] + boxes[at + 3]) / 2;
      cells[at] = (float) (cell == null ? middle : cell.min(axis));
      cells[at + 3] = (float) (cell == null ? middle : cell.max(axis));
    }
  }

  int test(int node, Frustum frustum, int planes) {
    int cutting = planes;
    if (cutting > 0 && (shapes[node] & SPHERE) != 0) {
      cutting = frustum.testSphere(spheres, 4 * node, cutting);
    }
    if (cutting > 0 && (shapes[node] & BOX) != 0) {
      cutting = frustum.testBox(boxes, 6 * node, cutting);
    }
    if (cutting > 0 && (shapes[node] & ORIENTED) != 0) {
      cutting = frustum.test(volumes[node].oriented().orElseThrow(), cutting);
    }
    return cutting;
  }

  double distanceSquared(int node, Vector3dc point) {
    int at = 6 * node;
    double x = gap(point.x(), cells[at], cells[at + 3]);
    double y = gap(point.y(), cells[at + 1], cells[at + 4]);
    double z = gap(point.z(), cells[at + 2], cells[at + 5]);
    return x * x + y * y + z * z;
  }

  private static double gap(double value, double least, double greatest) {
    return value < least ? least - value : value > greatest ? value - greatest : 0;
  }
}
