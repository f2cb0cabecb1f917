package org.insula.io.gis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.core.shape.Area;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Spot;
import org.insula.geometry.Plans;
import org.insula.io.Measures;
import org.insula.io.ReadOptions;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Turns the rows of one layer into features, by the guesses made from its sample. */
final class Features {
  private static final Pattern CROWN =
      Names.anyOf("crown* krone* kroon* couronne houppier copa spread");
  private static final Pattern NOT_CROWN = Names.anyOf("*height *hoehe radius id");
  private static final Pattern SHED =
      Pattern.compile("(?i)(shed|garage|carport|hut|schuppen)[sn]?");
  private static final double TREE_METRES = 8;
  private static final double POST_METRES = 2;
  private static final double POST_RADIUS_METRES = 0.15;

  private final Optional<ObjectClass> givenClass;
  private final Identities identities;
  private final BuildingHeights heights;
  private final Roles roles;
  private final LineMeasures lines;
  private final String crown;
  private final double unit;
  private final ObjectClass mainClass;

  Features(
      Sample sample,
      Choices choices,
      Optional<ObjectClass> givenClass,
      Optional<Theme> named,
      double unit) {
    this.givenClass = givenClass;
    this.unit = unit;
    identities = new Identities(sample, choices);
    heights = new BuildingHeights(sample, choices, unit);
    roles = new Roles(givenClass.map(Theme::of), named, choices, heights.found());
    Theme main = roles.ofLayer(sample.dimension());
    mainClass = givenClass.orElse(main.objectClass);
    lines = new LineMeasures(sample, choices, unit, roles.ofLayer(1) == Theme.PIPE);
    crown = choices.first(CROWN, NOT_CROWN, field -> sample.typical(field) > 0);
    choices.report(ReadOptions.ROLE, Words.of(mainClass));
  }

  /** Returns the class of most of the layer. */
  ObjectClass mainClass() {
    return mainClass;
  }

  String id(Row row) {
    return identities.id(row);
  }

  /** Tells whether the row is an open line that may be one wall of a building. */
  boolean isLooseWall(Row row) {
    return row.geometry() instanceof LineString line
        && !isRing(line)
        && roles.of(row, 1) == Theme.BUILDING;
  }

  /** Adds to {@code repairs} what it mends. Throws {@link BadRecord} if nothing is left. */
  Feature of(Row row, List<String> repairs) {
    List<Geometry> pieces = new ArrayList<>();
    flatten(row.geometry(), pieces);
    List<Feature> found = new ArrayList<>();
    for (int dimension : new int[] {2, 1, 0}) {
      List<Geometry> alike =
          pieces.stream().filter(piece -> piece.getDimension() == dimension).toList();
      if (alike.isEmpty()) {
        continue;
      }
      Theme theme = roles.of(row, dimension);
      ObjectClass objectClass =
          givenClass.orElse(
              dimension == 2 && theme == Theme.TREE ? ObjectClass.GREEN : theme.objectClass);
      for (Shape shape : shapes(row, alike, theme, repairs)) {
        boolean noBuilding =
            objectClass == ObjectClass.BUILDING && dimension < 2 && !(shape instanceof Extrusion);
        found.add(Feature.of("", noBuilding ? ObjectClass.OTHER : objectClass, shape));
      }
    }
    if (found.isEmpty()) {
      throw new BadRecord("has no usable geometry");
    }
    return found
        .get(0)
        .withParts(List.copyOf(found.subList(1, found.size())))
        .withId(id(row))
        .withName(identities.name(row))
        .withAttributes(Attributes.of(row.values()));
  }

  private static void flatten(Geometry geometry, List<Geometry> pieces) {
    if (geometry instanceof GeometryCollection) {
      IntStream.range(0, geometry.getNumGeometries())
          .forEach(i -> flatten(geometry.getGeometryN(i), pieces));
    } else if (!geometry.isEmpty()) {
      pieces.add(geometry);
    }
  }

