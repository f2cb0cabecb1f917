package org.insula.urban.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.Lineage;
import org.insula.core.Membership;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Members;
import org.insula.core.shape.Shape;
import org.insula.core.shape.Spot;
import org.insula.geometry.Box;
import org.insula.geometry.Plans;
import org.insula.model.city.City;
import org.insula.model.city.CityFactory;
import org.insula.model.city.Source;
import org.insula.store.CityChange;
import org.insula.store.CityState;
import org.insula.urban.layout.Parcels;

/**
 * One edit in the making. Objects are altered, added and removed through it; {@link #finish} then
 * brings each to the block that it now lies in, and redoes the blocks and the ground that they
 * touch.
 */
final class Rework {
  private static final String BY_HAND = "Drawn by hand";

  /** As far as import takes anything. */
  private static final double REACH_METRES = 250_000;

  final Workspace space;
  final Reparcelling parcels;

  private final Repainting ground;
  private final Arrivals arrivals;

  Rework(CityState city, String label, Progress progress) {
    space = new Workspace(city, label, progress);
    ground = new Repainting(space);
    parcels = new Reparcelling(space, ground);
    arrivals = new Arrivals(space, ground, parcels);
  }

  /** Makes an edit of the root alone. */
  static CityChange ofRoot(CityState city, String label, Consumer<Rework> edit) {
    Rework work = new Rework(city, label, Progress.NONE);
    edit.accept(work);
    return work.finish();
  }

  City root() {
    return space.root;
  }

  /** Alters objects as a person does: none that is locked, and within the active layer. */
  Rework edit(Collection<Long> keys, UnaryOperator<Feature> edit) {
    return rewrite(
        find(keys),
        old -> {
          Feature edited = edit.apply(unlocked(old));
          if (edited.equals(old)) {
            return List.of(old);
          }
          boolean moved = !Plans.extent(edited.bounds()).equals(Plans.extent(old.bounds()));
          Feature seated =
              !hasSameShape(old, edited) && (moved || space.ground.terrain().isPresent())
                  ? space.ground.seat(edited)
                  : edited;
          if (!isForActiveLayer(old) || hasSameContent(old, seated)) {
            return List.of(seated);
          }
          long layer = root().getActiveLayer();
          return List.of(removedBy(layer, old.withKey(space.newKey())), version(seated, layer));
        });
  }

  /** Deletes objects; or, if they are not of the active layer, has that layer take them away. */
  Rework delete(Collection<Long> keys) {
    return rewrite(
        find(keys),
        old ->
            isForActiveLayer(unlocked(old))
                ? List.of(removedBy(root().getActiveLayer(), old))
                : remains(old));
  }

  /** Changes the places of objects in the scene graph, locked ones too. */
  Rework file(SortedMap<Long, Set<Long>> keysByBlock, UnaryOperator<Membership> edit) {
    return rewrite(keysByBlock, old -> List.of(old.withMembership(edit.apply(old.membership()))));
  }

  /** Adds a new object, with a new key and id, to the active layer. */
  Feature add(Feature draft) {
    return add(draft, "");
  }

  /** Adds a new object whose source asks for a credit. */
  Feature add(Feature draft, String credit) {
    long key = space.newKey();
    String id = "new/" + key;
    while (space.city.search().object(id).isPresent()) {
      id += "+";
    }
    Membership links = draft.membership();
    Feature added =
        space
            .ground
            .seat(FeatureEdits.withNewIds(draft, id))
            .withKey(key)
            .withLineage(
                new Lineage(handSource(credit), draft.lineage().type(), Set.of(Lineage.SHAPE)))
            .withMembership(
                new Membership(
                    root().getActiveLayer(),
                    Set.of(),
                    links.group(),
                    links.material(),
                    links.prototype(),
                    false,
                    false));
    put(added);
    space.change.noteCreated(key);
    return added;
  }

  /** Adds an object as it is. */
  void put(Feature feature) {
    arrivals.add(checked(feature));
    space.change.noteChanged(1);
    if (feature.membership().isPresent(space.shownLayers())) {
      ground.added(feature);
    }
  }

  /** Puts what a function gives in the place of each of some objects, present or absent. */
  Rework rewrite(SortedMap<Long, Set<Long>> keysByBlock, Function<Feature, List<Feature>> edit) {
    double done = 0;
    for (List<Long> batch : BlockCache.batches(keysByBlock.keySet())) {
      space.progress.checkCancelled();
      space.progress.report(space.change.label(), done / keysByBlock.size());
      space
          .get(batch)
          .forEach(block -> rewrite(block, keysByBlock.getOrDefault(block.key(), Set.of()), edit));
      done += batch.size();
    }
    return this;
  }

  /** Sorts objects by block, or refuses if one is gone. */
  SortedMap<Long, Set<Long>> find(Collection<Long> keys) {
    SortedMap<Long, Set<Long>> found = space.city.search().byBlock(keys);
    if (found.values().stream().mapToInt(Set::size).sum() < Set.copyOf(keys).size()) {
      throw new Refusal(
          keys.size() == 1
              ? "The object is no longer in the city."
              : "Some of the objects are no longer in the city.");
    }
    return found;
  }

