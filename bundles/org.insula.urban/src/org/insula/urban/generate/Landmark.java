package org.insula.urban.generate;

import java.util.ArrayList;
import java.util.List;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Roof;
import org.insula.core.shape.Roof.Form;

/** The buildings that a city is known by. Each is drawn 100 units long, and scaled to its plot. */
enum Landmark {
  CATHEDRAL("Cathedral", "cathedral", new Cell(0, 1), District.OLD_TOWN, 0.56),
  ROTUNDA("Museum of the River", "museum", new Cell(1, 1), District.TERRACES, 0.7),
  STATION("Central Station", "train_station", new Cell(0, -2), District.TERRACES, 0.55),
  STADIUM("City Stadium", "stadium", new Cell(2, -2), District.SUBURB, 0.75),
  TOWER("Television Tower", "tower", new Cell(-1, -1), District.PARK, 1);

  private static final int STONE = 0xFFE6D9BE;
  private static final int BRICK = 0xFFC08D6E;
  private static final int WHITE = 0xFFF0EEE8;
  private static final int COPPER = 0xFF62A08C;
  private static final int SLATE = 0xFF59636F;
  private static final int GLASS = 0xFF9FC0D2;
  private static final int RED = 0xFFC4483C;

  final Cell cell;
  final District district;
  private final String title;
  private final String use;
  private final double widthPerLength;

  Landmark(String title, String use, Cell cell, District district, double widthPerLength) {
    this.title = title;
    this.use = use;
    this.cell = cell;
    this.district = district;
    this.widthPerLength = widthPerLength;
  }

  /** Builds in the middle of a plot, and returns the land taken. */
  Plot build(Site site, Plot plot) {
    double length =
        this == TOWER
            ? 100
            : Math.min(this == STADIUM ? 190 : 115, plot.largestLength(widthPerLength));
    Sketch sketch = new Sketch(plot.centre(), plot.longest().along(), length / 100);
    switch (this) {
      case CATHEDRAL -> cathedral(sketch);
      case ROTUNDA -> rotunda(sketch);
      case STATION -> station(sketch);
      case STADIUM -> stadium(sketch, site);
      case TOWER -> tower(sketch);
    }
    site.building(title, sketch.solids, "building", use, "tourism", "attraction");
    return sketch.box(0, 0, 100, 100 * widthPerLength);
  }

  /** Builds a village's church in the middle of a plot, and returns the land taken. */
  static Plot church(Site site, Plot plot) {
    Sketch sketch =
        new Sketch(
            plot.centre(), plot.longest().along(), Math.min(32, plot.largestLength(0.4)) / 100);
    sketch.add(
        sketch.box(10, 0, 80, 36), 0, 46, WHITE, Facade.MONUMENT, roof(Form.GABLED, 20, SLATE));
    sketch.add(
        sketch.box(-40, 0, 20, 20),
        0,
        105,
        WHITE,
        Facade.MONUMENT,
        roof(Form.PYRAMIDAL, 42, COPPER));
    site.building("Village Church", sketch.solids, "building", "church", "tourism", "attraction");
    return sketch.box(0, 0, 100, 40);
  }

  private static void cathedral(Sketch sketch) {
    sketch.add(
        sketch.box(0, 0, 78, 16), 0, 42, STONE, Facade.MONUMENT, roof(Form.GABLED, 11, COPPER));
    sketch.add(
        sketch.box(-12, 0, 52, 30), 0, 24, STONE, Facade.MONUMENT, roof(Form.GABLED, 9, SLATE));
    sketch.add(
        sketch.box(20, 0, 15, 52), 0, 41, STONE, Facade.MONUMENT, roof(Form.GABLED, 10, COPPER));
    sketch.add(
        sketch.round(39, 0, 19, 10),
        0,
        36,
        STONE,
        Facade.MONUMENT,
        roof(Form.PYRAMIDAL, 9, COPPER));
    sketch.add(
        sketch.round(20, 0, 7, 8), 36, 70, STONE, Facade.BLANK, roof(Form.PYRAMIDAL, 22, COPPER));
    for (int side : new int[] {-1, 1}) {
      sketch.add(
          sketch.box(-43, 11 * side, 13, 13),
          0,
          56,
          STONE,
          Facade.MONUMENT,
          roof(Form.FLAT, 0, SLATE));
      sketch.add(
          sketch.round(-43, 11 * side, 11.5, 8),
          56,
          104,
          STONE,
          Facade.MONUMENT,
          roof(Form.PYRAMIDAL, 37, COPPER));
      for (int corner = 0; corner < 4; corner++) {
        sketch.add(
            sketch.box(
                -48.3 + 10.6 * (corner % 2), 11 * side - 5.3 + 10.6 * (corner / 2), 2.2, 2.2),
            56,
            66,
            STONE,
            Facade.BLANK,
            roof(Form.PYRAMIDAL, 6, COPPER));
      }
    }
    sketch.add(sketch.box(-42, 0, 8, 9), 0, 44, STONE, Facade.MONUMENT, roof(Form.FLAT, 0, SLATE));
  }

