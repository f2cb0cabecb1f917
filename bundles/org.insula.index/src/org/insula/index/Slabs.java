package org.insula.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.OrientedBox;
import org.insula.geometry.PointVisitor;

/**
 * Fits oriented boxes to a subtree. It keeps how far the corners reach in plan along directions 15°
 * apart. These merge exactly from child to parent, and each pair at right angles gives a box.
 */
final class Slabs implements PointVisitor {
  private static final int TURNS = 6;
  private static final double[] COS =
      IntStream.range(0, 2 * TURNS).mapToDouble(i -> Math.cos(i * Math.PI / (2 * TURNS))).toArray();
  private static final double[] SIN =
      IntStream.range(0, 2 * TURNS).mapToDouble(i -> Math.sin(i * Math.PI / (2 * TURNS))).toArray();

  private final double[] least = new double[2 * TURNS];
  private final double[] greatest = new double[2 * TURNS];

  Slabs() {
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
  }

  @Override
  public void visit(double x, double y, double z) {
    for (int i = 0; i < 2 * TURNS; i++) {
      widen(i, x * COS[i] + y * SIN[i]);
    }
  }

  /** Returns the same subtree with an oriented box on each node. */
  Node fit(Node node) {
    List<Node> children = new ArrayList<>();
    for (Node child : node.children()) {
      Slabs below = new Slabs();
      children.add(below.fit(child));
      for (int i = 0; i < 2 * TURNS; i++) {
        widen(i, below.least[i]);
        widen(i, below.greatest[i]);
      }
    }
    for (Span span : node.spans()) {
      for (int piece = span.first(); piece < span.end(); piece++) {
        span.block().visitCorners(piece, this);
      }
    }
    Box bounds = node.volume().bounds();
    return Node.of(
        node.label(),
        new Volume(bounds, false, Optional.empty(), Optional.of(smallest(bounds))),
        children,
        node.spans());
  }

  private void widen(int direction, double reach) {
    if (reach < least[direction]) {
      least[direction] = reach;
    }
    if (reach > greatest[direction]) {
      greatest[direction] = reach;
    }
  }

  private double half(int direction) {
    return (greatest[direction] - least[direction]) / 2;
  }

  private OrientedBox smallest(Box bounds) {
    int best = 0;
    for (int turn = 1; turn < TURNS; turn++) {
      best = half(turn) * half(turn + TURNS) < half(best) * half(best + TURNS) ? turn : best;
    }
    double along = least[best] + half(best);
    double across = least[best + TURNS] + half(best + TURNS);
    return new OrientedBox(
        along * COS[best] - across * SIN[best],
        along * SIN[best] + across * COS[best],
        bounds.centreZ(),
        COS[best],
        SIN[best],
        half(best),
        half(best + TURNS),
        bounds.sizeZ() / 2);
  }
}
