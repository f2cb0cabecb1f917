package org.insula.traffic.simulation;

import static org.insula.traffic.simulation.Drivers.STEPS_PER_LOOK;
import static org.insula.traffic.simulation.Drivers.STEP_SECONDS;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.insula.geometry.Box;
import org.insula.traffic.Fleet;
import org.insula.traffic.Stance;
import org.insula.traffic.VehicleKind;
import org.insula.traffic.lanes.LaneNetwork;
import org.insula.traffic.lanes.Passage;

/**
 * Plausible motion on flat arrays. Five times a second a driver looks ahead, and notes how far the
 * road is free; in between it only drives toward that point. Nobody backs up, so an old look is
 * still safe, and a step streams through memory without touching any geometry.
 */
public final class Simulation implements Fleet {
  private static final int NO_LANE = LaneNetwork.NO_LANE;
  private static final int NOBODY = Queues.NOBODY;
  private static final float ACCELERATION = 2.2f;
  private static final int SIDESTEP = -2;

  private final Queues queues;
  private final Router router;
  private final Drivers drivers;
  private final Axles axles = new Axles();

  private final long seed;
  private LaneNetwork network;
  private Passage passage;

  /** Refuses more vehicles than the streets hold. */
  public Simulation(LaneNetwork network, int vehicles, long seed, String cityName) {
    Seating seating = new Seating(network);
    seating.require(vehicles, cityName);
    this.network = network;
    this.seed = seed;
    passage = new Passage(network);
    queues = new Queues(vehicles);
    router = new Router(vehicles, seed);
    drivers = new Drivers(network, queues, router);
    start(seating);
  }

  public LaneNetwork network() {
    return network;
  }

  /** Returns {@link LaneNetwork#NO_LANE} while a vehicle is absent. */
  public int lane(int vehicle) {
    return queues.lane[vehicle];
  }

  /** Returns how far a vehicle's middle is along its lane. */
  public double metres(int vehicle) {
    return queues.metres[vehicle];
  }

  @Override
  public int size() {
    return queues.lane.length;
  }

  @Override
  public VehicleKind kind(int vehicle) {
    return queues.kind(vehicle);
  }

  @Override
  public String name(int vehicle) {
    return Integer.toString(vehicle);
  }

  @Override
  public long blockKey(int vehicle) {
    return lane(vehicle) == NO_LANE ? ABSENT : network.blockKey(lane(vehicle));
  }

  @Override
  public Box reach(long blockKey) {
    return network.reach(blockKey);
  }

  @Override
  public double speed(int vehicle) {
    return queues.speeds[vehicle];
  }

  @Override
  public void place(int vehicle, int part, Stance out) {
    VehicleKind kind = kind(vehicle);
    passage.set(queues.previous[vehicle], lane(vehicle), router.next[vehicle]);
    axles.place(network, passage, kind, metres(vehicle) + kind.partOffsetMetres(part), out);
    if (kind == VehicleKind.PEDESTRIAN) {
      out.place.fma(0.4 * router.trait(vehicle, SIDESTEP) - 0.2, out.left);
    }
  }

  @Override
  public void restart() {
    start(new Seating(network));
  }

  @Override
  public void step(IntConsumer moved) {
    takeLooks(moved);
    drive(moved);
    drivers.step++;
  }

  /** Lets those look ahead whose turn it is. */
  private void takeLooks(IntConsumer moved) {
    for (int vehicle = drivers.step % STEPS_PER_LOOK; vehicle < size(); vehicle += STEPS_PER_LOOK) {
      if (lane(vehicle) == NO_LANE) {
        enterAnywhere(vehicle);
        moved.accept(vehicle);
      } else if (drivers.look(vehicle)) {
        reverse(vehicle);
        moved.accept(vehicle);
      } else if (drivers.hasGivenUp(vehicle)) {
        // A ring of full lanes would stand for ever.
        drivers.release(vehicle);
        queues.leave(vehicle);
        park(vehicle);
        moved.accept(vehicle);
      }
    }
  }

  private void drive(IntConsumer moved) {
    float[] metres = queues.metres;
    float[] speeds = queues.speeds;
    float[] free = drivers.free;
    float[] laneMetres = drivers.laneMetres;
    for (int vehicle = 0; vehicle < metres.length; vehicle++) {
      float room = free[vehicle] - metres[vehicle];
      float faster = speeds[vehicle] + ACCELERATION * STEP_SECONDS;
      float allowed = drivers.safeSpeed(vehicle, room);
      float speed = faster < allowed ? faster : allowed;
      float advance = speed * STEP_SECONDS;
      speeds[vehicle] = speed;
      metres[vehicle] =
          advance < room ? metres[vehicle] + advance : room > 0 ? free[vehicle] : metres[vehicle];
      if (metres[vehicle] > laneMetres[vehicle]) {
        passJunction(vehicle);
        moved.accept(vehicle);
      }
    }
  }

