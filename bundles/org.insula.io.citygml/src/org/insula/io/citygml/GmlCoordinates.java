package org.insula.io.citygml;

import java.util.Arrays;
import org.xmlobjects.gml.model.geometry.DirectPositionList;
import org.xmlobjects.gml.model.geometry.primitives.AbstractCurve;
import org.xmlobjects.gml.model.geometry.primitives.LineString;
import org.xmlobjects.gml.model.geometry.primitives.LinearRing;

/** Gives the corners of GML curves, three numbers for each. */
final class GmlCoordinates {
  private GmlCoordinates() {}

  static double[] of(AbstractCurve curve) {
    DirectPositionList list =
        curve instanceof LinearRing ring
            ? ring.getControlPoints().getPosList()
            : curve instanceof LineString line ? line.getControlPoints().getPosList() : null;
    if (list == null) {
      return Doubles.unboxed(curve.toCoordinateList3D());
    }
    double[] values = Doubles.unboxed(list.getValue());
    Integer declared =
        list.getSrsDimension() != null
            ? list.getSrsDimension()
            : list.getInheritedSRSReference().getSrsDimension();
    if (!isFlat(values, declared == null ? 0 : declared)) {
      return values.length % 3 == 0 ? values : new double[0];
    }
    double[] xyz = new double[values.length / 2 * 3];
    for (int corner = 0; corner < values.length / 2; corner++) {
      System.arraycopy(values, 2 * corner, xyz, 3 * corner, 2);
    }
    return xyz;
  }

  /** Returns the corners of a ring without the repeat of the first. */
  static double[] ofRing(AbstractCurve ring) {
    double[] xyz = of(ring);
    return closes(xyz, 3) ? Arrays.copyOf(xyz, xyz.length - 3) : xyz;
  }

  /** How a ring closes tells its dimension more surely than what the file declares. */
  private static boolean isFlat(double[] values, int declared) {
    return closes(values, 3)
        ? declared == 2 && closes(values, 2)
        : closes(values, 2) || declared == 2 && values.length % 2 == 0;
  }

  private static boolean closes(double[] values, int dimension) {
    int length = values.length;
    return length > dimension
        && length % dimension == 0
        && Arrays.equals(values, 0, dimension, values, length - dimension, length);
  }
}
