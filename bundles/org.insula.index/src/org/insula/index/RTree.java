package org.insula.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.geometry.Box;

/**
 * An R-tree of fan-out 4, given as the children of its root. Its entries are named nodes, and its
 * branches numbered ones. A change copies one path and shares the rest, so the earlier tree stays
 * valid for a frame that is being drawn.
 */
final class RTree {
  private static final int FAN_OUT = 4;

  private RTree() {}

  static List<Node> build(List<Node> entries, int rounds) {
    if (entries.size() <= FAN_OUT) {
      return entries;
    }
    return numbered(
        BalancedKMeans.cluster(entries, rounds).stream()
            .map(cluster -> branch(build(cluster, rounds)))
            .toList());
  }

  static Stream<Node> entries(List<Node> tree) {
    return tree.stream()
        .flatMap(node -> node.isNumbered() ? entries(node.children()) : Stream.of(node));
  }

  static List<Node> insert(List<Node> tree, Node entry) {
    List<Node> grown = add(tree, entry);
    return grown.size() > FAN_OUT ? numbered(halves(grown)) : grown;
  }

  /** Puts one entry, or none, where another was. It returns the same list if that is not there. */
  static List<Node> replace(List<Node> tree, Node entry, List<Node> replacement) {
    for (int i = 0; i < tree.size(); i++) {
      Node node = tree.get(i);
      if (node == entry) {
        return spliced(tree, i, replacement);
      }
      if (node.isNumbered() && node.volume().bounds().contains(entry.volume().bounds())) {
        List<Node> children = replace(node.children(), entry, replacement);
        if (children != node.children()) {
          return spliced(tree, i, List.of(branch(children)));
        }
      }
    }
    return tree;
  }

  /** Descends where a rectangle grows least. The result may have one child too many. */
  private static List<Node> add(List<Node> tree, Node entry) {
    Box added = entry.volume().bounds();
    int best =
        IntStream.range(0, tree.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> growth(tree.get(i).volume().bounds(), added)))
            .orElse(-1);
    if (best < 0 || !tree.get(best).isNumbered()) {
      return Stream.concat(tree.stream(), Stream.of(entry)).toList();
    }
    List<Node> children = add(tree.get(best).children(), entry);
    return spliced(
        tree, best, children.size() > FAN_OUT ? halves(children) : List.of(branch(children)));
  }

  private static double growth(Box box, Box added) {
    Box grown = box.union(added);
    return grown.sizeX() * grown.sizeY() - box.sizeX() * box.sizeY();
  }

  private static List<Node> halves(List<Node> nodes) {
    Box all = Volume.box(nodes, List.of()).bounds();
    int axis = all.sizeX() >= all.sizeY() ? 0 : 1;
    List<Node> sorted =
        nodes.stream()
            .sorted(
                Comparator.comparingDouble(
                    node -> node.volume().bounds().min(axis) + node.volume().bounds().max(axis)))
            .toList();
    int middle = sorted.size() / 2;
    return List.of(
        branch(sorted.subList(0, middle)), branch(sorted.subList(middle, sorted.size())));
  }

  /** A branch has at least two children; one alone takes its place. */
  private static Node branch(List<Node> children) {
    return children.size() == 1
        ? children.get(0)
        : Node.boxed("", null, numbered(children), List.of());
  }

  private static List<Node> spliced(List<Node> nodes, int at, List<Node> replacement) {
    List<Node> copy = new ArrayList<>(nodes);
    copy.remove(at);
    copy.addAll(at, replacement);
    return numbered(copy);
  }

  private static List<Node> numbered(List<Node> nodes) {
    return IntStream.range(0, nodes.size())
        .mapToObj(
            i -> nodes.get(i).isNumbered() ? nodes.get(i).labelled(Node.digit(i)) : nodes.get(i))
        .toList();
  }
}
