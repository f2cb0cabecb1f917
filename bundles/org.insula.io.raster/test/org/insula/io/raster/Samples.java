package org.insula.io.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.io.InputFile;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.Window;

/** What the tests of the readers share. */
final class Samples {
  private Samples() {}

  static int height(int column, int row) {
    return (column * column * 7 + row * 13) / 5 % 120;
  }

  static float[] all(Raster<float[]> raster) {
    return raster.read(raster.header().whole(), Progress.NONE);
  }

  static void assertWindows(Raster<float[]> raster, IntBinaryOperator expected) {
    RasterHeader header = raster.header();
    Random random = new Random(5);
    for (int tries = 0; tries < 5; tries++) {
      int step = 1 + random.nextInt(20);
      int column = random.nextInt(header.columns());
      int row = random.nextInt(header.rows());
      Window window =
          tries == 0
              ? header.whole()
              : new Window(
                  column,
                  row,
                  (header.columns() - 1 - column) / step + 1,
                  (header.rows() - 1 - row) / step + 1,
                  step);
      float[] wanted = new float[window.pixelCount()];
      for (int at = 0; at < wanted.length; at++) {
        wanted[at] =
            expected.applyAsInt(
                window.column() + at % window.columns() * window.step(),
                window.row() + at / window.columns() * window.step());
      }
      assertThat(raster.read(window, Progress.NONE)).isEqualTo(wanted);
    }
  }

  /** A damaged file may read, or be refused by name; nothing else may happen. */
  static void fuzz(ElevationReader reader, Path path, byte[] whole, int tries) throws IOException {
    Random random = new Random(6);
    int refused = 0;
    for (int turn = 0; turn < tries; turn++) {
      byte[] bytes =
          turn % 10 == 0 ? Arrays.copyOf(whole, random.nextInt(whole.length)) : whole.clone();
      for (int changes = 1 + random.nextInt(4); changes > 0 && bytes.length > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(-1, 18));
      }
      try {
        Raster<float[]> raster = reader.openHeights(InputFile.of(Files.write(path, bytes)));
        raster.read(
            new Window(
                0,
                0,
                Math.min(50, raster.header().columns()),
                Math.min(50, raster.header().rows()),
                1),
            Progress.NONE);
      } catch (Refusal refusal) {
        assertThat(refusal).hasMessageStartingWith(path.getFileName() + ": ");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }
}
