package org.insula.urban;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.core.Feature;
import org.insula.core.shape.Area;
import org.insula.core.shape.Line;
import org.insula.core.shape.Members;
import org.insula.core.shape.Spot;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.geometry.PointMap;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Brings the features of one layer into the city's frame and limits. Any thread may call it. */
final class Placer {
  private final PointMap map;
  private final Limits limits;
  private final boolean overhangs;

  Placer(PointMap map, Limits limits, boolean overhangs) {
    this.map = map;
    this.limits = limits;
    this.overhangs = overhangs;
  }

  /** Returns the placed or rejected feature, or nothing if it lies outside the user's clip. */
  Optional<Arrival> place(Arrival arrival) {
    Feature feature = arrival.feature().map(map);
    Box bounds = feature.bounds();
    if (arrival.rejected() || bounds.isEmpty()) {
      return bounds.isEmpty() || inDistrict(bounds)
          ? Optional.of(arrival.with(feature))
          : Optional.empty();
    }
    List<String> notes = new ArrayList<>(arrival.notes());
    Strays.Result cleaned = Strays.remove(feature, bounds);
    if (cleaned.removed() > 0) {
      notes.add(
          cleaned.removed() == 1
              ? "A vertex lay far from the others, and was removed."
              : cleaned.removed() + " vertices lay far from the others, and were removed.");
      if (cleaned.feature().bounds().isEmpty()) {
        return Optional.of(
            rejection(feature, "Too few of its vertices lie together to make a shape."));
      }
      feature = cleaned.feature();
      bounds = feature.bounds();
    }
    if (feature.shape() instanceof Line || feature.shape() instanceof Area) {
      return placeSprawling(feature, notes);
    }
    return placeCompact(feature, bounds, notes);
  }

  private Optional<Arrival> placeCompact(Feature feature, Box bounds, List<String> notes) {
    if (!inDistrict(bounds)) {
      return Optional.empty();
    }
    if (!(Math.hypot(bounds.centreX(), bounds.centreY()) <= Siting.REACH_METRES
        && Double.isFinite(bounds.radius()))) {
      return Optional.of(
          rejection(
              feature,
              "It lies more than "
                  + Math.round(Siting.REACH_METRES / 1000)
                  + " km from the city."));
    }
    return Optional.of(new Arrival(feature, notes, false));
  }

  private Optional<Arrival> placeSprawling(Feature feature, List<String> notes) {
    Geometry plan =
        feature.shape() instanceof Line line ? line.path() : ((Area) feature.shape()).outline();
    Geometry kept = plan;
    if (limits.district().isPresent()) {
      kept = cut(plan, limits.district().get());
      if (kept.isEmpty()) {
        return Optional.empty();
      }
    }
    Envelope allowed = overhangs ? limits.town() : limits.outskirts();
    if (!allowed.covers(kept.getEnvelopeInternal())) {
      kept = cut(kept, Plans.FACTORY.toGeometry(limits.town()));
      if (kept.isEmpty()) {
        return Optional.of(rejection(feature, "It lies wholly outside the town."));
      }
      notes.add("It ran past the town, and was cut at the edge.");
    }
    return Optional.of(
        new Arrival(
            feature.withShape(
                feature.shape() instanceof Line line
                    ? line.withPath(kept)
                    : new Area(kept, ((Area) feature.shape()).cover())),
            notes,
            false));
  }

  private static Geometry cut(Geometry plan, Geometry window) {
    if (!window.getEnvelopeInternal().intersects(plan.getEnvelopeInternal())) {
      return Plans.FACTORY.createGeometryCollection();
    }
    if (window.covers(plan.getEnvelope())) {
      return plan;
    }
    Geometry inside =
        OverlayNGRobust.overlay(
            plan.isValid() ? plan : GeometryFixer.fix(plan), window, OverlayNG.INTERSECTION);
    return plan.getDimension() == 2
        ? Plans.FACTORY.buildGeometry(PolygonExtracter.getPolygons(inside))
        : LineStringExtracter.getGeometry(inside);
  }

  private boolean inDistrict(Box bounds) {
    return limits
        .district()
        .map(
            district ->
                Double.isFinite(bounds.radius())
                    && SimplePointInAreaLocator.isContained(
                        new Coordinate(bounds.centreX(), bounds.centreY()), district))
        .orElse(true);
  }

  private static Arrival rejection(Feature feature, String reason) {
    double[] anchor = Anchor.of(feature);
    Feature marker =
        feature
            .withParts(List.of())
            .withShape(
                Double.isNaN(anchor[0]) ? Members.NONE : Spot.of(anchor[0], anchor[1], 0, 0));
    return new Arrival(marker, List.of(reason), true);
  }
}