  private static void rotunda(Sketch sketch) {
    sketch.add(
        sketch.box(0, 0, 90, 24), 0, 22, WHITE, Facade.MONUMENT, roof(Form.HIPPED, 5, SLATE));
    sketch.add(sketch.box(0, 0, 38, 40), 0, 28, WHITE, Facade.MONUMENT, roof(Form.FLAT, 0, SLATE));
    sketch.add(
        sketch.round(0, 0, 32, 20), 28, 59, WHITE, Facade.MONUMENT, roof(Form.DOME, 18, COPPER));
    sketch.add(
        sketch.round(0, 0, 5, 8), 58, 69, WHITE, Facade.BLANK, roof(Form.ONION, 6, 0xFFD9B44A));
    sketch.add(
        sketch.box(0, -26, 26, 12),
        16,
        24,
        WHITE,
        Facade.BLANK,
        new Roof(Form.GABLED, 5, Double.NaN, true, SLATE));
    for (int column = 0; column < 6; column++) {
      sketch.add(
          sketch.round(-11.5 + 4.6 * column, -30.5, 1.8, 8), 0, 16, WHITE, Facade.BLANK, Roof.FLAT);
    }
    for (int side : new int[] {-1, 1}) {
      sketch.add(
          sketch.box(41 * side, 0, 18, 56),
          0,
          24,
          WHITE,
          Facade.MONUMENT,
          roof(Form.HIPPED, 6, SLATE));
    }
  }

  private static void station(Sketch sketch) {
    sketch.add(
        sketch.box(0, 19, 100, 15), 0, 21, BRICK, Facade.MONUMENT, roof(Form.MANSARD, 6, SLATE));
    sketch.add(
        sketch.box(0, -6, 96, 35), 0, 24, BRICK, Facade.MONUMENT, roof(Form.ROUND, 14, GLASS));
    sketch.add(
        sketch.box(0, 22.5, 10, 10),
        0,
        50,
        BRICK,
        Facade.MONUMENT,
        roof(Form.PYRAMIDAL, 12, COPPER));
  }

  private static void stadium(Sketch sketch, Site site) {
    for (int tier = 0; tier < 4; tier++) {
      double inner = 68 + 8 * tier;
      Plot outer = sketch.oval(inner + 8);
      sketch.solids.add(
          sketch
              .solid(
                  outer,
                  0,
                  3 + 3.5 * tier,
                  WHITE,
                  tier == 3 ? Facade.OFFICE : Facade.BLANK,
                  roof(Form.FLAT, 0, tier % 2 == 0 ? RED : WHITE))
              .withFootprint(outer.around(sketch.oval(inner))));
    }
    sketch.solids.add(
        sketch
            .solid(sketch.oval(100), 13.5, 15, WHITE, Facade.BLANK, roof(Form.FLAT, 0, WHITE))
            .withFootprint(sketch.oval(102).around(sketch.oval(86))));
    site.area("", sketch.oval(69).polygon(), Cover.PITCH, "leisure", "pitch");
  }

  private static void tower(Sketch sketch) {
    sketch.add(
        sketch.round(0, 0, 34, 16), 0, 9, GLASS, Facade.GLASS, roof(Form.PYRAMIDAL, 4, WHITE));
    sketch.add(sketch.round(0, 0, 10, 12), 0, 128, WHITE, Facade.BLANK, Roof.FLAT);
    sketch.add(sketch.round(0, 0, 19, 16), 128, 132, WHITE, Facade.BLANK, Roof.FLAT);
    sketch.add(
        sketch.round(0, 0, 28, 16), 132, 149, GLASS, Facade.GLASS, roof(Form.DOME, 9, WHITE));
    sketch.add(sketch.round(0, 0, 5, 8), 147, 168, WHITE, Facade.BLANK, Roof.FLAT);
    for (int band = 0; band < 4; band++) {
      sketch.add(
          sketch.round(0, 0, 2.6 - 0.4 * band, 6),
          168 + 10 * band,
          178 + 10 * band,
          band % 2 == 0 ? RED : WHITE,
          Facade.BLANK,
          Roof.FLAT);
    }
  }

  private static Roof roof(Form form, double height, int colour) {
    return new Roof(form, height, Double.NaN, false, colour);
  }

  /** Collects solids that are given in a landmark's own units. */
  private static final class Sketch {
    final List<Extrusion> solids = new ArrayList<>();
    private final Point centre;
    private final Point along;
    private final double scale;

    Sketch(Point centre, Point along, double scale) {
      this.centre = centre;
      this.along = along;
      this.scale = scale;
    }

    Plot box(double x, double y, double length, double width) {
      return Plot.rectangle(at(x, y), along, length * scale, width * scale);
    }

    Plot round(double x, double y, double diameter, int corners) {
      return Plot.ellipse(at(x, y), along, diameter * scale, diameter * scale, corners);
    }

    Plot oval(double length) {
      return Plot.ellipse(centre, along, length * scale, (length - 25) * scale, 28);
    }

    void add(Plot plan, double bottom, double top, int colour, Facade facade, Roof roof) {
      solids.add(solid(plan, bottom, top, colour, facade, roof));
    }

    Extrusion solid(Plot plan, double bottom, double top, int colour, Facade facade, Roof roof) {
      return new Extrusion(
          plan.polygon(),
          new Heights(
              0,
              true,
              Math.rint(10 * bottom * scale) / 10,
              Math.rint(10 * top * scale) / 10,
              false),
          new Roof(roof.form(), roof.height() * scale, Double.NaN, roof.across(), roof.colour()),
          colour,
          facade);
    }

    private Point at(double x, double y) {
      return centre.plus(along, x * scale).plus(along.left(), y * scale);
    }
  }
}
