package org.insula.visibility;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.insula.core.Progress;
import org.insula.core.policy.LodPolicy;
import org.insula.geometry.Frustum;
import org.insula.index.IndexedBlock;
import org.insula.index.SpatialIndex;
import org.insula.scene.Pager;
import org.insula.scene.Scene;
import org.insula.scene.SceneTerrain;
import org.insula.terrain.TerrainPatch;
import org.insula.traffic.Traffic;
import org.insula.visibility.occlusion.Occlusion;
import org.jspecify.annotations.Nullable;

/**
 * The one traversal, for every kind of tree: depth first, the nearer child first. Once the {@link
 * Cut} has said which blocks no proxy stands for, it finds their pieces in view, and {@link
 * Listing} then runs the other stages on each block that has some. Terrain and loading aside, it
 * allocates only when the scene or the filter changes, or a list outgrows all earlier ones. One
 * thread at a time may use it.
 */
public final class Culler {

  /** A policy does not sharpen itself beyond this, as if it were a budget. */
  private static final double MOST_SHARPENED_TRIANGLES = 600_000;

  private final Frustum frustum = new Frustum();
  private final double[] pieceBox = new double[6];
  private @Nullable DrawList reused;
  private @Nullable Occlusion occlusion;
  private @Nullable TerrainChooser terrain;
  private int[] stackNodes = {};
  private int[] stackPlanes = {};
  private double[] stackDistances = {};
  private int stackSize;
  private final Governor governor = new Governor();
  private final Prefetcher prefetcher = new Prefetcher();
  private @Nullable Runnable redraw;
  private Optional<Traffic> traffic = Optional.empty();
  private LodPolicy policy = LodPolicy.DEFAULT;
  private boolean shadows;
  private boolean moving;

  /**
   * From now on no frame waits for a model, if its scene has levels: it draws what is at hand, and
   * {@code listener} runs, on any thread, when another frame would be better.
   */
  public void loadInBackground(Runnable listener) {
    redraw = listener;
  }

  /**
   * Says whether the next frames are among many that follow each other. Only those use impostors.
   */
  public void setMoving(boolean value) {
    moving = value;
  }

  /** Drops every cached picture. */
  public void dropImpostors() {
    DrawList list = reused;
    if (list != null) {
      list.impostors().drop();
    }
  }

  /** Has frames show some traffic, at whichever step it is. */
  public void setTraffic(Optional<Traffic> value) {
    traffic = value;
  }

  /** Has frames include the casters of shadows, if their city has those switched on. */
  public Culler withShadows() {
    shadows = true;
    return this;
  }

  /** Chooses what to draw. The list is valid until the next call. */
  public DrawList cull(Scene scene, Camera camera, Culling culling) {
    return cull(scene, camera, culling, Progress.NONE);
  }

  /** Chooses what to draw, and reports on any loading that it waits for. */
  public DrawList cull(Scene scene, Camera camera, Culling culling, Progress progress) {
    long start = System.nanoTime();
    DrawList list = listFor(scene, camera, culling);
    Runnable listener = scene.levels().hasLevels() ? redraw : null;
    Pager pager = scene.pager();
    long budgetBytes = (long) policy.budgets().memoryMb() << 20;
    pager.setBudget(budgetBytes); // impostors give way to all else, so they are taken off later
    camera.fill(frustum);
    boolean fixed = LevelRule.isFixed(culling, policy);
    boolean relaxed;
    do {
      while (!attempt(list, camera, culling, fixed, listener == null, progress)) {
        progress.checkCancelled();
      }
      list.setStrain(
          Strain.of(governor.cause(policy), memoryShare(list) > 1, triangleShare(list, fixed) > 1));
      relaxed =
          list.demand().isMet()
              && governor.relax(Math.max(memoryShare(list), triangleShare(list, fixed)));
    } while (relaxed && listener == null);
    List<Cascade> cascades = shadows ? Cascade.of(scene, camera) : List.of();
    list.setTerrain(chooseTerrain(scene, camera, culling, list.occlusion(), cascades));
    list.setShadows(
        cascades.isEmpty()
            ? List.of()
            : ShadowCasters.of(list, cascades, wholeTerrain(), progress));
    list.vehicles().select(traffic);
    list.clock().start();
    list.impostors().choose(moving);
    list.quads().choose();
    list.clock().stop(Stage.IMPOSTOR);
    pager.setBudget(budgetBytes - list.impostors().bytes());
    pager.endFrame();
    if (listener != null) {
      pager.loader().request(list.demand().lacking(), listener);
      prefetcher.follow(list);
      if (relaxed) {
        listener.run();
      }
    }
    list.end(System.nanoTime() - start, list.demand().isMet() && !relaxed);
    return list;
  }

