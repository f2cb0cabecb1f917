package org.insula.index;

import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.insula.geometry.Box;
import org.insula.geometry.Frustum;
import org.insula.geometry.Ray;
import org.joml.Vector3dc;

/**
 * Finds pieces by their boxes, in any kind of tree. Every query is one best-first search, so its
 * hits come from near to far, and only as many nodes are opened as the hits taken need.
 */
public record Queries(SpatialIndex index) {
  /** A piece that a query has found, and the distance to its box. */
  public record Hit(int block, int piece, double distance) {}

  /** Finds what a ray passes, by where it enters each. */
  public Stream<Hit> along(Ray ray) {
    return search(ray::enter);
  }

  /** Gives every piece, the nearest to a point first. */
  public Stream<Hit> nearest(Vector3dc point) {
    return search(box -> box.distanceTo(point));
  }

  /** Finds what holds a point. */
  public Stream<Hit> at(Vector3dc point) {
    return search(box -> box.distanceTo(point) == 0 ? 0 : Ray.MISS);
  }

  /** Finds what touches a box, the nearest to an eye first. */
  public Stream<Hit> touching(Box region, Vector3dc eye) {
    return search(box -> box.touches(region) ? box.distanceTo(eye) : Ray.MISS);
  }

  /** Finds what lies behind no plane of a frustum, the nearest to an eye first. */
  public Stream<Hit> inView(Frustum frustum, Vector3dc eye) {
    return search(box -> frustum.excludes(box) ? Ray.MISS : box.distanceTo(eye));
  }

  private Stream<Hit> search(ToDoubleFunction<Box> distance) {
    Search search = new Search(index, distance);
    return Stream.iterate(search.next(), Optional::isPresent, last -> search.next())
        .map(Optional::orElseThrow);
  }

  private enum Kind {
    PIECE,
    SPAN,
    NODE
  }

  private record Entry(Kind kind, int number, int piece, double distance) {}

  /** Needs a distance that is no less for a box than for any box around it. */
  private static final class Search {
    private final SpatialIndex index;
    private final ToDoubleFunction<Box> distance;
    private final PriorityQueue<Entry> open =
        new PriorityQueue<>(Comparator.comparingDouble(Entry::distance));

    Search(SpatialIndex index, ToDoubleFunction<Box> distance) {

      this.index = index;
      this.distance = distance;
      if (index.nodeCount() > 0) {
        offerNode(SpatialIndex.ROOT);
      }
    }

    Optional<Hit> next() {
      while (!open.isEmpty()) {
        Entry entry = open.remove();
        if (entry.kind() == Kind.PIECE) {
          return Optional.of(new Hit(entry.number(), entry.piece(), entry.distance()));
        }
        if (entry.kind() == Kind.SPAN) {
          openSpan(entry.number());
        } else {
          openNode(entry.number());
        }
      }
      return Optional.empty();
    }

    private void openNode(int node) {
      for (int i = 0; i < index.childCount(node); i++) {
        offerNode(index.child(node, i));
      }
      for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
        IndexedBlock block = index.blocks().get(index.spanBlock(span));
        if (index.spanEnd(span) - index.spanFirst(span) == block.pieceCount()) {
          offer(Kind.SPAN, span, 0, block.bounds());
        } else {
          openSpan(span);
        }
      }
    }

    private void openSpan(int span) {
      int block = index.spanBlock(span);
      for (int piece = index.spanFirst(span); piece < index.spanEnd(span); piece++) {
        offer(Kind.PIECE, block, piece, index.blocks().get(block).box(piece));
      }
    }

    private void offerNode(int node) {
      offer(Kind.NODE, node, 0, index.node(node).volume().bounds());
    }

    private void offer(Kind kind, int number, int piece, Box box) {
      double metres = distance.applyAsDouble(box);
      if (metres != Ray.MISS) {
        open.add(new Entry(kind, number, piece, metres));
      }
    }
  }
}
