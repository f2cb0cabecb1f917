package org.insula.operations.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geometry.Box;
import org.insula.index.BqrTree;
import org.insula.scene.Scene;
import org.insula.visibility.Overview;
import org.joml.Vector3d;

/** The ways to move a camera through a city. */
public enum RouteKind {
  /** Along streets among buildings, at eye height. */
  WALK,
  /** Across the built area, 150 to 300 m above the ground. */
  FLY,
  /** Two walks and two flights, with a jump after each. */
  TOUR;

  private static final double FLIGHT_PITCH_RADIANS = Math.toRadians(20);

  /** Makes a route. The seed fixes the path, and the frames sample it evenly from end to end. */
  public List<Pose> make(CitySnapshot city, int frames, long seed, Progress progress) {
    Scene scene = Scene.build(city, new BqrTree(), progress);
    if (scene.bounds().isEmpty()) {
      throw new Refusal("Cannot make a route: " + city.name() + " is empty.");
    }
    Random random =
        new Random(new SplittableRandom(seed).nextLong()); // near seeds start Random alike
    List<DoubleFunction<Pose>> legs =
        switch (this) {
          case WALK -> List.of(new Walk(scene, random));
          case FLY -> List.of(flight(scene, random));
          case TOUR ->
              List.of(
                  new Walk(scene, random),
                  flight(scene, random),
                  new Walk(scene, random),
                  flight(scene, random));
        };
    List<Pose> route = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      double along = (double) legs.size() * frame / Math.max(1, frames - 1);
      int leg = Math.min((int) along, legs.size() - 1);
      route.add(legs.get(leg).apply(along - leg));
    }
    return route;
  }

  /**
   * The spot that the camera looks at crosses the middle of the built area, while it climbs and
   * veers.
   */
  private static DoubleFunction<Pose> flight(Scene scene, Random random) {
    Box area = Overview.builtArea(scene);
    double course = 2 * Math.PI * random.nextDouble();
    double length =
        0.7
            * Math.min(
                area.sizeX() / Math.abs(Math.cos(course)),
                area.sizeY() / Math.abs(Math.sin(course)));
    return share -> {
      double height = 150 + 150 * share;
      double heading = course + 0.25 * Math.sin(2 * Math.PI * share);
      double along = (share - 0.5) * length;
      double behind = height / Math.tan(FLIGHT_PITCH_RADIANS);
      Vector3d target =
          new Vector3d(
              area.centreX() + along * Math.cos(course),
              area.centreY() + along * Math.sin(course),
              scene.groundLevel());
      Vector3d eye =
          new Vector3d(target)
              .add(-behind * Math.cos(heading), -behind * Math.sin(heading), height);
      double lift =
          scene.ground().terrain().map(land -> land.heightAt(eye.x, eye.y) - target.z).orElse(0.0);
      return new Pose(eye.add(0, 0, lift), target.add(0, 0, lift));
    };
  }
}
