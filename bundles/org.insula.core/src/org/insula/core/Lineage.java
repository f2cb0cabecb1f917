package org.insula.core;

import java.util.Set;

/**
 * Where a feature's values came from.
 *
 * @param source the index of its source in the city; import sets it
 * @param type what the source calls this kind of object, such as {@code BuildingPart}, or empty
 * @param setByHand the values that a new import must leave alone: {@link #NAME}, {@link #HEIGHT},
 *     or {@link #ATTRIBUTE} and the name of an attribute
 */
public record Lineage(int source, String type, Set<String> setByHand) {
  public static final Lineage NONE = new Lineage(0, "", Set.of());
  public static final String NAME = "name";
  public static final String HEIGHT = "height";
  public static final String ATTRIBUTE = "attr.";

  public Lineage withSource(int value) {
    return new Lineage(value, type, setByHand);
  }
}
