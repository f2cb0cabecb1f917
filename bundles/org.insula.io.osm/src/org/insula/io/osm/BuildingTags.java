package org.insula.io.osm;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Roof.Form;
import org.insula.geometry.Plans;
import org.insula.io.Measures;
import org.locationtech.jts.geom.Geometry;

/** Reads the shape of a building or of a part from the tags of Simple 3D Buildings. */
final class BuildingTags {
  /** Stands in as the whole for a building, which is part of nothing. */
  static final Extrusion NO_WHOLE =
      Extrusion.of(Plans.FACTORY.createPolygon(), 0)
          .withHeights(Heights.guess(Measures.GUESSED_BUILDING_METRES));

  private static final double CANOPY_METRES = 0.4;
  private static final Set<String> SHEDS =
      Set.of(
          "shed", "garage", "garages", "carport", "hut", "kiosk", "roof", "toilets", "container");
  private static final List<String> COMPASS =
      List.of(
          "N", "NNE", "NE", "ENE", "E", "ESE", "SE", "SSE", "S", "SSW", "SW", "WSW", "W", "WNW",
          "NW", "NNW");

  private BuildingTags() {}

  /**
   * Makes the extrusion. What the tags leave open, it takes from the whole that it is a part of.
   */
  static Extrusion extrusion(
      Geometry footprint, Tags tags, Extrusion whole, Consumer<String> repairs) {
    String type = tags.get("building", "building:part");
    Roof roof = roof(tags, whole.roof().colour());
    Heights heights =
        heights(
            tags,
            roof,
            SHEDS.contains(type) && whole == NO_WHOLE
                ? Heights.guess(Measures.GUESSED_SHED_METRES)
                : aboveGround(whole.heights()),
            repairs);
    if (isCanopy(type, heights, whole)) {
      double thickness =
          CANOPY_METRES + (roof.form() == Form.FLAT ? 0 : Math.max(1, roof.height()));
      heights =
          new Heights(
              0,
              true,
              Math.max(0, heights.height() - thickness),
              heights.height(),
              heights.guessed());
    }
    if (tags.is("location", "underground") || whole.heights().height() < 0) {
      double sunk = heights.height() + 1;
      heights =
          new Heights(
              0, true, heights.minHeight() - sunk, heights.height() - sunk, heights.guessed());
    }
    String material =
        tags.get("building:material", "building:facade:material", "building:cladding", "material");
    int colour =
        Colours.of(
            tags.get("building:colour", "building:color", "building:facade:colour", "colour"),
            material,
            whole.wallColour());
    return new Extrusion(
        footprint,
        heights,
        roof,
        colour,
        material.equals("glass") ? Facade.GLASS : facade(type, usualFacade(tags, whole)));
  }

  private static Heights aboveGround(Heights heights) {
    return heights.height() < 0 ? Heights.guess(heights.height() - heights.minHeight()) : heights;
  }

  /** A roof that towers over its building is a cupola, and needs its walls. */
  private static boolean isCanopy(String type, Heights heights, Extrusion whole) {
    return (type.equals("roof") || type.equals("carport"))
        && heights.minHeight() == 0
        && (whole == NO_WHOLE || heights.height() <= whole.heights().height());
  }

  private static Heights heights(
      Tags tags, Roof roof, Heights otherwise, Consumer<String> repairs) {
    String written = tags.get("height", "building:height", "est_height");
    OptionalDouble given = Measures.height(written);
    OptionalDouble storeys = Measures.storeys(tags.get("building:levels", "levels"));
    double bottom =
        Measures.height(tags.get("min_height", "building:min_height"))
            .orElse(
                Heights.STOREY_METRES * Measures.storeys(tags.get("building:min_level")).orElse(0));
    // Storeys do not count the roof.
    double roofHeight =
        roof.height() > 0 || roof.form() == Form.FLAT ? roof.height() : Heights.STOREY_METRES;
    double top =
        given.orElse(
            storeys.isPresent()
                ? Heights.STOREY_METRES * storeys.getAsDouble() + roofHeight
                : otherwise.height());
    boolean known = given.isPresent() || storeys.isPresent();
    if (given.isEmpty() && !written.isEmpty()) {
      repairs.accept(
          "Its height '"
              + written
              + "' is not usable; it is "
              + (known ? "taken from its storeys." : "guessed."));
    }
    if (top > bottom) {
      return new Heights(0, true, bottom, top, !known);
    }
    if (known) {
      repairs.accept("Its height does not exceed its min_height; it is measured from there.");
    }
    return new Heights(
        0,
        true,
        bottom,
        bottom + (known ? top : Math.max(roofHeight, Heights.STOREY_METRES)),
        true);
  }

