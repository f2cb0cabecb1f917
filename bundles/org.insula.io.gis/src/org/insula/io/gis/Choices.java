package org.insula.io.gis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.insula.io.ReadOptions;

/**
 * Settles each choice for one layer, the user's before the guess, and keeps them for the report.
 */
final class Choices {
  /** What a user gives for a field to have none used. */
  private static final String NONE = "none";

  private final ReadOptions options;
  private final String layer;
  private final Sample sample;
  private final Map<String, String> words = new LinkedHashMap<>();
  private final Map<String, String> made = new LinkedHashMap<>();
  private final List<String> missing = new ArrayList<>();

  Choices(ReadOptions options, String layer, Sample sample) {
    this.options = options;
    this.layer = layer;
    this.sample = sample;
    sample.fields().forEach(field -> words.put(field, Names.words(field)));
  }

  Optional<String> given(String name) {
    return options.choice(layer, name);
  }

  /**
   * Returns the field that the user named, in any letter case, or else the guess; empty for none.
   */
  String field(String name, Supplier<String> guess) {
    String field = given(name).map(this::spelled).orElseGet(guess);
    report(name, field);
    return field;
  }

  void report(String name, String value) {
    made.put(name, value);
  }

  Map<String, String> made() {
    return made;
  }

  /** Returns the fields that the user named and the sample lacks. */
  List<String> missing() {
    return missing;
  }

  /** Returns the fields whose names hold one of some words and none of others, shortest first. */
  List<String> fieldsNamed(Pattern wanted, Pattern unwanted) {
    return words.keySet().stream()
        .filter(field -> says(field, wanted) && !says(field, unwanted))
        .sorted(Comparator.comparingInt(String::length))
        .toList();
  }

  /** Returns the first of {@link #fieldsNamed} that passes a test, or an empty text. */
  String first(Pattern wanted, Pattern unwanted, Predicate<String> test) {
    return fieldsNamed(wanted, unwanted).stream().filter(test).findFirst().orElse("");
  }

  boolean says(String field, Pattern pattern) {
    return pattern.matcher(words.getOrDefault(field, "")).find();
  }

  boolean isJust(String field, Pattern pattern) {
    return pattern.matcher(words.getOrDefault(field, "")).matches();
  }

  private String spelled(String field) {
    if (words.containsKey(field)) {
      return field;
    }
    if (field.isEmpty() || field.equals(NONE)) {
      return "";
    }
    return sample.fields().stream()
        .filter(field::equalsIgnoreCase)
        .findFirst()
        .orElseGet(
            () -> {
              missing.add(field);
              return field;
            });
  }
}
