package org.insula.operations.view;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Refusal;
import org.insula.core.shape.Line;
import org.insula.geometry.Box;
import org.insula.geometry.Ray;
import org.insula.scene.Pick;
import org.insula.scene.Scene;
import org.insula.scene.SceneBlock;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * A walk, as the pose at each share of its length. It starts in a well built block, tries several
 * random ways from there, and keeps the one with the most buildings beside it and the fewest over
 * it. Where there are no streets, it follows the edges of blocks.
 */
final class Walk implements DoubleFunction<Pose> {
  private static final double LENGTH_METRES = 300;
  private static final double EYE_METRES = 1.7;
  private static final double LOOK_AHEAD_METRES = 20;
  private static final int NEAR_BLOCKS = 80;
  private static final int TRIES = 24;
  private final Scene scene;
  private final Box start;
  private final Set<Long> standing = new HashSet<>(); // the objects that are not ground
  private final Set<Long> ramps = new HashSet<>();
  private final LengthIndexedLine path;

  Walk(Scene scene, Random random) {
    this.scene = scene;
    List<SceneBlock> dense = densestFirst(scene);
    if (dense.isEmpty()) {
      throw nowhereToWalk();
    }
    start = dense.get(random.nextInt(1 + dense.size() / 20)).bounds();
    List<BlockSnapshot> near =
        dense.stream()
            .sorted(
                Comparator.comparingDouble(
                    block ->
                        Math.hypot(
                            block.bounds().centreX() - start.centreX(),
                            block.bounds().centreY() - start.centreY())))
            .limit(NEAR_BLOCKS)
            .map(block -> scene.city().block(block.summary().key()))
            .toList();
    near.forEach(block -> ramps.addAll(block.undergroundKeys()));
    List<Feature> features = near.stream().flatMap(block -> block.features().stream()).toList();
    features.stream()
        .filter(feature -> !feature.objectClass().isGround())
        .forEach(feature -> standing.add(feature.key()));
    StreetGraph streets = streetsOf(near, features);
    Coordinate from = new Coordinate(start.centreX(), start.centreY());
    path =
        Stream.generate(
                () ->
                    new LengthIndexedLine(
                        streets.wander(from, LENGTH_METRES + LOOK_AHEAD_METRES, random)))
            .limit(TRIES)
            .map(way -> Map.entry(way, merit(way)))
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
  }

  @Override
  public Pose apply(double share) {
    double ahead = Math.min(LOOK_AHEAD_METRES, path.getEndIndex() / 4);
    double along = share * Math.min(LENGTH_METRES, path.getEndIndex() - ahead);
    return new Pose(eyeAt(path.extractPoint(along)), eyeAt(path.extractPoint(along + ahead)));
  }

  private Refusal nowhereToWalk() {
    return new Refusal(
        "Cannot make a walk: "
            + scene.city().name()
            + " has no streets and no blocks to walk around.");
  }

  private static boolean isStreet(Line line) {
    return line.course() == Line.Course.GROUND
        && (line.kind() == Line.Kind.ROAD || line.kind() == Line.Kind.PEDESTRIAN);
  }

  private int merit(LengthIndexedLine way) {
    int merit = 0;
    for (double along = 0; along < Math.min(LENGTH_METRES, way.getEndIndex()); along += 5) {
      Vector3d eye = eyeAt(way.extractPoint(along));
      merit +=
          below(eye.x, eye.y, scene.bounds().maxZ() + 1)
                      .filter(top -> top.point().z() > eye.z)
                      .isPresent()
                  || isOverARamp(eye)
              ? -20
              : 1;
      for (int side = 0; side < 4; side++) {
        Ray ray = new Ray(eye, new Vector3d(1, 0, 0).rotateZ(side * Math.PI / 2));
        merit +=
            scene.pick(ray).filter(wall -> wall.distance() > 2 && wall.distance() < 30).isPresent()
                ? 1
                : 0;
      }
    }
    return merit;
  }

  private boolean isOverARamp(Vector3d eye) {
    return below(eye.x, eye.y, eye.z)
        .filter(floor -> ramps.contains(floor.objectKey()))
        .isPresent();
  }

  private Vector3d eyeAt(Coordinate place) {
    if (scene.ground().terrain().isPresent()) {
      return new Vector3d(place.x, place.y, scene.ground().heightAt(place.x, place.y) + EYE_METRES);
    }
    Optional<Pick> hit = below(place.x, place.y, scene.bounds().maxZ() + 1);
    while (hit.isPresent() && standing.contains(hit.get().objectKey())) {
      hit = below(place.x, place.y, hit.get().point().z() - 0.01);
    }
    return new Vector3d(
        place.x, place.y, hit.map(ground -> ground.point().z()).orElse(start.minZ()) + EYE_METRES);
  }

  private Optional<Pick> below(double x, double y, double z) {
    return scene.pick(new Ray(new Vector3d(x, y, z), new Vector3d(0, 0, -1)));
  }

  private static List<SceneBlock> densestFirst(Scene scene) {
    int[] buildings = scene.buildings();
    return IntStream.range(0, buildings.length)
        .boxed()
        .sorted(
            Comparator.comparingDouble(
                block -> -buildings[block] / (20 + scene.blocks().get(block).bounds().radius())))
        .map(scene.blocks()::get)
        .filter(block -> block.summary().triangles() > 0 || !block.covers().areas().isEmpty())
        .toList();
  }

  private StreetGraph streetsOf(List<BlockSnapshot> near, List<Feature> features) {
    List<Geometry> lines =
        features.stream()
            .map(Feature::shape)
            .filter(Line.class::isInstance)
            .map(Line.class::cast)
            .filter(Walk::isStreet)
            .map(Line::path)
            .toList();
    if (lines.isEmpty()) {
      lines = near.stream().map(block -> block.outline().getBoundary()).toList();
    }
    StreetGraph streets = new StreetGraph(new GeometryFactory().buildGeometry(lines));
    if (streets.isEmpty()) {
      throw nowhereToWalk();
    }
    return streets;
  }
}
