package org.insula.ui.city;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.jobs.Job;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.index.IndexBuilder;
import org.insula.operations.Services;
import org.insula.operations.place.Places;
import org.insula.operations.view.Filters;
import org.insula.scene.Ground;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.Work;
import org.insula.visibility.Filter;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Keeps the scene of an open city in step with its edits, and with the chosen index and filters.
 */
final class SceneKeeper {
  private final OpenCity city;
  private final Signal changed = new Signal();
  private Scene scene;
  private Places places;
  private Recipe recipe;
  private Recipe wanted;
  private boolean rebuilding;
  private Optional<Job> levelling = Optional.empty();

  /** What is derived from a state off the UI thread. */
  private record Derived(Recipe recipe, Scene scene, Places places, Filter filter, Marked marked) {}

  /** The choices that it is derived with. */
  record Recipe(IndexBuilder index, Filters filters) {}

  /** Builds the first scene, on any thread. */
  SceneKeeper(OpenCity city, CityState state, Progress progress) {
    this.city = city;
    scene =
        Scene.build(state, Services.index("auto").orElseThrow(), progress.part(0, 0.2))
            .withLevels(progress.part(0.2, 1));
    places = Places.of(state);
    recipe = new Recipe(scene.indexBuilder(), Filters.NONE);
    wanted = recipe;
  }

  Signal changed() {
    return changed;
  }

  Scene scene() {
    return scene;
  }

  Places places() {
    return places;
  }

  Recipe wanted() {
    return wanted;
  }

  void want(Recipe next) {
    wanted = next;
    rebuild();
  }

  /** Brings the scene up to the present state. Edits made meanwhile are gathered into one more. */
  void rebuild() {
    CityState state = city.state();
    if (city.isClosed() || rebuilding || scene.city() == state && wanted.equals(recipe)) {
      return;
    }
    levelling.ifPresent(Job::cancel);
    Scene before = scene;
    Recipe next = wanted;
    List<Item> selected = city.selection().items();
    String task = "Updating the view";
    rebuilding = true;
    city.cancelOnClose(
        city.start(
            task,
            progress -> derive(before, state, next, selected, progress),
            this::publish,
            failure -> {
              rebuilding = false;
              wanted = recipe;
              if (!city.isClosed()) {
                changed.send();
              }
              if (failure instanceof CancellationException) {
                // A new index or filter can be given up, but the picture must show the edits.
                rebuild();
              } else {
                Work.tell(task, failure);
              }
            }));
  }

  private static Derived derive(
      Scene before, CityState state, Recipe recipe, List<Item> selected, Progress progress) {
    Scene scene = before.city() == state ? before : before.update(state, progress);
    if (!scene.indexBuilder().equals(recipe.index)) {
      scene = scene.withIndex(recipe.index, progress);
    }
    // Undoing an import takes its layers away.
    Set<String> layers = new HashSet<>(recipe.filters.layers());
    layers.retainAll(Filters.layersOf(state));
    Filter filter =
        new Filters(recipe.filters.classes(), layers, recipe.filters.where()).on(state, progress);
    return new Derived(recipe, scene, Places.of(state), filter, markedIn(scene, selected));
  }

  /** A selected block that cannot be read must not keep an edit from showing. */
  private static Marked markedIn(Scene scene, List<Item> selected) {
    try {
      return selected.stream().anyMatch(Item.OfNode.class::isInstance)
          ? Marked.NOTHING
          : Marked.of(selected, scene);
    } catch (Refusal toldByHighlights) {
      return Marked.NOTHING;
    }
  }

  private void publish(Derived derived) {
    rebuilding = false;
    if (city.isClosed()) {
      return;
    }
    CitySelection selection = city.selection();
    if (derived.scene != scene && selection.has(Item.OfNode.class)) {
      // The numbers of nodes mean nothing in another tree.
      selection.set(List.of(), this);
    }
    recipe = derived.recipe;
    followGround(scene.ground(), derived.scene.ground());
    scene = derived.scene;
    places = derived.places;
    city.highlights().replace(derived.marked);
    city.drawing().setCulling(city.drawing().culling().withFilter(derived.filter));
    changed.send();
    rebuild();
    completeLevels();
  }

  /** An edit shows first in full detail. Its coarser levels follow, unless another edit comes. */
  private void completeLevels() {
    if (rebuilding || scene.hasAllLevels()) {
      return;
    }
    Scene before = scene;
    Job job =
        city.start(
            "Making levels of detail",
            before::withLevels,
            complete -> {
              if (!city.isClosed() && scene == before && !rebuilding) {
                scene = complete;
                changed.send();
              }
            });
    city.cancelOnClose(job);
    levelling = Optional.of(job);
  }

  /** When the terrain comes, goes or is replaced, the eye keeps its height above the ground. */
  private void followGround(Ground before, Ground after) {
    if (!before.terrain().equals(after.terrain())) {
      Pose pose = city.viewpoint().pose();
      Vector3dc eye = pose.eye();
      double rise = after.roughHeightAt(eye.x(), eye.y()) - before.roughHeightAt(eye.x(), eye.y());
      city.viewpoint().set(pose.move(new Vector3d(0, 0, rise)));
    }
  }
}
