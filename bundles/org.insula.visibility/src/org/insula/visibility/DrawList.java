package org.insula.visibility;

import java.util.Arrays;
import java.util.BitSet;
import org.insula.index.SpatialIndex;
import org.insula.scene.BinTable;
import org.insula.scene.Faces;
import org.insula.scene.Pieces;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;

/**
 * What to draw in one frame: an <em>entry</em> for each block, near ones first, with ranges of its
 * faces. It also keeps the verdicts and counts of the stages that chose them. Its {@link Culler}
 * fills it again for the next frame.
 */
public final class DrawList {
  private static final int NO_ENTRY = -1;
  private static final double BACKS_METRES = 300;

  private final Scene scene;
  private final long sceneFaces;
  private final Trace trace;
  private final FoundPieces found;
  private final FaceRanges ranges = new FaceRanges();
  private final BitSet chosen = new BitSet();
  private final BinTable[] tables;
  private final int[] blocks;
  private final int[] rangeStarts;
  private final int[] entries; // for each block
  private final int[]
      largePieces; // for each block found, how many of its first pieces are not too small
  private final long[] triangles = new long[Verdict.values().length];
  private HiddenPieces hidden;
  private Camera cullingCamera;
  private Camera camera;
  private Culling culling;
  private TerrainChoice terrain = TerrainChoice.NONE;
  private boolean underground;
  private int size;
  private long cullNanos;

  DrawList(Scene scene, Camera camera, Culling culling) {
    this.scene = scene;
    this.camera = camera;
    this.culling = culling;
    cullingCamera = camera;
    tables = scene.blocks().stream().map(SceneBlock::bins).toArray(BinTable[]::new);
    sceneFaces = scene.blocks().stream().mapToLong(block -> block.faces().count()).sum();
    trace = new Trace(scene.index());
    found = new FoundPieces(scene.index());
    hidden = new HiddenPieces(scene.blocks(), culling.filter());
    blocks = new int[scene.blocks().size()];
    rangeStarts = new int[blocks.length + 1];
    largePieces = new int[blocks.length];
    entries = new int[blocks.length];
    Arrays.fill(entries, NO_ENTRY);
  }

  public Scene scene() {
    return scene;
  }

  /** Returns the camera to draw with. */
  public Camera camera() {
    return camera;
  }

  /** Returns the camera that the stages judged by. */
  public Camera cullingCamera() {
    return cullingCamera;
  }

  /** Has this list drawn from elsewhere, to look at what a frozen camera keeps. */
  public DrawList seenFrom(Camera viewer) {
    camera = viewer;
    return this;
  }

  public Culling culling() {
    return culling;
  }

  public TerrainChoice terrain() {
    return terrain;
  }

  /**
   * Tells whether a block's faces show from behind too. Near an eye below ground they do, as
   * buildings have no floor there.
   */
  public boolean showsBacks(int block) {
    return underground
        && !culling.ground().seeThrough()
        && cullingCamera.distanceTo(scene.blocks().get(block).bounds()) < BACKS_METRES;
  }

  public Trace trace() {
    return trace;
  }

  /** Counts the blocks to draw. */
  public int size() {
    return size;
  }

  public SceneBlock block(int entry) {
    return scene.blocks().get(blocks[entry]);
  }

  /** Returns an entry's place among the scene's blocks. */
  public int blockOrdinal(int entry) {
    return blocks[entry];
  }

  /** Returns an entry's first range. The next entry's is its end, for the last entry too. */
  public int rangeStart(int entry) {
    return rangeStarts[entry];
  }

  public int firstFace(int range) {
    return ranges.first(range);
  }

  public int endFace(int range) {
    return ranges.end(range);
  }

  /** Counts the triangles to draw, with the terrain's. Each side of a double-sided one counts. */
  public long triangles() {
    return triangles(Verdict.DRAWN) + terrain.triangles();
  }

  /**
   * Counts the blocks' triangles that got a verdict. All that the traversal did not find count as
   * out of view.
   */
  public long triangles(Verdict verdict) {
    return triangles[verdict.ordinal()];
  }

  public double cullMs() {
    return cullNanos / 1e6;
  }

