package org.insula.visibility.portals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.insula.index.Stratum;
import org.insula.scene.BlockModel;
import org.insula.scene.Scene;
import org.insula.scene.SceneTerrain;
import org.insula.scene.cells.Chamber;
import org.insula.scene.occluders.OccluderCache;
import org.insula.visibility.Camera;
import org.insula.visibility.Culling;
import org.insula.visibility.Filter;
import org.insula.visibility.Stage;
import org.jspecify.annotations.Nullable;

/**
 * The portal stage of one view. Where there are no cells, a frame costs it one look into the tree
 * of blocks. One thread at a time may use it, and what it tells is valid until the next frame.
 */
public final class Portals {
  /** A block that reaches no farther under its ground has nothing there worth a look. */
  private static final double LEAST_DEPTH_METRES = 1;

  private final OccluderCache materials;
  private final List<Chamber> near = new ArrayList<>();
  private final double[] box = new double[6];
  private @Nullable Known known;
  private @Nullable Camera streetCamera;
  private @Nullable StreetView street;
  private Optional<InsideView> inside = Optional.empty();
  private long nanos;

  /** What holds for as long as the scene and the filter stay. */
  private record Known(Scene scene, CellGraph graph, StreetView street) {}

  public Portals(OccluderCache materials) {
    this.materials = materials;
  }

  /** Forgets the last frame. See-through ground shows things through walls, so none hides. */
  public void begin(Scene scene, Camera camera, Culling culling, FineModels models) {
    inside = Optional.empty();
    streetCamera = null;
    street = null;
    nanos = 0;
    if (!culling.has(Stage.PORTAL) || culling.ground().seeThrough()) {
      known = null;
      return;
    }
    long start = System.nanoTime();
    CellGraph graph = knownFor(scene, culling.filter()).graph();
    graph.begin(models);
    near.clear();
    graph.addNear(camera.eye(), NearPlane.reachMetres(camera), near);
    if (!near.isEmpty()) {
      inside = InsideView.of(graph, camera, near);
    }
    streetCamera = camera;
    nanos += System.nanoTime() - start;
  }

  /** Returns what shows from the cell that the eye is in, if it is in one. */
  public Optional<InsideView> inside() {
    return inside;
  }

  /** Tells whether the cell that the eye is in hides a box. It allocates nothing. */
  public boolean wallsHide(double[] corners) {
    return inside.isPresent() && inside.get().hides(corners);
  }

  /** Tells whether the eye's cell or the ground hides a box. */
  public boolean hides(double[] corners) {
    if (wallsHide(corners)) {
      return true;
    }
    StreetView view = mayBeBuried(corners) ? street() : null;
    return view != null && view.hides(corners);
  }

  public boolean hides(BlockModel model, int piece) {
    StreetView view = model.pieces().stratum(piece) == Stratum.BELOW_GROUND ? street() : null;
    if (view == null && inside.isEmpty()) {
      return false;
    }
    for (int side = 0; side < 6; side++) {
      box[side] = model.pieces().side(piece, side);
    }
    return wallsHide(box) || view != null && view.hides(model, piece, box);
  }

  /** Tells whether {@link #drop} is worth calling. */
  public boolean mayHideSomeOf(BlockModel model) {
    return inside.isPresent() || model.pieces().hasUnderground() && street() != null;
  }

  /** Clears the bits of the pieces that it hides, and returns their number of faces. */
  public int drop(BlockModel model, BitSet chosen) {
    if (!mayHideSomeOf(model)) {
      return 0;
    }
    long start = System.nanoTime();
    int dropped = 0;
    for (int piece = chosen.nextSetBit(0); piece >= 0; piece = chosen.nextSetBit(piece + 1)) {
      if (hides(model, piece)) {
        chosen.clear(piece);
        dropped += model.pieces().faceCount(piece, piece + 1);
      }
    }
    nanos += System.nanoTime() - start;
    return dropped;
  }

  /** Returns the time that it has taken in this frame. */
  public long nanos() {
    return nanos;
  }

  private boolean mayBeBuried(double[] corners) {
    Known now = known;
    return now != null
        && corners[5] + LEAST_DEPTH_METRES
            < (now.scene().ground().terrain().isPresent()
                ? now.scene().ground().terrain().get().heightAt(corners[0], corners[1])
                : now.scene().groundLevel());
  }

  /** The view from the street is prepared when a frame first meets something underground. */
  private @Nullable StreetView street() {
    Camera camera = streetCamera;
    Known now = known;
    if (camera != null && now != null) {
      streetCamera = null;
      street = now.street().begin(camera) ? now.street() : null;
    }
    return street;
  }

  private Known knownFor(Scene scene, Filter filter) {
    Known now = known;
    if (now == null || !now.graph().serves(scene, filter)) {
      now = fresh(scene, filter, now);
      known = now;
    }
    return now;
  }

  private Known fresh(Scene scene, Filter filter, @Nullable Known before) {
    Optional<SceneTerrain> terrain = scene.ground().terrain();
    StreetView view =
        terrain.isEmpty()
            ? new FlatStreetView(scene, filter)
            : before != null && before.scene().ground().terrain().equals(terrain)
                ? before.street()
                : new HillyStreetView(terrain.get());
    return new Known(
        scene,
        new CellGraph(scene, filter, material -> materials.isSolid(material, scene.city())),
        view);
  }
}
