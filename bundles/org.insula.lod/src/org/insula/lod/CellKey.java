package org.insula.lod;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A square of the one quadtree that all proxies follow. It is anchored at the city's origin, so no
 * edit moves a cell.
 *
 * @param level 0 for the smallest cells; each level doubles the side
 * @param x the number of whole sides from the origin to the west edge
 */
public record CellKey(int level, int x, int y) {
  private static final double SMALLEST_SIDE_METRES = 256;

  /** From the smallest cells up, row by row. */
  public static final Comparator<CellKey> ORDER =
      Comparator.comparingInt(CellKey::level)
          .thenComparingInt(CellKey::y)
          .thenComparingInt(CellKey::x);

  /** Returns the smallest cell around a point. */
  public static CellKey at(double x, double y) {
    return new CellKey(
        0, (int) Math.floor(x / SMALLEST_SIDE_METRES), (int) Math.floor(y / SMALLEST_SIDE_METRES));
  }

  public CellKey parent() {
    return new CellKey(level + 1, x >> 1, y >> 1);
  }

  /** A record's own hash gives many neighbouring squares the same number. */
  @Override
  public int hashCode() {
    return (level * 0x9E3779B9 + x) * 0x9E3779B9 + y;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CellKey key && level == key.level && x == key.x && y == key.y;
  }

  @Override
  public String toString() {
    return level + "/" + x + "/" + y;
  }
}
