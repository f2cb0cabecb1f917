package org.insula.lod.reduce;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import org.insula.core.EncodedImages;
import org.insula.core.shape.Material;
import org.insula.meshing.Mesh;
import org.insula.meshing.MeshBuilder;
import org.insula.meshing.Patterns;

/** Turns textures into mean colours, from small copies of the images. Any thread may use it. */
final class Swatches {
  /** The error of a plain colour in place of a texture: about one window with its wall. */
  static final double PLAIN_ERROR_METRES = 3;

  private static final int SIDE = 64;
  private static final int MOST_KEPT = 2048;
  private static final int UNREADABLE = 0xFFC4C0B8;

  /** A triangle's colour is the mean of this many samples along each edge, squared. */
  private static final int STEPS = 4;

  private final Function<String, byte[]> images;
  private final Map<String, Swatch> swatches = new ConcurrentHashMap<>();

  private record Swatch(int width, int height, int[] texels, int mean, int[] fullSize) {
    int at(double u, double v) {
      return texels[
          Math.floorMod((long) Math.floor((1 - v) * height), height) * width
              + Math.floorMod((long) Math.floor(u * width), width)];
    }
  }

  /** Takes the source of a city's images, by name. */
  Swatches(Function<String, byte[]> images) {
    this.images = images;
  }

  static boolean keepsTextures(double toleranceMetres) {
    return toleranceMetres < PLAIN_ERROR_METRES;
  }

  static boolean isTextured(Mesh mesh) {
    return mesh.uv().length > 0;
  }

  int[] fullSize(String texture) {
    return swatch(texture).fullSize.clone();
  }

  /** Returns the colour of a material from far away. */
  int mean(Material material) {
    return material.isTextured()
        ? Material.tinted(material.colour(), swatch(material.texture()).mean)
        : material.colour();
  }

  /** Returns the mesh with each triangle in the mean colour of its texture. */
  Mesh plain(Mesh mesh) {
    if (!isTextured(mesh)) {
      return mesh;
    }
    MeshBuilder plain = new MeshBuilder(mesh.origin());
    for (int object = 0; object < mesh.objectKeys().length; object++) {
      for (int triangle = mesh.firstTriangle(object);
          triangle < mesh.objectEnds()[object];
          triangle++) {
        Material material = mesh.material(triangle);
        plain.copy(
            mesh, triangle, new Material(colour(mesh, triangle), "", material.doubleSided()));
      }
      plain.endObject(mesh.objectKeys()[object]);
    }
    return plain.build();
  }

  private int colour(Mesh mesh, int triangle) {
    Material material = mesh.material(triangle);
    if (!Patterns.hasImage(material)) {
      return mean(material);
    }
    Swatch swatch = swatch(material.texture());
    float[] uv = mesh.uv();
    int at = 6 * triangle;
    double reach =
        Math.abs(uv[at + 2] - uv[at])
            + Math.abs(uv[at + 4] - uv[at])
            + Math.abs(uv[at + 3] - uv[at + 1])
            + Math.abs(uv[at + 5] - uv[at + 1]);
    int[] samples = new int[STEPS * STEPS];
    for (int i = 0; i < samples.length; i++) {
      double b = (i / STEPS + 0.3) / STEPS;
      double c = (i % STEPS + 0.3) / STEPS;
      // The far half of the square folds back onto the triangle.
      double toB = b + c > 1 ? 1 - b : b;
      double toC = b + c > 1 ? 1 - c : c;
      samples[i] =
          swatch.at(
              uv[at] + toB * (uv[at + 2] - uv[at]) + toC * (uv[at + 4] - uv[at]),
              uv[at + 1] + toB * (uv[at + 3] - uv[at + 1]) + toC * (uv[at + 5] - uv[at + 1]));
    }
    int mean = reach >= 3 ? swatch.mean : mean(samples);
    return Material.tinted(material.colour(), Colours.rounded(mean));
  }

  private Swatch swatch(String texture) {
    Swatch known = swatches.get(texture);
    if (known != null) {
      return known;
    }
    if (swatches.size() > MOST_KEPT) {
      swatches.clear();
    }
    Swatch swatch =
        Patterns.isBuiltIn(texture)
            ? ofPattern(Patterns.pixels(texture))
            : decode(images.apply(texture));
    swatches.put(texture, swatch);
    return swatch;
  }

  /**
   * An image that cannot be read gives the colour that the renderer draws it in, which also warns
   * of it.
   */
  private static Swatch decode(byte[] encoded) {
    Swatch unreadable = new Swatch(1, 1, new int[] {UNREADABLE}, UNREADABLE, new int[] {1, 1});
    try {
      return EncodedImages.read(encoded, Swatches::read).orElse(unreadable);
    } catch (IOException | RuntimeException damaged) {
      return unreadable;
    }
  }

  private static Swatch read(ImageReader reader) throws IOException {
    int[] size = {reader.getWidth(0), reader.getHeight(0)};
    ImageReadParam options = reader.getDefaultReadParam();
    // An odd step does not keep meeting the same place of a pattern that repeats.
    options.setSourceSubsampling(size[0] / SIDE | 1, size[1] / SIDE | 1, 0, 0);
    BufferedImage image = reader.read(0, options);
    int[] texels = EncodedImages.colours(image);
    return new Swatch(image.getWidth(), image.getHeight(), texels, mean(texels), size);
  }

  private static Swatch ofPattern(int[] texels) {
    int side = Patterns.SIZE_PIXELS;
    return new Swatch(side, side, texels, mean(texels), new int[] {side, side});
  }

  /** Holes do not count. */
  private static int mean(int[] texels) {
    int mean = 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      long sum = 0;
      long weight = 0;
      for (int texel : texels) {
        sum += (texel >> shift & 0xFF) * (texel >>> 24);
        weight += texel >>> 24;
      }
      mean |= (weight == 0 ? UNREADABLE >> shift & 0xFF : (int) (sum / weight)) << shift;
    }
    return mean;
  }
}
