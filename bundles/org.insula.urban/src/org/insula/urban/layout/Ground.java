package org.insula.urban.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.insula.core.Patch;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.insula.geometry.IntList;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HPRtree;

/** Holds all that covers the ground, and cuts a block's patches from it. Any thread may cut. */
final class Ground {
  /** How far a stroke's corner can lie from its centre line, in half widths. */
  private static final double STROKE_REACH = 2;

  private static final double HOLE_RANK = Cover.values().length;

  private final List<Coat> coats = new ArrayList<>();
  private final HPRtree index = new HPRtree();
  private final Levels levels;

  /**
   * A way or an area.
   *
   * @param rank the greater lies on top
   * @param size orders equal ranks: a wide street lies over a narrow one, a small lawn over a large
   */
  private record Coat(
      long key, Cover cover, double rank, double size, @Nullable Way way, List<double[]> rings) {}

  Ground(Levels levels) {
    this.levels = levels;
  }

  void addArea(long key, Cover cover, List<double[]> rings) {
    addArea(key, cover, cover.ordinal(), rings);
  }

  /** Piers and pitches lie over the sea; a park or a reserve that reaches into it does not. */
  void addSea(long key, List<double[]> rings) {
    addArea(key, Cover.WATER, Cover.PITCH.ordinal() - 0.5, rings);
  }

  /** Leaves a hole through all that covers the ground. */
  void addHole(List<double[]> rings) {
    addArea(0, Cover.GROUND, HOLE_RANK, rings);
  }

  /** Indexes the coats from the top one down. */
  void seal(List<Way> ways) {
    for (Way way : ways) {
      if (way.kind != Line.Kind.COAST) {
        // A river's centre line lies under the water that is mapped around it.
        double rank = way.cover().ordinal() - (way.cover() == Cover.WATER ? 0.25 : 0);
        coats.add(new Coat(way.key, way.cover(), rank, way.halfWidth, way, List.of()));
      }
    }
    coats.sort(
        Comparator.comparingDouble(Coat::rank)
            .thenComparingDouble(Coat::size)
            .reversed()
            .thenComparingLong(Coat::key));
    for (int i = 0; i < coats.size(); i++) {
      Way way = coats.get(i).way;
      Envelope box = way == null ? envelope(coats.get(i).rings) : Polylines.envelope(way.xy);
      box.expandBy(way == null ? 0 : STROKE_REACH * way.halfWidth);
      index.insert(box, i);
    }
    index.build();
  }

  List<Patch> cut(Geometry outline) {
    if (outline.isEmpty()) {
      return List.of();
    }
    Envelope box = outline.getEnvelopeInternal();
    IntList near = new IntList();
    index.query(box, item -> near.add((Integer) item));
    int[] order = near.toArray();
    Arrays.sort(order);
    List<double[]> border = Polylines.of(outline);
    Painting painting = new Painting(border);
    List<Patch> decks = new ArrayList<>();
    for (int number : order) {
      Coat coat = coats.get(number);
      Way way = coat.way;
      if (way != null && way.bridge) {
        Painting deck = new Painting(border);
        stroke(way, box, ring -> deck.add(ring, 1));
        Geometry area = deck.regions().get(1);
        if (area != null) {
          lift(area, (x, y) -> Bridges.heightAt(way, x, y));
          decks.add(new Patch(coat.key, coat.cover, area, true));
        }
      } else if (way != null) {
        stroke(way, box, ring -> painting.add(ring, number + 1));
      } else {
        coat.rings.forEach(ring -> paintRing(painting, Polylines.trim(ring, box), number + 1));
      }
    }
    List<Patch> patches = new ArrayList<>();
    painting
        .regions()
        .forEach(
            (layer, area) -> {
              if (layer == Painting.BARE || coats.get(layer - 1).rank < HOLE_RANK) {
                patches.add(patch(layer, area));
              }
            });
    patches.addAll(decks);
    return patches;
  }

  private static void paintRing(Painting painting, double[] ring, int layer) {
    if (ring.length >= 8) {
      painting.add(ring, layer);
    }
  }

  private Patch patch(int layer, Geometry area) {
    if (levels.isRaised()) {
      lift(area, levels::at);
    }
    return layer == Painting.BARE
        ? new Patch(0, Cover.GROUND, area, false)
        : new Patch(coats.get(layer - 1).key, coats.get(layer - 1).cover, area, false);
  }

  private void addArea(long key, Cover cover, double rank, List<double[]> rings) {
    if (!rings.isEmpty()) {
      coats.add(new Coat(key, cover, rank, -envelope(rings).getArea(), null, rings));
    }
  }

  private static Envelope envelope(List<double[]> rings) {
    Envelope box = new Envelope();
    rings.forEach(ring -> box.expandToInclude(Polylines.envelope(ring)));
    return box;
  }

  /** Outlines each run of segments that comes near the box. */
  private static void stroke(Way way, Envelope box, Consumer<double[]> rings) {
    Envelope reach = box.copy();
    reach.expandBy(STROKE_REACH * way.halfWidth);
    int from = 0;
    for (int at = 0; at < way.xy.length; at += 2) {
      if (at == way.xy.length - 2
          || (Polylines.outside(way.xy, at, reach) & Polylines.outside(way.xy, at + 2, reach))
              != 0) {
        if (at > from) {
          rings.accept(
              Polylines.trim(
                  Stroke.ring(way, Math.max(0, from - 2), Math.min(way.xy.length - 2, at + 2)),
                  box));
        }
        from = at + 2;
      }
    }
  }

  private static void lift(Geometry area, DoubleBinaryOperator height) {
    area.apply((CoordinateFilter) corner -> corner.setZ(height.applyAsDouble(corner.x, corner.y)));
  }
}
