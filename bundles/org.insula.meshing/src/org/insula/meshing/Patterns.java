package org.insula.meshing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.insula.core.Words;
import org.insula.core.shape.Facade;
import org.insula.core.shape.Material;

/**
 * The built-in textures. That of a facade shows one bay of one storey, repeats, and is white where
 * the wall's colour shows.
 */
public final class Patterns {
  /** The width and the height of every pattern. */
  public static final int SIZE_PIXELS = 128;

  private static final String PREFIX = "pattern:";

  /** The wall of a tunnel from floor to ceiling, with one lamp. */
  public static final String LINING = PREFIX + "lining";

  /** One track, which runs up the picture. */
  public static final String TRACK = PREFIX + "track";

  private static final int FRAME = 0xFFFFFF;
  private static final int TRIM = 0xDDD9D3;
  private static final int SHADOW = 0xB3AFAA;
  private static final Map<Facade, Tile> TILES =
      Map.of(
          Facade.HOUSE, new Tile(PREFIX + "house", 3, 3),
          Facade.APARTMENTS, new Tile(PREFIX + "apartments", 3.2, 3),
          Facade.OFFICE, new Tile(PREFIX + "office", 3, 3.5),
          Facade.GLASS, new Tile(PREFIX + "glass", 3, 3.8),
          Facade.INDUSTRIAL, new Tile(PREFIX + "industrial", 6, 6),
          Facade.MONUMENT, new Tile(PREFIX + "monument", 5.5, 12));
  private static final Set<String> FACADES =
      TILES.values().stream().map(Tile::texture).collect(Collectors.toSet());
  private static final Tile NONE = new Tile("", 1, 1);

  private final int[] pixels = new int[SIZE_PIXELS * SIZE_PIXELS];

  /** A pattern, and the size of wall that one repeat should about cover. */
  record Tile(String texture, double widthMetres, double heightMetres) {}

  private Patterns() {}

  /** Whether a material has an imported image, rather than a pattern or no texture. */
  public static boolean hasImage(Material material) {
    return material.isTextured() && !isBuiltIn(material.texture());
  }

  public static boolean isBuiltIn(String texture) {
    return texture.equals(LINING) || texture.equals(TRACK) || FACADES.contains(texture);
  }

  /** Draws a pattern for which {@link #isBuiltIn} holds, as 0xAARRGGBB in rows from the top. */
  public static int[] pixels(String texture) {
    if (!isBuiltIn(texture)) {
      throw new IllegalArgumentException("Not a built-in pattern: " + texture);
    }
    Patterns canvas = new Patterns();
    Arrays.fill(canvas.pixels, 0xFF000000);
    switch (texture) {
      case LINING -> canvas.drawLining();
      case TRACK -> canvas.drawTrack();
      default -> canvas.draw(Words.parse(Facade.class, texture.substring(PREFIX.length())));
    }
    return canvas.pixels;
  }

