package org.insula.urban.layout;

import java.util.Optional;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;

/** The usual measures of a tunnel, which sources hardly ever give. */
enum Gauge {
  FOOT(2.6, 3.4, 0.35, 4, Cover.PATH),
  ROAD(4.6, 6, 0.16, 8, Cover.ROAD),
  RAIL(5.4, 12, 0.1, 8, Cover.RAIL);

  /** The least earth over a ceiling. Under less, the tunnel is an open ramp. */
  static final double COVER_METRES = 0.3;

  final double heightMetres;

  /** From the ground down to the floor. */
  final double depthMetres;

  final double gradient;
  final double stepMetres;
  final Cover floor;

  Gauge(double heightMetres, double depthMetres, double gradient, double stepMetres, Cover floor) {
    this.heightMetres = heightMetres;
    this.depthMetres = depthMetres;
    this.gradient = gradient;
    this.stepMetres = stepMetres;
    this.floor = floor;
  }

  /** Returns nothing for what nobody travels along, such as a culvert. */
  static Optional<Gauge> of(Line.Kind kind) {
    return switch (kind) {
      case PATH, PEDESTRIAN -> Optional.of(FOOT);
      case ROAD, SERVICE -> Optional.of(ROAD);
      case RAIL, TRAM -> Optional.of(RAIL);
      default -> Optional.empty();
    };
  }

  /** Returns how long a ramp is until it passes under the ground. */
  double rampMetres() {
    return (heightMetres + COVER_METRES) / gradient;
  }
}
