package org.insula.urban.generate;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.WallImage;

/** Puts an image on each building's walls, as a photographed city has. */
final class FacadeImages {
  private static final int IMAGES = 96;
  private static final int SIDE_PIXELS = 512;
  private static final int STOREYS = 4;
  private static final double SIDE_METRES = 3.0 * STOREYS;

  private final Function<byte[], String> store;
  private final long seed;
  private final SplittableRandom choices;
  private final Map<Integer, WallImage> made = new HashMap<>();

  FacadeImages(Function<byte[], String> store, long seed) {
    this.store = store;
    this.seed = seed;
    choices = new SplittableRandom(seed);
  }

  Feature finish(Feature feature) {
    if (feature.objectClass() != ObjectClass.BUILDING) {
      return feature;
    }
    WallImage image =
        made.computeIfAbsent(
            choices.nextInt(IMAGES),
            number ->
                new WallImage(
                    store.apply(jpeg(paint(new SplittableRandom(seed * IMAGES + number)))),
                    SIDE_METRES));
    return dressed(feature, image);
  }

  private static Feature dressed(Feature feature, WallImage image) {
    Feature whole =
        feature.shape() instanceof Extrusion solid
            ? feature.withShape(solid.withWalls(solid.wallColour(), solid.facade(), image))
            : feature;
    return whole.withParts(feature.parts().stream().map(part -> dressed(part, image)).toList());
  }

  /** Paints grainy plaster with a cornice and a row of framed windows on each storey. */
  private static BufferedImage paint(SplittableRandom random) {
    int bays = 3 + random.nextInt(3);
    double halfWidth = random.nextDouble(0.15, 0.28);
    double halfHeight = random.nextDouble(0.2, 0.28);
    int plaster = rgb(random.nextInt(225, 250), random.nextInt(210, 240), random.nextInt(185, 230));
    int[] panes =
        random.ints(bays * STOREYS, 70, 125).map(grey -> rgb(grey, grey + 12, grey + 26)).toArray();
    BufferedImage image = new BufferedImage(SIDE_PIXELS, SIDE_PIXELS, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < SIDE_PIXELS; y++) {
      double storey = (double) y * STOREYS / SIDE_PIXELS;
      for (int x = 0; x < SIDE_PIXELS; x++) {
        double bay = (double) x * bays / SIDE_PIXELS;
        double across = Math.abs(bay % 1 - 0.5);
        double outside = Math.max(across - halfWidth, Math.abs(storey % 1 - 0.48) - halfHeight);
        int wall = outside < 0.03 || storey % 1 > 0.95 ? 0xF8F6F0 : plaster;
        int colour = outside < 0 && across > 0.012 ? panes[(int) storey * bays + (int) bay] : wall;
        image.setRGB(x, y, colour - 0x010101 * random.nextInt(14));
      }
    }
    return image;
  }

  private static int rgb(int red, int green, int blue) {
    return red << 16 | green << 8 | blue;
  }

  private static byte[] jpeg(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "jpeg", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
