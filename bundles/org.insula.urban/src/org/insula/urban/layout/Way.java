package org.insula.urban.layout;

import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;

/** One unbroken centre line. {@link Network} prepares it, and nothing changes it after that. */
final class Way {
  final long key;
  final Line.Kind kind;
  final boolean bridge;
  final double halfWidth;
  final double clearance;
  double[] xy;

  /** The heading of the way that leads into this one, and of the one that carries it on; or NaN. */
  final double[] onward = {Double.NaN, Double.NaN};

  /** For a bridge, a tunnel or a pipe, the height of each point. */
  double[] z = {};

  Way(long key, Line line, double[] xy) {
    this.key = key;
    this.xy = xy;
    kind = line.kind();
    bridge = line.course() == Line.Course.BRIDGE;
    halfWidth = line.width() > 0 ? Math.min(line.width(), 500) / 2 : 1;
    clearance = line.offset() > 0 ? Math.min(line.offset(), 300) : 5;
  }

  boolean boundsBlocks() {
    return !bridge
        && switch (kind) {
          case ROAD, PEDESTRIAN, RAIL, RIVER, COAST -> true;
          default -> false;
        };
  }

  Cover cover() {
    return switch (kind) {
      case ROAD, SERVICE -> Cover.ROAD;
      case PEDESTRIAN, PATH -> Cover.PATH;
      case RAIL, TRAM -> Cover.RAIL;
      default -> Cover.WATER;
    };
  }

  /** Returns the offset of the first point for end 0, and of the last for end 1. */
  int offsetOf(int end) {
    return end == 0 ? 0 : xy.length - 2;
  }

  /** Returns the direction, in radians, in which the way runs out of one of its ends. */
  double headingOut(int end) {
    int at = offsetOf(end);
    int inner = end == 0 ? 2 : at - 2;
    return StrictMath.atan2(xy[at + 1] - xy[inner + 1], xy[at] - xy[inner]);
  }
}
