package org.insula.urban.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.Feature;
import org.insula.core.Refusal;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Line;
import org.insula.core.shape.Shape;
import org.insula.geometry.Plans;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryEditor;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** The corners of footprints, areas and centre lines. A corner that parts share counts once. */
public final class Corners {
  private static final double SMALLEST_SQUARE_METRES = 0.01;
  private static final double SHORTEST_METRES = 0.1;

  private Corners() {}

  /** Returns the corners that can be dragged, in the order by which edits number them. */
  public static List<Coordinate> of(Feature feature) {
    return plans(feature)
        .flatMap(plan -> Arrays.stream(plan.getCoordinates()))
        .map(corner -> new Coordinate(corner.x, corner.y))
        .distinct()
        .toList();
  }

  /** Returns the footprints, outlines and centre lines of a feature and its parts. */
  public static Stream<Geometry> plans(Feature feature) {
    return Stream.concat(
        planOf(feature.shape()).filter(plan -> !plan.isEmpty()).stream(),
        feature.parts().stream().flatMap(Corners::plans));
  }

  /** Makes a footprint, or refuses corners that enclose nothing or whose sides cross. */
  public static Polygon footprint(List<Coordinate> corners) {
    CoordinateList ring = distinct(corners);
    ring.closeRing();
    if (ring.size() < 4) {
      throw new Refusal("A footprint needs at least 3 corners.");
    }
    Polygon polygon = Plans.FACTORY.createPolygon(ring.toCoordinateArray());
    faultOf(polygon)
        .ifPresent(
            fault -> {
              throw new Refusal("The footprint " + fault + ".");
            });
    return polygon;
  }

  /** Makes a line, or refuses points that lie at one place. */
  public static LineString path(List<Coordinate> points) {
    Coordinate[] xy = distinct(points).toCoordinateArray();
    if (xy.length < 2 || Plans.FACTORY.createLineString(xy).getLength() < SHORTEST_METRES) {
      throw new Refusal("A line needs at least 2 points that lie apart.");
    }
    return Plans.FACTORY.createLineString(xy);
  }

