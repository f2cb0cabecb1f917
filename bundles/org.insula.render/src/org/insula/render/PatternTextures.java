package org.insula.render;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.insula.meshing.Patterns;
import org.lwjgl.opengl.GL33C;

/** The built-in facade patterns, as layers of one texture, so that all walls are one draw call. */
final class PatternTextures implements AutoCloseable {
  private static final int SIDE = Patterns.SIZE_PIXELS;

  private final int name = GL33C.glGenTextures();
  private final Map<String, Layer> layers = new LinkedHashMap<>();
  private int uploadedLayers;

  private record Layer(int number, Bitmap bitmap, int mean) {}

  /** Any thread may ask. */
  int layer(String pattern) {
    return find(pattern).number();
  }

  /** Any thread may ask. */
  int mean(String pattern) {
    return find(pattern).mean();
  }

  /** Binds the texture, with every layer that has been asked for. */
  synchronized void bind() {
    int target = GL33C.GL_TEXTURE_2D_ARRAY;
    GL33C.glBindTexture(target, name);
    if (uploadedLayers < layers.size()) {
      int[] texels =
          layers.values().stream()
              .flatMapToInt(layer -> Arrays.stream(layer.bitmap().texels()))
              .toArray();
      GL33C.glTexImage3D(
          target,
          0,
          GL33C.GL_RGBA8,
          SIDE,
          SIDE,
          layers.size(),
          0,
          GL33C.GL_BGRA,
          GL33C.GL_UNSIGNED_BYTE,
          texels);
      GL33C.glGenerateMipmap(target);
      GL33C.glTexParameteri(target, GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR_MIPMAP_LINEAR);
      uploadedLayers = layers.size();
    }
  }

  @Override
  public void close() {
    GL33C.glDeleteTextures(name);
  }

  private synchronized Layer find(String pattern) {
    return layers.computeIfAbsent(
        pattern,
        key -> {
          try {
            Bitmap bitmap = new ImageDecoder().decode(Patterns.png(key), SIDE);
            return new Layer(layers.size(), bitmap, bitmap.mean());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
