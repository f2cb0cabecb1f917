package org.insula.urban.generate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.insula.core.Attributes;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Words;
import org.insula.core.shape.Area;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Line;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Spot;
import org.insula.geometry.Plans;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Numbers what is made and hands it on. It takes no building beyond the number asked for. */
final class Site {
  private static final List<String> STREET_WORDS =
      List.of(
          "Alder",
          "Anchor",
          "Barley",
          "Beacon",
          "Birch",
          "Candle",
          "Cedar",
          "Chapel",
          "Cherry",
          "Copper",
          "Elm",
          "Ferry",
          "Fountain",
          "Garden",
          "Granary",
          "Harbour",
          "Heron",
          "Juniper",
          "Lantern",
          "Linden",
          "Maple",
          "Meadow",
          "Mill",
          "Orchard",
          "Pottery",
          "Quarry",
          "Rope",
          "Saffron",
          "Salt",
          "Spring",
          "Swan",
          "Vine",
          "Well",
          "Willow");
  private static final List<String> STREET_PREFIXES =
      List.of("", "", "", "", "Old ", "New ", "Upper ", "Lower ", "Little ", "Great ");

  private final Consumer<Feature> sink;
  private final long[] counts = new long[ObjectClass.values().length];
  private int buildingsLeft;

  Site(Consumer<Feature> sink, int buildings) {
    this.sink = sink;
    buildingsLeft = buildings;
  }

  static String name(Dice dice, String ending) {
    return dice.pick(STREET_PREFIXES) + dice.pick(STREET_WORDS) + " " + ending;
  }

  static LineString path(List<Point> points) {
    double[] xy = new double[2 * points.size()];
    Arrays.setAll(xy, i -> i % 2 == 0 ? points.get(i / 2).x() : points.get(i / 2).y());
    return Plans.line(xy);
  }

  int buildingsLeft() {
    return buildingsLeft;
  }

  /**
   * Adds a building of one extrusion and any further ones as its parts. Tags are names and values
   * in turn.
   */
  void building(String name, List<Extrusion> solids, Object... tags) {
    if (buildingsLeft > 0) {
      buildingsLeft--;
      Feature whole = feature(ObjectClass.BUILDING, name, solids.get(0), tags);
      sink.accept(
          whole.withParts(
              IntStream.range(1, solids.size())
                  .mapToObj(
                      i -> Feature.of(whole.id() + "-" + i, ObjectClass.BUILDING, solids.get(i)))
                  .toList()));
    }
  }

  void add(ObjectClass objectClass, String name, Shape shape, Object... tags) {
    sink.accept(feature(objectClass, name, shape, tags));
  }

  void area(String name, Geometry outline, Cover cover, Object... tags) {
    ObjectClass objectClass =
        switch (cover) {
          case WATER -> ObjectClass.WATER;
          case GRASS, WOOD, PITCH -> ObjectClass.GREEN;
          default -> ObjectClass.LAND;
        };
    add(objectClass, name, new Area(outline, cover), tags);
  }

  void footpath(List<Point> points) {
    add(ObjectClass.STREET, "", Line.of(path(points), Line.Kind.PATH, 3), "highway", "footway");
  }

  void tree(Point at, Dice dice, double typicalHeight) {
    double height = Math.rint(typicalHeight * dice.between(7.5, 12.5)) / 10;
    add(
        ObjectClass.TREE,
        "",
        Spot.of(at.x(), at.y(), height, height * dice.between(0.3, 0.42)),
        "natural",
        "tree");
  }

  /** Plants about one tree for each {@code squareMetres}, where the place is free. */
  void scatter(Plot plot, Dice dice, double squareMetres, Predicate<Point> free) {
    Point east = new Point(1, 0);
    Point north = east.left();
    double step = Math.sqrt(squareMetres);
    for (double x = 0; x < plot.extent(east); x += step) {
      for (double y = 0; y < plot.extent(north); y += step) {
        Point at =
            new Point(
                plot.low(east) + x + dice.between(0, 0.85 * step),
                plot.low(north) + y + dice.between(0, 0.85 * step));
        if (plot.room(at) > 3.5 && free.test(at)) {
          tree(at, dice, 12);
        }
      }
    }
  }

  /** Plants a row of trees between two points. */
  void row(Point from, Point to, Dice dice, double spacing) {
    int count = (int) (to.minus(from).length() / spacing);
    for (int i = 0; i < count; i++) {
      tree(from.toward(to, (i + 0.5) / count), dice, 8.5);
    }
  }

  private Feature feature(ObjectClass objectClass, String name, Shape shape, Object... tags) {
    Map<String, Object> attributes = new LinkedHashMap<>();
    for (int i = 0; i < tags.length; i += 2) {
      attributes.put(
          tags[i].toString(),
          tags[i + 1] instanceof Integer number ? (Object) number.longValue() : tags[i + 1]);
    }
    String id = Words.of(objectClass) + "-" + ++counts[objectClass.ordinal()];
    return Feature.of(id, objectClass, shape)
        .withName(name)
        .withAttributes(Attributes.of(attributes));
  }
}
