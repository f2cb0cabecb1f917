package org.insula.ui.editors;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.IMemento;
import org.insula.ui.city.Pose;
import org.joml.Vector3d;

/** Remembers an editor's viewpoint over a restart. */
final class PoseMemento {
  private static final String[] KEYS = {"x", "y", "z", "heading", "pitch"};

  private PoseMemento() {}

  static void write(Pose pose, IMemento memento) {
    double[] values = {
      pose.eye().x(), pose.eye().y(), pose.eye().z(), pose.headingRadians(), pose.pitchRadians()
    };
    for (int index = 0; index < KEYS.length; index++) {
      memento.putFloat(KEYS[index], (float) values[index]);
    }
  }

  static Optional<Pose> read(IMemento memento) {
    double[] values =
        Stream.of(KEYS)
            .flatMap(key -> Stream.ofNullable(memento.getFloat(key)))
            .mapToDouble(Float::doubleValue)
            .filter(Double::isFinite)
            .toArray();
    return values.length < KEYS.length
        ? Optional.empty()
        : Optional.of(new Pose(new Vector3d(values), values[3], values[4]));
  }
}
