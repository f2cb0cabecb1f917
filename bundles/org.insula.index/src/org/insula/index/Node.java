package org.insula.index;

import java.util.List;
import org.insula.geometry.Box;
import org.jspecify.annotations.Nullable;

/**
 * A node as a builder makes it, before {@link SpatialIndex} packs it. Any node may hold spans, an
 * inner one too. It is immutable, so an updated tree can share it.
 *
 * @param label unique among its siblings. A key joins the labels from the root, or from the last
 *     one that starts with a capital
 * @param cell its share of space, in a tree that divides space; pieces may stick out of it
 * @param block the block that it stands for, if it holds all of that and nothing else
 */
public record Node(
    String label,
    Volume volume,
    @Nullable Box cell,
    @Nullable IndexedBlock block,
    List<Node> children,
    List<Span> spans) {
  /** The label of a block's place for moving elements. */
  static final String MOVING = "moving";

  private static final List<String> DIGITS = List.of("0123456789".split(""));

  /** Makes a node with the box around its contents. */
  public static Node boxed(
      String label, @Nullable Box cell, List<Node> children, List<Span> spans) {
    return new Node(label, Volume.box(children, spans), cell, null, children, spans);
  }

  /** Makes a node of a tree that divides its contents rather than space. */
  static Node of(String label, Volume volume, List<Node> children, List<Span> spans) {
    return new Node(label, volume, null, null, children, spans);
  }

  static String digit(int value) {
    return DIGITS.get(value);
  }

  boolean isNumbered() {
    return label.isEmpty() || Character.isDigit(label.charAt(0));
  }

  Node labelled(String value) {
    return new Node(value, volume, cell, block, children, spans);
  }
}
