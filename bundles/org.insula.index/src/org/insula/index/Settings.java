package org.insula.index;

import java.util.HashMap;
import java.util.Map;

/** The checked values of a tree's parameters, by name. One that is absent has its default. */
public record Settings(Map<String, String> values) {
  public static final Settings DEFAULTS = new Settings(Map.of());

  public String text(Parameter parameter) {
    return values.getOrDefault(parameter.name(), parameter.defaultValue());
  }

  public double number(Parameter.Amount parameter) {
    return Double.parseDouble(text(parameter));
  }

  public int count(Parameter.Amount parameter) {
    return (int) number(parameter);
  }

  Settings with(Parameter parameter, String text) {
    Map<String, String> changed = new HashMap<>(values);
    changed.put(parameter.name(), parameter.check(text));
    return new Settings(Map.copyOf(changed));
  }
}
