package org.insula.visibility.portals;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.core.cells.DrawnCells;
import org.insula.core.cells.DrawnPortal;
import org.insula.core.shape.Material;
import org.insula.geometry.Box;
import org.insula.geometry.ConvexSpace.Side;
import org.insula.geometry.IntList;
import org.insula.scene.BlockModel;
import org.insula.scene.Scene;
import org.insula.scene.cells.Chamber;
import org.insula.scene.cells.Portal;
import org.insula.scene.cells.Surroundings;
import org.insula.visibility.Filter;
import org.joml.Vector3dc;

/**
 * The chambers of a scene and the portals between them, found side by side as sight reaches them.
 * What it has found is kept for as long as the same models lie around a chamber.
 */
final class CellGraph {
  private final NearBlocks near = new NearBlocks();
  private final Map<Chamber, Survey> surveys = new IdentityHashMap<>();
  private final Map<Chamber, Survey> checked = new IdentityHashMap<>();
  private final Scene scene;
  private final Filter filter;
  private final Predicate<Material> solid;
  private final List<DrawnPortal> drawnPortals;
  private final List<Chamber> drawnChambers;
  private FineModels models = block -> null;
  private long evictions;

  private record Survey(Surroundings around, Map<Side, List<Portal>> portals) {}

  CellGraph(Scene scene, Filter filter, Predicate<Material> solid) {
    this.scene = scene;
    this.filter = filter;
    this.solid = solid;
    DrawnCells drawn = scene.city().drawnCells();
    drawnPortals = drawn.portals();
    drawnChambers = drawn.cells().stream().flatMap(cell -> Chamber.of(cell).stream()).toList();
  }

  boolean serves(Scene wantedScene, Filter wantedFilter) {
    return scene == wantedScene && filter == wantedFilter;
  }

  void begin(FineModels next) {
    models = next;
    // A survey must not keep a dropped model in memory. Those of the last frame will be checked.
    if (evictions != scene.pager().evictions()) {
      evictions = scene.pager().evictions();
      surveys.keySet().removeIf(chamber -> !checked.containsKey(chamber));
    }
    if (!checked.isEmpty()) {
      checked.clear();
    }
  }

  /** Adds the chambers whose boxes come within a distance of a point. */
  void addNear(Vector3dc point, double metres, List<Chamber> found) {
    addNear(drawnChambers, point, metres, found);
    IntList blocks = near.within(scene, point, metres);
    for (int i = 0; i < blocks.size(); i++) {
      BlockModel model =
          scene.blocks().get(blocks.get(i)).bounds().distanceTo(point) > metres
              ? null
              : models.of(blocks.get(i));
      if (model != null) {
        addNear(model.chambers(), point, metres, found);
      }
    }
  }

  List<Portal> portals(Chamber chamber, Side side) {
    Survey survey = checked.computeIfAbsent(chamber, this::survey);
    return survey.portals().computeIfAbsent(side, survey.around()::portals);
  }

  private static void addNear(
      List<Chamber> chambers, Vector3dc point, double metres, List<Chamber> found) {
    for (int i = 0; i < chambers.size(); i++) {
      if (chambers.get(i).space().bounds().distanceTo(point) <= metres) {
        found.add(chambers.get(i));
      }
    }
  }

  private Survey survey(Chamber chamber) {
    Box reach = chamber.reach();
    List<BlockModel> around = new ArrayList<>();
    double[] corners = new double[6];
    reach.copyTo(corners);
    for (int block : near.touching(scene, corners).toArray()) {
      BlockModel model = models.of(block);
      if (model != null) {
        around.add(model);
      }
    }
    Survey known = surveys.get(chamber);
    if (known != null && areSame(known.around().models(), around)) {
      return known;
    }
    List<Chamber> others =
        Stream.concat(
                around.stream().flatMap(model -> model.chambers().stream()), drawnChambers.stream())
            .filter(other -> other != chamber && other.reach().touches(reach))
            .toList();
    Survey fresh =
        new Survey(
            new Surroundings(chamber, around, others, drawnPortals, filter::shows, solid),
            new IdentityHashMap<>());
    surveys.put(chamber, fresh);
    return fresh;
  }

  private static boolean areSame(List<BlockModel> one, List<BlockModel> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size()).allMatch(i -> one.get(i) == other.get(i));
  }
}
