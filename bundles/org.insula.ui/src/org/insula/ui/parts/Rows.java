package org.insula.ui.parts;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.insula.core.Words;
import org.insula.store.ObjectRow;
import org.insula.ui.Icon;
import org.jspecify.annotations.NonNull;

/** The content of a {@link PagedTree}. An element is equal to itself after the content changes. */
public interface Rows<T> {
  /** Stands for the children of a row until they have been read. */
  Object UNREAD = new Object();

  /** Returns the texts for an object's row, which may not have been read yet. */
  static String[] cellsOf(Optional<ObjectRow> object) {
    return object
        .map(
            row ->
                new String[] {
                  row.name().isEmpty() ? row.id() : row.name(), Words.of(row.objectClass())
                })
        .orElse(new String[] {"…"});
  }

  static Image imageOf(Optional<ObjectRow> object) {
    return object.map(row -> Icon.of(row.objectClass())).orElse(Icon.OBJECT).image();
  }

  List<T> roots();

  /** Answers without loading the children. */
  boolean hasChildren(@NonNull T element);

  List<T> children(@NonNull T element);

  /** Returns the text of each column. */
  String[] cells(@NonNull T element);

  Image image(@NonNull T element);
}
