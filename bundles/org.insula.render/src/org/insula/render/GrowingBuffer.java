package org.insula.render;

import java.nio.IntBuffer;
import java.util.Objects;
import org.lwjgl.opengl.ARBBufferStorage;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;

/** An OpenGL buffer of words, which is replaced by a larger one when its space runs out. */
final class GrowingBuffer {
  private static final int LASTING_READ =
      GL33C.GL_MAP_READ_BIT
          | ARBBufferStorage.GL_MAP_PERSISTENT_BIT
          | ARBBufferStorage.GL_MAP_COHERENT_BIT;

  private final boolean readable =
      OpenGl.isSoftware() && GL.getCapabilities().GL_ARB_buffer_storage;
  private final FreeList space = new FreeList();
  private IntBuffer contents = IntBuffer.allocate(0);
  private int name;
  private long capacity;

  int name() {
    return name;
  }

  FreeList space() {
    return space;
  }

  /** Tells whether {@link #read} works, as it does where the driver's memory is the processor's. */
  boolean isReadable() {
    return contents.capacity() > 0;
  }

  /** Copies words out. Any thread may, while none writes to this buffer or deletes it. */
  void read(int firstWord, int[] into, int at, int count) {
    contents.get(firstWord, into, at, count);
  }

  /** Writes at a word, and returns whether the buffer was replaced by a larger one. */
  boolean write(int at, int[] words) {
    boolean grows = 4L * space.end() > capacity;
    if (grows) {
      grow(Math.max(1 << 16, 6L * space.end()));
    }
    GL33C.glBindBuffer(GL33C.GL_COPY_WRITE_BUFFER, name);
    GL33C.glBufferSubData(GL33C.GL_COPY_WRITE_BUFFER, 4L * at, words);
    return grows;
  }

  private void grow(long bytes) {
    int target = GL33C.GL_COPY_WRITE_BUFFER;
    boolean maps = readable && bytes <= Integer.MAX_VALUE;
    int larger = GL33C.glGenBuffers();
    GL33C.glBindBuffer(target, larger);
    if (maps) {
      ARBBufferStorage.glBufferStorage(
          target, bytes, LASTING_READ | ARBBufferStorage.GL_DYNAMIC_STORAGE_BIT);
    } else {
      GL33C.glBufferData(target, bytes, GL33C.GL_STATIC_DRAW);
    }
    OpenGl.checkMemory("the city's geometry");
    if (capacity > 0) {
      GL33C.glBindBuffer(GL33C.GL_COPY_READ_BUFFER, name);
      GL33C.glCopyBufferSubData(GL33C.GL_COPY_READ_BUFFER, target, 0, 0, capacity);
    }
    contents =
        maps
            ? Objects.requireNonNull(GL33C.glMapBufferRange(target, 0, bytes, LASTING_READ))
                .asIntBuffer()
            : IntBuffer.allocate(0);
    GL33C.glDeleteBuffers(name);
    name = larger;
    capacity = bytes;
  }
}
