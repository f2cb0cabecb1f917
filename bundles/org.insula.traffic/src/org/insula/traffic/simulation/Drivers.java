package org.insula.traffic.simulation;

import java.util.function.IntPredicate;
import org.insula.traffic.Fleet;
import org.insula.traffic.VehicleKind;
import org.insula.traffic.lanes.LaneNetwork;
import org.insula.traffic.lanes.Mode;

/**
 * What each driver decides: the next lane, who gives way, how fast to go and how far the road is
 * free. It moves nobody.
 */
final class Drivers {
  static final int STEPS_PER_LOOK = 6;
  static final float STEP_SECONDS = 1f / Fleet.STEPS_PER_SECOND;

  private static final int NO_LANE = LaneNetwork.NO_LANE;
  private static final int NOBODY = Queues.NOBODY;
  private static final float BRAKING = 3;
  private static final float HEADWAY_SECONDS = 1;
  private static final float CREEP_METRES_PER_SECOND = 0.4f;
  private static final float OPEN_ROAD_METRES = 200;

  // Counts of looks while first in a lane and at a stand.
  private static final int LOOKS_TO_CHOOSE_AGAIN = 12;
  private static final int LOOKS_TO_PUSH_IN = 20;
  private static final int LOOKS_TO_GIVE_UP = 60;

  private static final int PACE = -1;

  /** The length of each vehicle's lane. */
  final float[] laneMetres;

  /** How far along its lane each vehicle may go, as of its last look. */
  final float[] free;

  /** The number of steps since the start. */
  int step;

  private final Queues queues;
  private final Router router;
  private final Crossings crossings = new Crossings();
  private final IntPredicate jam = this::isJammed;
  private final float[] stopLine;
  private final float[] cruise;
  private final float[] wanted;
  private final byte[] waited;
  private LaneNetwork network;

  Drivers(LaneNetwork network, Queues queues, Router router) {
    this.network = network;
    this.queues = queues;
    this.router = router;
    int vehicles = queues.lane.length;
    laneMetres = new float[vehicles];
    free = new float[vehicles];
    stopLine = new float[vehicles];
    cruise = new float[vehicles];
    wanted = new float[vehicles];
    waited = new byte[vehicles];
  }

  /** Moves to a network, with all of its crossings open. */
  void driveOn(LaneNetwork streets) {
    network = streets;
    crossings.clear(streets.laneLimit());
  }

  float cruisingSpeed(int vehicle) {
    return cruise[vehicle];
  }

  boolean hasGivenUp(int vehicle) {
    return waited[vehicle] >= LOOKS_TO_GIVE_UP;
  }

  /** Returns the speed from which a vehicle can stop gently within some room. */
  float safeSpeed(int vehicle, float room) {
    if (room <= 0) {
      return 0;
    }
    float speed = wanted[vehicle];
    float following = room / HEADWAY_SECONDS + CREEP_METRES_PER_SECOND;
    speed = following < speed ? following : speed;
    return speed * speed > 4 * BRAKING * room ? (float) Math.sqrt(4 * BRAKING * room) : speed;
  }

  /** Notes what a vehicle needs of the lane that it has just entered, and chooses the next. */
  void plan(int vehicle) {
    int lane = queues.lane[vehicle];
    VehicleKind kind = queues.kind(vehicle);
    laneMetres[vehicle] = network.length(lane);
    double nose = kind.parts() * kind.lengthMetres() / 2;
    stopLine[vehicle] = (float) (laneMetres[vehicle] - network.turnMetres(lane, true) - nose);
    double pace = router.trait(vehicle, PACE);
    double share =
        kind == VehicleKind.CAR || kind == VehicleKind.PEDESTRIAN ? 0.8 + 0.2 * pace : 0.8;
    cruise[vehicle] = (float) (network.rules(lane).limit() * share);
    waited[vehicle] = 0;
    router.choose(network, vehicle, kind, lane, jam);
  }

