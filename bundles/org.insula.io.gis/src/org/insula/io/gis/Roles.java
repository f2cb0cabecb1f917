package org.insula.io.gis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.insula.core.ObjectClass;

/**
 * Decides what each row shows, from the user's choice, its tags, its layer's name and its shape.
 */
final class Roles {
  private static final Pattern TYPE =
      Names.anyOf("type typ nature class fclass kind category highway art tipo");
  private static final Pattern NOT_TYPE = Names.anyOf("id adres* ada");
  private static final Pattern SPECIES =
      Names.anyOf(
          "species genus spc taxon baumart gattung espece essence *soort especie crown* krone* dbh");
  private static final Pattern PIPE_FIELDS = Names.anyOf("diam* dn durchmesser nennweite");
  private static final List<String> TAGS =
      List.of("building", "highway", "railway", "waterway", "natural", "leisure", "landuse");
  private static final int MOST_REMEMBERED = 10_000;

  private final Optional<Theme> given;
  private final Optional<Theme> named;
  private final boolean hasHeights;
  private final boolean hasSpecies;
  private final boolean hasDiameters;
  private final List<String> typeFields;
  private final Map<String, Optional<Theme>> themeOfValue = new HashMap<>();

  Roles(Optional<Theme> given, Optional<Theme> named, Choices choices, boolean hasHeights) {
    this.given = given;
    this.named = named;
    this.hasHeights = hasHeights;
    hasSpecies = !choices.fieldsNamed(SPECIES, NOT_TYPE).isEmpty();
    hasDiameters = !choices.fieldsNamed(PIPE_FIELDS, NOT_TYPE).isEmpty();
    typeFields = choices.fieldsNamed(TYPE, NOT_TYPE);
  }

  Theme of(Row row, int dimension) {
    Theme theme = given.or(() -> tagged(row)).orElseGet(() -> ofLayer(dimension));
    if (dimension != 1) {
      return theme;
    }
    // A type field tells a footpath from a street, but does not turn a street into a river.
    return typeFields.stream()
        .flatMap(field -> valued(row, field).stream())
        .filter(
            finer -> finer.objectClass == theme.objectClass && theme == Theme.of(theme.objectClass))
        .findFirst()
        .orElse(theme);
  }

  Theme ofLayer(int dimension) {
    return given.orElseGet(
        () ->
            switch (dimension) {
              case 0 ->
                  hasSpecies
                      ? Theme.TREE
                      : named
                          .filter(
                              theme -> List.of(Theme.TREE, Theme.PIPE, Theme.OTHER).contains(theme))
                          .orElse(Theme.FURNITURE);
              case 1 -> named.orElse(hasDiameters ? Theme.PIPE : Theme.ROAD);
              // Files are often named after a place, and places after parks and streets.
              default ->
                  named.filter(theme -> !hasHeights || theme == Theme.TREE).orElse(Theme.BUILDING);
            });
  }

  /** Reads the tags of layers that were exported from OpenStreetMap. */
  private Optional<Theme> tagged(Row row) {
    if (named.filter(theme -> theme.objectClass == ObjectClass.BUILDING).isPresent()) {
      return Optional.empty();
    }
    for (String tag : TAGS) {
      if (row.values().get(tag) instanceof String value
          && !value.isEmpty()
          && !value.equals("no")) {
        return tag.equals("building")
            ? Optional.of(Theme.BUILDING)
            : valued(row, tag)
                .or(
                    () ->
                        hasHeights && tag.equals("landuse") ? Optional.empty() : Theme.named(tag));
      }
    }
    return Optional.empty();
  }

  private Optional<Theme> valued(Row row, String field) {
    if (themeOfValue.size() > MOST_REMEMBERED) {
      themeOfValue.clear();
    }
    return row.values().get(field) instanceof String value
        ? themeOfValue.computeIfAbsent(value, Theme::named)
        : Optional.empty();
  }
}
