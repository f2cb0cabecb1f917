package org.insula.visibility;

import java.util.List;
import java.util.Optional;
import org.insula.core.policy.LodPolicy;
import org.insula.index.Stratum;
import org.insula.scene.BlockModel;
import org.insula.scene.Page;
import org.insula.scene.Scene;
import org.insula.visibility.occlusion.Occlusion;
import org.jspecify.annotations.Nullable;

/**
 * What to draw in one frame: an <em>entry</em> for each model, near ones first, with ranges of its
 * faces. It also keeps the verdicts and counts of the stages that chose them. Its {@link Culler}
 * fills it again for the next frame.
 */
public final class DrawList {
  private static final double BACKS_METRES = 300;

  private final Scene scene;
  private final Trace trace;
  private final FoundPieces found;
  private final Entries entries = new Entries();
  private final Selector selector = new Selector(this);
  private final Demand demand = new Demand();
  private final LevelRule rule;
  private final Cut cut;
  private final BlockChooser chooser;
  private final Listing listing;
  private final Occlusion occlusion;
  private final OccluderSearch search;
  private final StageClock clock;
  private final Impostors impostors;
  private final Quads quads = new Quads(this);
  private final Vehicles vehicles = new Vehicles(this);
  private @Nullable HiddenBlocks hiddenBlocks;
  private boolean hiddenCounted;
  private Strain strain = Strain.NONE;
  private boolean finished;
  private Camera cullingCamera;
  private Camera camera;
  private Culling culling;
  private TerrainChoice terrain = TerrainChoice.NONE;
  private List<ShadowCasters> shadows = List.of();
  private boolean underground;
  private long cullNanos;

  DrawList(Scene scene, Camera camera, Culling culling, Occlusion occlusion) {
    this.occlusion = occlusion;
    search = new OccluderSearch(this, scene, occlusion);
    clock = new StageClock(occlusion);
    this.scene = scene;
    this.camera = camera;
    this.culling = culling;
    cullingCamera = camera;
    trace = new Trace(scene.index());
    found = new FoundPieces(scene.index());
    rule = new LevelRule(scene);
    cut = new Cut(scene, rule, demand, occlusion);
    chooser = new BlockChooser(scene, rule, demand);
    listing = new Listing(this);
    impostors = new Impostors(this, scene.levels());
  }

  public Scene scene() {
    return scene;
  }

  /** Returns the camera to draw with. */
  public Camera camera() {
    return camera;
  }

  /** Returns the camera that the stages judged by. */
  public Camera cullingCamera() {
    return cullingCamera;
  }

  /** Has this list drawn from elsewhere, to look at what a frozen camera keeps. */
  public DrawList seenFrom(Camera viewer) {
    camera = viewer;
    return this;
  }

  public Culling culling() {
    return culling;
  }

  /** Returns the casters of each cascade, the nearest first; none in a frame without shadows. */
  public List<ShadowCasters> shadows() {
    return shadows;
  }

  public TerrainChoice terrain() {
    return terrain;
  }

  /**
   * Tells whether a model's faces show from behind too. Near an eye below ground they do, as
   * buildings have no floor there.
   */
  public boolean showsBacks(BlockModel model) {
    return underground
        && !culling.ground().seeThrough()
        && cullingCamera.distanceTo(model.bounds()) < BACKS_METRES;
  }

  public Occlusion occlusion() {
    return occlusion;
  }

  /** Returns a stage's time. The detail and back-face stages are timed together. */
  public double stageMs(Stage stage) {
    return clock.milliseconds(stage);
  }

  public Vehicles vehicles() {
    return vehicles;
  }

  public Impostors impostors() {
    return impostors;
  }

  public Quads quads() {
    return quads;
  }

  public Trace trace() {
    return trace;
  }

  /** Counts the entries. */
  public int size() {
    return entries.size();
  }

  public Page page(int entry) {
    return entries.page(entry);
  }

  public BlockModel model(int entry) {
    return entries.model(entry);
  }

  /** Returns the place among the scene's blocks of an entry's block, or of one in its proxy. */
  public int blockOrdinal(int entry) {
    return entries.block(entry);
  }

  public DrawnPiece piece(int entry, int piece) {
    BlockModel model = model(entry);
    return new DrawnPiece(
        blockOrdinal(entry),
        model.triangles().objectKey(piece),
        model.pieces().stratum(piece) == Stratum.TERRAIN,
        page(entry).grade());
  }

