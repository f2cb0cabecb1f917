package org.insula.io.mesh;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.insula.core.ObjectClass;

/** Tells an object's class from a name, where a whole word in it is plain enough. */
final class ClassWords {
  private static final Pattern BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Map<String, ObjectClass> CLASSES = new HashMap<>();

  static {
    add(ObjectClass.BUILDING, "building house tower church hall station roof");
    add(ObjectClass.STREET, "road street sidewalk pavement highway");
    add(ObjectClass.RAILWAY, "railway railroad");
    add(ObjectClass.WATER, "water river lake canal");
    add(ObjectClass.GREEN, "forest grass lawn park vegetation");
    add(ObjectClass.TREE, "tree bush shrub");
    add(ObjectClass.BRIDGE, "bridge viaduct");
    add(ObjectClass.TUNNEL, "tunnel");
    add(ObjectClass.FURNITURE, "furniture bench lamp streetlight light hydrant sign");
    add(ObjectClass.LAND, "terrain relief");
    add(ObjectClass.UTILITY, "pipeline sewer");
    add(ObjectClass.OTHER, "car truck taxi bus vehicle fence separation");
  }

  private ClassWords() {}

  /** The last such word counts, as in "street lamp" or "water tower". */
  static Optional<ObjectClass> of(String name) {
    return BREAK
        .splitAsStream(name)
        .map(word -> word.toLowerCase(Locale.ROOT))
        .map(word -> CLASSES.containsKey(word) ? word : word.replaceFirst("s$", ""))
        .filter(CLASSES::containsKey)
        .map(CLASSES::get)
        .reduce((earlier, later) -> later);
  }

  private static void add(ObjectClass objectClass, String words) {
    for (String word : words.split(" ")) {
      CLASSES.put(word, objectClass);
    }
  }
}
