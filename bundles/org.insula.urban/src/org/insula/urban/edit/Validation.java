package org.insula.urban.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.ObjectClass;
import org.insula.core.OrderedWork;
import org.insula.core.Patch;
import org.insula.core.Progress;
import org.insula.core.shape.Cover;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.model.city.City;
import org.insula.model.city.CityObject;
import org.insula.model.city.CityPackage;
import org.insula.model.city.Named;
import org.insula.store.CityState;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Finds a city's problems: what breaks the model's constraints, and where something drawn or moved
 * by hand is in the way. It remembers each block's, so after an edit it reads only what changed.
 * Keep one for each document.
 */
public final class Validation {
  /** Overlaps up to this are the slack of maps. */
  private static final double OVERLAP_SQUARE_METRES = 2;

  private final Map<Long, Checked> blocks = new TreeMap<>();
  private Set<Long> partKeys = Set.of();

  /**
   * One thing that is wrong.
   *
   * @param error false for a warning: the city is sound, but probably not as it was meant
   * @param objectKey 0 if it concerns no object, or one that is absent
   * @param blockKey 0 if it concerns the root
   * @param subject the object's id, or the name of a part of the scene graph
   */
  public record Problem(
      boolean error, long objectKey, long blockKey, String subject, String message) {}

  private record Checked(BlockSummary block, List<Problem> problems, List<Long> versions) {}

  /** Checks the whole city. Work that was cancelled is not done again. */
  public List<Problem> check(CityState city, Progress progress) {
    return check(city, city.blocks(), progress);
  }

  /** Checks the root and the blocks that were edited since the city was opened. */
  public List<Problem> checkEdited(CityState city, Progress progress) {
    return check(
        city, city.blocks().stream().filter(block -> block.revision() != 0).toList(), progress);
  }

  private synchronized List<Problem> check(
      CityState city, List<BlockSummary> wanted, Progress progress) {
    City root = city.root();
    CityValidator validator = new CityValidator(root);
    Set<Long> keys =
        root.eContents().stream()
            .filter(Named.class::isInstance)
            .map(part -> ((Named) part).getKey())
            .collect(Collectors.toSet());
    boolean sameParts = keys.equals(partKeys);
    partKeys = keys;
    blocks
        .values()
        .removeIf(
            known ->
                !city.summary(known.block.key()).equals(Optional.of(known.block))
                    || !sameParts && !known.problems.isEmpty());
    // Reading a list of the model makes it, which two threads must not do at once.
    List<Problem> problems = new ArrayList<>(problemsOf(validator.validate(root), 0));
    boolean hasHandWork = root.getSources().stream().anyMatch(Rework::isHandSource);
    List<BlockSummary> unread =
        wanted.stream().filter(block -> !blocks.containsKey(block.key())).toList();
    OrderedWork.run(
        "Validating",
        unread.size(),
        i -> check(city, unread.get(i), validator, hasHandWork || unread.get(i).revision() != 0),
        checked -> blocks.put(checked.block.key(), checked),
        progress);
    blocks.values().forEach(checked -> problems.addAll(checked.problems));
    city.search()
        .twins(blocks.values().stream().flatMap(checked -> checked.versions.stream()).toList())
        .forEach(
            twin ->
                problems.add(
                    new Problem(
                        true,
                        twin.key(),
                        twin.blockKey(),
                        twin.id(),
                        "Two shown layers each have a version of it. Hide one of them.")));
    return problems;
  }

  private static Checked check(
      CityState city, BlockSummary summary, CityValidator validator, boolean hasHandWork) {
    List<Problem> problems =
        new ArrayList<>(
            problemsOf(validator.validate(city.blockModel(summary.key())), summary.key()));
    BlockSnapshot block = city.block(summary.key());
    Map<Long, Boolean> drawn = new HashMap<>();
    for (Feature feature : block.features()) {
      Consumer<String> warn =
          message ->
              problems.add(new Problem(false, feature.key(), block.key(), feature.id(), message));
      Corners.plans(feature)
          .filter(plan -> plan.getDimension() == 2 && !plan.isValid())
          .flatMap(plan -> Corners.faultOf(plan).stream())
          .findFirst()
          .ifPresent(fault -> warn.accept("Its outline " + fault + "."));
      if (isBuilding(feature)) {
        waysUnder(feature, block, hasHandWork)
            .filter(
                way ->
                    feature.lineage().isShapedByHand()
                        || drawn.computeIfAbsent(way, key -> isByHand(city, key)))
            .findFirst()
            .ifPresent(way -> warn.accept("It stands on " + city.objectId(way) + "."));
        if (feature.lineage().isShapedByHand()) {
          block.features().stream()
              .filter(other -> other != feature && isBuilding(other) && overlap(other, feature))
              .findFirst()
              .ifPresent(other -> warn.accept("It overlaps " + other.id() + "."));
        }
      }
    }
    return new Checked(
        summary,
        problems,
        block.features().stream()
            .filter(feature -> feature.membership().layer() != 0)
            .map(Feature::key)
            .toList());
  }

  /** Where nothing was drawn by hand, the source is trusted. */
  private static Stream<Long> waysUnder(
      Feature building, BlockSnapshot block, boolean hasHandWork) {
    if (!hasHandWork && !building.lineage().isShapedByHand()) {
      return Stream.empty();
    }
    Envelope box = Plans.extent(building.bounds());
    return block.ground().stream()
        .filter(patch -> isWay(patch) && patch.area().getEnvelopeInternal().intersects(box))
        .filter(patch -> overlap(patch.area(), Footprints.of(building)))
        .map(Patch::objectKey);
  }

  private static boolean isByHand(CityState city, long key) {
    return city.feature(key)
        .map(Feature::lineage)
        .filter(lineage -> lineage.isShapedByHand() || lineage.setByHand().contains(Lineage.WIDTH))
        .isPresent();
  }

  private static boolean isWay(Patch patch) {
    return !patch.deck()
        && patch.objectKey() != 0
        && (patch.cover() == Cover.ROAD || patch.cover() == Cover.RAIL);
  }

  private static boolean isBuilding(Feature feature) {
    return feature.objectClass() == ObjectClass.BUILDING
        && !feature.isCellar()
        && !feature.bounds().isEmpty();
  }

  private static boolean overlap(Feature one, Feature other) {
    Box box = one.bounds();
    return box.touches(other.bounds())
        && Math.min(box.maxZ() - other.bounds().minZ(), other.bounds().maxZ() - box.minZ()) > 0.1
        && overlap(Footprints.of(one), Footprints.of(other));
  }

  private static boolean overlap(Geometry one, Geometry other) {
    return OverlayNGRobust.overlay(GeometryFixer.fix(one), other, OverlayNG.INTERSECTION).getArea()
        > OVERLAP_SQUARE_METRES;
  }

  private static List<Problem> problemsOf(Diagnostic result, long blockKey) {
    List<Problem> problems = new ArrayList<>();
    for (Diagnostic fault : result.getChildren()) {
      EObject at = (EObject) fault.getData().get(0);
      while (at.eContainer() instanceof CityObject owner) {
        at = owner;
      }
      long key =
          at instanceof CityObject object
                  && object.eContainingFeature() == CityPackage.Literals.BLOCK__OBJECTS
              ? object.getKey()
              : 0;
      problems.add(
          new Problem(
              true,
              key,
              blockKey,
              at instanceof CityObject object
                  ? object.getId()
                  : at instanceof Named part ? part.getName() : "",
              fault.getMessage()));
    }
    return problems;
  }
}
