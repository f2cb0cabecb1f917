package org.insula.urban.edit;

import java.util.List;
import java.util.function.UnaryOperator;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.Refusal;
import org.insula.io.Measures;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.urban.layout.Seating;
import org.insula.urban.layout.Standing;

/**
 * The edits that a person makes to one object. Each rebuilds one block, may be prepared on any
 * thread, and is refused, changing nothing, if its value makes no sense.
 */
public final class Edits {
  private Edits() {}

  public static CityChange setName(CityState city, long objectKey, String name) {
    return edit(city, objectKey, "Set Name", Lineage.NAME, feature -> feature.withName(name));
  }

  /** Sets the extent above the object's lowest point, written as 12.5, 12,5 m or 40 ft. */
  public static CityChange setHeight(CityState city, long objectKey, String height) {
    double metres =
        Measures.height(height)
            .orElseThrow(
                () ->
                    new Refusal(
                        "\""
                            + height
                            + "\" is no height. Give metres above 0 and up to "
                            + Math.round(Measures.TALLEST_METRES)
                            + ", such as 12.5."));
    return edit(
        city,
        objectKey,
        "Set Height",
        Lineage.HEIGHT,
        feature -> {
          if (!FeatureEdits.hasHeight(feature)) {
            throw new Refusal(feature.id() + " lies flat, so it has no height to set.");
          }
          return city.terrain()
              .map(
                  terrain ->
                      Seating.seat(
                          FeatureEdits.withHeight(Standing.at(feature, 0), metres),
                          terrain.field()))
              .orElseGet(() -> FeatureEdits.withHeight(feature, metres));
        });
  }

  /**
   * Adds or changes an attribute; the value is of a type that {@link org.insula.core.Attributes}
   * allows.
   */
  public static CityChange setAttribute(CityState city, long objectKey, String name, Object value) {
    if (name.isBlank()) {
      throw new Refusal("An attribute needs a name.");
    }
    return edit(
        city,
        objectKey,
        "Set Attribute",
        Lineage.ATTRIBUTE + name,
        feature -> feature.withAttributes(feature.attributes().with(name, value)));
  }

  public static CityChange removeAttribute(CityState city, long objectKey, String name) {
    return edit(
        city,
        objectKey,
        "Remove Attribute",
        Lineage.ATTRIBUTE + name,
        feature -> feature.withAttributes(feature.attributes().without(name)));
  }

  private static CityChange edit(
      CityState city, long objectKey, String label, String value, UnaryOperator<Feature> edit) {
    ObjectRow row =
        city.search()
            .object(objectKey)
            .orElseThrow(() -> new Refusal("The object is no longer in the city."));
    BlockSnapshot block = city.block(row.blockKey());
    List<Feature> features =
        block.features().stream()
            .map(
                feature -> {
                  Feature edited = feature.key() == objectKey ? edit.apply(feature) : feature;
                  return edited.equals(feature)
                      ? feature
                      : FeatureEdits.markedByHand(edited, value);
                })
            .toList();
    CityChange change = city.change(label);
    change.put(change.encode(block.withFeatures(features)));
    return change;
  }
}