  /** Visits objects as they were before this edit. */
  void read(Collection<Long> keys, Consumer<Feature> visitor) {
    find(keys)
        .forEach(
            (block, owned) -> {
              space.progress.checkCancelled();
              space.before.get(block).features().stream()
                  .filter(feature -> owned.contains(feature.key()))
                  .forEach(visitor);
            });
  }

  /** Returns what stays of a deleted object: a mark, if a new import could bring it back. */
  List<Feature> remains(Feature deleted) {
    int source = deleted.lineage().source();
    if (source >= root().getSources().size()
        || root().getSources().get(source).getFile().isEmpty()) {
      return List.of();
    }
    Shape mark =
        Parcels.centreOf(deleted).<Shape>map(at -> Spot.of(at.x, at.y, 0, 0)).orElse(Members.NONE);
    return List.of(
        removedBy(
            Membership.DELETED,
            Feature.of(deleted.id(), deleted.objectClass(), mark)
                .withKey(deleted.key())
                .withLineage(deleted.lineage())));
  }

  /** Returns an altered object as a layer's own version of it, which no import replaces. */
  Feature version(Feature altered, long layer) {
    return altered
        .withMembership(altered.membership().withLayer(layer))
        .withLineage(altered.lineage().withSource(handSource("")));
  }

  CityChange finish() {
    arrivals.settleAll();
    parcels.follow(ground.removedCovers(), ground.addedCovers());
    parcels.splitCrowded();
    ground.repaint();
    return space.finish();
  }

  static boolean isHandSource(Source source) {
    return source.getFile().isEmpty() && source.getLayer().equals(BY_HAND);
  }

  static Feature removedBy(long layer, Feature feature) {
    return feature.withMembership(feature.membership().withRemoval(layer, true));
  }

  static boolean hasSameContent(Feature one, Feature other) {
    return hasSameShape(one, other)
        && one.name().equals(other.name())
        && one.attributes().equals(other.attributes());
  }

  private static boolean hasSameShape(Feature one, Feature other) {
    return one.objectClass() == other.objectClass()
        && one.shape().equals(other.shape())
        && one.parts().equals(other.parts());
  }

  private void rewrite(BlockSnapshot block, Set<Long> keys, Function<Feature, List<Feature>> edit) {
    Set<Long> shown = space.shownLayers();
    List<Feature> staying = new ArrayList<>();
    List<Feature> all = block.allObjects();
    for (int i = 0; i < all.size(); i++) {
      Feature old = all.get(i);
      if (!keys.contains(old.key())) {
        staying.add(old);
        continue;
      }
      List<Feature> results = edit.apply(old);
      space.change.noteChanged(results.equals(List.of(old)) ? 0 : 1);
      noteCovers(
          old,
          i < block.features().size(),
          results.stream().filter(result -> result.membership().isPresent(shown)).toList());
      for (Feature result : results) {
        boolean stays =
            hasSameShape(old, result)
                || Parcels.centreOf(checked(result))
                    .map(centre -> BlockCache.holds(block, centre))
                    .orElse(true);
        if (stays) {
          staying.add(result);
        } else {
          arrivals.add(result);
        }
      }
    }
    BlockSnapshot next = block.withObjects(staying, shown);
    if (!next.equals(block)) {
      space.put(next);
      parcels.watch(next);
    }
  }

  private void noteCovers(Feature old, boolean wasPresent, List<Feature> present) {
    boolean same =
        wasPresent
            && present.size() == 1
            && present.get(0).key() == old.key()
            && hasSameShape(old, present.get(0));
    if (!same) {
      if (wasPresent) {
        ground.removed(old);
      }
      present.forEach(ground::added);
    }
  }

  private boolean isForActiveLayer(Feature feature) {
    return root().getActiveLayer() != 0 && feature.membership().layer() != root().getActiveLayer();
  }

  private int handSource(String credit) {
    List<Source> sources = root().getSources();
    for (int i = 0; i < sources.size(); i++) {
      if (isHandSource(sources.get(i)) && sources.get(i).getCredit().equals(credit)) {
        return i;
      }
    }
    Source source = CityFactory.eINSTANCE.createSource();
    source.setLayer(BY_HAND);
    source.setFormat("Insula");
    source.setCredit(credit);
    sources.add(source);
    return sources.size() - 1;
  }

  private static Feature unlocked(Feature feature) {
    if (feature.membership().locked()) {
      throw new Refusal(feature.id() + " is locked. Unlock it first.");
    }
    return feature;
  }

  private static Feature checked(Feature feature) {
    Box box = feature.bounds();
    if (!box.isEmpty() && !(box.reachFrom(0, 0, 0) <= REACH_METRES)) {
      throw new Refusal(
          feature.id()
              + " would reach more than "
              + Math.round(REACH_METRES / 1000)
              + " km from the city's origin.");
    }
    return feature;
  }
}
