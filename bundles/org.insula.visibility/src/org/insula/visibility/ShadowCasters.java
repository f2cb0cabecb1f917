package org.insula.visibility;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.Progress;
import org.insula.geometry.Box;
import org.insula.scene.BlockModel;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;
import org.insula.scene.Scene;
import org.insula.terrain.TerrainPatch;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What may shade one cascade. It is chosen by the sun's rays and not by the view, so it includes
 * what is out of view or hidden. A model that is drawn casts at the level at which it is drawn, or
 * it would shade itself.
 */
public record ShadowCasters(
    Cascade cascade, List<Caster> models, List<TerrainPatch> terrain, Filter filter) {
  /** A model in memory. */
  public record Caster(Page page, BlockModel model) {}

  /** Tells whether it gives the same map as another. */
  public boolean castsAs(@Nullable ShadowCasters other) {
    return other != null
        && cascade.box().equals(other.cascade.box())
        && models.equals(other.models)
        && terrain.equals(other.terrain)
        && filter == other.filter;
  }

  /** Chooses the casters of a list whose entries are chosen, and adds them to its demand. */
  static List<ShadowCasters> of(
      DrawList list, List<Cascade> cascades, List<TerrainPatch> wholeTerrain, Progress progress) {
    Scene scene = list.scene();
    List<Set<Page>> pages =
        cascades.stream().<Set<Page>>map(cascade -> new LinkedHashSet<>()).toList();
    Map<Integer, List<Page>> drawn = new HashMap<>();
    for (int entry = 0; entry < list.listing().firstProxyEntry(); entry++) {
      drawn
          .computeIfAbsent(list.blockOrdinal(entry), first -> new ArrayList<>())
          .add(list.page(entry));
    }
    for (int block = 0; block < scene.blocks().size(); block++) {
      Box bounds = scene.blocks().get(block).bounds();
      List<Page> own = drawn.get(block);
      for (int i = 0; i < cascades.size(); i++) {
        if (cascades.get(i).isShadedBy(bounds)) {
          own = own == null ? List.of(standIn(list, block, bounds)) : own;
          pages.get(i).addAll(own);
        }
      }
    }
    if (list.demand().waits()) {
      list.demand().meet(progress);
    }
    return IntStream.range(0, cascades.size())
        .mapToObj(
            i ->
                new ShadowCasters(
                    cascades.get(i),
                    pages.get(i).stream().flatMap(ShadowCasters::ifResident).toList(),
                    wholeTerrain.stream()
                        .filter(patch -> cascades.get(i).isShadedBy(patch.bounds()))
                        .toList(),
                    list.culling().filter()))
        .toList();
  }

  private static Stream<Caster> ifResident(Page page) {
    BlockModel model = page.resident();
    return model == null ? Stream.empty() : Stream.of(new Caster(page, model));
  }

  /** Returns the model that a block would be drawn with, if it were in sight. */
  private static Page standIn(DrawList list, int block, Box bounds) {
    LevelTree tree = list.scene().levels();
    Vector3dc eye = list.cullingCamera().eye();
    double metres = bounds.distanceTo(eye);
    int cell = list.cut().proxyOver(block);
    cell = cell == LevelTree.NO_CELL ? list.cut().foresee(block, eye) : cell;
    Page page =
        cell == LevelTree.NO_CELL
            ? tree.ladder(block)[list.rule().level(block, metres)]
            : tree.proxy(cell);
    list.demand().want(page, metres, 1);
    return page;
  }
}
