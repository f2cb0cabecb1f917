package org.insula.index;

import java.util.List;

/** The part of a builder that only describes it. */
abstract class NamedBuilder implements IndexBuilder {
  /** The parameter that the trees over pieces share. */
  static final Parameter.Amount LEAF_SIZE =
      new Parameter.Amount(
          "leaf-size", "A node with more pieces than this is split", 1, 100_000, 32, true);

  private final String name;
  private final String title;
  private final List<Parameter> parameters;

  NamedBuilder(String name, String title, Parameter... parameters) {
    this.name = name;
    this.title = title;
    this.parameters = List.of(parameters);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final List<Parameter> parameters() {
    return parameters;
  }
}
