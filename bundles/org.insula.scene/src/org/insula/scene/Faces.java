package org.insula.scene;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.insula.core.shape.Material;
import org.insula.geometry.Box;

/**
 * The sides of a block's triangles that can be seen, in the order in which they are drawn. A
 * double-sided triangle gives two faces.
 *
 * <p>First come <em>groups</em> of opaque faces that point about the same way, so that one test
 * rejects a group that is turned away; those with a built-in pattern lead. Then come <em>runs</em>,
 * one for each material that has an image or is see-through. Both are <em>bins</em>, in each of
 * which the faces keep the order of their triangles.
 */
public final class Faces {
  private final NarrowInts order;
  private final int[] binStarts;
  private final int groupCount;
  private final int patternedGroups;
  private final int firstOfGround;
  private final List<Run> runs;

  /**
   * The faces of one material.
   *
   * @param repeatsPerMetre how much of the image's width a metre of surface spans
   */
  public record Run(Material material, int first, int end, Box bounds, double repeatsPerMetre) {}

  Faces(int[] order, int[] groupStarts, int patternedGroups, int firstOfGround, List<Run> runs) {

    this.firstOfGround = firstOfGround;
    this.order = new NarrowInts(order);
    groupCount = groupStarts.length - 1;
    binStarts =
        IntStream.concat(Arrays.stream(groupStarts), runs.stream().mapToInt(Run::end)).toArray();

    this.patternedGroups = patternedGroups;
    this.runs = runs;
  }

  /** Tells whether what lies behind a material shows through it. */
  public static boolean isSeeThrough(Material material) {
    return material.colour() >>> 24 < 0xFF;
  }

  public int count() {
    return binStarts[binCount()];
  }

  public int triangle(int face) {
    return order.get(face) >> 1;
  }

  /** Tells whether a face is the back of its triangle. */
  public boolean isBack(int face) {
    return (order.get(face) & 1) != 0;
  }

  public int binCount() {
    return binStarts.length - 1;
  }

  /** Returns a bin's first face. The next bin's is its end, for the last bin too. */
  public int binStart(int bin) {
    return binStarts[bin];
  }

  public int endOfPatterned() {
    return binStarts[patternedGroups];
  }

  /**
   * Returns the first face of a flat city's ground, which is the last group if the block has any.
   */
  public int firstOfGround() {
    return firstOfGround;
  }

  /** Returns a mask with the bit of the ground's group, or none. */
  public long groundGroup() {
    return firstOfGround < firstOfRuns() ? 1L << groupCount - 1 : 0;
  }

  public int firstOfRuns() {
    return binStarts[groupCount];
  }

  public List<Run> runs() {
    return runs;
  }
}
