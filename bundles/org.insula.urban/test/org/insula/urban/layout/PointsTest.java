package org.insula.urban.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PointsTest {
  /** The third point lies on the line through the others, or one step of the grid off it. */
  @Property(seed = "1")
  void theSideIsExactForLinesOfAnyLength(@ForAll long seed) {
    Random random = new Random(seed);
    long reach = 2L << random.nextInt(34);
    long x = random.nextLong(-reach, reach);
    long y = x + random.nextInt(-1, 2);
    long farX = 2 * x + random.nextInt(-1, 2);
    long farY = 2 * y + random.nextInt(-1, 2);
    Points points = new Points();
    double step = Points.GRID_METRES;
    int side =
        points.side(
            points.add(0, 0), points.add(x * step, y * step), points.add(farX * step, farY * step));
    assertThat(side).isEqualTo(product(x, farY).compareTo(product(y, farX)));
  }

  private static BigInteger product(long a, long b) {
    return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
  }
}