  /** Loads what lies all around the last frame's camera, which has come to rest. */
  public void rest() {
    DrawList list = reused;
    if (list != null && redraw != null && list.scene().levels().hasLevels()) {
      prefetcher.surround(list);
    }
  }

  /** Forgets the choices of earlier frames. */
  public void forget() {
    prefetcher.forget();
    reused = null;
  }

  /** Tells how long the last frame took in all, so that the next can keep to a budget of time. */
  public void frameTook(double millis) {
    if (policy.budgets().frameMillis().isPresent()) {
      governor.frameTook(millis, policy.budgets().frameMillis().getAsDouble());
    }
  }

  /** Fills the list, unless it is over a budget and a coarser one can be tried. */
  private boolean attempt(
      DrawList list,
      Camera camera,
      Culling culling,
      boolean fixed,
      boolean waits,
      Progress progress) {
    boolean canCoarsen = list.scene().levels().hasLevels();
    list.begin(camera, culling, policy, governor.coarsening(policy, fixed), waits);
    list.search().run();
    list.clock().start();
    boolean whole = traverse(list, camera, culling);
    list.clock().stop(Stage.FRUSTUM);
    list.chooseLevels();
    if (canCoarsen && governor.tightenForMemory(memoryShare(list))) {
      return false;
    }
    if (waits) {
      list.demand().meet(progress);
    }
    list.clock().start();
    list.listing().select(whole);
    list.clock().stop(Stage.BACKFACE);
    return !canCoarsen
        || !governor.tightenForMemory(memoryShare(list))
            && !governor.tightenForTriangles(triangleShare(list, fixed))
            && !(whole && steerPicture(list, fixed));
  }

  /** Stand-ins would mislead it, so only a list that has all it wants is judged. */
  private boolean steerPicture(DrawList list, boolean fixed) {
    return !fixed
        && policy.kind() == LodPolicy.Kind.SCREEN
        && list.demand().isMet()
        && governor.steerPicture(
            PictureError.share(list) / (PictureError.SHARE_PER_PIXEL * policy.errorPixels()),
            Math.max(
                Math.max(memoryShare(list), triangleShare(list, false)),
                list.triangles(Verdict.DRAWN) / MOST_SHARPENED_TRIANGLES));
  }

  private static double memoryShare(DrawList list) {
    return (double) list.demand().bytes() / list.scene().pager().geometryBudgetBytes();
  }

  private double triangleShare(DrawList list, boolean fixed) {
    OptionalInt budget = policy.budgets().triangles();
    return fixed || budget.isEmpty()
        ? 0
        : (double) list.triangles(Verdict.DRAWN) / budget.getAsInt();
  }

  /** Finds the proxies and the pieces in view, and tells whether it got through the whole tree. */
  private boolean traverse(DrawList list, Camera camera, Culling culling) {
    SpatialIndex index = list.scene().index();
    int planes = culling.has(Stage.FRUSTUM) ? Frustum.ALL_PLANES : 0;
    list.cut().choose(frustum, planes, camera.eye());
    stackSize = 0;
    if (index.nodeCount() > 0) {
      push(SpatialIndex.ROOT, planes, 0, 0);
    }
    for (int step = 0; stackSize > 0 && step < culling.stepLimit(); step++) {
      visitNext(index, camera, list);
    }
    return stackSize == 0;
  }

  private void visitNext(SpatialIndex index, Camera camera, DrawList list) {
    int node = stackNodes[--stackSize];
    int planes = index.test(node, frustum, stackPlanes[stackSize]);
    if (planes != Frustum.OUTSIDE && isHidden(index, node, list)) {
      return;
    }
    list.trace().record(node, planes);
    if (planes != Frustum.OUTSIDE && list.cut().covers(node)) {
      list.trace().cover(node);
    } else if (planes == 0 && index.wholeBlock(node) != SpatialIndex.NO_BLOCK) {
      list.addWhole(index.wholeBlock(node));
    } else if (planes != Frustum.OUTSIDE) {
      addSpans(index, node, planes, list);
      int firstSibling = stackSize;
      for (int i = 0; i < index.childCount(node); i++) {
        int child = index.child(node, i);
        push(child, planes, index.distanceSquared(child, camera.eye()), firstSibling);
      }
    }
  }