  /**
   * Moves onto the network of an edited city. A vehicle stays where it is if its street does, and
   * otherwise comes back in somewhere else.
   */
  public void follow(LaneNetwork later) {
    LaneNetwork earlier = network;
    int[] lanes = queues.lane.clone();
    Transfer transfer = new Transfer(earlier, later, lanes);
    network = later;
    passage = new Passage(later);
    queues.clear(later.laneLimit());
    drivers.driveOn(later);
    for (int vehicle = 0; vehicle < lanes.length; vehicle++) {
      Optional<Transfer.Seat> seat = transfer.of(lanes[vehicle], queues.metres[vehicle]);
      if (seat.isEmpty() || !queues.insert(vehicle, seat.get().lane(), seat.get().metres())) {
        park(vehicle);
        continue;
      }
      boolean stays = seat.get().lane() == lanes[vehicle];
      queues.previous[vehicle] =
          stays && later.shares(earlier, queues.previous[vehicle])
              ? queues.previous[vehicle]
              : NO_LANE;
      if (!stays
          || !later.shares(earlier, router.next[vehicle])
          || router.crossing[vehicle] >= 2 * later.laneLimit()) {
        drivers.plan(vehicle);
      }
    }
    lookAll();
  }

  private void start(Seating seating) {
    drivers.step = 0;
    queues.clear(network.laneLimit());
    drivers.driveOn(network);
    router.restart();
    Arrays.fill(queues.speeds, 0);
    int[] count = {0};
    seating.fill(
        (int) Math.min(size(), seating.capacity()),
        seed,
        (kind, lane, metres) -> {
          int vehicle = count[0]++;
          queues.setKind(vehicle, kind);
          queues.previous[vehicle] = NO_LANE;
          queues.enter(vehicle, lane, metres);
          drivers.plan(vehicle);
          queues.speeds[vehicle] = drivers.cruisingSpeed(vehicle);
        });
    IntStream.range(count[0], size()).forEach(this::park);
    lookAll();
    for (int vehicle = 0; vehicle < count[0]; vehicle++) {
      queues.speeds[vehicle] =
          drivers.safeSpeed(vehicle, drivers.free[vehicle] - queues.metres[vehicle]);
    }
  }

  private void lookAll() {
    IntStream.range(0, size()).filter(vehicle -> lane(vehicle) != NO_LANE).forEach(drivers::look);
  }

  private void reverse(int vehicle) {
    int back = network.opposite(lane(vehicle));
    int ahead = router.next[vehicle];
    if (queues.last(back) == NOBODY && queues.claimant(back) == NOBODY) {
      float at = Math.max(0, drivers.laneMetres[vehicle] - queues.metres[vehicle]);
      queues.leave(vehicle);
      queues.enter(vehicle, back, at);
      queues.previous[vehicle] = ahead == NO_LANE ? NO_LANE : network.opposite(ahead);
      queues.speeds[vehicle] = 0;
      drivers.plan(vehicle);
      drivers.look(vehicle);
    }
  }

  private void passJunction(int vehicle) {
    int next = router.next[vehicle];
    float beyond = queues.metres[vehicle] - drivers.laneMetres[vehicle];
    queues.previous[vehicle] = lane(vehicle);
    queues.leave(vehicle);
    if (next == NO_LANE) {
      park(vehicle);
      enterAnywhere(vehicle);
      return;
    }
    queues.enter(vehicle, next, Math.min(beyond, network.length(next)));
    drivers.plan(vehicle);
    drivers.look(vehicle);
  }

  private void park(int vehicle) {
    queues.previous[vehicle] = NO_LANE;
    queues.metres[vehicle] = 0;
    drivers.laneMetres[vehicle] = 0;
    drivers.free[vehicle] = 0;
    queues.speeds[vehicle] = 0;
  }

  /** Tries a few lanes by lot. If none has room, the vehicle stays away until its next look. */
  private void enterAnywhere(int vehicle) {
    for (int attempt = 0; attempt < 16; attempt++) {
      int lane = (int) (router.draw(vehicle) * network.laneLimit());
      if (suits(lane, vehicle)
          && (attempt >= 8 || !network.rules(lane).minor())
          && queues.insert(vehicle, lane, network.length(lane) / 2)) {
        int follower = queues.behind(vehicle);
        if (follower != NOBODY) {
          drivers.release(follower);
          drivers.look(follower);
        }
        drivers.plan(vehicle);
        drivers.look(vehicle);
        return;
      }
    }
  }

  private boolean suits(int lane, int vehicle) {
    return network.has(lane)
        && network.rules(lane).mode() == kind(vehicle).mode()
        && network.length(lane) >= 2 * queues.elbow[vehicle]
        && (!drivers.isSingleTrack(lane)
            || queues.last(lane) == NOBODY && queues.last(network.opposite(lane)) == NOBODY);
  }
}