  /** Says what is wrong with a plan, as the end of a sentence. */
  static Optional<String> faultOf(Geometry plan) {
    TopologyValidationError error = new IsValidOp(plan).getValidationError();
    if (plan.getDimension() < 2) {
      return error != null || plan.getLength() < SHORTEST_METRES
          ? Optional.of("has no length")
          : Optional.empty();
    }
    if (plan.convexHull().getArea() < SMALLEST_SQUARE_METRES) {
      return Optional.of("encloses nothing");
    }
    return error == null
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "crosses itself at %.1f, %.1f",
                error.getCoordinate().x,
                error.getCoordinate().y));
  }

  public static Stream<LineSegment> edges(Geometry plan) {
    List<LineString> lines = new ArrayList<>();
    LinearComponentExtracter.getLines(plan, lines);
    return lines.stream()
        .flatMap(
            line ->
                IntStream.range(1, line.getNumPoints())
                    .mapToObj(
                        i -> new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i))));
  }

  /** Moves the corner that has this index in {@link #of}, or refuses the outline that results. */
  public static Feature moved(Feature feature, int index, Coordinate to) {
    Coordinate from = corner(feature, index);
    Coordinate place = Typed.place(to);
    return withRuns(
        feature,
        (run, closed) ->
            run.stream()
                .map(
                    corner ->
                        corner.equals2D(from)
                            ? new Coordinate(place.x, place.y, corner.getZ())
                            : corner)
                .toList());
  }

  static Feature removed(Feature feature, int index) {
    Coordinate gone = corner(feature, index);
    return withRuns(
        feature, (run, closed) -> run.stream().filter(corner -> !corner.equals2D(gone)).toList());
  }

  /** Adds a corner at a point of a side, and moves it, however near to another side that is. */
  public static Feature pulledOut(Feature feature, Coordinate onSide, Coordinate to) {
    Feature more = added(feature, onSide);
    return moved(more, of(more).indexOf(onSide), to);
  }

  /** Adds a corner to the side that is nearest to it. */
  private static Feature added(Feature feature, Coordinate at) {
    Coordinate place = Typed.place(at);
    LineSegment side =
        plans(feature)
            .flatMap(Corners::edges)
            .min(Comparator.comparingDouble(edge -> edge.distance(place)))
            .orElseThrow(() -> hasNone(feature));
    return withRuns(
        feature,
        (run, closed) -> {
          List<Coordinate> more = new ArrayList<>();
          for (int i = 0; i < run.size(); i++) {
            more.add(run.get(i));
            if ((closed || i + 1 < run.size())
                && side.equalsTopo(new LineSegment(run.get(i), run.get((i + 1) % run.size())))) {
              more.add(new Coordinate(place.x, place.y, run.get(i).getZ()));
            }
          }
          return more;
        });
  }

  /** Gives a feature one new outline or centre line, in place of its own and of its parts. */
  static Feature replaced(Feature feature, List<Coordinate> corners) {
    if (planOf(feature.shape()).isEmpty()) {
      throw hasNone(feature);
    }
    return feature
        .withParts(List.of())
        .withShape(
            withPlan(
                feature.shape(),
                feature.shape() instanceof Line ? path(corners) : footprint(corners)));
  }

  private static Coordinate corner(Feature feature, int index) {
    List<Coordinate> corners = of(feature);
    if (index < 0 || index >= corners.size()) {
      throw corners.isEmpty()
          ? hasNone(feature)
          : new Refusal(feature.id() + " has only " + corners.size() + " corners.");
    }
    return corners.get(index);
  }

  private static Refusal hasNone(Feature feature) {
    return new Refusal(feature.id() + " has no footprint or centre line, so no corners to edit.");
  }

  /** Changes each ring, less its last point, and each line. A plan that came broken may stay so. */
  private static Feature withRuns(
      Feature feature, BiFunction<List<Coordinate>, Boolean, List<Coordinate>> edit) {
    Feature whole =
        feature.withParts(feature.parts().stream().map(part -> withRuns(part, edit)).toList());
    return planOf(feature.shape())
        .filter(plan -> !plan.isEmpty())
        .map(
            plan -> {
              Geometry edited = new GeometryEditor().edit(plan, new RunEdit(edit));
              faultOf(edited)
                  .filter(fault -> faultOf(plan).isEmpty())
                  .ifPresent(
                      fault -> {
                        throw new Refusal(
                            "That would give " + feature.id() + " a shape that " + fault + ".");
                      });
              return whole.withShape(withPlan(feature.shape(), edited));
            })
        .orElse(whole);
  }

  private static final class RunEdit extends GeometryEditor.CoordinateOperation {
    private final BiFunction<List<Coordinate>, Boolean, List<Coordinate>> edit;

    RunEdit(BiFunction<List<Coordinate>, Boolean, List<Coordinate>> edit) {
      this.edit = edit;
    }

    @Override
    public Coordinate[] edit(Coordinate @Nullable [] given, @Nullable Geometry geometry) {
      List<Coordinate> all = List.of(Objects.requireNonNull(given));
      boolean closed = geometry instanceof LinearRing;
      CoordinateList run =
          new CoordinateList(
              edit.apply(closed ? all.subList(0, all.size() - 1) : all, closed)
                  .toArray(Coordinate[]::new),
              false);
      if (closed) {
        run.closeRing();
      }
      if (run.size() < (closed ? 4 : 2)) {
        throw new Refusal(
            closed ? "An outline needs at least 3 corners." : "A line needs at least 2 points.");
      }
      return run.toCoordinateArray();
    }
  }

  private static CoordinateList distinct(List<Coordinate> corners) {
    return new CoordinateList(corners.stream().map(Typed::place).toArray(Coordinate[]::new), false);
  }

  private static Optional<Geometry> planOf(Shape shape) {
    if (shape instanceof Extrusion solid) {
      return Optional.of(solid.footprint());
    }
    if (shape instanceof Line line) {
      return Optional.of(line.path());
    }
    return shape instanceof Area area ? Optional.of(area.outline()) : Optional.empty();
  }

  private static Shape withPlan(Shape shape, Geometry plan) {
    if (shape instanceof Extrusion solid) {
      return solid.withFootprint(plan);
    }
    return shape instanceof Line line
        ? line.withPath(plan)
        : new Area(plan, ((Area) shape).cover());
  }
}
