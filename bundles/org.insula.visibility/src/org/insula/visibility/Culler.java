package org.insula.visibility;

import org.insula.geometry.Frustum;
import org.insula.index.IndexedBlock;
import org.insula.index.SpatialIndex;
import org.insula.scene.Scene;
import org.insula.scene.SceneTerrain;
import org.jspecify.annotations.Nullable;

/**
 * The one traversal, for every kind of tree: depth first, the nearer child first. It finds the
 * pieces in view, and {@link DrawList} then runs the other stages on each block that has some.
 * Terrain aside, it allocates only when the scene or the filter changes, or a list outgrows all
 * earlier ones. One thread at a time may use it.
 */
public final class Culler {
  private final Frustum frustum = new Frustum();
  private final double[] pieceBox = new double[6];
  private @Nullable DrawList reused;
  private @Nullable TerrainChooser terrain;
  private int[] stackNodes = {};
  private int[] stackPlanes = {};
  private double[] stackDistances = {};
  private int stackSize;

  /** Chooses what to draw. The list is valid until the next call. */
  public DrawList cull(Scene scene, Camera camera, Culling culling) {
    long start = System.nanoTime();
    DrawList list = listFor(scene, camera, culling);
    list.begin(camera, culling);
    camera.fill(frustum);
    SpatialIndex index = scene.index();
    stackSize = 0;
    if (index.nodeCount() > 0) {
      push(SpatialIndex.ROOT, culling.has(Stage.FRUSTUM) ? Frustum.ALL_PLANES : 0, 0, 0);
    }
    for (int step = 0; stackSize > 0 && step < culling.stepLimit(); step++) {
      visitNext(index, camera, list);
    }
    list.select();
    list.setTerrain(chooseTerrain(scene, camera, culling));
    list.end(System.nanoTime() - start);
    return list;
  }

  private void visitNext(SpatialIndex index, Camera camera, DrawList list) {
    int node = stackNodes[--stackSize];
    int planes = index.test(node, frustum, stackPlanes[stackSize]);
    list.trace().record(node, planes);
    if (planes == 0 && index.wholeBlock(node) != SpatialIndex.NO_BLOCK) {
      list.found().addWhole(index.wholeBlock(node));
    } else if (planes != Frustum.OUTSIDE) {
      addSpans(index, node, planes, list.found());
      int firstSibling = stackSize;
      for (int i = 0; i < index.childCount(node); i++) {
        int child = index.child(node, i);
        push(child, planes, index.distanceSquared(child, camera.eye()), firstSibling);
      }
    }
  }

  /** Tests a piece's own box. */
  static int test(IndexedBlock block, int piece, Frustum frustum, int planes, double[] scratch) {
    for (int side = 0; side < 6; side++) {
      scratch[side] = block.side(piece, side);
    }
    return frustum.testBox(scratch, 0, planes);
  }

  /** The pieces of an inner node lie all over its large volume, so each is tested by itself. */
  private void addSpans(SpatialIndex index, int node, int planes, FoundPieces found) {
    boolean oneByOne = planes != 0 && index.childCount(node) > 0;
    for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
      int block = index.spanBlock(span);
      if (!oneByOne) {
        found.add(block, index.spanFirst(span), index.spanEnd(span));
        continue;
      }
      for (int piece = index.spanFirst(span); piece < index.spanEnd(span); piece++) {
        if (test(index.blocks().get(block), piece, frustum, planes, pieceBox) != Frustum.OUTSIDE) {
          found.add(block, piece, piece + 1);
        }
      }
    }
  }

  /** Puts a node among its siblings on the stack, so that the nearest is on top. */
  private void push(int node, int planes, double distance, int firstSibling) {
    stackPlanes[stackSize] = planes; // the same for all siblings
    int at = stackSize++;
    for (; at > firstSibling && stackDistances[at - 1] <= distance; at--) {
      stackNodes[at] = stackNodes[at - 1];
      stackDistances[at] = stackDistances[at - 1];
    }
    stackNodes[at] = node;
    stackDistances[at] = distance;
  }

  private TerrainChoice chooseTerrain(Scene scene, Camera camera, Culling culling) {
    if (scene.ground().terrain().isEmpty()) {
      terrain = null;
      return TerrainChoice.NONE;
    }
    SceneTerrain land = scene.ground().terrain().get();
    GroundOptions options = culling.ground();
    TerrainChooser chooser = terrain;
    if (chooser == null || !chooser.serves(land, options.method())) {
      chooser = new TerrainChooser(land, options.method());
      terrain = chooser;
    }
    return chooser.choose(camera, options.errorPixels(), culling.has(Stage.FRUSTUM));
  }

  private DrawList listFor(Scene scene, Camera camera, Culling culling) {
    DrawList list = reused;
    if (list == null || list.scene() != scene) {
      list = new DrawList(scene, camera, culling);
      reused = list;
      stackNodes = new int[scene.index().nodeCount()];
      stackPlanes = new int[stackNodes.length];
      stackDistances = new double[stackNodes.length];
    }
    return list;
  }
}
