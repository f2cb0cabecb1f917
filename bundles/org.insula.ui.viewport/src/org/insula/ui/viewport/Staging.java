package org.insula.ui.viewport;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.insula.geometry.Box;
import org.insula.index.SpatialIndex;
import org.insula.index.Volume;
import org.insula.render.Overlay;
import org.insula.render.Tint;
import org.insula.render.Wire;
import org.insula.scene.Scene;
import org.insula.ui.city.Colouring;
import org.insula.ui.city.Drawing;
import org.insula.ui.city.Extents;
import org.insula.ui.city.Item;
import org.insula.ui.city.Marked;
import org.insula.ui.city.OpenCity;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Culling;
import org.insula.visibility.DrawList;
import org.insula.visibility.Filter;
import org.insula.visibility.Stage;

/** Works out what a frame shows, from the city's {@link Drawing} and its selection. */
final class Staging {
  private static final int BOX = 0xFFB400;
  private static final int SPHERE = 0x00A8E0;
  private static final int CONTENTS = 0x3C86F0;
  private static final int BACKGROUND = 0xDADADA;

  private final OpenCity city;
  private final Culler judge = new Culler().withShadows();
  private final Culler witness = new Culler();
  private Optional<Overlay> overlay = Optional.empty();

  /**
   * One frame's lists.
   *
   * @param judged what the chosen stages keep
   * @param shown the same, unless the colours are to show what they drop
   */
  record Lists(DrawList judged, DrawList shown, Overlay overlay) {}

  /** Any thread may run {@code redraw}, when a model has arrived that a frame did without. */
  Staging(OpenCity city, Runnable redraw) {
    this.city = city;
    judge.loadInBackground(redraw);
    witness.loadInBackground(redraw);
  }

  void frameTook(double millis) {
    judge.frameTook(millis);
  }

  /** Uses a pause to load what a turn would show. */
  void rest() {
    judge.rest();
  }

  /** Call this when the scene, the selection or the drawing has changed. */
  void forget() {
    overlay = Optional.empty();
  }

  Lists stage(Camera camera, boolean moving) {
    Drawing drawing = city.drawing();
    // Impostors hold the materials' colours, as the culling camera sees them.
    boolean tinted = drawing.colouring().isPresent() || overlay.flatMap(Overlay::tint).isPresent();
    if (tinted) {
      judge.dropImpostors();
    }
    // Until a selection is marked, it is not known whether it tints.
    boolean marked = overlay.isPresent() || city.highlights().marked().items().isEmpty();
    judge.setMoving(moving && !tinted && marked && drawing.frozen().isEmpty());
    judge.setTraffic(city.traffic().traffic());
    witness.setTraffic(city.traffic().traffic());
    DrawList judged =
        judge
            .cull(city.scene(), drawing.frozen().orElse(camera), drawing.veiled())
            .seenFrom(camera);
    boolean verdicts = drawing.colouring().filter(Colouring::showsVerdicts).isPresent();
    if (overlay.isEmpty() || verdicts && drawing.frozen().isEmpty()) {
      overlay = Optional.of(mark(judged));
    }
    Culling all =
        drawing
            .culling()
            .with(Stage.FRUSTUM, true)
            .with(Stage.DETAIL, false)
            .with(Stage.PORTAL, false)
            .with(Stage.HORIZON, false)
            .with(Stage.OCCLUSION, false)
            .withFilter(Filter.NONE)
            .withStepLimit(Culling.ALL_STEPS);
    return new Lists(
        judged,
        verdicts ? witness.cull(city.scene(), camera, all) : judged,
        withVehicles(overlay.orElseThrow()));
  }

  /** Outlines the selected vehicles where they are now, but for one that the camera goes with. */
  private Overlay withVehicles(Overlay still) {
    List<Wire> wires = new ArrayList<>(still.wires());
    for (Item item :
        city.traffic().chase().escort().isEmpty()
            ? city.selection().only(Item.OfVehicle.class)
            : List.<Item>of()) {
      Box box = city.traffic().boundsOf(List.of(item));
      if (!box.isEmpty()) {
        wires.add(Wire.of(BOX, box));
      }
    }
    return wires.size() == still.wires().size()
        ? still
        : new Overlay(still.objectKeys(), still.holders(), wires, still.tint(), still.sketch());
  }

  private Overlay mark(DrawList judged) {
    SpatialIndex index = judged.scene().index();
    List<Wire> wires = new ArrayList<>(city.drawing().wires());
    Marked marked = city.highlights().marked();
    marked.outlines().forEach(ends -> wires.add(new Wire(BOX, ends)));
    Extents selected = marked.extents();
    selected.boxes().forEach(box -> wires.add(Wire.of(BOX, box)));
    for (int node : selected.nodes()) {
      Volume volume = index.node(node).volume();
      wires.add(Wire.of(BOX, volume));
      volume
          .sphere()
          .filter(sphere -> volume.boxed())
          .ifPresent(sphere -> wires.add(Wire.of(SPHERE, sphere)));
    }
    Optional<Tint> tint = city.drawing().colouring().map(colouring -> colouring.tint(judged));
    if (!selected.nodes().isEmpty()) {
      tint = Optional.of(isolate(judged.scene(), selected.nodes(), tint.orElse(piece -> CONTENTS)));
    }
    Set<Long> keys = selected.objectKeys();
    boolean many = marked.holders().isEmpty();
    if (many && tint.isEmpty()) {
      tint = Optional.of(piece -> keys.contains(piece.objectKey()) ? CONTENTS : BACKGROUND);
    }
    return new Overlay(
        many
            ? Set.of()
            : keys.stream()
                .filter(city.drawing().veiled().filter()::shows)
                .collect(Collectors.toSet()),
        marked.holders(),
        wires,
        tint.map(Staging::paleGround),
        Optional.empty());
  }

  /** Takes the ground half way to white, so that roofs of its colour stand out from it. */
  private static Tint paleGround(Tint tint) {
    return piece ->
        piece.isGround() ? (tint.colour(piece) >> 1 & 0x7F7F7F) + 0x808080 : tint.colour(piece);
  }

  /** Greys out all that is not beneath some nodes. */
  private static Tint isolate(Scene scene, List<Integer> nodes, Tint inside) {
    SpatialIndex index = scene.index();
    BitSet beneath = new BitSet();
    nodes.forEach(beneath::set);
    for (int node = beneath.nextSetBit(0); node >= 0; node = beneath.nextSetBit(node + 1)) {
      beneath.set(index.child(node, 0), index.child(node, index.childCount(node)));
    }
    return piece ->
        beneath.get(scene.nodeOf(piece.block(), piece.objectKey()))
            ? inside.colour(piece)
            : BACKGROUND;
  }
}
