package org.insula.urban.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import org.insula.geometry.SampleGrid;
import org.insula.terrain.HeightField;
import org.locationtech.jts.geom.Envelope;

/** Finds the samples of a grid, and the heights of a field, under polygons given as rings. */
final class Samples {
  private Samples() {}

  /** Visits the samples that lie inside. */
  static void inside(SampleGrid grid, List<double[]> rings, IntConsumer visitor) {
    Envelope box = new Envelope();
    rings.forEach(ring -> box.expandToInclude(Polylines.envelope(ring)));
    double[] crossings = new double[rings.stream().mapToInt(ring -> ring.length / 2).sum()];
    for (int row = (int) Math.max(0, Math.ceil(grid.row(box.getMinY())));
        row <= Math.min(grid.rows() - 1, grid.row(box.getMaxY()));
        row++) {
      double y = grid.y(row);
      int count = 0;
      for (double[] xy : rings) {
        for (int at = 0; at + 2 < xy.length; at += 2) {
          if (xy[at + 1] > y != xy[at + 3] > y) {
            crossings[count++] =
                grid.column(
                    xy[at] + (xy[at + 2] - xy[at]) * (y - xy[at + 1]) / (xy[at + 3] - xy[at + 1]));
          }
        }
      }
      Arrays.sort(crossings, 0, count);
      for (int i = 0; i + 1 < count; i += 2) {
        for (int column = (int) Math.max(0, Math.ceil(crossings[i]));
            column <= Math.min(grid.columns() - 1, crossings[i + 1]);
            column++) {
          visitor.accept(row * grid.columns() + column);
        }
      }
    }
  }

  /** Returns the corners of every cell that the polygons reach into. */
  static int[] touched(SampleGrid grid, List<double[]> rings) {
    BitSet samples = new BitSet();
    inside(grid, rings, samples::set);
    for (double[] xy : rings) {
      for (int at = 0; at + 2 < xy.length; at += 2) {
        double[] edge = Arrays.copyOfRange(xy, at, at + 4);
        double[] cuts = creases(grid, edge);
        for (int i = 1; i < cuts.length; i++) {
          double t = (cuts[i - 1] + cuts[i]) / 2;
          int column = (int) Math.floor(grid.column(edge[0] + t * (edge[2] - edge[0])));
          int row = (int) Math.floor(grid.row(edge[1] + t * (edge[3] - edge[1])));
          if (Math.min(column, row) >= 0 && column < grid.columns() - 1 && row < grid.rows() - 1) {
            int corner = row * grid.columns() + column;
            samples.set(corner, corner + 2);
            samples.set(corner + grid.columns(), corner + grid.columns() + 2);
          }
        }
      }
    }
    return samples.stream().toArray();
  }

  /** Returns the exact range of the surface: its extremes lie at samples, corners or creases. */
  static DoubleSummaryStatistics range(HeightField field, List<double[]> rings) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    SampleGrid grid = field.grid();
    inside(
        grid, rings, at -> heights.accept(field.sample(at % grid.columns(), at / grid.columns())));
    for (double[] xy : rings) {
      for (int at = 0; at + 2 < xy.length; at += 2) {
        along(field, Arrays.copyOfRange(xy, at, at + 4), heights);
      }
    }
    return heights;
  }

  /**
   * Returns the shares of an edge's length, 0 and 1 among them, between which the surface is flat.
   */
  private static double[] creases(SampleGrid grid, double[] edge) {
    DoubleStream.Builder shares = DoubleStream.builder().add(0).add(1);
    for (int[] normal : new int[][] {{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
      double from = normal[0] * grid.column(edge[0]) + normal[1] * grid.row(edge[1]);
      double to = normal[0] * grid.column(edge[2]) + normal[1] * grid.row(edge[3]);
      double limit = (double) grid.columns() + grid.rows();
      for (double line = Math.max(-limit, Math.floor(Math.min(from, to)) + 1);
          line < Math.min(limit, Math.max(from, to));
          line++) {
        shares.add((line - from) / (to - from));
      }
    }
    return shares.build().sorted().toArray();
  }

  private static void along(HeightField field, double[] edge, DoubleConsumer heights) {
    for (double t : creases(field.grid(), edge)) {
      heights.accept(
          field.heightAt(edge[0] + t * (edge[2] - edge[0]), edge[1] + t * (edge[3] - edge[1])));
    }
  }

  /** Returns the next sample to the east, north, west or south, or -1 beyond the rim. */
  static int beside(SampleGrid grid, int sample, int side) {
    return switch (side) {
      case 0 -> (sample + 1) % grid.columns() == 0 ? -1 : sample + 1;
      case 1 -> sample + grid.columns() < grid.sampleCount() ? sample + grid.columns() : -1;
      case 2 -> sample % grid.columns() == 0 ? -1 : sample - 1;
      default -> Math.max(-1, sample - grid.columns());
    };
  }
}
