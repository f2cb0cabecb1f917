package org.insula.lod.reduce;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.insula.core.BlockSnapshot;
import org.insula.core.Patch;
import org.insula.core.Underground;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.insula.meshing.Outline;
import org.joml.Vector3d;

/**
 * Sorts what a block shows of streets and areas: level ground into sheets, and sloping ground,
 * bridges and open ramps into figures. On terrain the ground is painted there, and is no part of
 * any level.
 */
final class BlockGround {
  private final BlockSnapshot block;
  private final Figures figures;
  private final LongPredicate isTop;
  private final List<Sheet> patches = new ArrayList<>();
  private boolean level = true;

  BlockGround(BlockSnapshot block, Figures figures, LongPredicate isTop) {
    this.block = block;
    this.figures = figures;
    this.isTop = isTop;
    for (Patch patch : block.ground()) {
      if (!patch.deck() && !(block.isOnTerrain() && block.underground().isEmpty())) {
        for (Outline outline : Outline.of(patch.area())) {
          level &= outline.isLevel();
          patches.add(
              new Sheet(
                  patch.objectKey(),
                  Mesher.colourOf(patch.cover()),
                  outline.z(0),
                  new Plan(outline.xy(), outline.ringEnds())));
        }
      }
    }
  }

  List<Sheet> sheets() {
    return level && !block.isOnTerrain() ? patches : List.of();
  }

  /** Returns the decks of bridges, and what the holes in the ground show of tunnels. */
  List<Figure> structures() {
    List<Figure> found = new ArrayList<>();
    byKey(block.ground().stream().filter(Patch::deck).toList())
        .forEach((key, decks) -> add(key, mesh(decks, List.of()), found));
    for (Underground piece : block.underground()) {
      Mesh whole = mesh(List.of(), List.of(piece));
      add(
          piece.objectKey(),
          Facets.select(whole, piece.objectKey(), triangle -> isOpen(whole, triangle)),
          found);
    }
    return found;
  }

  /** Returns sloping ground with a figure for each object. */
  List<Figure> slopesApart() {
    return slopes(key -> true, false);
  }

  /** Returns sloping ground as one figure, apart from top objects. */
  List<Figure> slopesTogether() {
    return slopes(isTop, true);
  }

  private List<Figure> slopes(LongPredicate keepsKey, boolean simplify) {
    if (level || block.isOnTerrain()) {
      return List.of();
    }
    List<Figure> found = new ArrayList<>();
    byKey(
            block.ground().stream()
                .filter(patch -> !patch.deck())
                .map(
                    patch ->
                        keepsKey.test(patch.objectKey())
                            ? patch
                            : new Patch(0, patch.cover(), patch.area(), false))
                .toList())
        .forEach(
            (key, own) -> {
              Mesh mesh = mesh(own, List.of());
              if (mesh.triangleCount() > 0) {
                // As a top object it keeps its key, which for the ground is 0.
                found.add(
                    simplify
                        ? figures.rimmed(key, mesh)
                        : Figure.lasting(key, List.of(Variant.fine(mesh)), false));
              }
            });
    return found;
  }

  private void add(long key, Mesh mesh, List<Figure> found) {
    if (mesh.triangleCount() > 0) {
      found.add(isTop.test(key) ? figures.rimmed(key, mesh) : figures.loose(key, mesh));
    }
  }

  private boolean isOpen(Mesh mesh, int triangle) {
    Vector3d before = mesh.normal(triangle).normalize(0.05);
    double x = Facets.middle(mesh, triangle, 0) + before.x;
    double y = Facets.middle(mesh, triangle, 1) + before.y;
    for (Sheet patch : patches) {
      if (patch.plan().contains(x, y)) {
        return false;
      }
    }
    return before.isFinite()
        && Outline.of(block.outline()).stream()
            .anyMatch(outline -> new Plan(outline.xy(), outline.ringEnds()).contains(x, y));
  }

  private Mesh mesh(List<Patch> ground, List<Underground> below) {
    return Mesher.of(block.withFeatures(List.of()).withGround(block.outline(), ground, below));
  }

  private static Map<Long, List<Patch>> byKey(List<Patch> ground) {
    return ground.stream()
        .collect(Collectors.groupingBy(Patch::objectKey, TreeMap::new, Collectors.toList()));
  }
}
