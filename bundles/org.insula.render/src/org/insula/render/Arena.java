package org.insula.render;

import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL33C;

/** One growing vertex buffer and index buffer, ranges of which are queued and drawn in one call. */
final class Arena implements AutoCloseable {
  private static final int MOST_RANGES = 4096;

  /**
   * A software driver sets triangles up on the calling thread, and fills pixels on others only
   * after a flush. Flushing after this many lets the two overlap.
   */
  private static final int SOFTWARE_BATCH_TRIANGLES = 20_000;

  private final boolean software =
      String.valueOf(GL33C.glGetString(GL33C.GL_RENDERER)).contains("llvmpipe");
  private final int vertexArray = GL33C.glGenVertexArrays();
  private final int vertexWords;
  private final Storage vertices = new Storage();
  private final Storage indices = new Storage();
  private final IntBuffer counts = BufferUtils.createIntBuffer(MOST_RANGES);
  private final PointerBuffer offsets = BufferUtils.createPointerBuffer(MOST_RANGES);
  private int rangeEnd = -1;
  private int unflushedIndices;
  private int drawCalls;

  private static final class Storage {
    private int name;
    private long capacity;
    private long used;

    /** Returns whether the buffer was replaced by a larger one. */
    boolean append(int[] words) {
      long bytes = 4L * words.length;
      boolean grows = used + bytes > capacity;
      if (grows) {
        capacity = Math.max(1 << 16, (used + bytes) * 3 / 2);
        int larger = GL33C.glGenBuffers();
        GL33C.glBindBuffer(GL33C.GL_COPY_WRITE_BUFFER, larger);
        GL33C.glBufferData(GL33C.GL_COPY_WRITE_BUFFER, capacity, GL33C.GL_STATIC_DRAW);
        OpenGl.checkMemory("the city's geometry");
        if (used > 0) {
          GL33C.glBindBuffer(GL33C.GL_COPY_READ_BUFFER, name);
          GL33C.glCopyBufferSubData(
              GL33C.GL_COPY_READ_BUFFER, GL33C.GL_COPY_WRITE_BUFFER, 0, 0, used);
        }
        GL33C.glDeleteBuffers(name);
        name = larger;
      }
      GL33C.glBindBuffer(GL33C.GL_COPY_WRITE_BUFFER, name);
      GL33C.glBufferSubData(GL33C.GL_COPY_WRITE_BUFFER, used, words);
      used += bytes;
      return grows;
    }
  }

  Arena(int vertexWords) {
    this.vertexWords = vertexWords;
  }

  /**
   * Uploads geometry, whose indices it rebases in place, and returns the place of its first index.
   */
  int add(Packed packed) {
    int first = indexCount();
    if (packed.indices().length > 0) {
      int base = (int) (vertices.used / (4 * vertexWords));
      int[] rebased = packed.indices();
      for (int at = 0; at < rebased.length; at++) {
        rebased[at] += base;
      }
      if (vertices.append(packed.vertices()) | indices.append(packed.indices())) {
        describe();
      }
    }
    return first;
  }

  int indexCount() {
    return (int) (indices.used / 4);
  }

  long bytes() {
    return vertices.used + indices.used;
  }

  /** Forgets the contents, and keeps the space. */
  void clear() {
    vertices.used = 0;
    indices.used = 0;
  }

  /** Queues triangles. A range that continues the last one joins it. */
  void queue(int firstIndex, int count) {
    if (firstIndex == rangeEnd) {
      int last = counts.position() - 1;
      counts.put(last, counts.get(last) + count);
    } else {
      if (!counts.hasRemaining()) {
        draw();
      }
      counts.put(count);
      offsets.put(4L * firstIndex);
    }
    rangeEnd = firstIndex + count;
    unflushedIndices += count;
    if (software && unflushedIndices > 3 * SOFTWARE_BATCH_TRIANGLES) {
      draw();
      GL33C.glFlush();
      unflushedIndices = 0;
    }
  }

  /** Draws what is queued. */
  void draw() {
    if (counts.position() > 0) {
      GL33C.glBindVertexArray(vertexArray);
      GL33C.glMultiDrawElements(
          GL33C.GL_TRIANGLES, counts.flip(), GL33C.GL_UNSIGNED_INT, offsets.flip());
      counts.clear();
      offsets.clear();
      rangeEnd = -1;
      drawCalls++;
    }
  }

  /** Draws one range at once, as some kind of primitive. */
  void draw(int primitive, int firstIndex, int count) {
    if (count > 0) {
      GL33C.glBindVertexArray(vertexArray);
      GL33C.glDrawElements(primitive, count, GL33C.GL_UNSIGNED_INT, 4L * firstIndex);
      drawCalls++;
    }
  }

  /** Ends a frame, and returns its number of draw calls. */
  int endFrame() {
    int taken = drawCalls;
    drawCalls = 0;
    unflushedIndices = 0;
    return taken;
  }

  @Override
  public void close() {
    GL33C.glDeleteVertexArrays(vertexArray);
    GL33C.glDeleteBuffers(new int[] {vertices.name, indices.name});
  }

  private void describe() {
    int stride = 4 * vertexWords;
    GL33C.glBindVertexArray(vertexArray);
    GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices.name);
    GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, vertices.name);
    GL33C.glEnableVertexAttribArray(0);
    GL33C.glVertexAttribIPointer(0, 3, GL33C.GL_INT, stride, 0);
    GL33C.glEnableVertexAttribArray(1);
    GL33C.glVertexAttribPointer(1, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, true, stride, 12);
    if (vertexWords == Packed.TEXTURED_WORDS) {
      GL33C.glEnableVertexAttribArray(2);
      GL33C.glVertexAttribPointer(2, 2, GL33C.GL_FLOAT, false, stride, 16);
    }
  }
}
