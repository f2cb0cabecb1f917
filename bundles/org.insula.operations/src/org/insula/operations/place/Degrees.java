package org.insula.operations.place;

import org.insula.core.LonLat;
import org.insula.core.Refusal;
import org.locationtech.jts.geom.Envelope;

/** Reads longitudes and latitudes that commas separate. A refusal begins with the given name. */
public final class Degrees {
  private Degrees() {}

  public static LonLat place(String name, String text) {
    double[] values = read(name, text, 2, "LON,LAT");
    return new LonLat(values[0], values[1]);
  }

  public static Envelope area(String name, String text) {
    double[] sides = read(name, text, 4, "WEST,SOUTH,EAST,NORTH");
    if (sides[0] >= sides[2] || sides[1] >= sides[3]) {
      throw new Refusal(name + " needs west less than east, and south less than north.");
    }
    return new Envelope(sides[0], sides[2], sides[1], sides[3]);
  }

  private static double[] read(String name, String text, int count, String form) {
    String[] words = text.split(",", -1);
    double[] values = new double[words.length];
    for (int i = 0; i < words.length; i++) {
      values[i] =
          words[i].strip().matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
              ? Double.parseDouble(words[i])
              : Double.NaN;
      if (words.length != count || !(Math.abs(values[i]) <= (i % 2 == 0 ? 180 : 90))) {
        throw new Refusal(name + " takes " + form + " in degrees, not " + text + ".");
      }
    }
    return values;
  }
}
