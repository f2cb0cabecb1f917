package org.insula.scene.cells;

import java.util.function.LongFunction;

/**
 * An enclosed space.
 *
 * @param key that of its object, or of the drawn cell
 * @param name that of the room or of the drawn cell; else empty
 */
public record Cell(Kind kind, long key, String name) {
  /** What made a cell. */
  public enum Kind {
    TUNNEL,
    ROOM,
    DRAWN
  }

  /** Names it within a sentence. */
  public String describe(LongFunction<String> objectIds) {
    return switch (kind) {
      case TUNNEL -> objectIds.apply(key);
      case ROOM -> "the room " + (name.isEmpty() ? "" : name + " ") + "of " + objectIds.apply(key);
      case DRAWN -> name;
    };
  }
}
