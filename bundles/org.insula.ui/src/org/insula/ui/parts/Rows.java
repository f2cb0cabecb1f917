package org.insula.ui.parts;

import java.util.List;
import org.eclipse.swt.graphics.Image;
import org.jspecify.annotations.NonNull;

/** The content of a {@link PagedTree}. An element is equal to itself after the content changes. */
public interface Rows<T> {
  List<T> roots();

  /** Answers without loading the children. */
  boolean hasChildren(@NonNull T element);

  List<T> children(@NonNull T element);

  /** Returns the text of each column. */
  String[] cells(@NonNull T element);

  Image image(@NonNull T element);
}
