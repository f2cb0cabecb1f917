package org.insula.urban;

import java.util.List;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Members;
import org.insula.core.shape.Spot;
import org.insula.store.codec.BytesIn;
import org.insula.store.codec.BytesOut;
import org.insula.store.codec.SpillCodec;

/**
 * A feature on its way into the city, with what has been said of it so far. Of a rejected one, only
 * the id, the source and the place count.
 */
record Arrival(Feature feature, List<String> notes, boolean rejected) {

  static Arrival rejection(String id, String reason, double x, double y) {
    return new Arrival(
        Feature.of(id, ObjectClass.OTHER, Double.isNaN(x) ? Members.NONE : Spot.of(x, y, 0, 0)),
        List.of(reason),
        true);
  }

  static Arrival read(SpillCodec codec, BytesIn in) {
    return new Arrival(codec.read(in), in.list(in::text), in.flag());
  }

  Arrival with(Feature value) {
    return new Arrival(value, notes, rejected);
  }

  byte[] bytes(SpillCodec codec) {
    BytesOut out = new BytesOut();
    codec.write(feature, out);
    out.list(notes, out::text);
    out.flag(rejected);
    return out.toArray();
  }
}
