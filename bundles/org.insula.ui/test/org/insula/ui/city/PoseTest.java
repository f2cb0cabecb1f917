package org.insula.ui.city;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.insula.geometry.Box;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

class PoseTest {
  private final Pose start =
      Pose.looking(new Vector3d(30_000, -200, 150), new Vector3d(30_100, 50, 0));

  @Property(tries = 100, seed = "1")
  void orbitAndZoomKeepThePointUnderTheCursor(
      @ForAll @DoubleRange(min = -2, max = 2) double right,
      @ForAll @DoubleRange(min = -1, max = 1) double up,
      @ForAll @DoubleRange(min = -4, max = 4) double turn,
      @ForAll @DoubleRange(min = -4, max = 4) double tilt) {
    Vector3d point = start.through(right, up).mul(300).add(start.eye());

    Pose orbited = start.orbit(point, turn, tilt);
    Pose zoomed = orbited.zoom(point, 0.5);

    assertThat(orbited.through(right, up).mul(300).add(orbited.eye()).distance(point))
        .isLessThan(1e-6);
    assertThat(zoomed.through(right, up).mul(150).add(zoomed.eye()).distance(point))
        .isLessThan(1e-6);
  }

  @Test
  void zoomStopsShortOfThePoint() {
    Vector3d point = new Vector3d(30_100, 50, 0);
    assertThat(start.zoom(point, 1e-9).eye().distance(point)).isCloseTo(2, within(1e-6));
  }

  @Test
  void framedBoxFitsThePicture() {
    Pose framed = start.frame(new Box(0, 0, 0, 400, 30, 90));
    for (int corner = 0; corner < 8; corner++) {
      Vector3d way =
          new Vector3d(400 * (corner & 1), 15 * (corner & 2), 22.5 * (corner & 4))
              .sub(framed.eye());
      assertThat(Math.toDegrees(way.angle(framed.forward()))).isLessThan(30);
    }
  }
}
