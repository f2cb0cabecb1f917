package org.insula.operations.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.insula.operations.view.OffscreenView.Frame;
import org.insula.render.Sieving;
import org.junit.jupiter.api.Test;

class BenchTest {
  @Test
  void aPixelIsWrongWhenAChannelIsOffByMoreThan32() {
    BufferedImage picture = new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB);
    picture.setRGB(0, 0, 2, 2, new int[] {0x202020, 0x210000, 0x002100, 0x000021}, 0, 2);
    assertThat(Bench.wrongPercent(picture, new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB)))
        .isEqualTo(75);
  }

  @Test
  void thePercentileLeavesOutTheSlowestHundredth() {
    List<Frame> frames =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    new Frame(
                        200 - i,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        0,
                        true,
                        Optional.empty(),
                        OffscreenView.Motion.NONE,
                        new OffscreenView.Pictures(0, 0, 0, 0),
                        Sieving.NONE))
            .toList();
    assertThat(new Bench.Result(frames, new DoubleSummaryStatistics(), 0).frameMsP99())
        .isEqualTo(198);
  }
}