  private static Roof roof(Tags tags, int wholeColour) {
    double height =
        Measures.height(tags.get("roof:height"))
            .orElse(Heights.STOREY_METRES * Measures.storeys(tags.get("roof:levels")).orElse(0));
    Form form =
        switch (tags.get("roof:shape", "building:roof:shape")
            .strip()
            .toLowerCase(Locale.ROOT)
            .replace('_', '-')) {
          case "gabled", "pitched", "saltbox", "gabled-row", "crosspitched", "cross-gabled" ->
              Form.GABLED;
          case "hipped", "side-hipped", "hip" -> Form.HIPPED;
          case "half-hipped", "side-half-hipped", "hipped-and-gabled" -> Form.HALF_HIPPED;
          case "pyramidal", "pyramid", "cone", "conical", "spire" -> Form.PYRAMIDAL;
          case "skillion", "lean-to", "shed" -> Form.SKILLION;
          case "gambrel", "double-saltbox" -> Form.GAMBREL;
          case "mansard", "quadruple-saltbox" -> Form.MANSARD;
          case "dome" -> Form.DOME;
          case "onion" -> Form.ONION;
          case "round", "barrel" -> Form.ROUND;
          case "flat" -> Form.FLAT;
          // A roof with a height of its own is not flat, and hips suit any outline.
          default -> height > 0 ? Form.HIPPED : Form.FLAT;
        };
    int colour =
        Colours.of(
            tags.get("roof:colour", "roof:color", "building:roof:colour"),
            tags.get("roof:material", "building:roof"),
            wholeColour);
    return new Roof(
        form,
        height,
        bearing(tags.get("roof:direction", "roof:slope:direction")),
        tags.is("roof:orientation", "across"),
        colour);
  }

  private static double bearing(String text) {
    int point = COMPASS.indexOf(text.strip().toUpperCase(Locale.ROOT));
    return point >= 0 ? 22.5 * point : Measures.metres(text.replace("°", "")).orElse(Double.NaN);
  }

  /** Keeps glass and ribbon windows, which a great height would choose, off old towers. */
  private static Facade usualFacade(Tags tags, Extrusion whole) {
    if (tags.is("amenity", "place_of_worship")) {
      return Facade.MONUMENT;
    }
    return tags.has("historic") || tags.is("amenity", "townhall") ? Facade.HOUSE : whole.facade();
  }

  private static Facade facade(String type, Facade otherwise) {
    return switch (type) {
      case "house", "detached", "semidetached_house", "terrace", "bungalow", "palace", "castle" ->
          Facade.HOUSE;
      case "apartments" -> Facade.APARTMENTS;
      case "office", "commercial", "hospital", "university" -> Facade.OFFICE;
      case "industrial",
          "warehouse",
          "hangar",
          "factory",
          "barn",
          "supermarket",
          "parking",
          "stadium" ->
          Facade.INDUSTRIAL;
      case "church", "cathedral", "chapel", "mosque", "synagogue", "temple", "basilica" ->
          Facade.MONUMENT;
      case "greenhouse" -> Facade.GLASS;
      case "silo", "storage_tank", "ruins", "wall", "chimney", "column", "steps" -> Facade.BLANK;
      default -> SHEDS.contains(type) ? Facade.BLANK : otherwise;
    };
  }
}
