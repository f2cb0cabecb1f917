package org.insula.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.insula.geometry.Ray;
import org.insula.scene.Pick;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;

/** Selects what is clicked. */
record Picking(OpenCity city) {
  /** With Ctrl held, adds to the selection or takes from it. */
  void select(Pointer pointer) {
    List<Item> items = new ArrayList<>(pointer.control() ? city.selection().items() : List.of());
    itemOn(pointer.ray()).filter(item -> !items.remove(item)).ifPresent(items::add);
    city.selection().set(items, this);
  }

  /** Selects what a menu is asked for, unless that is part of the selection. */
  void selectForMenu(Pointer pointer) {
    itemOn(pointer.ray())
        .filter(item -> !city.selection().contains(item))
        .ifPresent(item -> city.selection().set(List.of(item), this));
  }

  private Optional<Item> itemOn(Ray ray) {
    Optional<Pick> seen = city.pointing().pick(ray);
    double sight = seen.map(Pick::distance).orElse(Ray.MISS);
    return city.lastFrame().stream()
        .flatMapToInt(frame -> frame.drawList().vehicles().pick(ray, sight).stream())
        .<Item>mapToObj(Item.OfVehicle::new)
        .findFirst()
        .or(() -> seen.filter(pick -> pick.blockKey() != 0).map(Picking::itemOf));
  }

  /** Bare ground stands for its block. */
  private static Item itemOf(Pick pick) {
    return pick.objectKey() == 0
        ? new Item.OfBlock(pick.blockKey())
        : new Item.OfObject(pick.objectKey());
  }
}
