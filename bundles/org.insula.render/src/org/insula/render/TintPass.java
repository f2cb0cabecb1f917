package org.insula.render;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.insula.scene.SceneBlock;
import org.insula.visibility.DrawList;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL33C;

/**
 * Draws each piece in a colour of its own. A vertex holds the piece's <em>slot</em> in a table of
 * colours, so a new {@link Tint} uploads four bytes a piece and no geometry.
 */
final class TintPass implements AutoCloseable {
  /** The width of the table, which {@code surface.vert} asks the texture for. */
  private static final int ROW = 4096;

  private final Program program = new Program("surface", "TINT", "HAZE");
  private final int table = GL33C.glGenTextures();
  private final PatternTextures patterns;
  private BlockBuffers buffers;
  private Map<SceneBlock, Integer> firstSlots = new IdentityHashMap<>();
  private List<SceneBlock> blocks = List.of();
  private @Nullable Tint[] filledWith = {};
  private int[] colours = {};
  private int slotCount;

  TintPass(PatternTextures patterns) {
    this.patterns = patterns;
    buffers = emptyBuffers();
  }

  void draw(DrawList list, Tint tint, Viewing viewing) {
    if (list.scene().blocks() != blocks) {
      follow(list.scene().blocks());
    }
    buffers.load(list, entry -> true);
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, table);
    if (fill(list, tint)) {
      GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_NEAREST);
      GL33C.glTexImage2D(
          GL33C.GL_TEXTURE_2D,
          0,
          GL33C.GL_RGBA8,
          ROW,
          colours.length / ROW,
          0,
          GL33C.GL_BGRA,
          GL33C.GL_UNSIGNED_BYTE,
          colours);
    }
    program.use(viewing);
    for (int entry = 0; entry < list.size(); entry++) {
      buffers.queueEntry(list, entry, 0, list.block(entry).faces().count());
    }
    buffers.draw();
  }

  BlockBuffers buffers() {
    return buffers;
  }

  @Override
  public void close() {
    buffers.close();
    program.close();
    GL33C.glDeleteTextures(table);
  }

  /** Asks for the colours of the listed blocks that lack them, and tells whether there were any. */
  private boolean fill(DrawList list, Tint tint) {
    boolean changed = false;
    for (int entry = 0; entry < list.size(); entry++) {
      int block = list.blockOrdinal(entry);
      if (filledWith[block] != tint) {
        filledWith[block] = tint;
        changed = true;
        int first = firstSlot(list.block(entry));
        for (int piece = list.block(entry).pieces().count() - 1; piece >= 0; piece--) {
          colours[first + piece] = tint.colour(block, piece);
        }
      }
    }
    return changed;
  }

  /** Blocks keep their slots through edits to others, until half of the table is dead. */
  private void follow(List<SceneBlock> next) {
    int live = next.stream().mapToInt(block -> block.pieces().count()).sum();
    if (slotCount > 2 * live) {
      buffers.close();
      buffers = emptyBuffers();
      firstSlots.clear();
      slotCount = 0;
    }
    Map<SceneBlock, Integer> slots = new IdentityHashMap<>();
    for (SceneBlock block : next) {
      Integer known = firstSlots.get(block);
      slots.put(block, known == null ? slotCount : known);
      slotCount += known == null ? block.pieces().count() : 0;
    }
    firstSlots = slots;
    blocks = next;
    filledWith = new @Nullable Tint[next.size()];
    colours = Arrays.copyOf(colours, (slotCount / ROW + 1) * ROW);
  }

  private int firstSlot(SceneBlock block) {
    return Objects.requireNonNull(firstSlots.get(block));
  }

  private BlockBuffers emptyBuffers() {
    return new BlockBuffers(
        Packed.FLAT_WORDS, block -> new Packer(block, patterns).slotted(firstSlot(block)));
  }
}