  private List<Shape> shapes(Row row, List<Geometry> alike, Theme theme, List<String> repairs) {
    Geometry all = Outlines.all(alike);
    if (all.getDimension() == 0) {
      return alike.stream()
          .map(point -> spot(row, point.getCoordinate(), theme, Double.NaN))
          .toList();
    }
    if (all.getDimension() == 2) {
      return List.of(
          Solids.isBody(row.geometry()) ? Solids.model(all) : polygonal(row, all, theme, repairs));
    }
    if (all.getLength() == 0) {
      throw new BadRecord("is a line of no length");
    }
    boolean closed = alike.stream().allMatch(line -> isRing((LineString) line));
    if (closed && (theme == Theme.TREE || theme == Theme.FURNITURE)) {
      return List.of(
          spot(
              row,
              all.getCentroid().getCoordinate(),
              theme,
              all.getEnvelopeInternal().getWidth() * unit / 2));
    }
    if (closed
        && List.of(Theme.BUILDING, Theme.WATER, Theme.WOOD, Theme.GREEN, Theme.LAND)
            .contains(theme)) {
      return List.of(
          polygonal(
              row,
              new Outlines()
                  .nested(alike.stream().map(line -> List.of(line.getCoordinates())).toList()),
              theme,
              repairs));
    }
    return List.of(lines.of(row, withRealHeights(row, all), theme));
  }

  private static boolean isRing(LineString line) {
    return line.isClosed() && line.getNumPoints() >= 4;
  }

  private Shape polygonal(Row row, Geometry polygons, Theme theme, List<String> repairs) {
    Geometry valid = valid(polygons, repairs);
    if (theme != Theme.BUILDING) {
      return new Area(withRealHeights(row, valid), theme.cover);
    }
    boolean shed =
        row.values().values().stream()
            .anyMatch(value -> value instanceof String text && SHED.matcher(text).matches());
    return Extrusion.of(flat(valid), 0)
        .withHeights(
            heights.of(
                row, shed ? Measures.GUESSED_SHED_METRES : Measures.GUESSED_BUILDING_METRES));
  }

  private static Geometry valid(Geometry polygons, List<String> repairs) {
    TopologyValidationError error = new IsValidOp(polygons).getValidationError();
    if (error == null) {
      return polygons;
    }
    Geometry fixed = GeometryFixer.fix(polygons);
    if (fixed.isEmpty()) {
      throw new BadRecord("encloses no area");
    }
    repairs.add(
        "The outline was not valid ("
            + error.getMessage().toLowerCase(Locale.ROOT)
            + "), and was rebuilt from the area that it encloses.");
    return fixed;
  }

  /** Keeps Z only if all of it is real: 0 and no-data values stand for "unknown". */
  private Geometry withRealHeights(Row row, Geometry geometry) {
    return Double.isNaN(heights.lowestZ(row)) || Solids.heights(geometry).getMax() * unit > 6000
        ? flat(geometry)
        : geometry;
  }

  private static Geometry flat(Geometry geometry) {
    Geometry copy = Plans.FACTORY.createGeometry(geometry);
    copy.apply((CoordinateFilter) corner -> corner.setZ(Double.NaN));
    return copy;
  }

  private Shape spot(Row row, Coordinate at, Theme theme, double drawnRadius) {
    double given = heights.metres(row);
    double guess = theme == Theme.TREE ? TREE_METRES : POST_METRES;
    double height = given < 150 ? given : guess;
    double radius =
        Double.isNaN(drawnRadius) ? Sample.positive(row, crown) * unit / 2 : drawnRadius;
    double z = heights.lowestZ(row);
    return new Spot(
        at.x,
        at.y,
        Double.isNaN(z) ? 0 : z,
        Double.isNaN(z),
        height,
        radius < 30 ? radius : theme == Theme.TREE ? height / 3 : POST_RADIUS_METRES);
  }
}
