package org.insula.scene;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.Ray;
import org.insula.index.Bvh;
import org.insula.index.IndexedBlock;
import org.insula.index.Queries;
import org.insula.index.Queries.Hit;
import org.insula.index.SpatialIndex;
import org.insula.index.Stratum;

/**
 * Finds the first triangle on a ray: through the tree of blocks, which it loads in full detail, to
 * their pieces, and in a large piece through a hierarchy of its triangles, which is built when a
 * ray first enters its box.
 */
final class Picker {
  private static final int LARGE_TRIANGLES = 512;

  /** A proxy stands in for a block only from this many times its error away. */
  private static final double PROXY_DISTANCE_IN_ERRORS = 20;

  private final List<SceneBlock> blocks;
  private final Queries queries;

  private record Meeting(int triangle, double distance) {
    static final Meeting NONE = new Meeting(-1, Ray.MISS);

    Meeting orNearer(Triangles triangles, int other, Ray ray) {
      double there = triangles.meet(other, ray);
      return there < distance ? new Meeting(other, there) : this;
    }
  }

  Picker(List<SceneBlock> blocks, SpatialIndex index) {
    this.blocks = blocks;
    queries = new Queries(index);
  }

  Optional<Pick> pick(Ray ray, LongPredicate shown) {
    return first(ray, block -> inModel(block, blocks.get(block).fine(), ray, shown, true));
  }

  /** Loads and builds nothing. A block with no model in memory is taken to be bare ground. */
  Optional<Pick> glance(Ray ray, LongPredicate shown, LevelTree levels, Ground ground) {
    Map<Page, Optional<Pick>> inProxies = new HashMap<>();
    return first(
        ray,
        block -> {
          for (Page page : levels.ladder(block)) {
            BlockModel model = page.resident();
            if (model != null) {
              return inModel(block, model, ray, shown, false)
                  .map(pick -> page.grade().level() == 0 ? pick : pick.coarse());
            }
          }
          double distance = ray.enter(blocks.get(block).bounds());
          for (int at = levels.cellOf(block); at != LevelTree.NO_CELL; at = levels.parent(at)) {
            Page proxy = levels.proxy(at);
            BlockModel model = proxy.resident();
            if (model != null
                && PROXY_DISTANCE_IN_ERRORS * proxy.grade().errorMetres() < distance) {
              return inProxies
                  .computeIfAbsent(proxy, any -> inModel(block, model, ray, shown, false))
                  .map(Pick::coarse);
            }
          }
          return onBareGround(blocks.get(block), ray, ground);
        });
  }

  private Optional<Pick> first(Ray ray, IntFunction<Optional<Pick>> inBlock) {
    Optional<Pick> first = Optional.empty();
    for (Iterator<Hit> hits = queries.along(ray).iterator(); hits.hasNext(); ) {
      Hit hit = hits.next();
      double nearest = first.map(Pick::distance).orElse(Ray.MISS);
      if (hit.distance() > nearest) {
        break;
      }
      Optional<Pick> pick = inBlock.apply(hit.block()).filter(met -> met.distance() < nearest);
      first = pick.isPresent() ? pick : first;
    }
    return first;
  }

  private Optional<Pick> inModel(
      int block, BlockModel model, Ray ray, LongPredicate shown, boolean indexing) {
    Meeting nearest = Meeting.NONE;
    long nearestKey = 0;
    for (int piece = 0; piece < model.pieces().count(); piece++) {
      long key = model.triangles().objectKey(piece);
      if (ray.enter(model.pieces().box(piece)) < nearest.distance() && shown.test(key)) {
        Meeting meeting = meet(model, piece, ray, indexing);
        if (meeting.distance() < nearest.distance()) {
          nearest = meeting;
          nearestKey = key;
        }
      }
    }
    return nearest.distance() == Ray.MISS
        ? Optional.empty()
        : Optional.of(
            new Pick(
                nearestKey,
                blocks.get(block).summary().key(),
                nearest.triangle(),
                ray.at(nearest.distance()),
                nearest.distance()));
  }

  private static Optional<Pick> onBareGround(SceneBlock block, Ray ray, Ground ground) {
    Box box = block.bounds();
    double z = ground.roughHeightAt(box.centreX(), box.centreY());
    double distance = ray.enter(new Box(box.minX(), box.minY(), z, box.maxX(), box.maxY(), z));
    return ground.terrain().isPresent() || distance == Ray.MISS
        ? Optional.empty()
        : Optional.of(new Pick(0, block.summary().key(), Pick.COARSE, ray.at(distance), distance));
  }

  private static Meeting meet(BlockModel model, int piece, Ray ray, boolean indexing) {
    Triangles triangles = model.triangles();
    int first = triangles.firstTriangle(piece);
    int end = triangles.endTriangle(piece);
    Meeting nearest = Meeting.NONE;
    if (end - first < LARGE_TRIANGLES
        || !indexing && !model.pieces().hierarchies().containsKey(piece)) {
      for (int triangle = first; triangle < end; triangle++) {
        nearest = nearest.orNearer(triangles, triangle, ray);
      }
      return nearest;
    }
    Queries tree =
        model
            .pieces()
            .hierarchies()
            .computeIfAbsent(piece, any -> hierarchy(triangles, first, end));
    for (Iterator<Hit> hits = tree.along(ray).iterator(); hits.hasNext(); ) {
      Hit hit = hits.next();
      if (hit.distance() > nearest.distance()) {
        break;
      }
      nearest = nearest.orNearer(triangles, first + hit.piece(), ray);
    }
    return nearest;
  }

  /** Indexes triangles as if each were a piece. */
  private static Queries hierarchy(Triangles triangles, int first, int end) {
    List<IndexedBlock.Piece> pieces =
        IntStream.range(first, end)
            .mapToObj(
                triangle -> {
                  BoxBuilder box = new BoxBuilder();
                  triangles.enclose(triangle, box);
                  return new IndexedBlock.Piece(box.build(), Stratum.ABOVE_GROUND);
                })
            .toList();
    return new Queries(
        new Bvh()
            .build(
                List.of(
                    new IndexedBlock(
                        "",
                        "",
                        Box.EMPTY,
                        pieces,
                        (piece, visitor) ->
                            triangles.visitCorners(first + piece, first + piece + 1, visitor)))));
  }
}
