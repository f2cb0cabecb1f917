package org.insula.ui.inspector.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.scene.Part;
import org.insula.scene.Scene;
import org.insula.ui.city.Item;

/** The ids and the pieces of some objects, whose blocks have been loaded to explain them. */
record Located(Map<Long, String> ids, Map<Long, List<Part>> pieces) {
  /** Belongs in a job. */
  static Located of(List<Item> items, Scene scene) {
    Located located = new Located(new HashMap<>(), new HashMap<>());
    for (Item item : items) {
      if (item instanceof Item.OfObject object) {
        List<Part> parts = scene.parts(object.key());
        located.ids.put(object.key(), scene.city().objectId(object.key()));
        located.pieces.put(object.key(), parts);
        for (Part part : parts) {
          scene.blocks().get(part.block()).roster();
          scene.blockWeights(part.block());
        }
      }
    }
    return located;
  }

  /** Returns nothing for an object that is no longer in the city. */
  Optional<String> id(long key) {
    return Optional.ofNullable(ids.get(key)).filter(id -> !id.isEmpty());
  }

  List<Part> parts(long key) {
    return pieces.getOrDefault(key, List.of());
  }
}
