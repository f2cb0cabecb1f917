package org.insula.visibility;

import java.util.Arrays;
import java.util.BitSet;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.index.SpatialIndex;
import org.insula.scene.BlockModel;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;
import org.insula.scene.Scene;
import org.insula.visibility.LevelRule.Tier;
import org.insula.visibility.occlusion.Occlusion;
import org.insula.visibility.portals.FineModels;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Feeds the {@link Occlusion} of a frame, before anything else is chosen. It opens the index
 * strictly from near to far, passes over what is already hidden or too low, and stops when the
 * stages have had enough. So it loads only blocks that the frame will draw, or nearly.
 */
final class OccluderSearch implements FineModels {
  /** A larger proxy is far away, and its occluders would take longer to find than they save. */
  private static final int MOST_PROXY_TRIANGLES = 500;

  private static final double ROUNDING_METRES = 0.005;

  private final DrawList list;
  private final Scene scene;
  private final SpatialIndex index;
  private final Occlusion occlusion;
  private final BitSet blocksMet = new BitSet();
  private final BitSet cellsMet = new BitSet();
  private final double[] box = new double[6];
  private final Frustum frustum = new Frustum();
  private final BitSet shown = new BitSet();
  private final long[] trianglesBeneath;

  /** A binary heap of distances, each with a node, or with the complement of a block. */
  private long[] heap = new long[64];

  private int size;

  OccluderSearch(DrawList list, Scene scene, Occlusion occlusion) {
    this.list = list;
    this.scene = scene;
    this.occlusion = occlusion;
    index = scene.index();
    trianglesBeneath =
        index.sums(
            (block, first, end) ->
                (long) scene.triangleCount(block)
                    * (end - first)
                    / Math.max(1, index.pieceStart(block + 1) - index.pieceStart(block)));
  }

  /** Estimates what hiding a node would save. */
  long trianglesBeneath(int node) {
    return trianglesBeneath[node];
  }

  @Override
  public @Nullable BlockModel of(int block) {
    Vector3dc eye = list.cullingCamera().eye();
    Page fine = scene.blocks().get(block).finePage();
    if (list.cut().foresee(block, eye) != LevelTree.NO_CELL
        || list.chooser().foresee(block, eye) != fine) {
      return null;
    }
    scene.blocks().get(block).bounds().copyTo(box);
    if (!list.demand().waits() || frustum.testBox(box, 0, Frustum.ALL_PLANES) == Frustum.OUTSIDE) {
      return fine.resident();
    }
    list.demand().borrow(fine);
    return fine.load();
  }

  void run() {
    list.cullingCamera().fill(frustum);
    occlusion.portals().begin(scene, list.cullingCamera(), list.culling(), this);
    blocksMet.clear();
    cellsMet.clear();
    size = 0;
    if (index.nodeCount() > 0) {
      offer(SpatialIndex.ROOT, index.node(SpatialIndex.ROOT).volume().bounds());
    }
    while (size > 0 && occlusion.gathers()) {
      int item = take();
      if (item < 0) {
        visitBlock(~item);
      } else if (!occlusion.skips(index.node(item).volume().bounds(), trianglesBeneath[item])) {
        open(item);
      }
    }
  }

  private void open(int node) {
    if (index.wholeBlock(node) != SpatialIndex.NO_BLOCK) {
      offerBlock(index.wholeBlock(node));
      return;
    }
    for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
      offerBlock(index.spanBlock(span));
    }
    for (int i = 0; i < index.childCount(node); i++) {
      offer(index.child(node, i), index.node(index.child(node, i)).volume().bounds());
    }
  }

  private void offerBlock(int block) {
    if (!blocksMet.get(block)) {
      blocksMet.set(block);
      offer(~block, scene.blocks().get(block).bounds());
    }
  }

  private void visitBlock(int block) {
    Box bounds = scene.blocks().get(block).bounds();
    if (occlusion.skips(bounds, scene.blocks().get(block).summary().triangles())) {
      return;
    }
    int cell = list.cut().foresee(block, list.cullingCamera().eye());
    if (cell != LevelTree.NO_CELL) {
      visitProxy(cell);
      return;
    }
    Page whole = list.chooser().foresee(block, list.cullingCamera().eye());
    Page page = whole == null ? list.rule().page(block, Tier.FINE) : whole;
    bounds.copyTo(box);
    if (page.grade().merged() && list.rule().taint().ofBlock(block) || !prepare(page)) {
      return;
    }
    BlockModel model = page.load();
    for (int piece = 0; whole == null && piece < model.pieces().count(); piece++) {
      shown.set(piece, shown.get(piece) && list.chooser().tier(block, model, piece) == Tier.FINE);
    }
    occlusion.gather(model, shown);
  }

  private void visitProxy(int cell) {
    if (cellsMet.get(cell)) {
      return;
    }
    cellsMet.set(cell);
    Page proxy = scene.levels().proxy(cell);
    scene.levels().copyBox(cell, box);
    if (proxy.grade().triangles() <= MOST_PROXY_TRIANGLES
        && !list.listing().isBare(cell)
        && prepare(proxy)) {
      occlusion.gather(proxy.load(), shown);
    }
  }

  /**
   * Loads a page if the frame may wait, finds its pieces that are shown, and tells whether they can
   * serve. A coarse model that stuck out of the box that it is tested by could hide itself.
   */
  private boolean prepare(Page page) {
    if (page.resident() == null && !list.demand().waits()) {
      return false;
    }
    list.demand().borrow(page);
    BlockModel model = page.load();
    for (int axis = 0; axis < 3; axis++) {
      if (model.bounds().min(axis) < box[axis] - ROUNDING_METRES
          || model.bounds().max(axis) > box[axis + 3] + ROUNDING_METRES) {
        return false;
      }
    }
    list.selector().setShown(page, model, shown);
    return true;
  }

  private void offer(int item, Box bounds) {
    if (!occlusion.mayHoldOccluders(bounds)) {
      return;
    }
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
    }
    long key =
        (long) Float.floatToRawIntBits((float) list.cullingCamera().distanceTo(bounds)) << 32
            | item & 0xFFFFFFFFL;
    int at = size++;
    for (; at > 0 && heap[(at - 1) / 2] > key; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = key;
  }

  private int take() {
    int nearest = (int) heap[0];
    long last = heap[--size];
    int at = 0;
    for (int child = 1; child < size; at = child, child = 2 * at + 1) {
      child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
      if (heap[child] >= last) {
        break;
      }
      heap[at] = heap[child];
    }
    heap[at] = last;
    return nearest;
  }
}
