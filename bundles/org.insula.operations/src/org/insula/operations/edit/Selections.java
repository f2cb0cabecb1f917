package org.insula.operations.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.BlockSummary;
import org.insula.core.ObjectClass;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.geometry.Box;
import org.insula.store.CityState;
import org.insula.store.Expression;
import org.insula.store.Links;
import org.insula.store.ObjectRow;
import org.insula.visibility.Camera;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.locationtech.jts.geom.Envelope;

/** Finds the keys of objects by where they are seen, by their block, or by their class. */
public record Selections(CityState city, Progress progress) {
  private static final Set<ObjectClass> STANDING =
      Set.of(ObjectClass.BUILDING, ObjectClass.TREE, ObjectClass.FURNITURE, ObjectClass.OTHER);

  /**
   * Finds what lies in a rectangle of a picture, in front of others or behind them. A building, a
   * tree or the like needs only its middle there; a street or a piece of ground, all of its box.
   * Locked objects are passed over.
   *
   * @param pixels with Y downward
   */
  public List<Long> inPicture(Camera camera, Envelope pixels, Set<ObjectClass> classes) {
    Set<Long> locked = Set.copyOf(city.links().members(Links.LOCKED));
    List<Long> keys = new ArrayList<>();
    for (BlockSummary block : city.blocks()) {
      progress.checkCancelled();
      if (!block.bounds().isEmpty() && mayShow(camera, pixels, block.bounds())) {
        city.search().inBlock(block.key()).stream()
            .filter(row -> classes.contains(row.objectClass()) && !locked.contains(row.key()))
            .filter(row -> !row.bounds().isEmpty())
            .filter(row -> tellingPoints(row).allMatch(point -> shows(camera, pixels, point)))
            .forEach(row -> keys.add(row.key()));
      }
    }
    return keys;
  }

  /** Finds the buildings, trees and the like on some blocks. */
  public List<Long> standingOn(Collection<Long> blockKeys) {
    return blockKeys.stream()
        .flatMap(block -> city.search().inBlock(block).stream())
        .filter(row -> STANDING.contains(row.objectClass()))
        .map(ObjectRow::key)
        .toList();
  }

  /** Finds all the city's objects that have the class of any of these. */
  public List<Long> ofSameClass(List<Long> keys) {
    Set<String> terms = new TreeSet<>();
    Survey.forEachRow(
        city, keys, row -> terms.add("class = '" + Words.of(row.objectClass()) + "'"), progress);
    return terms.isEmpty()
        ? List.of()
        : city.search().keys(Expression.parse(String.join(" or ", terms)), progress);
  }

  private static Stream<Vector3d> tellingPoints(ObjectRow row) {
    Box box = row.bounds();
    return STANDING.contains(row.objectClass())
        ? Stream.of(new Vector3d(box.centreX(), box.centreY(), box.centreZ()))
        : corners(box);
  }

  private static boolean shows(Camera camera, Envelope pixels, Vector3d point) {
    return camera.project(point).filter(at -> pixels.contains(at.x, at.y)).isPresent();
  }

  private static boolean mayShow(Camera camera, Envelope pixels, Box box) {
    List<Vector2d> ahead = corners(box).flatMap(corner -> camera.project(corner).stream()).toList();
    Envelope covered = new Envelope();
    ahead.forEach(at -> covered.expandToInclude(at.x, at.y));
    return ahead.size() < 8 ? !ahead.isEmpty() : covered.intersects(pixels);
  }

  private static Stream<Vector3d> corners(Box box) {
    return IntStream.range(0, 8).mapToObj(box::corner);
  }
}
