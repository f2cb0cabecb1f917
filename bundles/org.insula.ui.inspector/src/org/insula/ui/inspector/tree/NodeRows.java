package org.insula.ui.inspector.tree;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.core.policy.Level;
import org.insula.geometry.Box;
import org.insula.index.IndexedBlock;
import org.insula.index.SpatialIndex;
import org.insula.index.Volume;
import org.insula.operations.view.TreeContents;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.city.Frame;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.inspector.parts.Palette;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Rows;
import org.insula.visibility.DrawList;
import org.insula.visibility.Explanation;
import org.insula.visibility.Lookup;
import org.insula.visibility.Verdict;

/**
 * The nodes of any index, by number: as a tree, or the matches of a search as a list. Their
 * verdicts come from the traversal that drew the frame.
 */
final class NodeRows implements Rows<Integer> {
  static final List<String> COLUMNS = List.of("Node", "Verdict", "Objects", "Triangles", "Volume");

  private final OpenCity city;
  private final VehicleRows vehicles;
  private Scene scene;
  private Optional<TreeContents> contents = Optional.empty();
  private Optional<List<Integer>> matches = Optional.empty();
  private Comparator<Integer> order = Comparator.naturalOrder();

  NodeRows(OpenCity city) {
    this.city = city;
    vehicles = new VehicleRows(city);
    scene = city.scene();
  }

  /** Returns the last frame, unless it was of an earlier scene. */
  static Optional<DrawList> lastFrame(OpenCity city) {
    return city.lastFrame().map(Frame::drawList).filter(list -> list.scene() == city.scene());
  }

  /**
   * Finds the nodes that hold the object of this id, or else those with the text in their key or
   * their block's id.
   */
  static List<Integer> search(Scene scene, CityState state, String text, Progress progress) {
    SpatialIndex index = scene.index();
    String wanted = text.toLowerCase(Locale.ROOT);
    return state
        .search()
        .object(text)
        .map(
            row ->
                scene.parts(row.key()).stream()
                    .map(part -> scene.nodeOf(part.block(), row.key()))
                    .distinct()
                    .toList())
        .orElseGet(
            () ->
                IntStream.range(0, index.nodeCount())
                    .filter(
                        node -> {
                          progress.checkCancelled();
                          int block = index.wholeBlock(node);
                          return (index.key(node)
                                  + "\n"
                                  + (block == SpatialIndex.NO_BLOCK
                                      ? ""
                                      : index.blocks().get(block).id()))
                              .toLowerCase(Locale.ROOT)
                              .contains(wanted);
                        })
                    .boxed()
                    .toList());
  }

  Scene scene() {
    return scene;
  }

  /** Takes the counts that a job has made. */
  void setContents(TreeContents counted) {
    contents = Optional.of(counted);
  }

  void reload() {
    if (scene != city.scene()) {
      scene = city.scene();
      // After most edits the old counts will do until the new ones come.
      contents = contents.filter(old -> old.scene().index().nodeCount() == index().nodeCount());
      matches = matches.map(stale -> List.of());
    }
  }

  void setMatches(Optional<List<Integer>> found) {
    matches = found;
  }

  void sortBy(int column, boolean descending) {
    Comparator<Integer> rising =
        switch (COLUMNS.get(column)) {
          case "Volume" -> Comparator.comparingDouble(this::metresAcross);
          case "Objects" ->
              Comparator.comparingLong(node -> contents.map(all -> all.objects(node)).orElse(0L));
          case "Triangles" ->
              Comparator.comparingLong(node -> contents.map(all -> all.triangles(node)).orElse(0L));
          case "Verdict" -> Comparator.comparing(node -> verdict(node).orElse(Verdict.NOT_REACHED));
          default -> Comparator.naturalOrder();
        };
    order = descending ? rising.reversed() : rising;
  }

  /** Returns the nodes that some items are, or that hold them. */
  List<Integer> nodesOf(List<Item> items, Located located) {
    return items.stream().flatMap(item -> nodeOf(item, located).stream()).distinct().toList();
  }

