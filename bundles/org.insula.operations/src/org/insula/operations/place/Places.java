package org.insula.operations.place;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.insula.core.LonLat;
import org.insula.core.Refusal;
import org.insula.geodesy.Georeference;
import org.insula.geodesy.LocalFrame;
import org.insula.geodesy.ReferenceSystem;
import org.insula.geometry.Box;
import org.insula.geometry.PointMap;
import org.insula.model.city.City;
import org.insula.model.city.Source;
import org.insula.store.CityState;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3dc;

/** Writes and reads coordinates in the reference systems of a city's sources. */
public final class Places {
  private static final String WGS_84 = "EPSG:4326";
  private static final double MARGIN_METRES = 5000;
  private static final String AXIS = "[ENXY°:=\\s]*";
  private static final String NUMBER = "([-+]?\\d{1,12}(?:[.,]\\d{1,20})?)";
  private static final Pattern PAIR =
      Pattern.compile(
          "\\(?" + AXIS + NUMBER + "°?[EN]?(?:\\s*[;,]|\\s)" + AXIS + NUMBER + "°?\\s?[EN]?\\)?",
          Pattern.CASE_INSENSITIVE);

  private final List<Grid> grids = new ArrayList<>();

  private record Grid(String name, boolean geographic, PointMap fromCity, PointMap toCity) {}

  /**
   * Takes the definitions of the systems, the one to write in first.
   *
   * @param offset where the origin lies in the coordinates of sources that have no system
   */
  public Places(Optional<LonLat> origin, List<String> systems, Vector2dc offset) {
    origin.ifPresent(
        place -> {
          LocalFrame frame = new LocalFrame(place);
          systems.forEach(system -> add(system, frame));
          add(WGS_84, frame);
        });
    if (offset.lengthSquared() > 0) {
      grids.add(
          new Grid(
              "the source's coordinates",
              false,
              shift(offset.x(), offset.y()),
              shift(-offset.x(), -offset.y())));
    }
    grids.add(new Grid("the city's frame", false, shift(0, 0), shift(0, 0)));
  }

  private static PointMap shift(double x, double y) {
    return point -> {
      point[0] += x;
      point[1] += y;
    };
  }

  public static Places of(CityState city) {
    City root = city.root();
    return new Places(
        city.origin(),
        root.getSources().stream()
            .map(Source::getReferenceSystem)
            .filter(system -> !system.isEmpty())
            .distinct()
            .toList(),
        new Vector2d(root.getOffsetX(), root.getOffsetY()));
  }

  private void add(String definition, LocalFrame frame) {
    ReferenceSystem system = ReferenceSystem.parse(definition);
    Georeference reference = Georeference.at(system, false, frame.origin());
    grids.add(
        new Grid(
            system.name(), system.isGeographic(), reference.outOf(frame), reference.into(frame)));
  }

  /** Names the system that {@link #coordinates} writes in. */
  public String systemName() {
    return grids.get(0).name;
  }

  /** Writes a point of the city's frame, east first, to about a centimetre. */
  public String coordinates(Vector3dc point) {
    Grid grid = grids.get(0);
    double[] place = {point.x(), point.y(), point.z()};
    grid.fromCity.apply(place);
    return String.format(
        Locale.ROOT, grid.geographic ? "%.7f°, %.7f°" : "%.2f, %.2f", place[0], place[1]);
  }

  /**
   * Reads two numbers in the first system and order that puts them near the city: a source's, WGS
   * 84, or the city's own frame.
   */
  public Vector2d locate(String text, Box city) {
    Matcher pair = PAIR.matcher(text.strip().replace('−', '-').replace('\u00A0', ' '));
    if (!pair.matches()) {
      throw new Refusal("Give two coordinates in " + systemName() + ".");
    }
    double first = Double.parseDouble(pair.group(1).replace(',', '.'));
    double second = Double.parseDouble(pair.group(2).replace(',', '.'));
    for (Grid grid : grids) {
      for (double[] point : new double[][] {{first, second, 0}, {second, first, 0}}) {
        grid.toCity.apply(point);
        if (Math.abs(point[0] - city.centreX()) <= city.sizeX() / 2 + MARGIN_METRES
            && Math.abs(point[1] - city.centreY()) <= city.sizeY() / 2 + MARGIN_METRES) {
          return new Vector2d(point[0], point[1]);
        }
      }
    }
    throw new Refusal("In " + systemName() + " that place is more than 5 km from the city.");
  }
}