  /** Returns an entry's first range. The next entry's is its end, for the last entry too. */
  public int rangeStart(int entry) {
    return entries.rangeStart(entry);
  }

  public int firstFace(int range) {
    return entries.ranges().first(range);
  }

  public int endFace(int range) {
    return entries.ranges().end(range);
  }

  /**
   * Counts the triangles to draw, with terrain and vehicles. Each side of a double-sided one
   * counts. Those under an impostor count only when it is painted.
   */
  public long triangles() {
    return triangles(Verdict.DRAWN)
        + terrain.triangles()
        + vehicles.triangles()
        + 2L * quads.count()
        - impostors.trianglesSaved();
  }

  /**
   * Counts the blocks' triangles that got a verdict. All that the traversal did not find count as
   * out of view.
   */
  public long triangles(Verdict verdict) {
    if (!hiddenCounted
        && (verdict.isHidden() || verdict == Verdict.OUTSIDE_FRUSTUM)
        && occlusion.mayHide()) {
      hiddenCounted = true;
      hiddenBlocks().account();
    }
    return Math.max(0, selector.triangles(verdict));
  }

  /** Counts the triangles that got a verdict, the terrain's too. */
  public long trianglesWithTerrain(Verdict verdict) {
    return triangles(verdict) + terrain.triangles(verdict);
  }

  public double cullMs() {
    return cullNanos / 1e6;
  }

  /** Tells whether it has the levels that are wanted, so that no later frame would be better. */
  public boolean isFinished() {
    return finished;
  }

  /** Says in a sentence how a budget is too small for this view, if one is. */
  public Optional<String> shortfall() {
    return strain.sentence(this);
  }

  /** Returns a node's verdict. For a leaf in view, it is that of the piece that got farthest. */
  public Verdict verdict(int node) {
    return new Fates(this).ofNode(node);
  }

  /** Returns the verdict on what a block draws of an object. */
  public Verdict verdict(int block, long objectKey) {
    return new Fates(this).of(block, objectKey).verdict();
  }

  boolean showsBelowGround() {
    return underground || culling.ground().seeThrough();
  }

  OccluderSearch search() {
    return search;
  }

  StageClock clock() {
    return clock;
  }

  HiddenBlocks hiddenBlocks() {
    HiddenBlocks known = hiddenBlocks;
    if (known == null) {
      known = new HiddenBlocks(this);
      hiddenBlocks = known;
    }
    return known;
  }

  FoundPieces found() {
    return found;
  }

  Entries entries() {
    return entries;
  }

  Selector selector() {
    return selector;
  }

  LevelRule rule() {
    return rule;
  }

  Demand demand() {
    return demand;
  }

  Cut cut() {
    return cut;
  }

  BlockChooser chooser() {
    return chooser;
  }

  Listing listing() {
    return listing;
  }

  Strain strain() {
    return strain;
  }

  void begin(
      Camera nextCamera, Culling nextCulling, LodPolicy policy, double coarsening, boolean waits) {
    camera = nextCamera;
    cullingCamera = nextCamera;
    culling = nextCulling;
    underground = scene.ground().isAbove(camera.eye());
    rule.set(culling, policy, coarsening, camera, underground);
    demand.begin(scene.pager(), waits);
    trace.clear();
    found.clear();
    entries.clear();
    selector.begin();
    impostors.clear();
    hiddenBlocks = null;
    hiddenCounted = false;
    clock.clear();
    occlusion.begin(scene, camera, culling);
  }

  /** Takes pieces that the traversal has found, as the index numbers them. */
  void add(int block, int firstPiece, int endPiece) {
    if (cut.isOpen(block)) {
      found.add(block, firstPiece, endPiece);
    }
  }

  void addWhole(int block) {
    add(block, 0, found.pieceCount(block));
  }

  void chooseLevels() {
    found.sortFrom(cullingCamera.eye(), scene.blocks());
    for (int i = 0; i < found.blockCount(); i++) {
      chooser.choose(found.block(i), cullingCamera.eye());
    }
  }

  void setShadows(List<ShadowCasters> casters) {
    shadows = casters;
  }

  void setTerrain(TerrainChoice choice) {
    terrain = choice;
  }

  void setStrain(Strain value) {
    strain = value;
  }

  void end(long nanos, boolean isFinished) {
    cullNanos = nanos;
    finished = isFinished;
  }
}
