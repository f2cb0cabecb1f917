package org.insula.urban.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.Patch;
import org.insula.core.shape.Area;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Line;
import org.insula.core.shape.Spot;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class GroundTest {
  private static final double[] ISLAND = {100, -200, 150, -200, 150, -150, 100, -150, 100, -200};

  @Property(tries = 40, seed = "3")
  void patchesFillEachOutlineWithoutOverlap(@ForAll long seed) {
    Town town = Town.random(seed);
    for (BlockPlan block : town.layOut()) {
      List<Geometry> areas =
          town.ground(block).stream().filter(patch -> !patch.deck()).map(Patch::area).toList();
      double slack = block.outline().getLength() * Points.GRID_METRES;
      Geometry union = OverlayNGRobust.union(areas);
      assertThat(areas.stream().mapToDouble(Geometry::getArea).sum())
          .isCloseTo(union.getArea(), within(slack));
      assertThat(
              OverlayNGRobust.overlay(
                      union,
                      OverlayNGRobust.overlay(block.outline(), town.holes(), OverlayNG.DIFFERENCE),
                      OverlayNG.SYMDIFFERENCE)
                  .getArea())
          .isLessThan(slack);
    }
  }

  @Property(tries = 30, seed = "4")
  void theTopCoverShowsAndItsObjectIsThere(@ForAll long seed) {
    Town town = Town.random(seed);
    town.features.replaceAll(
        feature ->
            feature.shape() instanceof Line line && line.kind() == Line.Kind.COAST
                ? feature.withShape(Line.of(line.path(), Line.Kind.OTHER, 1))
                : feature);
    town.layOut();
    Random random = new Random(seed);
    for (int i = 0; i < 15; i++) {
      Box box = town.features.get(random.nextInt(town.features.size())).bounds();
      Point at =
          Town.point(
              box.centreX() + random.nextDouble(-15, 15),
              box.centreY() + random.nextDouble(-15, 15));
      Patch patch = town.groundAt(at.getX(), at.getY());
      for (Feature feature : town.features) {
        if (feature.key() == patch.objectKey()) {
          assertThat(
                  feature.shape() instanceof Line line
                      ? line.path().distance(at) - line.width()
                      : ((Area) feature.shape()).outline().distance(at))
              .isLessThan(0.6);
        }
        assertThat(patch.cover()).isGreaterThanOrEqualTo(surelyCovers(feature, at));
      }
    }
  }

  @Test
  void neighboursShareEveryEdgeSoNoCrackCanOpen() {
    Town town = new Town().grid(3);
    town.street(-700, 17, 130, 155, 290, 120, 900, 777);
    town.add(ObjectClass.GREEN, new Area(Town.point(200, 200).buffer(380), Cover.GRASS));
    var all =
        Plans.FACTORY
            .buildGeometry(town.layOut().stream().map(BlockPlan::outline).toList())
            .getEnvelope()
            .getBoundary();
    Map<List<Double>, Integer> unmatched = new HashMap<>();
    town.ground().stream()
        .flatMap(patch -> Polylines.of(patch.area()).stream())
        .forEach(
            xy -> {
              for (int at = 0; at + 2 < xy.length; at += 2) {
                if (unmatched.remove(List.of(xy[at + 2], xy[at + 3], xy[at], xy[at + 1])) == null) {
                  unmatched.put(List.of(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]), at);
                }
              }
            });
    assertThat(unmatched.keySet())
        .isNotEmpty()
        .allMatch(
            edge -> all.covers(Plans.line(edge.get(0), edge.get(1), edge.get(2), edge.get(3))));
  }

  @Test
  void eachBlockShowsHalfOfAStreet() {
    Town town = new Town().grid(2);
    town.layOut();
    assertThat(
            town.ground(town.blockAt(50, 50)).stream()
                .filter(patch -> patch.cover() == Cover.ROAD)
                .mapToDouble(patch -> patch.area().getArea())
                .sum())
        .isCloseTo(100 * 100 - 92 * 92, within(0.01));
    assertThat(town.groundAt(97, 50).objectKey())
        .isEqualTo(town.groundAt(103, 50).objectKey())
        .isEqualTo(3);
  }

  @Test
  void twoWaysThatMeetAtAnAngleLeaveNoNotch() {
    Town town = new Town();
    town.street(-50, 0, 0, 0);
    town.street(0, 0, 30, 40);
    town.layOut();
    assertThat(town.groundAt(1.5, -3).cover()).isEqualTo(Cover.ROAD);
  }

  @Test
  void tunnelsAndPipesLeaveTheGroundBare() {
    Town town = new Town();
    town.line(Line.Kind.ROAD, Line.Course.TUNNEL, 0, 0, 50, 0);
    town.line(Line.Kind.PIPE, Line.Course.GROUND, 0, 0, 50, 9);
    town.layOut();
    assertThat(town.ground()).extracting(Patch::cover).containsExactly(Cover.GROUND);
  }

  @Test
  void theSeaLiesRightOfACoastThatIsCutShortAndBroken() {
    Town town = new Town().grid(3);
    town.line(Line.Kind.COAST, Line.Course.GROUND, 20, -80, 140, -90);
    town.line(Line.Kind.COAST, Line.Course.GROUND, 150, -90, 280, -80);
    town.line(Line.Kind.COAST, Line.Course.GROUND, ISLAND);
    town.layOut();
    assertThat(town.groundAt(200, -130).cover()).isEqualTo(Cover.WATER);
    assertThat(town.groundAt(200, -40).cover()).isEqualTo(Cover.GROUND);
    assertThat(town.groundAt(125, -175).cover()).as("the island").isEqualTo(Cover.GROUND);
  }

  @Test
  void aCoastThatBeginsWithAShortPieceStillBoundsTheSea() {
    Town town = new Town().grid(3);
    town.line(Line.Kind.COAST, Line.Course.GROUND, 30, -80, 45, -80);
    town.line(Line.Kind.COAST, Line.Course.GROUND, 50, -80, 280, -80);
    town.line(Line.Kind.COAST, Line.Course.GROUND, ISLAND);
    town.layOut();
    assertThat(town.groundAt(200, -130).cover()).isEqualTo(Cover.WATER);
    assertThat(town.groundAt(200, -40).cover()).isEqualTo(Cover.GROUND);
  }

  @Test
  void aBridgeOfTwoWaysRisesFromItsFreeEndsOnly() {
    Town town = new Town().grid(3);
    town.line(Line.Kind.ROAD, Line.Course.BRIDGE, 0, 150, 140, 150);
    town.line(Line.Kind.ROAD, Line.Course.BRIDGE, 140, 150, 300, 150);
    town.layOut();
    List<Patch> decks = town.ground().stream().filter(Patch::deck).toList();
    assertThat(decks.stream().mapToDouble(deck -> deck.area().getArea()).sum())
        .isCloseTo(300 * 8, within(1.0));
    assertThat(decks.stream().flatMap(deck -> Arrays.stream(deck.area().getCoordinates())))
        .allSatisfy(
            corner ->
                assertThat(corner.z)
                    .isCloseTo(
                        Math.min(5, 0.15 + 0.08 * Math.min(corner.x, 300 - corner.x)),
                        within(0.1)));
    assertThat(town.groundAt(150, 150).cover()).isEqualTo(Cover.GROUND);
  }

  @Test
  void theGroundLiesJustUnderBuildingsWithTheirOwnHeights() {
    Town town = new Town();
    for (int i = 0; i < 400; i++) {
      double x = 20 * (i % 20);
      double y = 20 * (i / 20);
      town.add(
          ObjectClass.BUILDING,
          Extrusion.of(Plans.rectangle(x, y, x + 10, y + 10), 9)
              .withHeights(Heights.of(9).withBase(400 + x / 50, false)));
    }
    town.layOut();
    Map<Coordinate, Double> heights = new HashMap<>();
    assertThat(
            town.ground().stream().flatMap(patch -> Arrays.stream(patch.area().getCoordinates())))
        .allSatisfy(
            corner -> {
              assertThat(corner.z)
                  .isCloseTo(399.5 + Math.max(0, Math.min(380, corner.x)) / 50, within(1.0));
              assertThat(heights.computeIfAbsent(corner, Coordinate::getZ)).isEqualTo(corner.z);
            });
  }

  @Test
  void aFlatFootprintAmongTrueHeightsStandsOnTheirGround() {
    Town town = new Town();
    town.add(
        ObjectClass.BUILDING,
        Extrusion.of(Plans.rectangle(0, 0, 10, 10), 9)
            .withHeights(Heights.of(9).withBase(400, false)));
    town.house(30, 5);
    town.add(ObjectClass.TREE, Spot.of(5, 30, 9, 3));
    assertThat(town.settled(town.layOut().get(0)))
        .extracting(feature -> Math.round(10 * feature.bounds().minZ()))
        .containsExactly(4000L, 3998L, 3998L);
  }

  @Test
  void theGroundHasNoHeightWhereAllStandsOnItOrLiesBelowIt() {
    Town town = new Town().grid(1);
    town.add(
        ObjectClass.BUILDING,
        Extrusion.of(Plans.rectangle(50, 50, 70, 70), 6)
            .withHeights(Heights.of(6).withBase(-7, false)));
    town.layOut();
    assertThat(town.ground()).allMatch(patch -> Double.isNaN(patch.area().getCoordinate().z));
  }

  /** Returns a cover that a feature gives a point well inside it, or the bare ground. */
  private static Cover surelyCovers(Feature feature, Point at) {
    if (feature.shape() instanceof Area area && area.outline().buffer(-0.3).contains(at)) {
      return area.cover();
    }
    return feature.shape() instanceof Line line
            && line.kind() == Line.Kind.ROAD
            && line.course() == Line.Course.GROUND
            && line.path().distance(at) < line.width() / 2 - 0.6
            && Arrays.stream(line.path().getCoordinates())
                .allMatch(corner -> corner.distance(at.getCoordinate()) > line.width())
        ? Cover.ROAD
        : Cover.GROUND;
  }
}
