package org.insula.traffic.lanes;

/**
 * The smooth line through three lanes in a row, measured from the start of the middle one. Each
 * junction is rounded by a cubic curve. It is set in place, so it belongs to one thread.
 */
public final class Passage {
  private final LanePoint end = new LanePoint();
  private final LaneNetwork network;
  private int previous;
  private int lane;
  private int next;

  public Passage(LaneNetwork network) {
    this.network = network;
  }

  /** The first and the last may be {@link LaneNetwork#NO_LANE}. */
  public void set(int before, int middle, int after) {
    previous = before;
    lane = middle;
    next = after;
  }

  /** Finds a point. Its direction is only that of the nearest lane. */
  public void locate(double metres, LanePoint out) {
    double length = network.length(lane);
    if (previous != LaneNetwork.NO_LANE && metres < network.turnMetres(lane, false)) {
      turn(previous, lane, metres, out);
      keepNear(0, out);
    } else if (next != LaneNetwork.NO_LANE && metres > length - network.turnMetres(lane, true)) {
      turn(lane, next, metres - length, out);
      keepNear(length, out);
    } else {
      network.locate(lane, metres, out);
      if (metres < 0 || metres > length) {
        keepNear(metres < 0 ? 0 : length, out);
      }
    }
  }

  /**
   * Streets that a source joins at different heights must not lift a vehicle out of its block's
   * box.
   */
  private void keepNear(double metres, LanePoint out) {
    network.locate(lane, metres, end);
    if (out.groundShare < 1 || end.groundShare < 1) {
      double rise = network.height(out) - network.height(end);
      out.ownZ += Math.max(-Track.TURN_RISE_METRES, Math.min(Track.TURN_RISE_METRES, rise)) - rise;
    }
  }

  private void turn(int from, int to, double pastJunction, LanePoint out) {
    // Each end of the curve need only clear the other street, however wide the junction's others
    // are.
    double before = Math.min(network.turnMetres(from, true), Track.radius(network.rules(to)));
    double after = Math.min(network.turnMetres(to, false), Track.radius(network.rules(from)));
    if (pastJunction <= -before) {
      network.locate(from, network.length(from) + pastJunction, out);
      return;
    }
    if (pastJunction >= after) {
      network.locate(to, pastJunction, out);
      return;
    }
    network.locate(from, network.length(from) - before, out);
    network.locate(to, after, end);
    double straightness = out.aheadX * end.aheadX + out.aheadY * end.aheadY;
    double chord = Math.sqrt((end.x - out.x) * (end.x - out.x) + (end.y - out.y) * (end.y - out.y));
    double handle =
        Math.max(
            chord * (0.39 - 0.057 * straightness), -0.6 * straightness * Math.min(before, after));
    double t = (pastJunction + before) / (before + after);
    double leaving = 3 * (1 - t) * (1 - t) * t * handle;
    double joining = 3 * (1 - t) * t * t * handle;
    double share = t * t * (3 - 2 * t);
    out.x += share * (end.x - out.x) + leaving * out.aheadX - joining * end.aheadX;
    out.y += share * (end.y - out.y) + leaving * out.aheadY - joining * end.aheadY;
    if (out.groundShare < 1 || end.groundShare < 1) {
      followFloors(from, to, pastJunction, t, out);
    }
  }

  /** Takes the height of the lane itself, and spreads over the turn any step between the two. */
  private void followFloors(int from, int to, double pastJunction, double t, LanePoint out) {
    double length = network.length(from);
    network.locate(from, length + Math.min(0, pastJunction), end);
    out.ownZ = end.ownZ;
    out.groundShare = end.groundShare;
    network.locate(to, Math.max(0, pastJunction), end);
    out.addHeight(end, 1);
    network.locate(from, length, end);
    out.addHeight(end, -t);
    network.locate(to, 0, end);
    out.addHeight(end, t - 1);
  }
}