  public static byte[] png(String texture) {
    BufferedImage image = new BufferedImage(SIZE_PIXELS, SIZE_PIXELS, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, SIZE_PIXELS, SIZE_PIXELS, pixels(texture), 0, SIZE_PIXELS);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Tile tile(Facade facade) {
    return TILES.getOrDefault(facade, NONE);
  }

  static Tile tile(String texture) {
    for (Tile tile : TILES.values()) {
      if (tile.texture().equals(texture)) {
        return tile;
      }
    }
    return NONE;
  }

  private void draw(Facade facade) {
    fill(0, 0, 128, 128, 0xFAFAFA);
    switch (facade) {
      case HOUSE -> {
        fill(37, 32, 91, 108, TRIM);
        window(42, 36, 86, 102, 2, 3);
        fill(34, 30, 94, 35, FRAME);
        fill(36, 27, 92, 30, SHADOW);
      }
      case APARTMENTS -> {
        fill(0, 0, 128, 5, TRIM);
        fill(29, 22, 99, 106, TRIM);
        window(33, 24, 95, 102, 2, 1);
        for (int x = 27; x < 102; x += 8) {
          fill(x, 22, x + 2, 50, SHADOW);
        }
        fill(27, 49, 101, 52, SHADOW);
        fill(24, 17, 104, 22, SHADOW);
      }
      case OFFICE -> {
        fill(0, 0, 128, 3, TRIM);
        window(14, 38, 114, 110, 2, 1);
      }
      case GLASS -> {
        gradient(0, 0, 128, 128, 0xA3AFBA, 0xCFD9E2);
        fill(0, 0, 128, 26, 0x8E99A4);
        fill(0, 26, 128, 29, FRAME);
        fill(0, 0, 3, 128, FRAME);
        fill(64, 0, 66, 128, TRIM);
      }
      case INDUSTRIAL -> {
        for (int x = 0; x < 128; x += 8) {
          fill(x, 0, x + 2, 128, 0xE9E9E9);
        }
        window(14, 76, 114, 104, 4, 1);
      }
      default -> drawArch();
    }
  }

  private void drawLining() {
    gradient(0, 0, 128, 128, 0xCFCBC4, 0xE6E3DD);
    for (int y = 16; y < 128; y += 16) {
      fill(0, y, 128, y + 1, 0xC2BEB7);
    }
    fill(0, 0, 128, 12, 0x8A8885);
    fill(0, 44, 128, 52, 0x5F8FA0);
    fill(0, 0, 2, 128, SHADOW);
    fill(42, 106, 86, 116, 0x77787A);
    fill(44, 108, 84, 114, FRAME);
  }

  private void drawTrack() {
    fill(0, 0, 128, 128, 0xB0A59B);
    for (int y = 4; y < 128; y += 21) {
      fill(24, y, 104, y + 8, 0x6E6259);
    }
    fill(39, 0, 43, 128, FRAME);
    fill(85, 0, 89, 128, FRAME);
  }

  private void drawArch() {
    for (int y = 0; y < 128; y += 8) {
      fill(0, y, 128, y + 1, 0xECEAE6);
    }
    fill(0, 0, 7, 128, TRIM);
    fill(121, 0, 128, 128, TRIM);
    for (int y = 32; y < 108; y++) {
      double rise = Math.max(0, y - 92) / 16.0;
      int half = (int) Math.round(24 * Math.sqrt(1 - rise * rise));
      fill(64 - half, y, 64 + half, y + 1, TRIM);
      if (y > 34 && y < 105) {
        fill(69 - half, y, 59 + half, y + 1, y % 14 == 0 ? SHADOW : 0x667386);
      }
    }
    fill(63, 32, 65, 106, TRIM);
  }

  private void window(int left, int bottom, int right, int top, int columns, int rows) {
    gradient(left, bottom, right, top, 0x566373, 0x8497AB);
    fill(left, top - 4, right, top, 0x49525E);
    for (int column = 1; column < columns; column++) {
      int x = left + (right - left) * column / columns;
      fill(x - 1, bottom, x + 1, top, FRAME);
    }
    for (int row = 1; row < rows; row++) {
      int y = bottom + (top - bottom) * row / rows;
      fill(left, y - 1, right, y + 1, FRAME);
    }
  }

  private void gradient(int left, int bottom, int right, int top, int lower, int upper) {
    for (int y = bottom; y < top; y++) {
      int colour = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        colour |=
            ((lower >> shift & 0xFF) * (top - y) + (upper >> shift & 0xFF) * (y - bottom))
                    / (top - bottom)
                << shift;
      }
      fill(left, y, right, y + 1, colour);
    }
  }

  private void fill(int left, int bottom, int right, int top, int colour) {
    for (int y = bottom; y < top; y++) {
      for (int x = left; x < right; x++) {
        pixels[(SIZE_PIXELS - 1 - y) * SIZE_PIXELS + x] = 0xFF000000 | colour;
      }
    }
  }
}
