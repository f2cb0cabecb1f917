package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.insula.core.Feature;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/**
 * Builds on the free land of a block as the generator would. The same seed gives the same result.
 */
public final class Infill {
  private static final double PAVEMENT_METRES = 2.5;
  private static final double SMALLEST_SQUARE_METRES = 120;
  private static final double LARGEST_SQUARE_METRES = 14_000;

  /** Land that fills this much of its hull is built on as if it were the hull. */
  private static final double CONVEX_SHARE = 0.94;

  /** What is built. */
  public enum Style {
    TERRACES,
    OLD_TOWN,
    SUBURB,
    OFFICES,
    INDUSTRY
  }

  private final Style style;
  private final Dice dice;
  private final List<Feature> built = new ArrayList<>();

  private Infill(Style style, long seed) {
    this.style = style;
    dice = new Dice(seed, 0, 0);
  }

  /** Returns buildings, with their gardens and trees, that lie wholly on some polygons. */
  public static List<Feature> on(Geometry land, Style style, long seed) {
    Infill infill = new Infill(style, seed);
    infill.fill(land);
    return infill.built;
  }

  private void fill(Geometry land) {
    for (int i = 0; i < land.getNumGeometries(); i++) {
      if (land.getGeometryN(i) instanceof Polygon piece
          && piece.getArea() >= SMALLEST_SQUARE_METRES) {
        Plot hull = hull(piece);
        if (hull.isEmpty()) {
          continue;
        }
        if (piece.getArea() <= LARGEST_SQUARE_METRES
            && (piece.getArea() >= CONVEX_SHARE * hull.area()
                || hull.area() < 4 * SMALLEST_SQUARE_METRES)) {
          build(hull.inset(PAVEMENT_METRES), piece);
        } else {
          halve(piece, hull);
        }
      }
    }
  }

  private void halve(Polygon piece, Plot hull) {
    Point along = hull.longest().along();
    Point across = hull.extent(along) >= hull.extent(along.left()) ? along : along.left();
    Point middle = new Point(0, 0).plus(across, hull.low(across) + hull.extent(across) / 2);
    for (Plot half : List.of(hull.before(middle, across, 0), hull.beyond(middle, across, 0))) {
      if (!half.isEmpty()) {
        fill(OverlayNGRobust.overlay(piece, half.polygon(), OverlayNG.INTERSECTION));
      }
    }
  }

  private void build(Plot plot, Polygon land) {
    if (plot.area() < SMALLEST_SQUARE_METRES / 2) {
      return;
    }
    List<Feature> made = new ArrayList<>();
    Site site = new Site(made::add, Integer.MAX_VALUE);
    switch (style) {
      case SUBURB -> new Housing(site, dice).gardens(plot);
      case OFFICES -> new Workplaces(site, dice).offices(plot, 0.2);
      case INDUSTRY -> new Workplaces(site, dice).works(plot);
      default -> new Housing(site, dice).perimeter(plot, style == Style.OLD_TOWN);
    }
    made.stream().filter(feature -> liesOn(feature, land)).forEach(built::add);
  }

  private static boolean liesOn(Feature feature, Polygon land) {
    Geometry plan =
        feature.shape() instanceof Extrusion solid
            ? solid.footprint()
            : feature.shape() instanceof Area area
                ? area.outline()
                : Plans.FACTORY.createPoint(
                    new Coordinate(feature.bounds().centreX(), feature.bounds().centreY()));
    return plan.isValid()
        && land.covers(plan)
        && feature.parts().stream().allMatch(part -> liesOn(part, land));
  }

  private static Plot hull(Polygon piece) {
    Coordinate[] ring =
        DouglasPeuckerSimplifier.simplify(piece.convexHull(), 1)
            .convexHull()
            .reverse()
            .getCoordinates();
    return Plot.of(
        ring.length < 4
            ? List.of()
            : Arrays.stream(ring).skip(1).map(corner -> new Point(corner.x, corner.y)).toList());
  }
}
