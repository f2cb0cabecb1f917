package org.insula.traffic.simulation;

import java.util.Arrays;
import org.insula.traffic.VehicleKind;
import org.insula.traffic.lanes.LaneNetwork;

/**
 * The vehicles of each lane, in order, with their places and speeds. Invariant: no two of a lane
 * are too close.
 */
final class Queues {
  static final int NOBODY = -1;

  // What is kept of a lane, side by side since it is read together.
  private static final int LAST = 0;
  private static final int CLAIMANT = 1;
  private static final int DEPARTED = 2;
  private static final int FIELDS = 3;

  final int[] lane;

  /** The lane that a vehicle came from, where its tail may still be. */
  final int[] previous;

  /** From the start of its lane to a vehicle's middle. */
  final float[] metres;

  /** Half a vehicle's length, and half the gap that it keeps at rest. */
  final float[] elbow;

  final float[] speeds;
  final int[] ahead;
  private final int[] behind;
  private final byte[] kinds;
  private int[] lanes = {};

  Queues(int vehicles) {
    lane = new int[vehicles];
    previous = new int[vehicles];
    speeds = new float[vehicles];
    kinds = new byte[vehicles];
    metres = new float[vehicles];
    elbow = new float[vehicles];
    ahead = new int[vehicles];
    behind = new int[vehicles];
  }

  /** Takes every vehicle off, for a network with this many lanes. */
  void clear(int laneLimit) {
    lanes = lanes.length == FIELDS * laneLimit ? lanes : new int[FIELDS * laneLimit];
    Arrays.fill(lanes, NOBODY);
    Arrays.fill(lane, LaneNetwork.NO_LANE);
  }

  VehicleKind kind(int vehicle) {
    return VehicleKind.ALL.get(kinds[vehicle]);
  }

  void setKind(int vehicle, VehicleKind kind) {
    double gap =
        switch (kind) {
          case CAR, BUS -> 1.8;
          case TRAIN -> 12;
          case PEDESTRIAN -> 0.4;
        };
    kinds[vehicle] = (byte) kind.ordinal();
    elbow[vehicle] = (float) (kind.parts() * kind.lengthMetres() + gap) / 2;
  }

  int last(int of) {
    return lanes[FIELDS * of + LAST];
  }

  /** Returns the vehicle that alone may enter a lane next. */
  int claimant(int of) {
    return lanes[FIELDS * of + CLAIMANT];
  }

  void setClaimant(int of, int vehicle) {
    lanes[FIELDS * of + CLAIMANT] = vehicle;
  }

  /** Returns the vehicle that last left a lane. */
  int departed(int of) {
    return lanes[FIELDS * of + DEPARTED];
  }

  int behind(int vehicle) {
    return behind[vehicle];
  }

  /** Returns how far a vehicle may go behind another, in the metres of that one's lane. */
  float limitBehind(int other, int vehicle) {
    return metres[other] - elbow[other] - elbow[vehicle];
  }

  /** Puts a vehicle anywhere in a lane, unless there is no room. */
  boolean insert(int vehicle, int into, float at) {
    int follower = NOBODY;
    int leader = last(into);
    for (; leader != NOBODY && metres[leader] < at; leader = ahead[leader]) {
      follower = leader;
    }
    if (claimant(into) != NOBODY
        || leader != NOBODY && at > limitBehind(leader, vehicle)
        || follower != NOBODY && at < metres[follower] + elbow[follower] + elbow[vehicle]) {
      return false;
    }
    link(vehicle, into, at, follower, leader);
    return true;
  }

  /** Puts a vehicle at the back of a lane that it has claimed. */
  void enter(int vehicle, int into, float at) {
    setClaimant(into, NOBODY);
    link(vehicle, into, at, NOBODY, last(into));
  }

  /** Takes off the first vehicle of a lane. */
  void leave(int vehicle) {
    if (behind[vehicle] == NOBODY) {
      lanes[FIELDS * lane[vehicle] + LAST] = NOBODY;
    } else {
      ahead[behind[vehicle]] = NOBODY;
    }
    lanes[FIELDS * lane[vehicle] + DEPARTED] = vehicle;
    lane[vehicle] = LaneNetwork.NO_LANE;
  }

  private void link(int vehicle, int into, float at, int follower, int leader) {
    lane[vehicle] = into;
    metres[vehicle] = at;
    ahead[vehicle] = leader;
    behind[vehicle] = follower;
    if (leader != NOBODY) {
      behind[leader] = vehicle;
    }
    if (follower == NOBODY) {
      lanes[FIELDS * into + LAST] = vehicle;
    } else {
      ahead[follower] = vehicle;
    }
  }
}
