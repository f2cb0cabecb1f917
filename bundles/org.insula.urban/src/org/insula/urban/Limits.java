package org.insula.urban;

import java.util.List;
import java.util.Optional;
import org.insula.core.LonLat;
import org.insula.core.Refusal;
import org.insula.geodesy.LocalFrame;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.insula.model.city.City;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * The areas, in the city's frame, past which features are cut.
 *
 * @param district what the user asked for with a clip
 * @param town the built area with a margin; lines and areas are cut back to it
 * @param outskirts how far a line or an area of an ordinary layer may run before it is cut back
 */
record Limits(Optional<Geometry> district, Envelope town, Envelope outskirts) {
  private static final double MARGIN_METRES = 300;
  private static final double OUTSKIRTS_METRES = 10_000;
  private static final int STEPS_ALONG_SIDE = 8;

  /** Takes the town from the layers, and from the bounds of a city that they are added to. */
  static Limits of(
      List<SourceLayer> layers,
      List<PointMap> maps,
      Box existing,
      City root,
      Optional<Envelope> clip) {
    Envelope town = new Envelope();
    PointVisitor include =
        (x, y, z) -> {
          if (Math.hypot(x, y) <= Siting.REACH_METRES) {
            town.expandToInclude(x, y);
          }
        };
    for (int i = 0; i < layers.size(); i++) {
      SourceLayer source = layers.get(i);
      source.buildings().forEach(maps.get(i), include);
      // An extract's few buildings say little of where its streets belong, so the bulk counts too.
      Scatter all = new Scatter();
      source.forEachAnchor(maps.get(i), all);
      Box bulk = all.box(source.origin().overhangs() && source.buildings().count() > 0 ? 0.05 : 0);
      include.visit(bulk.minX(), bulk.minY(), 0);
      include.visit(bulk.maxX(), bulk.maxY(), 0);
      if (!source.origin().overhangs()) {
        all.forEach(point -> {}, include);
      }
    }
    include.visit(existing.minX(), existing.minY(), 0);
    include.visit(existing.maxX(), existing.maxY(), 0);
    town.expandBy(MARGIN_METRES);
    Envelope outskirts = town.copy();
    outskirts.expandBy(Math.max(OUTSKIRTS_METRES, town.maxExtent()));
    return new Limits(clip.map(area -> district(area, root)), town, outskirts);
  }

  static Geometry district(Envelope clip, City root) {
    if (!root.isSetOriginLongitude()) {
      throw new Refusal(
          "--clip takes longitudes and latitudes, but the input has no reference system. Name it with --crs.");
    }
    LocalFrame frame = Siting.frame(root);
    // The frame is of no use on the far side of the Earth, and the city ends long before.
    Envelope near =
        new Envelope(
            frame.origin().longitude() - 8,
            frame.origin().longitude() + 8,
            frame.origin().latitude() - 3,
            frame.origin().latitude() + 3);
    Envelope area = clip.intersection(near);
    if (area.isNull()) {
      throw new Refusal("The --clip area lies far from the city's origin.");
    }
    Geometry degrees =
        Plans.rectangle(area.getMinX(), area.getMinY(), area.getMaxX(), area.getMaxY());
    return Plans.map(
        Densifier.densify(degrees, area.maxExtent() / STEPS_ALONG_SIDE),
        point -> {
          double[] metres = frame.fromLonLat(new LonLat(point[0], point[1]));
          System.arraycopy(metres, 0, point, 0, 2);
        });
  }
}
