package org.insula.render;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.geometry.IntList;
import org.insula.scene.SceneBlock;
import org.insula.visibility.DrawList;

/**
 * The blocks in one vertex layout. Each is uploaded when it is first drawn, and stays through edits
 * to others.
 */
final class BlockBuffers implements AutoCloseable {
  private static final int ABSENT = -1;

  private final Arena arena;
  private final Function<SceneBlock, Packed> packing;
  private final IntList missing = new IntList();
  private List<SceneBlock> blocks = List.of();
  private int[] firstIndices = {};
  private int[] indexCounts = {};

  BlockBuffers(int vertexWords, Function<SceneBlock, Packed> packing) {
    arena = new Arena(vertexWords);
    this.packing = packing;
  }

  /** Makes sure that the chosen entries of a draw list are uploaded. */
  void load(DrawList list, IntPredicate chosen) {
    if (list.scene().blocks() != blocks) {
      follow(list.scene().blocks());
    }
    missing.truncate(0);
    for (int entry = 0; entry < list.size(); entry++) {
      if (firstIndices[list.blockOrdinal(entry)] == ABSENT && chosen.test(entry)) {
        missing.add(list.blockOrdinal(entry));
      }
    }
    if (missing.size() > 0) {
      PrimitiveIterator.OfInt next = Arrays.stream(missing.toArray()).iterator();
      OrderedWork.<Packed>run(
          "Uploading",
          missing.size(),
          i -> packing.apply(blocks.get(missing.get(i))),
          packed -> {
            int block = next.nextInt();
            firstIndices[block] = arena.add(packed);
            indexCounts[block] = packed.indices().length;
          },
          Progress.NONE);
    }
  }

  /** Queues what an entry draws of some faces. This layout must hold the block's first face. */
  void queueEntry(DrawList list, int entry, int firstFace, int endFace) {
    for (int range = list.rangeStart(entry); range < list.rangeStart(entry + 1); range++) {
      int first = Math.max(firstFace, list.firstFace(range));
      int end = Math.min(endFace, list.endFace(range));
      if (first < end) {
        queueFaces(list.blockOrdinal(entry), first, end);
      }
    }
  }

  /** Queues faces, numbered from the first that this layout holds of the block. */
  void queueFaces(int block, int first, int end) {
    arena.queue(firstIndices[block] + 3 * first, 3 * (end - first));
  }

  void draw() {
    arena.draw();
  }

  int endFrame() {
    return arena.endFrame();
  }

  long bytes() {
    return arena.bytes();
  }

  @Override
  public void close() {
    arena.close();
  }

  /** Keeps the blocks that the next scene shares, unless most of the arena would then be dead. */
  private void follow(List<SceneBlock> next) {
    Map<SceneBlock, Integer> known = new IdentityHashMap<>();
    for (int block = 0; block < blocks.size(); block++) {
      if (firstIndices[block] != ABSENT) {
        known.put(blocks.get(block), block);
      }
    }
    int[] firsts = new int[next.size()];
    int[] counts = new int[next.size()];
    long live = 0;
    for (int block = 0; block < firsts.length; block++) {
      Integer before = known.get(next.get(block));
      firsts[block] = before == null ? ABSENT : firstIndices[before];
      counts[block] = before == null ? 0 : indexCounts[before];
      live += counts[block];
    }
    if (2 * live < arena.indexCount()) {
      arena.clear();
      Arrays.fill(firsts, ABSENT);
    }
    blocks = next;
    firstIndices = firsts;
    indexCounts = counts;
  }
}
