package org.insula.visibility;

import java.util.Arrays;
import org.insula.index.SpatialIndex;
import org.insula.scene.Faces;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;

/**
 * The blocks to draw in one frame, near ones first, with the verdicts and counts of the traversal
 * that chose them. Its {@link Culler} fills it again for the next frame.
 */
public final class DrawList {
  private static final Verdict[] VERDICTS = Verdict.values();
  private static final byte UNVISITED = -1;

  private final Scene scene;
  private final int[] blocks;
  private final long[] groups;
  private final byte[] verdicts;
  private final int[] verdictCounts = new int[VERDICTS.length];
  private Camera camera;
  private int size;
  private long triangles;
  private long trianglesFacingAway;
  private long cullNanos;

  DrawList(Scene scene, Camera camera) {
    this.scene = scene;
    this.camera = camera;
    blocks = new int[scene.blocks().size()];
    groups = new long[blocks.length];
    verdicts = new byte[scene.index().nodeCount()];
  }

  public Scene scene() {
    return scene;
  }

  public Camera camera() {
    return camera;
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

  /** Returns a mask of the entry's groups of faces that are to be drawn. */
  public long groups(int entry) {
    return groups[entry];
  }

  /** Counts the triangles to draw. Each side of a double-sided one counts. */
  public long triangles() {
    return triangles;
  }

  /** Counts the triangles of blocks in view that the back-face stage dropped. */
  public long trianglesFacingAway() {
    return trianglesFacingAway;
  }

  public int nodesVisited() {
    return Arrays.stream(verdictCounts).sum();
  }

  /** Counts the visited nodes that got a verdict. */
  public int nodesWith(Verdict verdict) {
    return verdictCounts[verdict.ordinal()];
  }

  public double cullMs() {
    return cullNanos / 1e6;
  }

  /** Tells whether the traversal reached a node, rather than stopping above it. */
  public boolean wasVisited(int node) {
    return verdicts[node] != UNVISITED;
  }

  /**
   * Returns a node's verdict, or if it was not visited, that of the node where the traversal
   * stopped.
   */
  public Verdict verdict(int node) {
    SpatialIndex index = scene.index();
    int decided = node;
    while (!wasVisited(decided)) {
      decided = index.parent(decided);
    }
    return VERDICTS[verdicts[decided]];
  }

  void begin(Camera next) {
    camera = next;
    size = 0;
    triangles = 0;
    trianglesFacingAway = 0;
    Arrays.fill(verdicts, UNVISITED);
    Arrays.fill(verdictCounts, 0);
  }

  void decide(int node, Verdict verdict) {
    verdicts[node] = (byte) verdict.ordinal();
    verdictCounts[verdict.ordinal()]++;
  }

  /** Adds some groups of a block, unless that leaves nothing to draw. */
  void add(int block, long blockGroups) {
    Faces faces = scene.blocks().get(block).faces();
    int count = faces.countWith(blockGroups);
    triangles += count;
    trianglesFacingAway += faces.count() - count;
    if (count > 0) {
      blocks[size] = block;
      groups[size++] = blockGroups;
    }
  }

  void end(long nanos) {
    cullNanos = nanos;
  }
}
