package org.insula.visibility;

import java.util.BitSet;
import org.insula.scene.BlockModel;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;
import org.insula.scene.Scene;
import org.insula.visibility.LevelRule.Tier;

/** Hands the {@link Selector} the pieces of each block and proxy, at the levels chosen for them. */
final class Listing {
  private final DrawList list;
  private final Scene scene;
  private final FoundPieces found;
  private final LevelRule rule;
  private final Cut cut;
  private final BlockChooser chooser;
  private final Selector selector;
  private final BitSet chosen = new BitSet();
  private final int[] firstEntries; // for each block found
  private int firstProxyEntry;

  Listing(DrawList list) {
    this.list = list;
    scene = list.scene();
    found = list.found();
    rule = list.rule();
    cut = list.cut();
    chooser = list.chooser();
    selector = list.selector();
    firstEntries = new int[scene.blocks().size()];
  }

  /** Returns the first entry of a block that was found, if it has any. */
  int firstEntry(int block) {
    return firstEntries[block];
  }

  /** Returns the first entry that is a proxy. They follow the blocks. */
  int firstProxyEntry() {
    return firstProxyEntry;
  }

  /** Tells whether only the ground and the top objects are drawn of a cell's proxy. */
  boolean isBare(int cell) {
    return rule.taint().ofCell(cell)
        || rule.mode() == LevelRule.Mode.DISTANCE && rule.merges(cell, cut.metres(cell));
  }

  /** Runs the other stages on the pieces found, and then on the proxies. */
  void select(boolean withProxies) {
    for (int i = 0; i < found.blockCount(); i++) {
      firstEntries[found.block(i)] = list.size();
      selectBlock(found.block(i));
    }
    firstProxyEntry = list.size();
    for (int i = 0; withProxies && i < cut.proxyCount(); i++) {
      selectProxy(cut.proxy(i));
    }
  }

  /** Only the fine model has the pieces that the index knows; of another, all are taken. */
  private void selectBlock(int block) {
    Page page = chooser.whole(block);
    if (page == null) {
      selectMixed(block);
      return;
    }
    BlockModel model = page.load();
    if (page.grade().level() > 0) {
      selector.account(
          Verdict.MERGED, scene.blocks().get(block).summary().triangles() - model.faces().count());
    }
    if (page.grade().merged() && rule.taint().ofBlock(block)) {
      selectBare(block, page, model);
    } else if (page.grade().level() > 0 || found.isWhole(block)) {
      selector.selectAll(block, page, model);
    } else {
      found.copy(block, chosen);
      selector.select(block, page, model, chosen);
    }
  }

  private void selectMixed(int block) {
    long saved = scene.blocks().get(block).summary().triangles();
    for (Tier tier : BlockChooser.TIERS) {
      Page page = rule.page(block, tier);
      if (tier != Tier.ROUGH && page == rule.page(block, BlockChooser.TIERS[tier.ordinal() + 1])
          || !chooser.mayUse(block, tier) && page != rule.page(block, Tier.ROUGH)) {
        continue;
      }
      BlockModel model = page.load();
      chosen.clear();
      for (int piece = 0; piece < model.pieces().count(); piece++) {
        Tier own = chooser.tier(block, model, piece);
        if (own != Tier.NONE && rule.page(block, own) == page) {
          chosen.set(piece);
          saved -= model.pieces().faceCount(piece, piece + 1);
        }
      }
      selector.select(block, page, model, chosen);
    }
    selector.account(Verdict.LEFT_OUT, saved);
  }

  private void selectProxy(int cell) {
    LevelTree tree = scene.levels();
    Page page = tree.proxy(cell);
    BlockModel model = page.load();
    selector.account(Verdict.MERGED, tree.fineTriangles(cell) - model.faces().count());
    if (isBare(cell)) {
      selectBare(tree.someBlock(cell), page, model);
    } else {
      selector.selectAll(tree.someBlock(cell), page, model);
    }
  }

  private void selectBare(int block, Page page, BlockModel model) {
    chosen.clear();
    for (int piece = 0; piece < model.pieces().count(); piece++) {
      chosen.set(piece, model.triangles().objectKey(piece) >= 0);
    }
    selector.select(block, page, model, chosen);
  }
}