  private Optional<Integer> nodeOf(Item item, Located located) {
    if (item instanceof Item.OfObject object) {
      Lookup nameless = new Lookup(located::parts, key -> "", ray -> Optional.empty());
      return lastFrame(city)
          .filter(frame -> frame.scene() == scene)
          .map(
              frame ->
                  Explanation.of(frame, object.key(), nameless).path().stream()
                      .reduce((above, below) -> below))
          .orElseGet(
              () ->
                  located.parts(object.key()).stream()
                      .findFirst()
                      .map(part -> scene.nodeOf(part.block(), object.key())));
    }
    if (item instanceof Item.OfVehicle chosen) {
      return Optional.of(~chosen.vehicle());
    }
    if (item instanceof Item.OfBlock block) {
      return scene.nodeOf(block.key()).stream().boxed().findFirst();
    }
    return item instanceof Item.OfNode node && node.node() < index().nodeCount()
        ? Optional.of(node.node())
        : Optional.empty();
  }

  /** Returns the rows from a root to a node. */
  List<Integer> path(int node) {
    if (VehicleRows.isVehicle(node)) {
      return vehicles.path(node);
    }
    return matches.isPresent() ? List.of(node) : index().path(node);
  }

  @Override
  public List<Integer> roots() {
    return matches
        .orElse(index().nodeCount() == 0 ? List.of() : List.of(SpatialIndex.ROOT))
        .stream()
        .sorted(order)
        .toList();
  }

  @Override
  public boolean hasChildren(Integer node) {
    return matches.isEmpty()
        && !VehicleRows.isVehicle(node)
        && (index().childCount(node) > 0 || !vehicles.under(node).isEmpty());
  }

  @Override
  public List<Integer> children(Integer node) {
    if (!hasChildren(node)) {
      return List.of();
    }
    Stream<Integer> nodes =
        IntStream.range(0, index().childCount(node)).mapToObj(child -> index().child(node, child));
    return Stream.concat(nodes.sorted(order), vehicles.under(node).stream()).toList();
  }

  @Override
  public String[] cells(Integer node) {
    if (VehicleRows.isVehicle(node)) {
      return vehicles.cells(node);
    }
    double across = metresAcross(node);
    Volume volume = index().node(node).volume();
    String shape = volume.oriented().isPresent() ? "◇ " : volume.boxed() ? "□ " : "○ ";
    return new String[] {
      index().key(node) + highestLevel(node),
      verdict(node).map(Verdict::words).orElse(""),
      contents.map(all -> Figures.count(all.objects(node))).orElse(""),
      contents.map(all -> Figures.count(all.triangles(node))).orElse(""),
      shape
          + (across < 1000 ? Math.round(across) + " m" : Figures.decimal(across / 1000, 1) + " km")
    };
  }

  @Override
  public Image image(Integer node) {
    return Palette.dot(verdict(node).map(Palette::of).orElse(Palette.NOTHING));
  }

  /** In a tree by weight, names the level beneath a node that keeps it in view from farthest. */
  private String highestLevel(int node) {
    int rank = index().highestRank(node);
    return rank >= IndexedBlock.ADVANCED && scene.indexBuilder().usesRanks()
        ? " · " + Words.of(Level.of(rank))
        : "";
  }

  /** Returns a sphere's diameter, or a box's longest side. */
  private double metresAcross(int node) {
    Volume volume = index().node(node).volume();
    Box box = volume.bounds();
    return volume
        .oriented()
        .map(
            turned ->
                2
                    * Math.max(
                        turned.halfHeight(), Math.max(turned.halfLength(), turned.halfWidth())))
        .or(
            () ->
                volume
                    .sphere()
                    .filter(sphere -> !volume.boxed())
                    .map(sphere -> 2 * sphere.radius()))
        .orElse(Math.max(0, Math.max(box.sizeZ(), Math.max(box.sizeX(), box.sizeY()))));
  }

  private Optional<Verdict> verdict(int node) {
    if (VehicleRows.isVehicle(node)) {
      return vehicles.why(node).flatMap(Explanation::verdict);
    }
    return lastFrame(city)
        .filter(frame -> frame.scene() == scene)
        .map(frame -> frame.verdict(node));
  }

  private SpatialIndex index() {
    return scene.index();
  }
}
