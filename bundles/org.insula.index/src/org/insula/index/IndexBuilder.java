package org.insula.index;

import java.util.List;

/** Builds one kind of tree. A bundle offers one as a Declarative Service. */
public interface IndexBuilder {
  /** Returns the word that chooses this tree, as in {@code --index bqr}. */
  String name();

  /** Returns the name to show, such as "BqR-tree". */
  String title();

  SpatialIndex build(List<Item> items);
}
