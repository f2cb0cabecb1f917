package org.insula.visibility.portals;

import java.util.Map;
import java.util.WeakHashMap;
import org.insula.geometry.IntList;
import org.insula.scene.BlockModel;
import org.insula.scene.Scene;
import org.insula.scene.Triangles;
import org.insula.scene.cells.Lid;
import org.insula.visibility.Camera;
import org.insula.visibility.Filter;
import org.joml.Vector3d;

/**
 * In a flat city, sight of a box under the ground crosses the ground within a rectangle. The box is
 * hidden if the blocks in memory cover all of that, which they do not at a ramp, at the city's rim
 * or where a filter has taken a street away.
 */
final class FlatStreetView implements StreetView {
  private static final double CLEAR_METRES = 0.05;

  /**
   * With this margin, any hole that matters takes more than the area that is put down to rounding.
   */
  private static final double MARGIN_METRES = 0.5;

  private static final double ROUNDING_SQUARE_METRES = 0.05;
  private static final int MOST_BLOCKS = 16;

  private final Scene scene;
  private final Filter filter;
  private final NearBlocks near = new NearBlocks();
  private final Map<Triangles, Lid> lids = new WeakHashMap<>();
  private final Vector3d eye = new Vector3d();
  private final double level;
  private final double[] crossing;

  FlatStreetView(Scene scene, Filter filter) {
    this.scene = scene;
    this.filter = filter;
    level = scene.groundLevel();
    crossing = new double[] {0, 0, level - MARGIN_METRES, 0, 0, level + MARGIN_METRES};
  }

  @Override
  public boolean begin(Camera camera) {
    eye.set(camera.eye());
    return Math.min(eye.z, NearPlane.lowest(camera)) > level + CLEAR_METRES;
  }

  @Override
  public boolean hides(double[] box) {
    if (box[5] > level - CLEAR_METRES) {
      return false;
    }
    for (int axis = 0; axis < 2; axis++) {
      crossing[axis] = Math.min(crossed(box, axis, 2), crossed(box, axis, 5)) - MARGIN_METRES;
      crossing[axis + 3] =
          Math.max(crossed(box, axis + 3, 2), crossed(box, axis + 3, 5)) + MARGIN_METRES;
    }
    IntList blocks = near.touching(scene, crossing);
    double bare = (crossing[3] - crossing[0]) * (crossing[4] - crossing[1]);
    for (int i = 0; i < blocks.size() && blocks.size() <= MOST_BLOCKS; i++) {
      BlockModel model = scene.blocks().get(blocks.get(i)).finePage().resident();
      if (model != null) {
        bare -= lidOf(model).areaWithin(crossing);
      }
    }
    return Math.abs(bare) < ROUNDING_SQUARE_METRES;
  }

  @Override
  public boolean hides(BlockModel model, int piece, double[] box) {
    return hides(box);
  }

  /** Returns the X or Y at which the ground is crossed on the way to an edge of a box. */
  private double crossed(double[] box, int side, int topOrBottom) {
    double from = eye.get(side % 3);
    return from + (box[side] - from) * (eye.z - level) / (eye.z - box[topOrBottom]);
  }

  private Lid lidOf(BlockModel model) {
    Lid lid = lids.get(model.triangles());
    if (lid == null) {
      lid = new Lid(model, level, filter::shows);
      lids.put(model.triangles(), lid);
    }
    return lid;
  }
}
