package org.insula.io;

import java.util.Map;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/**
 * What the user asks of a reader.
 *
 * @param crs overrides the system of every layer, or is empty. Import applies it; a reader needs it
 *     only to learn the unit of the coordinates
 * @param clip the longitudes and latitudes to keep. Import applies it; a reader may skip what lies
 *     outside, to save time
 * @param choices overrides of a reader's guesses, by {@code NAME} for every layer or by {@code
 *     LAYER:NAME} for one. A file with only one layer lends it its own name, without the ending
 */
public record ReadOptions(String crs, Optional<Envelope> clip, Map<String, String> choices) {
  public static final ReadOptions NONE = new ReadOptions("", Optional.empty(), Map.of());

  /** What a layer holds: an object class, or {@code skip}. */
  public static final String ROLE = "role";

  public static final String ID_FIELD = "id-field";
  public static final String HEIGHT_FIELD = "height-field";
  public static final String BASE_FIELD = "base-field";
  public static final String STOREYS_FIELD = "storeys-field";
  public static final String WIDTH_FIELD = "width-field";
  public static final String DEPTH_FIELD = "depth-field";

  /** A model's up axis: {@code y} or {@code z}. */
  public static final String UP = "up";

  /** The metres in one unit of a model or a plan. */
  public static final String UNIT = "unit";

  /** The metres in one unit of an elevation model's heights. */
  public static final String HEIGHT_UNIT = "height-unit";

  /** Returns the user's choice for a layer, if there is one. */
  public Optional<String> choice(String layer, String name) {
    return Optional.ofNullable(choices.getOrDefault(layer + ":" + name, choices.get(name)));
  }
}
