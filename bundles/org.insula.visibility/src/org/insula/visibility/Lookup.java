package org.insula.visibility;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.insula.geometry.Ray;
import org.insula.scene.Part;
import org.insula.scene.Pick;

/**
 * What an {@link Explanation} needs beyond its frame. A thread that must not wait for the file
 * gives what it has read before.
 *
 * @param parts of an object, by its key
 * @param ids of an object, by its key
 * @param picks finds the first shown object on a ray, in full detail
 */
public record Lookup(
    LongFunction<List<Part>> parts, LongFunction<String> ids, Function<Ray, Optional<Pick>> picks) {
  /** Reads whatever is asked for. */
  public static Lookup reading(DrawList list) {
    return new Lookup(
        list.scene()::parts,
        list.scene().city()::objectId,
        ray -> list.scene().pick(ray, list.culling().filter()::shows));
  }
}
