package org.insula.urban.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Area;
import org.insula.core.shape.Line;
import org.insula.geometry.IntList;
import org.insula.geometry.PointVisitor;
import org.locationtech.jts.geom.Envelope;

/** Where each object stands: its centre, and for a building also a turned rectangle around it. */
final class Occupants {
  private static final int FRAME = 6;

  private final IntList triangles = new IntList();
  private final BitSet buildings = new BitSet();
  private final BitSet lines = new BitSet();
  private final Envelope extent = new Envelope();
  private long[] keys = new long[32];
  private double[] centres = new double[64];
  private float[] frames =
      new float[32 * FRAME]; // from the centre to the middle, then two half sides

  /** Finds the box of some points, and the longest step between two that follow each other. */
  private static final class Survey implements PointVisitor {
    final Envelope box = new Envelope();
    double stepX = 1e-6;
    double stepY;
    private double lastX = Double.NaN;
    private double lastY;

    @Override
    public void visit(double x, double y, double z) {
      if (Points.isUsable(x, y)) {
        box.expandToInclude(x, y);
        double dx = x - lastX;
        double dy = y - lastY;
        if (dx * dx + dy * dy > stepX * stepX + stepY * stepY) {
          stepX = dx;
          stepY = dy;
        }
        lastX = x;
        lastY = y;
      }
    }
  }

  void add(Feature feature, int triangleCount) {
    int index = size();
    triangles.add(triangleCount);
    if (feature.shape() instanceof Line) {
      lines.set(index);
    }
    if (2 * index == centres.length) {
      keys = Arrays.copyOf(keys, 2 * index);
      centres = Arrays.copyOf(centres, 4 * index);
      frames = Arrays.copyOf(frames, 2 * FRAME * index);
    }
    keys[index] = feature.key();
    Survey survey = new Survey();
    feature.visit(survey);
    if (survey.box.isNull()) {
      centres[2 * index] = Double.NaN;
      return;
    }
    double[] centre = centreOf(feature, survey.box);
    System.arraycopy(centre, 0, centres, 2 * index, 2);
    extent.expandToInclude(centre[0], centre[1]);
    if (!(feature.shape() instanceof Line || feature.shape() instanceof Area)) {
      extent.expandToInclude(survey.box);
      if (feature.objectClass() == ObjectClass.BUILDING) {
        frame(index, feature, survey);
      }
    }
  }

  /**
   * Ends the adding, and returns all objects in the order of their keys. One that has no place
   * joins the one before it, which in most files is near its members.
   */
  int[] seal() {
    int[] order =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingLong(index -> keys[index]))
            .mapToInt(Integer::intValue)
            .toArray();
    int placed =
        Arrays.stream(order).filter(index -> !Double.isNaN(x(index))).findFirst().orElse(-1);
    for (int index : order) {
      placed = Double.isNaN(x(index)) ? placed : index;
      centres[2 * index] = placed < 0 ? 0 : x(placed);
      centres[2 * index + 1] = placed < 0 ? 0 : y(placed);
    }
    return order;
  }

  int size() {
    return triangles.size();
  }

  double x(int index) {
    return centres[2 * index];
  }

  double y(int index) {
    return centres[2 * index + 1];
  }

  int triangles(int index) {
    return triangles.get(index);
  }

  boolean isBuilding(int index) {
    return buildings.get(index);
  }

  int buildingsAmong(int[] members) {
    return (int) Arrays.stream(members).filter(buildings::get).count();
  }

  int linesAmong(int[] members) {
    return (int) Arrays.stream(members).filter(lines::get).count();
  }

  /** Returns the box of all centres, and of all that is neither a line nor an area. */
  Envelope extent() {
    return extent.isNull() ? new Envelope(0, 0, 0, 0) : extent.copy();
  }

  /** Returns how far the middle of the rectangle lies along a unit vector. */
  double middle(int index, double ux, double uy) {
    return (x(index) + frames[FRAME * index]) * ux + (y(index) + frames[FRAME * index + 1]) * uy;
  }

  /** Returns half the rectangle's width along a unit vector. */
  double reach(int index, double ux, double uy) {
    int at = FRAME * index;
    return Math.abs(frames[at + 2] * ux + frames[at + 3] * uy)
        + Math.abs(frames[at + 4] * ux + frames[at + 5] * uy);
  }

  /** Returns the rectangle as a ring. */
  double[] ring(int index) {
    int at = FRAME * index;
    double[] ring = new double[10];
    for (int i = 0; i < ring.length; i++) {
      int corner = i / 2 % 4;
      int axis = i % 2;
      ring[i] =
          centres[2 * index + axis]
              + frames[at + axis]
              + (corner == 1 || corner == 2 ? 1 : -1) * frames[at + 2 + axis]
              + (corner >= 2 ? 1 : -1) * frames[at + 4 + axis];
    }
    return ring;
  }

  private static double[] centreOf(Feature feature, Envelope box) {
    if (feature.shape() instanceof Line line) {
      for (double[] xy : Polylines.of(line.path())) {
        int at = 2 * ((xy.length / 2 - 2) / 2);
        return new double[] {(xy[at] + xy[at + 2]) / 2, (xy[at + 1] + xy[at + 3]) / 2};
      }
    }
    return new double[] {(box.getMinX() + box.getMaxX()) / 2, (box.getMinY() + box.getMaxY()) / 2};
  }

  private void frame(int index, Feature feature, Survey survey) {
    buildings.set(index);
    double step = Polylines.length(survey.stepX, survey.stepY);
    double ux = survey.stepX / step;
    double uy = survey.stepY / step;
    Envelope turned = new Envelope();
    feature.visit(
        (x, y, z) -> {
          if (Points.isUsable(x, y)) {
            turned.expandToInclude(
                (x - x(index)) * ux + (y - y(index)) * uy,
                (y - y(index)) * ux - (x - x(index)) * uy);
          }
        });
    double along = (turned.getMinX() + turned.getMaxX()) / 2;
    double across = (turned.getMinY() + turned.getMaxY()) / 2;
    double length = turned.getWidth() / 2;
    double width = turned.getHeight() / 2;
    double[] frame = {
      along * ux - across * uy,
      along * uy + across * ux,
      length * ux,
      length * uy,
      -width * uy,
      width * ux
    };
    for (int i = 0; i < FRAME; i++) {
      frames[FRAME * index + i] = (float) frame[i];
    }
  }
}
