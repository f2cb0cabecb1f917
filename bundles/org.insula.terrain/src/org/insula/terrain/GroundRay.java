package org.insula.terrain;

import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds where a ray first meets a height field, by descending its boxes from near to far. */
final class GroundRay {
  /** Widens boxes, in metres, and triangles, as a share, so that no ray slips through an edge. */
  private static final double SLACK = 1e-7;

  private final HeightField field;
  private final SampleGrid grid;
  private final Vector3dc origin;
  private final Vector3dc direction;
  private double nearest = Double.POSITIVE_INFINITY;

  GroundRay(HeightField field, Vector3dc origin, Vector3dc direction) {
    this.field = field;
    this.grid = field.grid();
    this.origin = origin;
    this.direction = direction;
  }

  double firstHit() {
    visit(Quadrant.root(grid));
    return nearest;
  }

  private void visit(Quadrant quadrant) {
    if (!quadrant.overlaps(grid)) {
      return;
    }
    if (quadrant.size() == 1) {
      meetCell(quadrant.column(), quadrant.row());
    } else if (quadrant.size() < HeightPyramid.LEAF_CELLS || enters(field.bounds(quadrant))) {
      int first = (direction.x() < 0 ? 1 : 0) | (direction.y() < 0 ? 2 : 0);
      for (int index = 0; index < 4; index++) {
        visit(quadrant.child(index ^ first));
      }
    }
  }

  private boolean enters(Box box) {
    Vector2d span = new Vector2d();
    return Intersectiond.intersectRayAab(
            origin,
            direction,
            new Vector3d(box.minX() - SLACK, box.minY() - SLACK, box.minZ() - SLACK),
            new Vector3d(box.maxX() + SLACK, box.maxY() + SLACK, box.maxZ() + SLACK),
            span)
        && span.x < nearest;
  }

  private void meetCell(int column, int row) {
    int near = Quadrant.hasRisingDiagonal(column, row, 1) ? column : column + 1;
    int far = 2 * column + 1 - near;
    meetHalf(far, row, near, row + 1);
    meetHalf(near, row + 1, far, row);
  }

  /** Meets the triangle whose right angle is at one corner of a cell, given the opposite corner. */
  private void meetHalf(int column, int row, int otherColumn, int otherRow) {
    double width = grid.x(otherColumn) - grid.x(column);
    double depth = grid.y(otherRow) - grid.y(row);
    double base = field.sample(column, row);
    double riseU = field.sample(otherColumn, row) - base;
    double riseV = field.sample(column, otherRow) - base;
    double u = (origin.x() - grid.x(column)) / width;
    double v = (origin.y() - grid.y(row)) / depth;
    double speedU = direction.x() / width;
    double speedV = direction.y() / depth;
    double t =
        (base + u * riseU + v * riseV - origin.z())
            / (direction.z() - speedU * riseU - speedV * riseV);
    u += t * speedU;
    v += t * speedV;
    if (t >= 0 && t < nearest && u >= -SLACK && v >= -SLACK && u + v <= 1 + SLACK) {
      nearest = t;
    }
  }
}
