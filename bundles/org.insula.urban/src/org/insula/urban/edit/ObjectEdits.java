package org.insula.urban.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.insula.core.Feature;
import org.insula.core.Progress;
import org.insula.core.policy.Level;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.store.ObjectRow;
import org.insula.urban.layout.Standing;
import org.locationtech.jts.geom.Coordinate;

/**
 * The edits of any objects, named by their keys. Like all edits, each only prepares a change, on
 * any thread, for {@link org.insula.store.CityDocument#execute}; or it throws a {@link Refusal}.
 */
public record ObjectEdits(CityState city, Progress progress) {
  /** Returns the middle of the box around some objects, which they turn and scale about. */
  public Coordinate pivot(Collection<Long> keys) {
    Box box =
        city.search().objects(keys).stream().map(ObjectRow::bounds).reduce(Box.EMPTY, Box::union);
    return box.isEmpty()
        ? new Coordinate()
        : new Coordinate(box.centreX(), box.centreY(), box.minZ());
  }

  public CityChange transform(Collection<Long> keys, Transform transform) {
    Rework work = work(transform.label());
    return work.edit(keys, reshaping(feature -> transform.apply(feature, work.space.ground)))
        .finish();
  }

  /** Transforms each object about its own middle. */
  public CityChange transformEach(Collection<Long> keys, Transform transform) {
    Rework work = work(transform.label());
    return work.edit(
            keys,
            reshaping(
                feature ->
                    feature.bounds().isEmpty()
                        ? feature
                        : transform
                            .about(Plans.extent(feature.bounds()).centre())
                            .apply(feature, work.space.ground)))
        .finish();
  }

  /** Stands objects on the ground; footprints and trees then follow it again. */
  public CityChange dropToGround(Collection<Long> keys) {
    Rework work = work("Drop to Ground");
    GroundHeights ground = work.space.ground;
    return work.edit(
            keys,
            reshaping(
                feature -> {
                  Feature following = Shapes.followingGround(feature, true);
                  if (Standing.followsGround(following)) {
                    return ground.seat(following);
                  }
                  return feature.bounds().isEmpty()
                      ? feature
                      : Shapes.raised(feature, ground.under(feature) - feature.bounds().minZ());
                }))
        .finish();
  }

  public CityChange delete(Collection<Long> keys) {
    return work("Delete").delete(keys).finish();
  }

  /** Adds transformed copies, which {@link CityChange#created} names. */
  public CityChange duplicate(Collection<Long> keys, Transform transform) {
    Rework work = work("Duplicate");
    work.read(keys, feature -> work.add(transform.apply(feature, work.space.ground)));
    return work.finish();
  }

  public CityChange setHidden(Collection<Long> keys, boolean hidden) {
    Rework work = work(hidden ? "Hide" : "Show");
    return work.file(work.find(keys), links -> links.withHidden(hidden)).finish();
  }

  public CityChange setLocked(Collection<Long> keys, boolean locked) {
    Rework work = work(locked ? "Lock" : "Unlock");
    return work.file(work.find(keys), links -> links.withLocked(locked)).finish();
  }

  /** Sets the level by hand, or with none leaves it to the weight policy. */
  public CityChange setLevel(Collection<Long> keys, Optional<Level> level) {
    return work("Set Level").edit(keys, feature -> feature.withLevel(level)).finish();
  }

  /** Moves the corner that has this index in {@link Corners#of}. */
  public CityChange moveCorner(long key, int index, Coordinate to) {
    return reshape("Move Corner", key, feature -> Corners.moved(feature, index, to));
  }

  /** Adds a corner to the side that holds a point. */
  public CityChange addCorner(long key, Coordinate onSide, Coordinate at) {
    return reshape("Add Corner", key, feature -> Corners.pulledOut(feature, onSide, at));
  }

  public CityChange removeCorner(long key, int index) {
    return reshape("Remove Corner", key, feature -> Corners.removed(feature, index));
  }

  /** Gives a building or an area a new outline, or a street a new centre line. */
  public CityChange setCorners(long key, List<Coordinate> corners) {
    return reshape("Reshape", key, feature -> Corners.replaced(feature, corners));
  }

  /** Marks what a function changes as shaped by hand. */
  static UnaryOperator<Feature> reshaping(UnaryOperator<Feature> edit) {
    return old -> FeatureEdits.shapedByHand(old, edit.apply(old));
  }

  private CityChange reshape(String label, long key, UnaryOperator<Feature> edit) {
    return work(label).edit(List.of(key), reshaping(edit)).finish();
  }

  private Rework work(String label) {
    return new Rework(city, label, progress);
  }
}
