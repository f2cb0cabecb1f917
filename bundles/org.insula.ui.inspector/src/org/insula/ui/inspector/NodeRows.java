package org.insula.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Image;
import org.insula.index.SpatialIndex;
import org.insula.operations.view.TreeContents;
import org.insula.scene.Scene;
import org.insula.ui.Icon;
import org.insula.ui.city.Item;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.Figures;
import org.insula.ui.parts.Rows;
import org.insula.visibility.DrawList;
import org.insula.visibility.Explanation;
import org.insula.visibility.Verdict;

/**
 * The nodes of any index, by number. Their verdicts come from the traversal that drew the frame.
 */
final class NodeRows implements Rows<Integer> {
  private final OpenCity city;
  private Scene scene;
  private TreeContents contents;

  NodeRows(OpenCity city) {
    this.city = city;
    scene = city.scene();
    contents = new TreeContents(scene);
  }

  void reload() {
    scene = city.scene();
    contents = new TreeContents(scene);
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
      return scene.parts(object.key()).stream()
          .mapToInt(part -> scene.index().nodeOf(part.block(), part.piece()))
          .findFirst();
    }
    if (item instanceof Item.OfNode node && node.node() < scene.index().nodeCount()) {
      return OptionalInt.of(node.node());
    }
    return item instanceof Item.OfBlock block ? scene.nodeOf(block.key()) : OptionalInt.empty();
  }

  List<Integer> path(int node) {
    return scene.index().path(node);
  }

  String describe(int node) {
    SpatialIndex index = scene.index();
    String block =
        index.wholeBlock(node) != SpatialIndex.NO_BLOCK
            ? ", block " + scene.blocks().get(index.wholeBlock(node)).summary().id()
            : "";
    return "Node "
        + name(node)
        + block
        + "\n"
        + Figures.count(contents.triangles(node), "triangle")
        + ", radius "
        + Figures.count(Math.round(index.node(node).volume().bounds().radius()))
        + " m\n"
        + lastFrame().map(frame -> Explanation.ofNode(frame, node)).orElse("");
  }

  @Override
  public List<Integer> roots() {
    return scene.index().nodeCount() == 0 ? List.of() : List.of(SpatialIndex.ROOT);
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
      Figures.count(contents.objects(node)),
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
