package org.insula.visibility;

import java.util.Arrays;
import java.util.Optional;
import org.insula.geometry.Frustum;
import org.insula.index.SpatialIndex;
import org.insula.lod.CityLevels;
import org.insula.scene.BlockModel;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;
import org.insula.scene.Pieces;
import org.insula.scene.Scene;
import org.insula.visibility.LevelRule.Tier;

/**
 * Reads from a finished {@link DrawList} what became of an object or a node. It decides nothing.
 */
record Fates(DrawList list) {
  /**
   * What became of a block's piece of an object.
   *
   * @param page the model that was chosen for it, if it got that far
   * @param tier its own, under the distance policy
   * @param faces how many of its own are drawn
   */
  record Fate(Verdict verdict, Optional<Page> page, Optional<Tier> tier, int faces) {
    static Fate of(Verdict verdict) {
      return new Fate(verdict, Optional.empty(), Optional.empty(), 0);
    }
  }

  Fate of(int block, long objectKey) {
    int cell = list.cut().proxyOver(block);
    if (cell == LevelTree.NO_CELL && !isFound(block, objectKey)) {
      return Fate.of(list.hiddenBlocks().of(block, scene().nodeOf(block, objectKey)));
    }
    if (!list.culling().filter().shows(objectKey)) {
      return Fate.of(Verdict.FILTERED);
    }
    if (cell != LevelTree.NO_CELL) {
      return inModel(
          block,
          scene().levels().proxy(cell),
          objectKey,
          list.listing().isBare(cell),
          Optional.empty());
    }
    Page whole = list.chooser().whole(block);
    if (whole != null) {
      return inModel(block, whole, objectKey, false, Optional.empty());
    }
    Tier tier = tier(block, objectKey);
    return tier == Tier.NONE
        ? new Fate(Verdict.LEFT_OUT, Optional.empty(), Optional.of(tier), 0)
        : inModel(block, list.rule().page(block, tier), objectKey, false, Optional.of(tier));
  }

  Verdict ofNode(int node) {
    SpatialIndex index = scene().index();
    Verdict ofVolume = list.trace().verdict(node);
    if (ofVolume == Verdict.MERGED) {
      Frustum frustum = new Frustum();
      list.cullingCamera().fill(frustum);
      int planes = list.culling().has(Stage.FRUSTUM) ? Frustum.ALL_PLANES : 0;
      return index.test(node, frustum, planes) == Frustum.OUTSIDE
          ? Verdict.OUTSIDE_FRUSTUM
          : ofVolume;
    }
    if (ofVolume != Verdict.DRAWN || index.childCount(node) > 0) {
      return ofVolume;
    }
    Verdict best = Verdict.NOT_REACHED;
    for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
      long[] keys = keysOf(index, span);
      for (int i = 0; i < keys.length && best != Verdict.DRAWN; i++) {
        best = best.orLater(of(index.spanBlock(span), keys[i]).verdict());
      }
    }
    // The cut may have found a leaf's blocks out of view where its own volume was not.
    return best.compareTo(Verdict.OUTSIDE_FRUSTUM) <= 0 ? ofVolume : best;
  }

  private long[] keysOf(SpatialIndex index, int span) {
    int block = index.spanBlock(span);
    if (scene().indexesPieces()) {
      return Arrays.copyOfRange(
          scene().blocks().get(block).roster().objectKeys(),
          index.spanFirst(span),
          index.spanEnd(span));
    }
    if (!list.found().has(block, 0)) {
      return new long[] {CityLevels.MERGED};
    }
    Page whole = list.chooser().whole(block);
    return (whole != null ? whole : list.rule().page(block, Tier.ROUGH))
        .load()
        .triangles()
        .objectKeys();
  }

  private boolean isFound(int block, long objectKey) {
    if (!list.found().hasAny(block)) {
      return false;
    }
    Page whole = list.chooser().whole(block);
    return list.found().isWhole(block)
        || whole == null
        || whole.grade().level() > 0
        || list.found()
            .has(block, Math.max(0, scene().blocks().get(block).roster().pieceOf(objectKey)));
  }

  private Tier tier(int block, long objectKey) {
    BlockModel model = list.rule().page(block, Tier.ROUGH).load();
    if (model.pieces().of(objectKey) == Pieces.NONE) {
      model = scene().blocks().get(block).fine();
    }
    int piece = model.pieces().of(objectKey);
    return piece == Pieces.NONE ? Tier.NONE : list.chooser().tier(block, model, piece);
  }

  private Fate inModel(int block, Page page, long objectKey, boolean bare, Optional<Tier> tier) {
    BlockModel model = page.load();
    int piece = objectKey < 0 ? Pieces.NONE : model.pieces().of(objectKey);
    int faces = piece == Pieces.NONE ? 0 : facesDrawn(block, page, piece);
    Verdict verdict;
    if (faces > 0) {
      verdict = Verdict.DRAWN;
    } else if (piece == Pieces.NONE) {
      verdict =
          bare && !isGround(block, objectKey)
                  || !page.grade().merged() && !isGround(block, objectKey)
              ? Verdict.LEFT_OUT
              : Verdict.MERGED;
    } else {
      verdict =
          list.selector().isTooSmall(page, model, piece)
              ? Verdict.TOO_SMALL
              : hiddenOrFacingAway(model, piece);
    }
    return new Fate(verdict, Optional.of(page), tier, faces);
  }

  private Verdict hiddenOrFacingAway(BlockModel model, int piece) {
    if (list.occlusion().portals().hides(model, piece)) {
      return Verdict.BEYOND_PORTALS;
    }
    Verdict verdict = list.occlusion().verdict(model.pieces().box(piece));
    return verdict.isHidden() ? verdict : Verdict.FACING_AWAY;
  }

  /** Every coarse level merges the streets, the water and the green into its ground. */
  private boolean isGround(int block, long objectKey) {
    BlockModel fine = scene().blocks().get(block).finePage().resident();
    int piece = fine == null ? Pieces.NONE : fine.pieces().of(objectKey);
    return fine != null
        && piece != Pieces.NONE
        && Double.isInfinite(fine.pieces().sizeMetres(piece));
  }

  private int facesDrawn(int block, Page page, int piece) {
    int first =
        list.cut().isOpen(block)
            ? list.listing().firstEntry(block)
            : list.listing().firstProxyEntry();
    int end =
        list.cut().isOpen(block)
            ? Math.min(list.size(), first + BlockChooser.TIERS.length)
            : list.size();
    for (int entry = first; entry < end; entry++) {
      if (list.page(entry) == page) {
        return list.entries().facesDrawn(entry, piece);
      }
    }
    return 0;
  }

  private Scene scene() {
    return list.scene();
  }
}
