package org.insula.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.insula.core.BlockSnapshot;
import org.insula.core.CitySnapshot;
import org.insula.core.Feature;
import org.insula.core.Patch;
import org.insula.core.Progress;
import org.insula.core.TrafficSettings.Side;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line;
import org.insula.core.shape.Line.Kind;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.traffic.Attachment;
import org.insula.traffic.Fleet;
import org.insula.traffic.Stance;
import org.insula.traffic.Traffic;
import org.insula.traffic.lanes.Junction;
import org.insula.traffic.lanes.LaneNetwork;
import org.insula.traffic.lanes.LanePoint;
import org.insula.traffic.lanes.Rules;
import org.insula.traffic.models.Garage;
import org.insula.traffic.simulation.Seating;
import org.insula.traffic.simulation.Simulation;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class TrafficMotionTest {
  /** A pavement lies beside its street, and a long vehicle cuts a corner. */
  private static final double VERGE_METRES = 1.5;

  private static LaneNetwork lanes(CitySnapshot city, Side side) {
    return LaneNetwork.of(city, side, Progress.NONE);
  }

  private static Feature road(Map<String, ?> tags, double width, double... xy) {
    Map<String, Object> all = new HashMap<>(tags);
    all.put("sidewalk", "no");
    return StreetTown.street(Kind.ROAD, width, all, xy);
  }

  private static Stance stance(Fleet fleet, int vehicle) {
    Stance stance = new Stance();
    fleet.place(vehicle, fleet.kind(vehicle).parts() / 2, stance);
    return stance;
  }

  @Property(tries = 10, seed = "1", shrinking = ShrinkingMode.OFF)
  void vehiclesKeepToTheirStreetsTheirBlocksBoxesAndTheirDistance(@ForAll long seed) {
    Random random = new Random(seed);
    RandomCity city = StreetTown.of(2 + random.nextInt(2), random);
    LaneNetwork lanes = lanes(city, random.nextBoolean() ? Side.LEFT : Side.RIGHT);
    int count =
        (int) (new Seating(lanes).capacity() / List.of(1, 8, 20, 40).get(random.nextInt(4)));
    Simulation fleet = new Simulation(lanes, count, seed, "town");
    Traffic traffic = new Traffic(fleet, Garage.STOCK, city, Attachment.Policy.EAGER);
    for (int step = 0; step < 1800; step += 20 + count / 10) {
      traffic.goTo(step, Progress.NONE);
      check(city, traffic, fleet);
    }
    assertThat(IntStream.range(0, count).mapToDouble(fleet::speed).max().orElseThrow())
        .isGreaterThan(0.5);
  }

  private static void check(RandomCity city, Traffic traffic, Simulation fleet) {
    List<Line> streets =
        city.snapshots().stream()
            .flatMap(block -> block.features().stream())
            .flatMap(
                feature -> feature.shape() instanceof Line line ? Stream.of(line) : Stream.empty())
            .toList();
    List<Integer> inOrder =
        IntStream.range(0, fleet.size())
            .filter(traffic::isPresent)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(fleet::lane).thenComparingDouble(fleet::metres))
            .toList();
    int before = -1;
    for (int vehicle : inOrder) {
      Vector3d place = stance(fleet, vehicle).place;
      Geometry point = Plans.FACTORY.createPoint(new Coordinate(place.x, place.y));
      assertThat(
              streets.stream()
                  .anyMatch(
                      street -> street.path().distance(point) <= street.width() / 2 + VERGE_METRES))
          .as("%s at %s", fleet.kind(vehicle), point)
          .isTrue();
      assertThat(fleet.reach(fleet.blockKey(vehicle)).contains(traffic.bounds(vehicle))).isTrue();
      if (before >= 0 && fleet.lane(before) == fleet.lane(vehicle)) {
        assertThat(fleet.metres(vehicle) - fleet.metres(before))
            .isGreaterThan(
                (fleet.kind(vehicle).lengthMetres() + fleet.kind(before).lengthMetres()) / 2);
      }
      before = vehicle;
    }
  }

  @Example
  void theSameSeedGivesTheSameTrafficEvenAfterARestart() {
    RandomCity city = StreetTown.of(3, new Random(2));
    List<List<Vector3d>> places = new ArrayList<>();
    for (long seed : new long[] {7, 7, 8}) {
      Simulation fleet = new Simulation(lanes(city, Side.AUTO), 200, seed, "town");
      Traffic traffic = new Traffic(fleet, Garage.STOCK, city, Attachment.Policy.LAZY);
      traffic.goTo(1000L * places.size(), Progress.NONE);
      traffic.goTo(600, Progress.NONE);
      places.add(
          IntStream.range(0, 200)
              .filter(traffic::isPresent)
              .mapToObj(vehicle -> stance(fleet, vehicle).place)
              .toList());
    }
    assertThat(places.get(0)).isEqualTo(places.get(1)).isNotEqualTo(places.get(2));
  }

  @Example
  void aCarKeepsItsSideFacesAheadTurnsSmoothlyAndComesBackFromDeadEnds() {
    RandomCity city =
        StreetTown.withStreets(road(Map.of(), 6, -60, 0, 60, 0), road(Map.of(), 6, 0, -60, 0, 60));
    for (Side side : List.of(Side.RIGHT, Side.LEFT)) {
      Simulation fleet = new Simulation(lanes(city, side), 1, 3, "town");
      Set<Integer> visited = new HashSet<>();
      Stance last = stance(fleet, 0);
      for (int step = 0; step < 9000; step++) {
        fleet.step(vehicle -> {});
        Stance now = stance(fleet, 0);
        assertThat(now.place.distance(last.place)).isLessThan(0.6);
        assertThat(Math.toDegrees(now.forward.angle(last.forward))).isLessThan(8);
        assertThat(new Vector3d(now.place).sub(last.place).dot(now.forward))
            .isGreaterThanOrEqualTo(0);
        if (Math.abs(now.place.x) > 15 && Math.abs(now.place.x) < 45) {
          assertThat(now.place.y * now.forward.x)
              .isCloseTo(side == Side.LEFT ? 1.5 : -1.5, within(0.01));
          assertThat(fleet.blockKey(0)).isEqualTo(now.place.y > 0 ? 1 : 2);
        }
        visited.add(fleet.lane(0));
        last = now;
      }
      assertThat(visited).hasSize(8);
    }
  }

  @Example
  void attributesGiveLanesDirectionsLimitsAndTheDrivingSide() {
    LaneNetwork against =
        lanes(
            StreetTown.withStreets(
                road(Map.of("ONEWAY", -1L, "lanes", "3", "maxspeed", "20 mph"), 10, 0, 0, 90, 0)),
            Side.AUTO);
    assertThat(against.lanes().boxed()).hasSize(3).noneMatch(against::isForward);
    assertThat(against.rules(0).limit()).isCloseTo(8.94f, within(0.01f));
    Rules uneven =
        lanes(
                StreetTown.withStreets(
                    road(Map.of("lanes", 3L, "lanes:backward", "2"), 10, 0, 0, 90, 0)),
                Side.AUTO)
            .rules(0);
    assertThat(List.of(uneven.forward(), uneven.backward())).containsExactly(1, 2);
    Map<String, String> round = Map.of("junction", "roundabout");
    assertThat(
            lanes(
                    StreetTown.withStreets(road(round, 5, 0, 0, 0, 20, 20, 20, 20, 0, 0, 0)),
                    Side.AUTO)
                .keepsLeft())
        .isTrue();
    assertThat(
            lanes(
                    StreetTown.withStreets(road(round, 5, 0, 0, 20, 0, 20, 20, 0, 20, 0, 0)),
                    Side.AUTO)
                .keepsLeft())
        .isFalse();
  }

  @Example
  void lanesEndWhereTheBlocksDo() {
    LaneNetwork lanes =
        lanes(
            StreetTown.withStreets(road(Map.of("oneway", "yes"), 5, 900, 9, 0, 9, 0, 900)),
            Side.AUTO);
    assertThat(lanes.length(0)).isCloseTo(501 + 492, within(0.01f));
  }

  @Example
  void crowdedStreetsDoNotLockUp() {
    Simulation fleet =
        new Simulation(lanes(StreetTown.of(3, new Random(4)), Side.RIGHT), 500, 1, "town");
    BitSet moved = new BitSet();
    for (int step = 0; step < 600 * Fleet.STEPS_PER_SECOND; step++) {
      fleet.step(step < 450 * Fleet.STEPS_PER_SECOND ? vehicle -> {} : moved::set);
    }
    assertThat(moved.cardinality()).isGreaterThan(475);
  }

  @Example
  void aFlyoverDoesNotJoinTheStreetBeneath() {
    Line deck = new Line(Plans.line(0, -60, 0, 60), Kind.ROAD, 6, Line.Course.BRIDGE, 0);
    Feature bridge = road(Map.of(), 6, 0, 0, 1, 1).withShape(deck);
    assertThat(
            lanes(StreetTown.withStreets(road(Map.of(), 6, -60, 0, 60, 0), bridge), Side.AUTO)
                .lanes()
                .count())
        .isEqualTo(4);
  }

  @Example
  void aCarStaysOnTheDeckOverAJunctionAtItsCrest() {
    List<Feature> halves = new ArrayList<>();
    List<Patch> decks = new ArrayList<>();
    for (int end : new int[] {-60, 60}) {
      Line line = new Line(Plans.line(0, 0, end, 0), Kind.ROAD, 6, Line.Course.BRIDGE, 0);
      halves.add(road(Map.of(), 6, 0, 0, 1, 1).withShape(line).withKey(100 + end));
      Geometry deck = Plans.rectangle(Math.min(0, end), -3, Math.max(0, end), 3);
      Stream.of(deck.getCoordinates()).forEach(at -> at.setZ(10 - 0.12 * Math.abs(at.x)));
      decks.add(new Patch(100 + end, Cover.ROAD, deck, true));
    }
    RandomCity city =
        new RandomCity(
            List.of(new BlockSnapshot(1, "b", Plans.rectangle(-99, -99, 99, 99), halves, decks)));
    Simulation fleet = new Simulation(lanes(city, Side.RIGHT), 1, 3, "town");
    int stepsAtCrest = 0;
    for (int step = 0; step < 1500; step++) {
      fleet.step(vehicle -> {});
      Vector3d place = stance(fleet, 0).place;
      if (Math.abs(place.x) < 10) {
        assertThat(place.z).isCloseTo(10 - 0.12 * Math.abs(place.x), within(0.25));
        stepsAtCrest++;
      }
    }
    assertThat(stepsAtCrest).isPositive();
  }

  @Example
  void pavementsPassBesideTheRampOfAWiderTunnel() {
    Line bore = new Line(Plans.line(0, 0, 90, 0), Kind.ROAD, 10, Line.Course.TUNNEL, 0);
    Feature approach = StreetTown.street(Kind.ROAD, 6, Map.of(), -90, 0, 0, 0);
    LaneNetwork lanes =
        lanes(StreetTown.withStreets(approach, approach.withShape(bore)), Side.RIGHT);
    LanePoint point = new LanePoint();
    assertThat(lanes.lanes().filter(lane -> lanes.rules(lane).pavement()).boxed())
        .hasSize(2)
        .allSatisfy(
            lane -> {
              lanes.locate(lane, 45, point);
              assertThat(Math.abs(point.y)).isBetween(5.6, 6.5);
            });
  }

  @Example
  void noStreetsAndTooManyVehiclesAreRefused() {
    LaneNetwork none = lanes(StreetTown.withStreets(road(Map.of(), 6, 5, 5, 5, 5)), Side.AUTO);
    assertThatThrownBy(() -> new Simulation(none, 1, 1, "town"))
        .hasMessageStartingWith("town has no streets");
    LaneNetwork one = lanes(StreetTown.withStreets(road(Map.of(), 6, 0, 0, 66, 0)), Side.AUTO);
    assertThatThrownBy(() -> new Simulation(one, 21, 1, "town"))
        .hasMessageContaining("at most 20 fit");
    assertThat(new Simulation(one, 20, 1, "town").size()).isEqualTo(20);
  }

  @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
  void streetsDeletedUnderCarsChangeOnlyTheirNeighbourhood(@ForAll long seed) {
    Random random = new Random(seed);
    RandomCity city = StreetTown.of(5, random);
    LaneNetwork before = lanes(city, Side.RIGHT);
    Simulation fleet = new Simulation(before, 400, seed, "town");
    Traffic traffic = new Traffic(fleet, Garage.STOCK, city, Attachment.Policy.LAZY);
    traffic.goTo(200, Progress.NONE);
    List<Box> places = IntStream.range(0, 400).mapToObj(traffic::bounds).toList();
    List<BlockSnapshot> blocks = new ArrayList<>(city.snapshots());
    int emptied = random.nextInt(blocks.size());
    blocks.set(emptied, blocks.get(emptied).withFeatures(List.of()));
    RandomCity edited = new RandomCity(blocks);
    LaneNetwork after = before.update(edited, Progress.NONE);
    assertThat(describe(after)).isEqualTo(describe(lanes(edited, Side.RIGHT)));
    assertThat(after.lanes().filter(lane -> after.shares(before, lane)).count())
        .isGreaterThan(after.lanes().count() / 2);
    fleet.follow(after);
    traffic.attach(edited, Attachment.Policy.LAZY);
    assertThat(
            IntStream.range(0, 400)
                .filter(vehicle -> traffic.bounds(vehicle).touches(places.get(vehicle)))
                .count())
        .isGreaterThan(350);
    for (int step = 200; step < 800; step += 100) {
      traffic.goTo(step, Progress.NONE);
      check(edited, traffic, fleet);
    }
    RandomCity bare =
        new RandomCity(blocks.stream().map(block -> block.withFeatures(List.of())).toList());
    fleet.follow(after.update(bare, Progress.NONE));
    traffic.attach(bare, Attachment.Policy.LAZY);
    traffic.goTo(900, Progress.NONE);
    assertThat(IntStream.range(0, 400).filter(traffic::isPresent)).isEmpty();
  }

  /** Describes lanes and their exits without their numbers. */
  private static List<String> describe(LaneNetwork network) {
    IntFunction<String> name =
        lane ->
            List.of(
                    network.streetKey(lane),
                    network.rules(lane),
                    network.length(lane),
                    network.isForward(lane),
                    network.fromKerb(lane),
                    network.blockKey(lane))
                .toString();
    Junction junction = new Junction();
    return network
        .lanes()
        .mapToObj(
            lane -> {
              junction.set(network, lane);
              return name.apply(lane)
                  + IntStream.range(0, junction.exitCount())
                      .map(junction::exit)
                      .mapToObj(name)
                      .sorted()
                      .toList();
            })
        .sorted()
        .toList();
  }
}
