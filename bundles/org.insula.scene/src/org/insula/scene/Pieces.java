package org.insula.scene;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.insula.index.IndexedBlock;

/**
 * Where each piece of a block lies among its {@link Faces}. A piece is what the block draws of one
 * object, and has that object's number in {@link Triangles}.
 */
public final class Pieces {

  private final IndexedBlock indexed;
  private final Triangles triangles;
  private final Faces faces;
  private final BitSet owned = new BitSet();
  private final NarrowInts facesBefore;

  Pieces(IndexedBlock indexed, Triangles triangles, Faces faces, Set<Long> ownKeys) {
    this.indexed = indexed;
    this.triangles = triangles;
    this.faces = faces;
    int[] before = new int[count() + 1];
    for (int piece = 0; piece < count(); piece++) {
      owned.set(piece, ownKeys.contains(triangles.objectKey(piece)));
      before[piece + 1] = before[piece];
      for (int triangle = triangles.firstTriangle(piece);
          triangle < triangles.endTriangle(piece);
          triangle++) {
        before[piece + 1] += triangles.material(triangle).doubleSided() ? 2 : 1;
      }
    }
    facesBefore = new NarrowInts(before);
  }

  /** Returns the block as trees know it. */
  public IndexedBlock indexed() {
    return indexed;
  }

  public int count() {
    return triangles.objectCount();
  }

  /** Counts the pieces whose objects the block owns, rather than showing part of a neighbour's. */
  public int ownedCount(int firstPiece, int endPiece) {
    return (int) IntStream.range(firstPiece, endPiece).filter(owned::get).count();
  }

  /** Returns the diagonal of a piece's box, or infinity for a piece of the ground. */
  public double sizeMetres(int piece) {
    return PieceOrder.size(indexed.box(piece), indexed.stratum(piece));
  }

  public int faceCount(int firstPiece, int endPiece) {
    return facesBefore.get(endPiece) - facesBefore.get(firstPiece);
  }

  /**
   * Returns the first face of a bin, at or after {@code from}, that is of this piece or a later
   * one.
   */
  public int firstFace(int bin, int piece, int from) {
    int triangle = triangles.firstTriangle(piece);
    int low = from;
    int high = faces.binStart(bin + 1);
    while (low < high && faces.triangle(low) < triangle) {
      int middle = (low + high) >>> 1;
      if (faces.triangle(middle) < triangle) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
