package org.insula.io.citygml;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The templates of a CityGML file that were used last. Some files write a template of its own for
 * every object, so they cannot all be kept. Any thread may call it.
 */
final class Templates {
  private static final long MOST_COORDINATES = 6_000_000;
  private static final long ENTRY_COST = 200;

  private final Map<String, Draft.Template> recent = new LinkedHashMap<>(16, 0.75f, true);
  private long coordinates;

  synchronized Draft.@Nullable Template get(String key) {
    return recent.get(key);
  }

  /** Returns the object that uses of this template share, which may be an equal, earlier one. */
  synchronized Draft.Template share(String key, Draft.Template built) {
    Draft.Template known = get(key);
    if (known != null) {
      return known.spare().equals(built.spare()) ? known : built;
    }
    while (coordinates > MOST_COORDINATES) {
      coordinates -= cost(recent.remove(recent.keySet().iterator().next()));
    }
    recent.put(key, built);
    coordinates += cost(built);
    return built;
  }

  private static long cost(Draft.Template template) {
    return ENTRY_COST
        + template.spare().geometries().stream().mapToLong(one -> one.xyz().length).sum();
  }
}
