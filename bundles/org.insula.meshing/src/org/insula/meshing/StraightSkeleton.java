package org.insula.meshing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.insula.geometry.IntList;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * The faces that a polygon's edges sweep as they all move inward at one speed, after "A Novel Type
 * of Skeleton for Polygons" by Aichholzer, Aurenhammer, Alberts and Gärtner.
 *
 * <p>Buildings are full of parallel edges, whose events coincide. So the corners are shaken by a
 * tenth of a millimetre, which makes the events come one at a time, and the nodes that this pulls
 * apart are joined again.
 */
final class StraightSkeleton {
  private static final double SHAKE_METRES = 1e-4;
  private static final double ROUNDING_METRES = 1e-9;

  private final Outline outline;
  private final double joinMetres;
  private final List<Vector3d> nodes =
      new ArrayList<>(); // x and y from the first corner, and the time
  private final Vector2d[] directions;
  private final List<List<Arc>> arcs = new ArrayList<>();
  private final List<Corner> front = new ArrayList<>();
  private double time;

  private record Arc(int from, int to) {}

  /** After a delay, a corner meets the edge that starts at {@code other}, or its own edge ends. */
  private record Event(double delay, Corner corner, Corner other) {}

  /** A corner of the moving front, between two of the outline's edges. */
  private final class Corner {
    private final Vector2d place;
    private final Vector2d velocity;
    private final int node;
    private final int edgeIn;
    private final int edgeOut;
    private Corner previous = this;
    private Corner next = this;

    Corner(Vector2d place, int node, int edgeIn, int edgeOut) {
      this.place = new Vector2d(place);
      this.node = node;
      this.edgeIn = edgeIn;
      this.edgeOut = edgeOut;
      Vector2d sum = new Vector2d(directions[edgeIn]).add(directions[edgeOut]);
      velocity = new Vector2d(-sum.y, sum.x).mul(2 / sum.lengthSquared());
      front.add(this);
    }

    boolean isReflex() {
      return cross(directions[edgeIn], directions[edgeOut]) < 0;
    }

    double along(Vector2d direction, double delay) {
      return place.dot(direction) + delay * velocity.dot(direction);
    }

    void linkTo(Corner following) {
      next = following;
      following.previous = this;
    }
  }

  private StraightSkeleton(Outline outline, double joinMetres, long seed) {
    this.outline = outline;
    this.joinMetres = joinMetres;
    SplittableRandom random = new SplittableRandom(seed);
    int size = outline.size();
    Vector2d[] shaken = new Vector2d[size];
    int[] before = new int[size];
    for (int i = 0; i < size; i++) {
      nodes.add(new Vector3d(outline.x(i) - outline.x(0), outline.y(i) - outline.y(0), 0));
      shaken[i] =
          new Vector2d(random.nextDouble(-1, 1), random.nextDouble(-1, 1))
              .mul(SHAKE_METRES)
              .add(nodes.get(i).x, nodes.get(i).y);
      before[outline.next()[i]] = i;
      arcs.add(new ArrayList<>());
    }
    directions = new Vector2d[size];
    for (int i = 0; i < size; i++) {
      directions[i] = new Vector2d(shaken[outline.next()[i]]).sub(shaken[i]).normalize();
    }
    for (int i = 0; i < size; i++) {
      new Corner(shaken[i], i, before[i], i);
    }
    for (int i = 0; i < size; i++) {
      front.get(i).linkTo(front.get(outline.next()[i]));
    }
  }

  /**
   * Returns a face for each edge, or nothing if rounding led astray. A face lists x, y and the
   * distance swept for each of its corners, anticlockwise, and begins with its edge.
   *
   * @param joinMetres how near two nodes must be to become one
   */
  static Optional<List<double[]>> faces(Outline outline, double joinMetres, long seed) {
    StraightSkeleton skeleton = new StraightSkeleton(outline, joinMetres, seed);
    for (int step = 0; !skeleton.front.isEmpty(); step++) {
      if (step > 4 * outline.size() || !skeleton.advance()) {
        return Optional.empty();
      }
    }
    List<double[]> faces = new ArrayList<>();
    for (int edge = 0; edge < outline.size(); edge++) {
      skeleton.trace(edge).ifPresent(faces::add);
    }
    return faces.size() == outline.size() ? Optional.of(faces) : Optional.empty();
  }