  /** Finds how far the road is free. It returns true for a train that can go no farther. */
  boolean look(int vehicle) {
    float at = queues.metres[vehicle];
    float toLine = stopLine[vehicle] - at;
    float turn = router.turnSpeed[vehicle];
    float beforeTurn =
        turn < cruise[vehicle]
            ? (float) Math.sqrt(turn * turn + BRAKING * Math.max(0, toLine))
            : turn;
    // Speed is shed gently, except to keep a distance.
    wanted[vehicle] =
        Math.max(
            Math.min(cruise[vehicle], beforeTurn),
            queues.speeds[vehicle] - BRAKING * STEPS_PER_LOOK * STEP_SECONDS);
    int leader = queues.ahead[vehicle];
    if (leader != NOBODY) {
      waited[vehicle] = 0;
      free[vehicle] = queues.limitBehind(leader, vehicle);
      return false;
    }
    free[vehicle] = Math.max(at, stopLine[vehicle]);
    float speed = queues.speeds[vehicle];
    waited[vehicle] +=
        speed < CREEP_METRES_PER_SECOND && waited[vehicle] < LOOKS_TO_GIVE_UP ? 1 : 0;
    if (toLine > 3 + speed * (HEADWAY_SECONDS + 0.4f + speed / (8 * BRAKING))) {
      return false;
    }
    if (queues.kind(vehicle) == VehicleKind.TRAIN && mustTurnBack(vehicle)) {
      return toLine < 0.5;
    }
    float beyond = roomBeyond(vehicle, toLine);
    free[vehicle] =
        Math.max(at, Math.min(beyond, limitBehindDeparted(queues.lane[vehicle], vehicle)));
    return false;
  }

  /**
   * Returns how far the first vehicle of a lane may go, if need be into the next, which it then
   * claims.
   */
  private float roomBeyond(int vehicle, float toLine) {
    int next = router.next[vehicle];
    if (next == NO_LANE) {
      return laneMetres[vehicle] + OPEN_ROAD_METRES;
    }
    int last = queues.last(next);
    float room =
        last == NOBODY ? limitBehindDeparted(next, vehicle) : queues.limitBehind(last, vehicle);
    int crossing = router.crossing[vehicle];
    boolean jammed = last != NOBODY && last != vehicle && (isJammed(next) || isSingleTrack(next));
    if (queues.claimant(next) != vehicle && !claim(vehicle, toLine < -1, jammed)) {
      return stopLine[vehicle];
    }
    if (crossing != Router.NO_CROSSING && queues.speeds[vehicle] > 0) {
      crossings.hold(crossing, router.axis[vehicle], step);
    }
    return laneMetres[vehicle] + room;
  }

  /**
   * Claims the next lane, or waits. One that is in the junction already gives way only to a claim.
   */
  private boolean claim(int vehicle, boolean committed, boolean jammed) {
    int crossing = router.crossing[vehicle];
    boolean yields =
        crossing != Router.NO_CROSSING
            && waited[vehicle] < LOOKS_TO_PUSH_IN
            && !crossings.isOpen(crossing, router.axis[vehicle], step);
    if (queues.claimant(router.next[vehicle]) == NOBODY && (committed || !jammed && !yields)) {
      queues.setClaimant(router.next[vehicle], vehicle);
      return true;
    }
    if (!committed && waited[vehicle] % LOOKS_TO_CHOOSE_AGAIN == LOOKS_TO_CHOOSE_AGAIN - 1) {
      router.choose(network, vehicle, queues.kind(vehicle), queues.lane[vehicle], jam);
    }
    return false;
  }

  private boolean isJammed(int lane) {
    int last = queues.last(lane);
    return last != NOBODY
        && queues.speeds[last] < 1
        && queues.metres[last] < 4 * queues.elbow[last];
  }

  /** Such a stretch takes one train at a time. */
  boolean isSingleTrack(int lane) {
    return network.rules(lane).mode() == Mode.RAIL && network.opposite(lane) != NO_LANE;
  }

  /** A vehicle that has just left a lane still has its tail in it. */
  private float limitBehindDeparted(int lane, int vehicle) {
    int other = queues.departed(lane);
    return other == NOBODY || other == vehicle || queues.previous[other] != lane
        ? Float.MAX_VALUE / 2
        : network.length(lane) + queues.limitBehind(other, vehicle);
  }

  /** A train turns back where its line ends, and rather than meet another head on. */
  private boolean mustTurnBack(int vehicle) {
    int next = router.next[vehicle];
    if (network.opposite(queues.lane[vehicle]) == NO_LANE
        || next != NO_LANE && queues.claimant(next) == vehicle) {
      return false;
    }
    int oncoming = next == NO_LANE ? NO_LANE : network.opposite(next);
    return next == NO_LANE
        || oncoming != NO_LANE
            && (queues.last(oncoming) != NOBODY || queues.claimant(oncoming) != NOBODY);
  }

  /** Gives up the claim on the next lane, if the vehicle has it. */
  void release(int vehicle) {
    int next = router.next[vehicle];
    if (next != NO_LANE && queues.claimant(next) == vehicle) {
      queues.setClaimant(next, NOBODY);
    }
  }
}
