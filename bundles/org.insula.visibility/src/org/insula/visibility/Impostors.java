package org.insula.visibility;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.geometry.Box;
import org.insula.scene.LevelTree;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the far cells that a moving frame shows as relief impostors, and keeps those from frame
 * to frame. It runs last, and leaves the list's entries as they are: the renderer skips the groups
 * of faces of those that are {@link #covers covered}. It belongs to one scene, so an edit ends it.
 */
public final class Impostors {
  /** The parallax up to which a picture is shown. */
  public static final double LIMIT_PIXELS = 4;

  /** Nearer than where a pixel spans this much, walls have patterns, which no picture holds. */
  static final double LEAST_METRES_PER_PIXEL = 2;

  static final int MOST_PAINTED_TRIANGLES = 50_000;
  static final int MOST_PAINTED = 12;

  /** The share of the picture that their boxes may cover, as resampling gets pixels wrong. */
  private static final double MOST_COVER = 0.2;

  /** The limit while the alternative is a stand-in that errs even more. */
  private static final double LOADING_LIMIT_PIXELS = 16;

  /** By this factor the distance may change, before the picture's levels are the wrong ones. */
  private static final double MOST_ZOOM = 1.2;

  private static final double LOADING_ZOOM = 2;

  /** No motion is trusted to go on for more frames than this. */
  private static final int LONGEST_LIFE = 24;

  /** In a faster flight only the farthest last, which save too little for what they get wrong. */
  private static final double LONGEST_STEP_METRES = 25;

  private static final int LONGEST_SIDE_TEXELS = 2048;
  private static final int SHARE_OF_MEMORY = 8;

  private final DrawList list;
  private final LevelTree tree;
  private final CellLoads loads;
  private final ImpostorMaker maker;
  private final Map<Integer, Impostor> held = new HashMap<>();
  private final List<Impostor> shown = new ArrayList<>();
  private final List<Offer> offers = new ArrayList<>();
  private final BitSet shownCells = new BitSet();
  private final BitSet coveredEntries = new BitSet();
  private final Pace pace = new Pace();
  private final double[] corners = new double[6];
  private @Nullable Culling culling; // all pictures depend on this, and on the height
  private int heightPixels;
  private long frame;
  private long bytes;
  private long replaced;
  private long paintedTriangles;
  private int painted;
  private double paintingLeft;

  private record Offer(Impostor impostor, int triangles, double pixels, double parallax) {}

  Impostors(DrawList list, LevelTree tree) {
    this.list = list;
    this.tree = tree;
    loads = new CellLoads(list, tree);
    maker = new ImpostorMaker(list, loads);
  }

  /** Returns those that this frame shows, the nearest first. */
  public List<Impostor> shown() {
    return Collections.unmodifiableList(shown);
  }

  /** Returns all that are kept, shown or not. */
  public Collection<Impostor> held() {
    return Collections.unmodifiableCollection(held.values());
  }

  public boolean holds(Impostor impostor) {
    return held.get(impostor.cell()) == impostor;
  }

  /** Tells whether an impostor shows an entry's faces, but for its runs. */
  public boolean covers(int entry) {
    return coveredEntries.get(entry);
  }

  /** Returns the impostor that shows a block in this frame. */
  public Optional<Impostor> over(int block) {
    return Optional.ofNullable(held.get(shownAbove(tree.cellOf(block))));
  }

  /** Counts those that are painted in this frame. */
  public int painted() {
    return painted;
  }

  /** Counts the triangles that they replace, less those that are painted into them just now. */
  public long trianglesSaved() {
    return replaced - paintedTriangles;
  }

  public long bytes() {
    return bytes;
  }

  /** Drops every picture, and what is known of the camera's motion. */
  void drop() {
    held.clear();
    bytes = 0;
    pace.forget();
    clear();
  }

  /** Shows none. */
  void clear() {
    shown.clear();
    shownCells.clear();
    coveredEntries.clear();
    replaced = 0;
    paintedTriangles = 0;
    painted = 0;
  }

  /** Runs on a list that is otherwise complete. */
  void choose(boolean moving) {
    Camera camera = list.cullingCamera();
    if (list.culling() != culling && !list.culling().equals(culling)
        || camera.height() != heightPixels) {
      culling = list.culling();
      heightPixels = camera.height();
      drop();
    }
    long room = room();
    makeRoom(room, Long.MAX_VALUE);
    if (!moving || !applies()) {
      return;
    }
    frame++;
    pace.follow(camera.eye());
    loads.count();
    offers.clear();
    for (int root = 0; root < tree.rootCount(); root++) {
      visit(root);
    }
    acceptOffers(room);
    shown.sort(Comparator.comparingDouble(impostor -> camera.distanceTo(impostor.box())));
    for (int entry = 0; !shown.isEmpty() && entry < list.size(); entry++) {
      coveredEntries.set(entry, shownAbove(loads.cellOf(entry)) != LevelTree.NO_CELL);
    }
  }

  private boolean applies() {
    return list.culling().has(Stage.IMPOSTOR)
        && list.rule().mode() == LevelRule.Mode.SCREEN
        && list.culling().stepLimit() == Culling.ALL_STEPS
        && list.shadows().isEmpty()
        && !list.showsBelowGround();
  }

  /** They get only memory that the view's own models and images leave. */
  private long room() {
    long budget = (long) list.rule().policy().budgets().memoryMb() << 20;
    long spare = list.scene().pager().geometryBudgetBytes() - list.demand().bytes();
    return Math.max(0, Math.min(budget / SHARE_OF_MEMORY, spare / 2));
  }

  private void visit(int cell) {
    if (!loads.has(cell) || offerHeld(cell) || offerNew(cell)) {
      return;
    }
    for (int child = tree.childStart(cell); child < tree.childStart(cell + 1); child++) {
      visit(child);
    }
  }

  private boolean offerHeld(int cell) {
    Impostor impostor = held.get(cell);
    if (impostor == null) {
      return false;
    }
    Camera camera = list.cullingCamera();
    Box box = impostor.box();
    double parallax = Parallax.radians(box, impostor.eye(), camera.eye()) * camera.focalPixels();
    double zoom = camera.distanceTo(box) / box.distanceTo(impostor.eye());
    double standIn = loads.standInPixels(cell);
    double pixels = camera.pixelsOf(box);
    boolean serves =
        standIn > 0
            ? parallax <= Math.max(LIMIT_PIXELS, Math.min(standIn, LOADING_LIMIT_PIXELS))
                && Math.max(zoom, 1 / zoom) <= LOADING_ZOOM
            : parallax <= LIMIT_PIXELS
                && Math.max(zoom, 1 / zoom) <= MOST_ZOOM
                && isFar(camera.distanceTo(box))
                && ImpostorCosts.paysToShow(pixels, loads.triangles(cell));
    if (serves) {
      offers.add(new Offer(impostor, loads.triangles(cell), pixels, parallax));
    }
    return serves;
  }

  private boolean offerNew(int cell) {
    Camera camera = list.cullingCamera();
    double metres = tree.distance(cell, camera.eye());
    if (!isFar(metres) || loads.standInPixels(cell) > 0) {
      return false;
    }
    tree.copyBox(cell, corners);
    Box box = new Box(corners[0], corners[1], corners[2], corners[3], corners[4], corners[5]);
    int triangles = loads.triangles(cell);
    double pixels = camera.pixelsOf(box);
    double life = life(box, metres);
    if (2 * box.radius() > metres
        || metres + 2 * box.radius() > Camera.FAR_METRES
        || !ImpostorCosts.paysToPaint(pixels, triangles, triangles, life)) {
      return false;
    }
    Optional<Impostor> made =
        maker
            .make(cell, frame)
            .filter(
                one ->
                    Math.max(one.width(), one.height()) <= LONGEST_SIDE_TEXELS
                        && one.triangles() <= MOST_PAINTED_TRIANGLES
                        && ImpostorCosts.paysToPaint(pixels, triangles, one.triangles(), life));
    made.ifPresent(one -> offers.add(new Offer(one, triangles, pixels, 0)));
    return made.isPresent();
  }

  private boolean isFar(double metres) {
    return metres >= LEAST_METRES_PER_PIXEL * list.cullingCamera().focalPixels();
  }

  /** Counts the frames that a new picture would serve, this one too, if the camera goes on so. */
  private double life(Box box, double metres) {
    Camera camera = list.cullingCamera();
    Optional<Vector3dc> step = pace.step();
    if (step.isEmpty() || step.get().length() > LONGEST_STEP_METRES) {
      return 1;
    }
    Vector3d next = new Vector3d(camera.eye()).add(step.get());
    double parallax = Parallax.radians(box, camera.eye(), next) * camera.focalPixels();
    double zoom = Math.abs(box.distanceTo(next) / metres - 1);
    return Math.min(
        LONGEST_LIFE,
        1 + Math.floor(Math.min(LIMIT_PIXELS / parallax, (1 - 1 / MOST_ZOOM) / zoom)));
  }

  /** Takes those first that save most for each pixel. One that stands in is for accuracy's sake. */
  private void acceptOffers(long room) {
    Camera camera = list.cullingCamera();
    offers.sort(Comparator.comparingDouble(offer -> offer.pixels / offer.triangles));
    double cover = MOST_COVER * camera.width() * camera.height();
    paintingLeft =
        ImpostorCosts.paintingBudget(
            camera.width() * camera.height(), list.triangles(Verdict.DRAWN));
    for (Offer offer : offers) {
      Impostor impostor = offer.impostor;
      boolean standsIn = loads.standInPixels(impostor.cell()) > 0;
      if ((standsIn || offer.pixels <= cover) && (holds(impostor) || admit(offer, room))) {
        cover -= standsIn ? 0 : offer.pixels;
        impostor.show(frame, offer.triangles, offer.parallax, standsIn);
        shown.add(impostor);
        shownCells.set(impostor.cell());
        replaced += offer.triangles;
      }
    }
  }

  private boolean admit(Offer offer, long room) {
    Impostor impostor = offer.impostor;
    long triangles = impostor.triangles();
    if (painted == MOST_PAINTED
        || paintingLeft <= 0
        || paintedTriangles + triangles > MOST_PAINTED_TRIANGLES
        || !makeRoom(room - impostor.bytes(), frame - 1)) {
      return false;
    }
    Impostor stale = held.put(impostor.cell(), impostor);
    bytes += impostor.bytes() - (stale == null ? 0 : stale.bytes());
    painted++;
    paintingLeft -= ImpostorCosts.toPaint(offer.pixels, triangles);
    paintedTriangles += triangles;
    return true;
  }

  /** Drops the longest unseen, of those last shown before some frame, and tells if that did it. */
  private boolean makeRoom(long mostBytes, long keptFromFrame) {
    while (bytes > mostBytes) {
      Optional<Impostor> oldest =
          held.values().stream()
              .filter(impostor -> impostor.shownInFrame() < keptFromFrame)
              .min(Comparator.comparingLong(Impostor::shownInFrame));
      if (oldest.isEmpty()) {
        return false;
      }
      held.remove(oldest.get().cell());
      bytes -= oldest.get().bytes();
    }
    return true;
  }

  private int shownAbove(int start) {
    int cell = start;
    while (cell != LevelTree.NO_CELL && !shownCells.get(cell)) {
      cell = tree.parent(cell);
    }
    return cell;
  }
}
