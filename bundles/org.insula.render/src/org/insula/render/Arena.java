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

  private final boolean software = OpenGl.isSoftware();
  private final int vertexArray = GL33C.glGenVertexArrays();
  private final int vertexWords;
  private final GrowingBuffer vertices = new GrowingBuffer();
  private final GrowingBuffer indices = new GrowingBuffer();
  private final int looseIndices = GL33C.glGenBuffers();
  private final IntBuffer counts = BufferUtils.createIntBuffer(MOST_RANGES);
  private final PointerBuffer offsets = BufferUtils.createPointerBuffer(MOST_RANGES);
  private int rangeEnd = -1;
  private int unflushedIndices;
  private int drawCalls;

  /** Where some geometry lies, in words. */
  record Place(int firstIndex, int indexCount, int firstWord, int wordCount) {}

  Arena(int vertexWords) {
    this.vertexWords = vertexWords;
  }

  /** Uploads geometry, whose indices it rebases in place. */
  Place add(Packed packed) {
    int[] rebased = packed.indices();
    if (rebased.length == 0) {
      return new Place(0, 0, 0, 0);
    }
    int firstWord = vertices.space().take(packed.vertices().length);
    int firstIndex = indices.space().take(rebased.length);
    for (int at = 0; at < rebased.length; at++) {
      rebased[at] += firstWord / vertexWords;
    }
    if (vertices.write(firstWord, packed.vertices()) | indices.write(firstIndex, rebased)) {
      describe();
    }
    return new Place(firstIndex, rebased.length, firstWord, packed.vertices().length);
  }

  void free(Place place) {
    if (place.indexCount() > 0) {
      vertices.space().give(place.firstWord(), place.wordCount());
      indices.space().give(place.firstIndex(), place.indexCount());
    }
  }

  /** Returns the end of the indices in use. */
  int indexCount() {
    return indices.space().end();
  }

  long bytes() {
    return 4L * vertices.space().taken() + 4L * indices.space().taken();
  }

  /** Forgets the contents, and keeps the space. */
  void clear() {
    vertices.space().clear();
    indices.space().clear();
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

  /** Draws triangles of these vertices at once, from indices that are not kept. */
  void draw(int[] triangles) {
    GL33C.glBindVertexArray(vertexArray);
    GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, looseIndices);
    GL33C.glBufferData(GL33C.GL_ELEMENT_ARRAY_BUFFER, triangles, GL33C.GL_STREAM_DRAW);
    draw(GL33C.GL_TRIANGLES, 0, triangles.length);
    GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices.name());
    GL33C.glFlush();
  }

  GrowingBuffer vertices() {
    return vertices;
  }

  GrowingBuffer indices() {
    return indices;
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
    GL33C.glDeleteBuffers(new int[] {vertices.name(), indices.name(), looseIndices});
  }

  private void describe() {
    int stride = 4 * vertexWords;
    GL33C.glBindVertexArray(vertexArray);
    GL33C.glBindBuffer(GL33C.GL_ELEMENT_ARRAY_BUFFER, indices.name());
    GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, vertices.name());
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
