package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.insula.geometry.IntList;

/**
 * Sorts CityJSON's flat list of objects into features and their parts, by ordinal. A link counts
 * from either end. The members of a group are features of their own.
 */
final class JsonFamilies {
  private static final int NONE = -1;

  /** The ordinals of the objects that can have parts. */
  private final LongIndex owners = new LongIndex();

  /** For the id of a child, the ordinal of the first object to list it. */
  private final LongIndex claims = new LongIndex();

  /** For each object, the hashes of its id and of its first parent's. */
  private long[] hashes = new long[16];

  private int count;
  private int[] parents = {};
  private int[] firstParts = {};
  private int[] nextParts = {};

  /** Takes an object, of which it needs only type, parents and children. */
  void add(String id, Map<String, Object> object) {
    hashes = 2 * count == hashes.length ? Arrays.copyOf(hashes, 4 * count) : hashes;
    hashes[2 * count] = LongIndex.hash(id);
    List<String> named = JsonValues.texts(object.get("parents"));
    hashes[2 * count + 1] = named.isEmpty() ? 0 : LongIndex.hash(named.get(0));
    if (!isGroup(object)) {
      owners.put(hashes[2 * count], count);
      for (String child : JsonValues.texts(object.get("children"))) {
        if (claims.get(LongIndex.hash(child)) == LongIndex.ABSENT) {
          claims.put(LongIndex.hash(child), count);
        }
      }
    }
    count++;
  }

  static boolean isGroup(Map<String, Object> object) {
    return "CityObjectGroup".equals(object.get("type"));
  }

  /** Links the objects, and returns the ordinals of the features. */
  IntList features() {
    parents = new int[count];
    for (int i = 0; i < count; i++) {
      long named = hashes[2 * i + 1] == 0 ? LongIndex.ABSENT : owners.get(hashes[2 * i + 1]);
      parents[i] = (int) (named == LongIndex.ABSENT ? claims.get(hashes[2 * i]) : named);
    }
    IntList features = new IntList();
    for (int i = 0; i < count; i++) {
      parents[i] = reachesFeature(i) ? parents[i] : NONE;
      if (parents[i] == NONE) {
        features.add(i);
      }
    }
    firstParts = new int[count];
    nextParts = new int[count];
    Arrays.fill(firstParts, NONE);
    for (int i = count - 1; i >= 0; i--) {
      if (parents[i] != NONE) {
        nextParts[i] = firstParts[parents[i]];
        firstParts[parents[i]] = i;
      }
    }
    return features;
  }

  List<Integer> partsOf(int ordinal) {
    List<Integer> parts = new ArrayList<>();
    for (int part = firstParts[ordinal]; part != NONE; part = nextParts[part]) {
      parts.add(part);
    }
    return parts;
  }

  boolean exists(String id) {
    return owners.get(LongIndex.hash(id)) != LongIndex.ABSENT;
  }

  /** An object in a circle of parents, or nested too deep, becomes a feature itself. */
  private boolean reachesFeature(int ordinal) {
    int at = ordinal;
    for (int depth = 0; depth < Draft.MOST_DEPTH && at != NONE; depth++) {
      at = parents[at];
    }
    return at == NONE;
  }
}
