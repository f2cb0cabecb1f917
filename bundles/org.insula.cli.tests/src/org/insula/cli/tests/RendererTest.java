package org.insula.cli.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.insula.core.Progress;
import org.insula.core.shape.Material;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;
import org.insula.render.Look;
import org.insula.render.OffscreenContext;
import org.insula.render.Overlay;
import org.insula.render.Renderer;
import org.insula.render.Wire;
import org.insula.scene.Scene;
import org.insula.visibility.Camera;
import org.insula.visibility.Culler;
import org.insula.visibility.Lod;
import org.insula.visibility.Quality;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RendererTest {
  private static final int SIDE = 128;
  private static final int BUDGET_MB = 1;
  private static final int RED = 0xFFFF0000;
  private static final int GREEN = 0xFF00FF00;
  private static final int BLUE = 0xFF0000FF;
  private static final int WHITE = 0xFFFFFFFF;
  private static final Camera FRONT = camera(0, -2, 0);

  private final OffscreenContext context = new OffscreenContext(SIDE, SIDE);
  private final Renderer renderer = new Renderer();
  private final Gallery gallery = new Gallery();

  @AfterEach
  void close() {
    renderer.close();
    context.close();
  }

  private static Camera camera(double x, double y, double z) {
    return new Camera(new Vector3d(x, y, z), new Vector3d(x, y + 1, z), SIDE, SIDE);
  }

  private BufferedImage draw(Scene scene, Camera camera, Look look, Overlay overlay) {
    renderer.draw(
        new Culler()
            .cull(scene, camera, Quality.EXACT.culling().withLod(Lod.OFF.withMemoryMb(BUDGET_MB))),
        look,
        overlay);
    return renderer.picture(camera);
  }

  private BufferedImage draw(Camera camera) {
    return draw(gallery.scene(), camera, Look.FULL, Overlay.NONE);
  }

  private static int[] pixels(BufferedImage picture) {
    return picture.getRGB(0, 0, SIDE, SIDE, null, 0, SIDE);
  }

  /** Rounds each channel to full or none, which undoes the lighting. */
  private static int pure(int colour) {
    return (colour >> 7 & 0x010101) * 0xFF | 0xFF000000;
  }

  private static int[] quarters(BufferedImage picture) {
    return IntStream.range(0, 4)
        .map(i -> pure(picture.getRGB(40 + i % 2 * 48, 40 + i / 2 * 48)))
        .toArray();
  }

  @Test
  void ofTwoCrossingPanesTheNearerIsOnTopOnEachSide() throws IOException {
    Material image = gallery.material(64, BufferedImage.TYPE_INT_RGB, "png", RED, RED, GREEN, RED);
    gallery.hang(0, 0, 0, 0.4, new Material(0xE0FFFFFF, image.texture(), false));
    gallery.hang(0, 0, 0, -0.4, Material.of(0xE00000FF));
    assertThat(quarters(draw(FRONT))).containsExactly(RED, BLUE, GREEN, BLUE);
    int[] plain = quarters(draw(gallery.scene(), FRONT, Look.PLAIN, Overlay.NONE));
    assertThat(plain).containsExactly(WHITE, BLUE, WHITE, BLUE);
  }

  @Test
  void anImageIsUprightInEveryFormat() throws IOException {
    Map<Integer, String> kinds =
        Map.of(
            BufferedImage.TYPE_INT_RGB,
            "jpg",
            BufferedImage.TYPE_INT_ARGB,
            "png",
            BufferedImage.TYPE_BYTE_INDEXED,
            "gif",
            BufferedImage.TYPE_3BYTE_BGR,
            "tiff",
            BufferedImage.TYPE_INT_BGR,
            "bmp");
    int x = 0;
    for (Map.Entry<Integer, String> kind : kinds.entrySet()) {
      x += 100;
      gallery.hang(
          x, 0, 0, gallery.material(90, kind.getKey(), kind.getValue(), RED, GREEN, BLUE, WHITE));
      assertThat(quarters(draw(camera(x, -2, 0))))
          .as(kind.getValue())
          .containsExactly(RED, GREEN, BLUE, WHITE);
    }
  }

  @Test
  void whatIsBehindShowsThroughTheHolesOfAnImage() throws IOException {
    gallery
        .hang(0, 0, 0, gallery.material(32, BufferedImage.TYPE_INT_ARGB, "png", RED, 0, 0, RED))
        .hang(0, 0.5, 0, Material.of(BLUE));
    assertThat(quarters(draw(FRONT))).containsExactly(RED, BLUE, BLUE, RED);
  }

  @Test
  void seeThroughFacesBlendFromFarToNear() {
    gallery
        .hang(0, 0, 0, Material.of(0x80FF0000))
        .hang(0, 0.2, 0, Material.of(0x8000FF00))
        .hang(0, 0.4, 0, Material.of(0xFF000000));
    for (Look look : Look.values()) {
      int pixel = draw(gallery.scene(), FRONT, look, Overlay.NONE).getRGB(64, 64);
      assertThat(pixel >> 16 & 0xFF).isBetween(105, 135);
      assertThat(pixel >> 8 & 0xFF).isBetween(50, 70);
    }
  }

  @Test
  void aBrokenImageIsAPlainColourAndIsNamed() throws IOException {
    byte[] whole =
        gallery.image(
            gallery
                .material(64, BufferedImage.TYPE_INT_RGB, "png", RED, GREEN, BLUE, RED)
                .texture());
    gallery
        .hang(0, 0, 0, gallery.material(Arrays.copyOf(whole, 60)))
        .hang(2, 0, 0, gallery.material(new byte[] {1, 2, 3}));
    assertThat(quarters(draw(FRONT))).containsOnly(WHITE);
    assertThat(renderer.brokenImages()).containsExactly("image1", "image2");
  }

  @Test
  void imagesKeepToTheBudgetOnAnyPath() throws IOException {
    for (int i = 0; i < 12; i++) {
      gallery.hang(
          2 * i,
          0,
          0,
          gallery.material(256, BufferedImage.TYPE_INT_RGB, "png", RED, GREEN, BLUE, WHITE));
    }
    Scene scene = gallery.scene();
    Random random = new Random(1);
    for (int frame = 0; frame < 20; frame++) {
      draw(
          scene,
          camera(24 * random.nextDouble(), -20 * random.nextDouble(), 0),
          Look.FULL,
          Overlay.NONE);
      assertThat(renderer.textureBytes() + scene.pager().bytes())
          .isLessThanOrEqualTo(BUDGET_MB << 20);
    }
    assertThat(quarters(draw(scene, FRONT, Look.FULL, Overlay.NONE)))
        .containsExactly(RED, GREEN, BLUE, WHITE);
  }

  @Test
  void anImageLoadedInTheBackgroundAsksForAnotherFrame() throws Exception {
    gallery.hang(
        0, 0, 0, gallery.material(32, BufferedImage.TYPE_INT_RGB, "png", RED, RED, RED, RED));
    Semaphore redraws = new Semaphore(0);
    renderer.loadImagesInBackground(redraws::release);
    assertThat(quarters(draw(FRONT))).containsOnly(WHITE);
    assertThat(redraws.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
    assertThat(quarters(draw(FRONT))).containsOnly(RED);
  }

  @Test
  void aPictureIsTheSameFarFromTheOrigin() {
    double[] places = {0, 30_000, -5_000_000};
    for (double place : places) {
      gallery.hang(place + 0.3, place, 0.1, new Material(WHITE, "pattern:house", false));
    }
    for (double step = 0; step < 0.02; step += 0.0013) {
      int[] near = pixels(draw(camera(step, -2 - step, 0)));
      assertThat(pure(near[64 * SIDE + 30])).isEqualTo(WHITE);
      for (double place : places) {
        assertThat(pixels(draw(camera(place + step, place - 2 - step, 0)))).isEqualTo(near);
      }
    }
  }

  @Test
  void aDoubleSidedFaceShowsFromBehind() {
    gallery.hang(-1, 0, 0, new Material(RED, "", true));
    Camera behind = new Camera(new Vector3d(0, 2, 0), new Vector3d(), SIDE, SIDE);
    assertThat(quarters(draw(gallery.scene(), behind, Look.PLAIN, Overlay.NONE)))
        .containsExactly(WHITE, RED, WHITE, RED);
  }

  @Test
  void theOverlayMarksTheChosenObjectAndVolumesOnly() {
    Scene scene = gallery.hang(-1, 0, 0, Material.of(RED)).hang(1, 0, 0, Material.of(RED)).scene();
    BufferedImage marked =
        draw(scene, FRONT, Look.FULL, new Overlay(Set.of(2L), List.of(), Optional.empty()));
    assertThat(pure(marked.getRGB(40, 64))).isEqualTo(RED);
    assertThat(pure(marked.getRGB(88, 64))).isEqualTo(BLUE);
    Box box = new Box(-0.3, -0.6, -0.3, 0.3, -0.2, 0.3);
    assertThat(
            pixels(
                draw(
                    scene,
                    FRONT,
                    Look.PLAIN,
                    new Overlay(
                        Set.of(),
                        List.of(
                            Wire.of(0xFFD400, box),
                            Wire.of(
                                0x00C8FF,
                                new Sphere(
                                    box.centreX(), box.centreY(), box.centreZ(), box.radius()))),
                        Optional.empty()))))
        .contains(0xFFFFD400, 0xFF00C8FF);
    assertThat(Arrays.stream(pixels(draw(scene, FRONT, Look.PLAIN, Overlay.NONE))).distinct())
        .hasSize(2);
  }

  @Test
  void aTintColoursEachPieceAndFollowsEdits() {
    Scene one = gallery.hang(-1, 0, 0, Material.of(RED)).scene();
    draw(one, FRONT, Look.FULL, new Overlay(Set.of(), List.of(), Optional.of(piece -> RED)));
    Scene two = gallery.hang(1, 0, 0, Material.of(RED)).scene();
    for (int blue = 0; blue < 2; blue++) {
      int chosen = blue;
      BufferedImage picture =
          draw(
              two,
              FRONT,
              Look.FULL,
              new Overlay(
                  Set.of(), List.of(), Optional.of(piece -> piece.block() == chosen ? BLUE : RED)));
      assertThat(pure(picture.getRGB(40, 64))).isEqualTo(blue == 0 ? BLUE : RED);
      assertThat(pure(picture.getRGB(88, 64))).isEqualTo(blue == 0 ? RED : BLUE);
    }
  }

  @Test
  void afterAnEditOnlyTheNewBlockIsUploaded() {
    Scene before = gallery.hang(-1, 0, 0, Material.of(RED)).scene();
    draw(before, FRONT, Look.PLAIN, Overlay.NONE);
    long oneBlock = renderer.geometryBytes();
    Scene after = before.update(gallery.hang(1, 0, 0, Material.of(GREEN)), Progress.NONE);
    assertThat(quarters(draw(after, FRONT, Look.PLAIN, Overlay.NONE)))
        .containsExactly(RED, GREEN, RED, GREEN);
    assertThat(renderer.geometryBytes()).isEqualTo(2 * oneBlock);
  }

  @Test
  void moreSamplesSoftenEdges() {
    Scene scene = gallery.hang(0, 0, 0, Material.of(RED)).scene();
    renderer.setSamples(4);
    assertThat(Arrays.stream(pixels(draw(scene, FRONT, Look.PLAIN, Overlay.NONE))).distinct())
        .hasSizeGreaterThan(2);
  }

  @Test
  void anEmptyCityShowsSkyAboveLand() {
    BufferedImage picture = draw(camera(0, 0, 10));
    assertThat(picture.getRGB(64, 0) & 0xFF)
        .isGreaterThan((picture.getRGB(64, 0) >> 16 & 0xFF) + 60);
    assertThat(picture.getRGB(64, SIDE - 1) & 0xFF)
        .isLessThan(picture.getRGB(64, SIDE - 1) >> 16 & 0xFF);
  }
}
