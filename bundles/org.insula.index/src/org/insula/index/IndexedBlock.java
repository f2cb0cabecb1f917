package org.insula.index;

import java.util.List;
import org.insula.geometry.Box;
import org.insula.geometry.PointVisitor;

/**
 * What a tree knows of a block: its numbered <em>pieces</em>, each what it draws of one object. It
 * never changes, and an update takes the same instance for an unchanged block.
 */
public final class IndexedBlock {
  private final String id;
  private final String landform;
  private final float[] boxes; // six for each piece, rounded outward
  private final Stratum[] strata;
  private final Corners corners;
  private final Box ground;
  private final Box bounds;
  private final Volume boxAndSphere;

  /** Gives the corners of a piece's triangles, from which tight volumes are made. */
  @FunctionalInterface
  public interface Corners {
    void visit(int piece, PointVisitor visitor);
  }

  /** One piece, by the box around its corners. */
  public record Piece(Box box, Stratum stratum) {}

  /**
   * Makes a block.
   *
   * @param id unique, and the same from one edition of the block to the next
   * @param landform the id of the landform that holds it
   * @param ground the box of what it stands on. A block with no pieces is placed by that
   */
  public IndexedBlock(String id, String landform, Box ground, List<Piece> pieces, Corners corners) {
    this.id = id;
    this.landform = landform;
    this.corners = corners;
    this.ground = ground;
    boxes = new float[6 * pieces.size()];
    strata = new Stratum[pieces.size()];
    Box around = pieces.isEmpty() ? ground : Box.EMPTY;
    for (int piece = 0; piece < strata.length; piece++) {
      Box box = pieces.get(piece).box();
      for (int axis = 0; axis < 3; axis++) {
        boxes[6 * piece + axis] = roundDown(box.min(axis));
        boxes[6 * piece + 3 + axis] = -roundDown(-box.max(axis));
      }
      strata[piece] = pieces.get(piece).stratum();
      around = around.union(box(piece));
    }
    bounds = around;
    boxAndSphere = Volume.sphereOf(List.of(whole()), true);
  }

  public String id() {
    return id;
  }

  public String landform() {
    return landform;
  }

  public Box bounds() {
    return bounds;
  }

  public int pieceCount() {
    return strata.length;
  }

  public Stratum stratum(int piece) {
    return strata[piece];
  }

  public Box box(int piece) {
    int at = 6 * piece;
    return new Box(
        boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3], boxes[at + 4], boxes[at + 5]);
  }

  /** Returns a piece's least X, Y or Z for the sides 0 to 2, and its greatest for 3 to 5. */
  public float side(int piece, int side) {
    return boxes[6 * piece + side];
  }

  void visitCorners(int piece, PointVisitor visitor) {
    corners.visit(piece, visitor);
  }

  Box ground() {
    return ground;
  }

  Volume boxAndSphere() {
    return boxAndSphere;
  }

  Span whole() {
    return new Span(this, 0, pieceCount());
  }

  private static float roundDown(double value) {
    float near = (float) value;
    return near > value ? Math.nextDown(near) : near;
  }
}