  /** Tests a node against the horizon and the occlusion buffer, and records it if they hide it. */
  private static boolean isHidden(SpatialIndex index, int node, DrawList list) {
    if (!list.occlusion().mayHide()) {
      return false;
    }
    Verdict verdict =
        list.occlusion()
            .judge(index.node(node).volume().bounds(), list.search().trianglesBeneath(node));
    if (verdict.isHidden()) {
      list.trace().recordHidden(node, verdict);
    }
    return verdict.isHidden();
  }

  /** Tests a piece's own box. */
  private static int test(
      IndexedBlock block, int piece, Frustum frustum, int planes, double[] scratch) {
    for (int side = 0; side < 6; side++) {
      scratch[side] = block.side(piece, side);
    }
    return frustum.testBox(scratch, 0, planes);
  }

  /** The pieces of an inner node lie all over its large volume, so each is tested by itself. */
  private void addSpans(SpatialIndex index, int node, int planes, DrawList list) {
    boolean oneByOne = planes != 0 && index.childCount(node) > 0;
    for (int span = index.spanStart(node); span < index.spanStart(node + 1); span++) {
      int block = index.spanBlock(span);
      if (!oneByOne) {
        list.add(block, index.spanFirst(span), index.spanEnd(span));
        continue;
      }
      for (int piece = index.spanFirst(span); piece < index.spanEnd(span); piece++) {
        if (test(index.blocks().get(block), piece, frustum, planes, pieceBox) != Frustum.OUTSIDE) {
          list.add(block, piece, piece + 1);
        }
      }
    }
  }

  /** Puts a node among its siblings on the stack, so that the nearest is on top. */
  private void push(int node, int planes, double distance, int firstSibling) {
    stackPlanes[stackSize] = planes; // the same for all siblings
    int at = stackSize++;
    for (; at > firstSibling && stackDistances[at - 1] <= distance; at--) {
      stackNodes[at] = stackNodes[at - 1];
      stackDistances[at] = stackDistances[at - 1];
    }
    stackNodes[at] = node;
    stackDistances[at] = distance;
  }

  private List<TerrainPatch> wholeTerrain() {
    TerrainChooser chooser = terrain;
    return chooser == null ? List.of() : chooser.whole();
  }

  private TerrainChoice chooseTerrain(
      Scene scene, Camera camera, Culling culling, Occlusion hiding, List<Cascade> cascades) {
    if (scene.ground().terrain().isEmpty()) {
      terrain = null;
      return TerrainChoice.NONE;
    }
    SceneTerrain land = scene.ground().terrain().get();
    GroundOptions options = culling.ground();
    TerrainChooser chooser = terrain;
    if (chooser == null || !chooser.serves(land, options.method())) {
      chooser = new TerrainChooser(land, options.method());
      terrain = chooser;
    }
    return chooser.choose(
        camera, options.errorPixels(), culling.has(Stage.FRUSTUM), hiding, cascades);
  }

  /** It outlives the lists, as its occluders are geometry, and it keeps nothing of any view. */
  private Occlusion occlusionFor(Scene scene, Camera camera) {
    Occlusion known = occlusion;
    if (known == null) {
      known = new Occlusion(scene, camera);
      occlusion = known;
    }
    return known;
  }

  private DrawList listFor(Scene scene, Camera camera, Culling culling) {
    DrawList list = reused;
    if (list == null || list.scene() != scene || list.culling().lod() != culling.lod()) {
      policy = culling.lod().override().apply(scene.city().policies().lod());
    }
    if (list == null
        || list.scene() != scene
        || list.culling() != culling
        || !list.cullingCamera().sameAs(camera)) {
      governor.viewChanged();
    }
    if (list == null || list.scene() != scene) {
      list = new DrawList(scene, camera, culling, occlusionFor(scene, camera));
      reused = list;
      stackNodes = new int[scene.index().nodeCount()];
      stackPlanes = new int[stackNodes.length];
      stackDistances = new double[stackNodes.length];
    }
    return list;
  }
}
