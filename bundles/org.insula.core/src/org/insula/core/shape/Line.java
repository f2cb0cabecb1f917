package org.insula.core.shape;

import org.insula.geometry.Plans;
import org.insula.geometry.PointMap;
import org.insula.geometry.PointVisitor;
import org.locationtech.jts.geom.Geometry;

/**
 * A centre line with a width.
 *
 * @param path one line or several
 * @param width for a pipe, its diameter
 * @param offset how far a bridge lies above the ground, or a tunnel or pipe below it; 0 if unknown
 */
public record Line(Geometry path, Kind kind, double width, Course course, double offset)
    implements Shape {

  /** What runs along a line. */
  public enum Kind {
    /** A public street: it bounds blocks. */
    ROAD,
    /** A driveway, a parking aisle or a track. */
    SERVICE,
    /** A street for people on foot: it bounds blocks. */
    PEDESTRIAN,
    /** A footway, a cycleway or steps. */
    PATH,
    RAIL,
    /** Rails that lie in a street. */
    TRAM,
    RIVER,
    STREAM,
    /** The edge of the sea, with the land on its left. */
    COAST,
    PIPE,
    /** A line that is kept, and neither drawn nor used. */
    OTHER
  }

  /** Where a line runs, relative to the ground. */
  public enum Course {
    GROUND,
    BRIDGE,
    TUNNEL
  }

  public static Line of(Geometry path, Kind kind, double widthMetres) {
    return new Line(path, kind, widthMetres, Course.GROUND, 0);
  }

  public Line withPath(Geometry value) {
    return new Line(value, kind, width, course, offset);
  }

  @Override
  public Line map(PointMap map) {
    return withPath(Plans.map(path, map));
  }

  @Override
  public void visit(PointVisitor visitor) {
    Plans.visit(path, 0, visitor);
  }
}
