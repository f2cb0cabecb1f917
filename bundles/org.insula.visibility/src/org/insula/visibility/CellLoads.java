package org.insula.visibility;

import org.insula.geometry.IntList;
import org.insula.scene.LevelTree;
import org.insula.scene.Page;

/** Sums up, for each cell of the quadtree, what a frame draws in it that a picture could show. */
final class CellLoads {
  private final DrawList list;
  private final LevelTree tree;
  private final IntList entryCells = new IntList();
  private final int[] rounds; // the last round in which each had an entry
  private final int[] triangles;
  private final float[] standInPixels;
  private int round;

  CellLoads(DrawList list, LevelTree tree) {
    this.list = list;
    this.tree = tree;
    rounds = new int[tree.cellCount()];
    triangles = new int[rounds.length];
    standInPixels = new float[rounds.length];
  }

  void count() {
    round++;
    entryCells.truncate(0);
    for (int entry = 0; entry < list.size(); entry++) {
      int block = list.blockOrdinal(entry);
      int own =
          entry < list.listing().firstProxyEntry()
              ? tree.cellOf(block)
              : list.cut().proxyOver(block);
      entryCells.add(own);
      int faces = facesInGroups(entry);
      float error = list.demand().isMet() ? 0 : errorIfStandIn(entry, own);
      for (int cell = own; cell != LevelTree.NO_CELL; cell = tree.parent(cell)) {
        triangles[cell] = triangles(cell) + faces;
        standInPixels[cell] = has(cell) ? Math.max(standInPixels[cell], error) : error;
        rounds[cell] = round;
      }
    }
  }

  boolean has(int cell) {
    return rounds[cell] == round;
  }

  int triangles(int cell) {
    return has(cell) ? triangles[cell] : 0;
  }

  /** Returns the worst error of the models that are drawn there until the wanted ones load. */
  double standInPixels(int cell) {
    return standInPixels[cell];
  }

  /** Returns the cell of an entry's proxy, or the one that holds its block. */
  int cellOf(int entry) {
    return entryCells.get(entry);
  }

  private int facesInGroups(int entry) {
    int end = list.model(entry).faces().firstOfRuns();
    int count = 0;
    for (int range = list.rangeStart(entry); range < list.rangeStart(entry + 1); range++) {
      count += Math.max(0, Math.min(end, list.endFace(range)) - list.firstFace(range));
    }
    return count;
  }

  private float errorIfStandIn(int entry, int cell) {
    int block = list.blockOrdinal(entry);
    Page.Grade grade = list.page(entry).grade();
    boolean proxy = entry >= list.listing().firstProxyEntry();
    double metres = proxy ? list.cut().metres(cell) : list.chooser().metres(block);
    boolean wanted =
        proxy
            ? list.rule().merges(cell, metres)
            : grade.level() <= list.rule().level(block, metres);
    return wanted
        ? 0
        : (float) (grade.errorMetres() * list.cullingCamera().focalPixels() / (1 + metres));
  }
}
