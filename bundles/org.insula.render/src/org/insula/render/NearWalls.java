package org.insula.render;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.insula.geometry.IntList;
import org.insula.scene.BlockModel;
import org.insula.scene.Triangles;
import org.insula.visibility.DrawList;
import org.joml.Vector3dc;

/**
 * Queues the patterned faces of the blocks around the eye from near to far. Their pixels are the
 * dearest of a frame, and in a block's own order many would be painted and then covered.
 */
final class NearWalls {
  static final double REACH_METRES = 100;

  /**
   * Faces are ordered by such batches, whichever of a batch are drawn. So culling has no say in
   * which of two walls in one plane wins.
   */
  private static final int BATCH = 8;

  private final IntList stretches = new IntList(); // the entry, first face and end of each
  private long[] order = {};

  void queue(BlockBuffers walls, DrawList list, IntPredicate chosen) {
    stretches.truncate(0);
    for (int entry = 0; entry < list.size(); entry++) {
      if (chosen.test(entry)) {
        add(list, entry);
      }
    }
    int count = stretches.size() / 3;
    if (order.length < count) {
      order = new long[2 * count];
    }
    for (int i = 0; i < count; i++) {
      float squared =
          leastSquared(
              list.model(stretches.get(3 * i)),
              stretches.get(3 * i + 1) / BATCH * BATCH,
              list.camera().eye());
      order[i] = (long) Float.floatToRawIntBits(squared) << 32 | 3 * i;
    }
    Arrays.sort(order, 0, count);
    for (int i = 0; i < count; i++) {
      int at = (int) order[i];
      walls.queueFaces(stretches.get(at), stretches.get(at + 1), stretches.get(at + 2));
    }
  }

  private void add(DrawList list, int entry) {
    int endOfPatterned = list.model(entry).faces().endOfPatterned();
    for (int range = list.rangeStart(entry); range < list.rangeStart(entry + 1); range++) {
      int end = Math.min(endOfPatterned, list.endFace(range));
      for (int first = list.firstFace(range); first < end; first = endOfBatch(first)) {
        stretches.add(entry);
        stretches.add(first);
        stretches.add(Math.min(end, endOfBatch(first)));
      }
    }
  }

  private static int endOfBatch(int face) {
    return (face / BATCH + 1) * BATCH;
  }

  private static float leastSquared(BlockModel model, int first, Vector3dc eye) {
    int end = Math.min(endOfBatch(first), model.faces().endOfPatterned());
    Triangles triangles = model.triangles();
    double least = Double.POSITIVE_INFINITY;
    for (int face = first; face < end; face++) {
      int vertex = triangles.vertex(3 * model.faces().triangle(face));
      least =
          Math.min(
              least,
              eye.distanceSquared(
                  triangles.coordinate(vertex, 0), triangles.coordinate(vertex, 1), eye.z()));
    }
    return (float) least;
  }
}
