package org.insula.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.insula.geometry.Box;

/**
 * The tree of Wang, Xuan, Sun, Jiang and Shang, "BRLO-Tree: A Data Structure Used for 3D GIS
 * Dynamic Scene Rendering". An R-tree holds the landforms, and one under each landform its blocks.
 * Under a block come its terrain, a loose octree above ground, one below ground, and a place for
 * moving elements.
 *
 * <p>An update inserts and deletes in place. An edited block keeps its node's position and the
 * cubes of its octrees, so its other objects stay in their cells.
 */
public final class BrloTree extends NamedBuilder {
  private static final Parameter.Amount DEPTH =
      new Parameter.Amount(
          "depth", "The most levels of a block's octrees", 0, Octants.MOST_LEVELS, 3, true);
  private static final Parameter.Amount ROUNDS =
      new Parameter.Amount("rounds", "The rounds of k-means for each node", 1, 20, 1, true);

  public BrloTree() {
    super("brlo", "BRLO-tree", DEPTH, LooseOctree.LOOSENESS, ROUNDS);
  }

  @Override
  public Optional<Node> root(List<IndexedBlock> blocks, Settings settings) {
    int rounds = settings.count(ROUNDS);
    BlockNodes nodes = new BlockNodes(settings);
    List<Node> landforms = new ArrayList<>();
    blocks.stream()
        .collect(Collectors.groupingBy(BrloTree::landformLabel, TreeMap::new, Collectors.toList()))
        .forEach(
            (label, members) ->
                landforms.add(
                    Node.boxed(
                        label,
                        null,
                        RTree.build(
                            members.stream().map(block -> nodes.of(block, List.of())).toList(),
                            rounds),
                        List.of())));
    return rootOver(RTree.build(landforms, rounds));
  }

  @Override
  public Optional<Node> updatedRoot(
      SpatialIndex earlier, List<IndexedBlock> blocks, Settings settings) {
    Map<String, Integer> places = new HashMap<>();
    earlier.blocks().forEach(block -> places.put(block.id(), places.size()));
    // A tree that is mostly new is better clustered afresh than grown one block at a time.
    if (2 * blocks.stream().filter(block -> places.containsKey(block.id())).count()
        <= blocks.size()) {
      return root(blocks, settings);
    }
    BlockNodes nodes = new BlockNodes(settings);
    List<Node> top = earlier.node(SpatialIndex.ROOT).children();
    for (IndexedBlock block : blocks) {
      Integer place = places.get(block.id());
      if (place == null || !earlier.blocks().get(place).landform().equals(block.landform())) {
        top = inLandform(top, block, tree -> RTree.insert(tree, nodes.of(block, List.of())));
      } else {
        places.remove(block.id());
        Node old = earlier.node(earlier.nodeOf(place));
        if (old.block() != block) {
          top =
              inLandform(
                  top,
                  block,
                  tree -> RTree.replace(tree, old, List.of(nodes.of(block, old.children()))));
        }
      }
    }
    for (int place : places.values().stream().sorted().toList()) {
      Node old = earlier.node(earlier.nodeOf(place));
      top =
          inLandform(top, earlier.blocks().get(place), tree -> RTree.replace(tree, old, List.of()));
    }
    return rootOver(top);
  }

  /**
   * Changes the tree of a block's landform, which comes with its first block and goes with its
   * last.
   */
  private static List<Node> inLandform(
      List<Node> top, IndexedBlock block, UnaryOperator<List<Node>> change) {
    String label = landformLabel(block);
    Optional<Node> old = RTree.entries(top).filter(node -> node.label().equals(label)).findFirst();
    List<Node> tree = change.apply(old.map(Node::children).orElse(List.of()));
    List<Node> landform =
        tree.isEmpty() ? List.of() : List.of(Node.boxed(label, null, tree, List.of()));
    return old.isPresent()
        ? RTree.replace(top, old.get(), landform)
        : RTree.insert(top, landform.get(0));
  }

  private static String landformLabel(IndexedBlock block) {
    return "Landform " + block.landform();
  }

  private static Optional<Node> rootOver(List<Node> top) {
    return top.isEmpty() ? Optional.empty() : Optional.of(Node.boxed("", null, top, List.of()));
  }

  private record BlockNodes(int depth, double looseness) {
    BlockNodes(Settings settings) {
      this(settings.count(DEPTH), settings.number(LooseOctree.LOOSENESS));
    }

    /** Makes a block's node, given the children of the one that it replaces. */
    Node of(IndexedBlock block, List<Node> earlier) {
      List<Node> children = new ArrayList<>();
      List<Span> patches =
          PieceTable.of(block, Stratum.TERRAIN)
              .map(table -> table.spans(0, table.size()))
              .orElse(List.of());
      Box terrain = Volume.box(List.of(), patches).bounds().union(block.ground());
      children.add(Node.of("terrain", Volume.box(terrain), List.of(), patches));
      PieceTable.of(block, Stratum.ABOVE_GROUND)
          .ifPresent(table -> children.add(octree("above", table, earlier)));
      PieceTable.of(block, Stratum.BELOW_GROUND)
          .ifPresent(table -> children.add(octree("below", table, earlier)));
      Volume volume = Volume.box(block.bounds().union(terrain));
      children.add(Node.of(Node.MOVING, volume, List.of(), List.of()));
      return new Node("Block " + block.id(), volume, null, block, children, List.of());
    }

    private Node octree(String label, PieceTable table, List<Node> earlier) {
      Box bounds = table.bounds(0, table.size());
      Box cube = Cells.cubeAround(bounds);
      for (Node node : earlier) {
        Box kept = node.cell();
        if (node.label().equals(label) && kept != null && kept.contains(bounds)) {
          cube = kept;
        }
      }
      return new Octants(table, cube, depth, 0).loose(label, looseness);
    }
  }
}
