package org.insula.ui.modelling.tools;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.insula.geometry.Box;
import org.insula.scene.Scene;
import org.insula.store.CityState;
import org.insula.ui.city.OpenCity;
import org.insula.ui.parts.Style;
import org.insula.ui.viewport.Pen;
import org.insula.ui.viewport.Pointer;
import org.insula.urban.edit.Snaps;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.locationtech.jts.geom.Coordinate;

/** What the pointer jumps to. While Ctrl is held it jumps to nothing. */
public final class Snapping {
  private static final double REACH_POINTS = 9;

  /** From afar, a reach in points would read many blocks for each move of the mouse. */
  private static final double FARTHEST_REACH_METRES = 4;

  private static final double FINE_METRES = 0.1;
  private static final double COARSE_DEGREES = 15;
  private static final int GROUND_ROUNDS = 3;

  private final OpenCity city;
  private CityState state;
  private Snaps snaps;
  private boolean guessed;
  private boolean toGrid;
  private boolean toCorners = true;
  private boolean toGround = true;
  private double stepMetres = 1;

  /** A point on the ground. */
  record Snapped(Vector3dc point, boolean atCorner) {
    Coordinate coordinate() {
      return new Coordinate(point.x(), point.y(), point.z());
    }

    void sketch(Pen pen) {
      pen.disc(point, atCorner ? 5 : 3.5, atCorner ? Inks.SNAPPED : Inks.PLAIN);
    }
  }

  Snapping(OpenCity city) {
    this.city = city;
    state = city.state();
    snaps = snapsOf(city);
  }

  /** A block that is needed has yet to be read. The mouse's event comes again when it has been. */
  private static final class Unread extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unread() {
      super(null, null, false, false);
    }
  }

  private static Snaps snapsOf(OpenCity city) {
    return new Snaps(city.state(), key -> city.pointing().block(key).orElseThrow(Unread::new));
  }

  /** Tells whether an answer has had to be guessed since this was last asked. */
  boolean hasGuessed() {
    boolean was = guessed;
    guessed = false;
    return was;
  }

  public void addOptions(Options options) {
    Style.QUIET.label(options.row(), "Snap");
    options.check("Corners", "Snap to the corners of objects", toCorners, on -> toCorners = on);
    options.check(
        "Ground", "Stand what is lowered close to the ground on it", toGround, on -> toGround = on);
    options.check(
        "Grid", "Snap places and lengths to the grid, and turns to 15°", toGrid, on -> toGrid = on);
    options.length("", stepMetres, 0.01, 1000, metres -> stepMetres = metres);
  }

  Vector3d onGround(double x, double y) {
    return new Vector3d(
        x,
        y,
        ask(known -> Optional.of(known.toGround(nearestWithin(x, y))))
            .map(Coordinate::getZ)
            .orElseGet(() -> city.scene().ground().roughHeightAt(x, y)));
  }

  /** Finds the ground under the pointer, through all that stands on it. */
  Optional<Vector3d> groundUnder(Pointer pointer) {
    Scene scene = city.scene();
    if (scene.ground().terrain().isPresent()) {
      return scene.glance(pointer.ray(), key -> false).map(pick -> new Vector3d(pick.point()));
    }
    Vector3dc eye = pointer.camera().eye();
    Optional<Vector3d> point = Optional.of(onGround(eye.x(), eye.y()));
    for (int round = 0; round < GROUND_ROUNDS; round++) {
      point = point.flatMap(last -> pointer.onLevel(last.z)).map(at -> onGround(at.x, at.y));
    }
    return point;
  }

  /** Snaps a place in the plan, though to no corner of some objects. */
  Snapped snap(Vector3dc place, Pointer pointer, Set<Long> except) {
    Coordinate plan = new Coordinate(place.x(), place.y());
    Optional<Coordinate> corner =
        toCorners(pointer)
            ? ask(known -> known.toCorner(plan, reachMetres(pointer, place), except))
            : Optional.empty();
    Coordinate at = corner.orElseGet(() -> Snaps.toGrid(plan, toGrid(pointer) ? stepMetres : 0));
    return new Snapped(onGround(at.x, at.y), corner.isPresent());
  }

  double length(double metres, Pointer pointer) {
    return Snaps.toStep(metres, pointer.control() ? 0 : toGrid ? stepMetres : FINE_METRES);
  }

  double degrees(double degrees, Pointer pointer) {
    return Snaps.toStep(
        degrees, pointer.control() ? 0 : toGrid || pointer.shift() ? COARSE_DEGREES : 1);
  }

  double factor(double factor, Pointer pointer) {
    return Snaps.toStep(factor, pointer.control() ? 0 : toGrid || pointer.shift() ? 0.1 : 0.01);
  }

  /** Tells whether the foot of something is near enough to the ground to be stood on it. */
  boolean lands(Vector3dc foot, Pointer pointer) {
    return toGround
        && !pointer.control()
        && Math.abs(foot.z() - onGround(foot.x(), foot.y()).z) < reachMetres(pointer, foot);
  }

  boolean toCorners(Pointer pointer) {
    return toCorners && !pointer.control();
  }

  static boolean isWithinReach(Pointer pointer, Vector3dc place) {
    return pointer.pointsFrom(place) <= REACH_POINTS;
  }

  /** From far outside a flat city, a search for the nearest block would take in all of them. */
  private Coordinate nearestWithin(double x, double y) {
    Box all = city.scene().bounds();
    return all.isEmpty() || city.scene().ground().terrain().isPresent()
        ? new Coordinate(x, y)
        : new Coordinate(
            Math.max(all.minX(), Math.min(all.maxX(), x)),
            Math.max(all.minY(), Math.min(all.maxY(), y)));
  }

  private boolean toGrid(Pointer pointer) {
    return toGrid && !pointer.control();
  }

  private static double reachMetres(Pointer pointer, Vector3dc place) {
    return Math.min(
        FARTHEST_REACH_METRES, REACH_POINTS * Pointer.metresPerPoint(pointer.camera(), place));
  }

  private Optional<Coordinate> ask(Function<Snaps, Optional<Coordinate>> question) {
    if (state != city.state()) {
      state = city.state();
      snaps = snapsOf(city);
    }
    try {
      return question.apply(snaps);
    } catch (Unread notYet) {
      guessed = true;
      return Optional.empty();
    }
  }
}
