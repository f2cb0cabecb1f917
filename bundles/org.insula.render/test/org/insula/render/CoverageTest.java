package org.insula.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.geometry.Plans;
import org.insula.scene.Rings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class CoverageTest {
  private static final int SIDE = 8;
  private static final double WEST = 30_000;
  private static final double SOUTH = -20_000;

  @Property(tries = 60, seed = "4")
  void eachTexelGetsItsShareOfAPolygonWithHoles(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry area =
        disc(random, 20)
            .union(square(random))
            .difference(disc(random, 6))
            .difference(square(random));
    Rings rings = new Rings(random.nextBoolean() ? area : area.reverse());
    Coverage coverage = new Coverage(SIDE, 1);
    coverage.begin(new Envelope(WEST, WEST + 2 * SIDE, SOUTH, SOUTH + 2 * SIDE));
    coverage.add(rings, 4);
    for (int row = 0; row < SIDE; row++) {
      double sum = 0;
      for (int column = 0; column < SIDE; column++) {
        sum += coverage.changes()[coverage.rowStart(row) + column];
        double x = WEST + 2 * column;
        double y = SOUTH + 2 * row;
        assertThat(sum)
            .isCloseTo(
                area.intersection(Plans.rectangle(x, y, x + 2, y + 2)).getArea(), within(1e-3));
        assertThat(rings.contains(x + 0.3, y + 0.7))
            .isEqualTo(area.contains(point(x + 0.3, y + 0.7)));
      }
    }
  }

  private static Geometry disc(Random random, double mostRadius) {
    return point(WEST + random.nextDouble(-10, 26), SOUTH + random.nextDouble(-10, 26))
        .buffer(random.nextDouble(0.1, mostRadius), 1 + random.nextInt(60));
  }

  /** Its sides lie on the borders of texels, or in their middle. */
  private static Geometry square(Random random) {
    double x = WEST + random.nextInt(-4, 16);
    double y = SOUTH + random.nextInt(-4, 16);
    return Plans.rectangle(x, y, x + 6, y + 6);
  }

  private static Geometry point(double x, double y) {
    return Plans.FACTORY.createPoint(new Coordinate(x, y));
  }
}