  /** Returns a node's verdict. For a leaf in view, it is that of the piece that got farthest. */
  public Verdict verdict(int node) {
    SpatialIndex index = scene.index();
    Verdict ofVolume = trace.verdict(node);
    if (ofVolume != Verdict.DRAWN || index.childCount(node) > 0) {
      return ofVolume;
    }
    Verdict best = Verdict.NOT_REACHED;
    for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
      for (int piece = index.spanFirst(span);
          piece < index.spanEnd(span) && best != Verdict.DRAWN;
          piece++) {
        best = best.orLater(verdict(index.spanBlock(span), piece));
      }
    }
    return best == Verdict.NOT_REACHED ? ofVolume : best;
  }

  /** Returns the verdict on a piece. */
  public Verdict verdict(int block, int piece) {
    if (!found.has(block, piece)) {
      return trace.verdict(scene.index().nodeOf(block, piece)) == Verdict.NOT_REACHED
          ? Verdict.NOT_REACHED
          : Verdict.OUTSIDE_FRUSTUM;
    }
    if (hidden.of(block).get(piece)) {
      return Verdict.FILTERED;
    }
    if (piece >= largePieces[block]) {
      return Verdict.TOO_SMALL;
    }
    return facesDrawn(block, piece) == 0 ? Verdict.FACING_AWAY : Verdict.DRAWN;
  }

  /** Counts the faces of a piece that lie in the ranges. */
  int facesDrawn(int block, int piece) {
    int entry = entries[block];
    if (entry == NO_ENTRY) {
      return 0;
    }
    Faces faces = block(entry).faces();
    Pieces pieces = block(entry).pieces();
    int count = 0;
    for (int bin = 0, range = rangeStarts[entry]; bin < faces.binCount(); bin++) {
      int first = pieces.firstFace(bin, piece, faces.binStart(bin));
      while (range < rangeStarts[entry + 1] && ranges.end(range) <= first) {
        range++;
      }
      if (range < rangeStarts[entry + 1] && ranges.first(range) <= first) {
        count += pieces.firstFace(bin, piece + 1, first) - first;
      }
    }
    return count;
  }

  FoundPieces found() {
    return found;
  }

  void begin(Camera nextCamera, Culling nextCulling) {
    camera = nextCamera;
    cullingCamera = nextCamera;
    culling = nextCulling;
    if (hidden.filter() != culling.filter()) {
      hidden = new HiddenPieces(scene.blocks(), culling.filter());
    }
    while (size > 0) {
      entries[blocks[--size]] = NO_ENTRY;
    }
    trace.clear();
    found.clear();
    ranges.clear();
    Arrays.fill(triangles, 0);
  }

  /** Runs the filter and the detail and back-face stages on the pieces found. */
  void select() {
    boolean backface = culling.has(Stage.BACKFACE);
    underground = scene.ground().isAbove(camera.eye());
    boolean bothSidesOfGround = underground || culling.ground().seeThrough();
    double smallRadians =
        culling.has(Stage.DETAIL) ? culling.detailPixels() / camera.focalPixels() : 0;
    triangles[Verdict.OUTSIDE_FRUSTUM.ordinal()] = sceneFaces;
    // In a loop this short the processor waits for many blocks' memory at once. The store keeps the
    // reads from being optimised away.
    for (int i = 0; i < found.blockCount(); i++) {
      largePieces[found.block(i)] = tables[found.block(i)].preload();
    }
    for (int i = 0; i < found.blockCount(); i++) {
      selectBlock(found.block(i), smallRadians, backface, bothSidesOfGround);
    }
  }

  private void selectBlock(
      int ordinal, double smallRadians, boolean backface, boolean bothSidesOfGround) {
    BinTable bins = tables[ordinal];
    int step = smallRadians == 0 ? 0 : bins.stepFor(camera.eye(), smallRadians);
    largePieces[ordinal] = bins.piecesKept(step);
    long groups =
        backface && !showsBacks(ordinal) ? bins.groupsFacing(camera.eye()) : bins.allGroups();
    groups |= bothSidesOfGround ? scene.blocks().get(ordinal).faces().groundGroup() : 0;
    if (found.isWhole(ordinal) && hidden.of(ordinal).isEmpty()) {
      selectWhole(bins, groups, step);
    } else {
      selectSome(ordinal, groups);
    }
    if (ranges.count() > rangeStarts[size]) {
      entries[ordinal] = size;
      blocks[size++] = ordinal;
      rangeStarts[size] = ranges.count();
    }
  }

  void setTerrain(TerrainChoice choice) {
    terrain = choice;
  }

  void end(long nanos) {
    cullNanos = nanos;
  }

  private void selectWhole(BinTable bins, long groups, int step) {
    int all = bins.facesKept(0);
    int large = bins.facesKept(step);
    count(
        all,
        all,
        large,
        large == all ? ranges.addAll(bins, groups) : ranges.addLarge(bins, groups, step));
  }

  private void selectSome(int ordinal, long groups) {
    SceneBlock block = scene.blocks().get(ordinal);
    found.copy(ordinal, chosen);
    int inView = facesChosen(block.pieces());
    chosen.andNot(hidden.of(ordinal));
    int shown = facesChosen(block.pieces());
    chosen.clear(Math.min(largePieces[ordinal], chosen.length()), chosen.length());
    count(
        inView,
        shown,
        facesChosen(block.pieces()),
        ranges.addSome(block.bins(), groups, block.pieces(), chosen));
  }

  private int facesChosen(Pieces pieces) {
    int count = 0;
    for (int first = chosen.nextSetBit(0); first >= 0; ) {
      int end = chosen.nextClearBit(first);
      count += pieces.faceCount(first, end);
      first = chosen.nextSetBit(end);
    }
    return count;
  }

  /** Counts a block's faces, given how many are left after each stage. */
  private void count(int inView, int shown, int large, int drawn) {
    triangles[Verdict.OUTSIDE_FRUSTUM.ordinal()] -= inView;
    triangles[Verdict.FILTERED.ordinal()] += inView - shown;
    triangles[Verdict.TOO_SMALL.ordinal()] += shown - large;
    triangles[Verdict.FACING_AWAY.ordinal()] += large - drawn;
    triangles[Verdict.DRAWN.ordinal()] += drawn;
  }
}
