package org.insula.ui.inspector;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Image;
import org.insula.index.SpatialIndex;
import org.insula.scene.Scene;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Rows;
import org.insula.visibility.DrawList;
import org.insula.visibility.Verdict;

/**
 * The nodes of any index, by number. Their verdicts come from the traversal that drew the frame.
 */
final class NodeRows implements Rows<Integer> {
  private final OpenCity city;
  private Scene scene;
  private long[] objects = {};
  private long[] triangles = {};

  NodeRows(OpenCity city) {
    this.city = city;
    scene = city.scene();
  }

  void reload() {
    scene = city.scene();
    objects = scene.index().sums(block -> scene.blocks().get(block).summary().objects());
    triangles = scene.index().sums(block -> scene.blocks().get(block).triangles().count());
  }

  String summary() {
    SpatialIndex index = scene.index();
    return scene.indexBuilder().title()
        + ": "
        + Figures.count(index.nodeCount(), "node")
        + ", depth "
        + index.depth();
  }

  /** Returns the selected nodes, and the leaves that hold the selected blocks and objects. */
  List<Integer> selected() {
    return city.selection().items().stream()
        .map(this::nodeOf)
        .flatMapToInt(OptionalInt::stream)
        .distinct()
        .boxed()
        .toList();
  }

  private OptionalInt nodeOf(Item item) {
    if (item instanceof Item.OfObject object) {
      return city.state()
          .search()
          .object(object.key())
          .map(row -> scene.nodeOf(row.blockKey()))
          .orElse(OptionalInt.empty());
    }
    if (item instanceof Item.OfNode node && node.node() < objects.length) {
      return OptionalInt.of(node.node());
    }
    return item instanceof Item.OfBlock block ? scene.nodeOf(block.key()) : OptionalInt.empty();
  }

  List<Integer> path(int node) {
    List<Integer> path = new ArrayList<>();
    for (int at = node; at != SpatialIndex.NO_NODE; at = scene.index().parent(at)) {
      path.add(0, at);
    }
    return path;
  }

  String describe(int node) {
    SpatialIndex index = scene.index();
    String block =
        index.itemCount(node) == 1
            ? ", block " + scene.blocks().get(index.item(node, 0)).summary().id()
            : "";
    return "Node "
        + name(node)
        + block
        + "\n"
        + Figures.count(triangles[node], "triangle")
        + ", radius "
        + Figures.count(Math.round(index.sphere(node).radius()))
        + " m\n"
        + lastFrame().map(frame -> reason(frame, node)).orElse("");
  }

  private static String reason(DrawList frame, int node) {
    return switch (frame.verdict(node)) {
      case DRAWN -> "Drawn: it is in view.";
      case OUTSIDE_FRUSTUM ->
          frame.wasVisited(node)
              ? "Culled: it is out of view."
              : "Culled: a node above it is out of view.";
      case FACING_AWAY -> "Culled: all its faces are turned away.";
    };
  }

  @Override
  public List<Integer> roots() {
    return objects.length == 0 ? List.of() : List.of(SpatialIndex.ROOT);
  }

  @Override
  public boolean hasChildren(Integer node) {
    return scene.index().childCount(node) > 0;
  }

  @Override
  public List<Integer> children(Integer node) {
    return IntStream.range(0, scene.index().childCount(node))
        .map(child -> scene.index().child(node, child))
        .boxed()
        .toList();
  }

  @Override
  public String[] cells(Integer node) {
    return new String[] {
      name(node),
      Figures.count(objects[node]),
      isDrawn(node).map(drawn -> drawn ? "drawn" : "culled").orElse("")
    };
  }

  @Override
  public Image image(Integer node) {
    return (isDrawn(node).orElse(false) ? Icon.DRAWN : Icon.CULLED).image();
  }

  private String name(int node) {
    return node == SpatialIndex.ROOT ? "root" : scene.index().key(node);
  }

  private Optional<Boolean> isDrawn(int node) {
    return lastFrame().map(frame -> frame.verdict(node) == Verdict.DRAWN);
  }

  private Optional<DrawList> lastFrame() {
    return city.lastFrame().map(frame -> frame.drawList()).filter(list -> list.scene() == scene);
  }
}
