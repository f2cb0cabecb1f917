package org.insula.render;

import java.util.Arrays;
import org.insula.scene.Rings;
import org.locationtech.jts.geom.Envelope;

/**
 * Finds what share of each texel of a square some polygons cover. Each edge notes how it changes
 * that share on the way east, and a running sum along a row gives it back. The shares are exact, so
 * polygons that fill the plane leave no seam.
 *
 * <p>It sums several channels at once, to each of which a polygon adds a weight of its own.
 */
final class Coverage implements Rings.EdgeVisitor {
  private final int side;
  private final int channels;
  private final float[] values;
  private final float[] weights;
  private final long[] changedColumns; // a mask for each row
  private Envelope window = new Envelope();
  private double texelsPerMetre;

  /** Takes a side of up to 64 texels. */
  Coverage(int side, int channels) {
    changedColumns = new long[side];
    this.side = side;
    this.channels = channels;
    values = new float[side * side * channels];
    weights = new float[channels];
  }

  void begin(Envelope square) {
    window = square;
    texelsPerMetre = side / square.getWidth();
    for (int row = 0; row < side; row++) {
      if (changedColumns[row] != 0) {
        Arrays.fill(values, rowStart(row), rowStart(row + 1), 0);
        changedColumns[row] = 0;
      }
    }
  }

  void add(Rings rings, float... polygonWeights) {
    System.arraycopy(polygonWeights, 0, weights, 0, channels);
    rings.visit(window, this);
  }

  /**
   * Returns what each texel of a row adds to the sums, channel by channel from {@link #rowStart}
   * on.
   */
  float[] changes() {
    return values;
  }

  /** Returns a mask of the texels of a row that may differ from their western neighbour. */
  long changedColumns(int row) {
    return changedColumns[row];
  }

  int rowStart(int row) {
    return row * side * channels;
  }

  @Override
  public void edge(double fromX, double fromY, double toX, double toY) {
    double southY = (Math.min(fromY, toY) - window.getMinY()) * texelsPerMetre;
    double northY = (Math.max(fromY, toY) - window.getMinY()) * texelsPerMetre;
    if (southY >= side || northY <= 0 || southY == northY) {
      return;
    }
    double southX = ((fromY < toY ? fromX : toX) - window.getMinX()) * texelsPerMetre;
    double slope = (toX - fromX) / (toY - fromY);
    double sign = fromY > toY ? 1 : -1;

    for (int row = (int) Math.max(0, southY); row < Math.min(side, northY); row++) {
      double low = Math.max(row, southY);
      double high = Math.min(row + 1, northY);
      double a = southX + (low - southY) * slope;
      double b = southX + (high - southY) * slope;
      cross(row, Math.min(a, b), Math.max(a, b), sign * (high - low));
    }
  }

  /** Adds the part of an edge that lies in one row, where it spans some height. */
  private void cross(int row, double west, double east, double height) {
    if (west >= side) {
      return;
    }
    if (east <= 0) {
      change(row, 0, height);
    } else if (Math.floor(west) == Math.floor(east)) {
      split(row, (west + east) / 2, height);
    } else {
      double perTexel = height / (east - west);
      if (west < 0) {
        change(row, 0, -west * perTexel);
      }
      for (int column = (int) Math.max(0, west); column < Math.min(side, east); column++) {
        double from = Math.max(column, west);
        double to = Math.min(column + 1, east);
        split(row, Math.min((from + to) / 2, Math.nextDown(column + 1.0)), (to - from) * perTexel);
      }
    }
  }

  private void split(int row, double x, double height) {
    int column = (int) x;
    change(row, column, height * (column + 1 - x));
    change(row, column + 1, height * (x - column));
  }

  private void change(int row, int column, double share) {
    if (column == side) {
      return;
    }
    changedColumns[row] |= 1L << column;
    int at = rowStart(row) + column * channels;
    for (int channel = 0; channel < channels; channel++) {
      values[at + channel] += (float) share * weights[channel];
    }
  }
}