  private boolean advance() {
    Event event = new Event(Double.POSITIVE_INFINITY, front.get(0), front.get(0));
    for (Corner corner : front) {
      Vector2d direction = directions[corner.edgeOut];
      double shrinking = corner.velocity.dot(direction) - corner.next.velocity.dot(direction);
      double delay =
          Math.max(0, corner.next.along(direction, 0) - corner.along(direction, 0)) / shrinking;
      if (shrinking > 0 && delay < event.delay()) {
        event = new Event(delay, corner, corner);
      }
    }
    for (Corner corner : front) {
      event = corner.isReflex() ? earlierSplit(corner, event) : event;
    }
    if (!Double.isFinite(event.delay())) {
      return false;
    }
    time += event.delay();
    for (Corner corner : front) {
      corner.place.fma(event.delay(), corner.velocity);
    }
    if (event.corner() == event.other()) {
      collapse(event.corner(), event.corner().next);
    } else {
      split(event.corner(), event.other());
    }
    return true;
  }

  private Event earlierSplit(Corner corner, Event known) {
    Event earliest = known;
    for (Corner start : front) {
      Vector2d direction = directions[start.edgeOut];
      double nearing = 1 - cross(direction, corner.velocity);
      double distance = cross(direction, corner.place) - cross(direction, start.place);
      double delay = Math.max(0, distance) / nearing;
      // An edge next but one is met only when the edge between ends, and that is an event already.
      boolean apart =
          start != corner
              && start != corner.previous
              && start != corner.next
              && start.next != corner.previous;
      if (apart
          && nearing > ROUNDING_METRES
          && distance > -ROUNDING_METRES
          && delay < earliest.delay()) {
        double hit = corner.along(direction, delay);
        if (hit >= start.along(direction, delay) && hit <= start.next.along(direction, delay)) {
          earliest = new Event(delay, corner, start);
        }
      }
    }
    return earliest;
  }

  private void collapse(Corner first, Corner second) {
    // The slower corner's place has the smaller error.
    Vector2d place =
        first.velocity.lengthSquared() < second.velocity.lengthSquared()
            ? first.place
            : second.place;
    int node = nodeAt(place);
    end(first, node);
    end(second, node);
    closeIfFlat(
        insert(new Corner(place, node, first.edgeIn, second.edgeOut), first.previous, second.next));
  }

  private void split(Corner corner, Corner start) {
    int node = nodeAt(corner.place);
    end(corner, node);
    insert(
        new Corner(corner.place, node, corner.edgeIn, start.edgeOut), corner.previous, start.next);
    insert(new Corner(corner.place, node, start.edgeOut, corner.edgeOut), start, corner.next);
  }

  private static Corner insert(Corner corner, Corner previous, Corner next) {
    previous.linkTo(corner);
    corner.linkTo(next);
    return corner;
  }

  /** A front of two corners encloses nothing: it is the point where a triangle vanished. */
  private void closeIfFlat(Corner corner) {
    if (corner.next.next == corner) {
      end(corner, corner.node);
      end(corner.next, corner.node);
    }
  }

  private void end(Corner corner, int node) {
    front.remove(corner);
    addArc(corner.edgeIn, corner.node, node);
    addArc(corner.edgeOut, node, corner.node);
  }

  private void addArc(int edge, int from, int to) {
    if (from != to && !arcs.get(edge).remove(new Arc(to, from))) {
      arcs.get(edge).add(new Arc(from, to));
    }
  }

  private int nodeAt(Vector2d place) {
    for (int node = outline.size(); node < nodes.size(); node++) {
      if (nodes.get(node).distance(place.x, place.y, time) < joinMetres) {
        return node;
      }
    }
    nodes.add(new Vector3d(place, time));
    return nodes.size() - 1;
  }

  private Optional<double[]> trace(int edge) {
    List<Arc> left = arcs.get(edge);
    IntList ring = new IntList();
    ring.add(edge);
    for (int node = outline.next()[edge]; node != edge; ) {
      ring.add(node);
      int at = 0;
      while (at < left.size() && left.get(at).from() != node) {
        at++;
      }
      if (at == left.size()) {
        return Optional.empty();
      }
      node = left.remove(at).to();
    }
    double[] face = new double[3 * ring.size()];
    for (int i = 0; i < ring.size(); i++) {
      Vector3d node = nodes.get(ring.get(i));
      face[3 * i] = i < 2 ? outline.x(ring.get(i)) : outline.x(0) + node.x;
      face[3 * i + 1] = i < 2 ? outline.y(ring.get(i)) : outline.y(0) + node.y;
      face[3 * i + 2] = node.z;
    }
    return left.isEmpty() ? Optional.of(face) : Optional.empty();
  }

  private static double cross(Vector2d a, Vector2d b) {
    return a.x * b.y - a.y * b.x;
  }
}
