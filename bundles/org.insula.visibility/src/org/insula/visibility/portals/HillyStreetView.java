package org.insula.visibility.portals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.insula.geometry.Box;
import org.insula.geometry.ConvexFace;
import org.insula.geometry.Frustum;
import org.insula.geometry.SampleGrid;
import org.insula.index.Stratum;
import org.insula.scene.BlockModel;
import org.insula.scene.SceneTerrain;
import org.insula.scene.Triangles;
import org.insula.visibility.Camera;
import org.joml.Intersectiond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** On terrain, what is buried shows only in the windows of the terrain's holes. */
final class HillyStreetView implements StreetView {
  private static final double CLEAR_METRES = 0.5;
  private static final int MOST_SAMPLES = 20_000;
  private static final Vector3dc DOWN = new Vector3d(0, 0, -1);
  private static final int[][] LINES = {{1, 0}, {0, 1}, {1, 1}, {1, -1}};

  /** A hole is cut by texels, so it may be a little larger than its outline. */
  private static final double MARGIN_METRES = 1;

  private static final double MARGIN_PIXELS = 3;

  private final SceneTerrain terrain;
  private final Box field;
  private final List<Box> holes;
  private final Map<Triangles, BitSet> buried = new WeakHashMap<>();
  private final double[] corners = new double[6];
  private List<Frustum> entrances = List.of();

  HillyStreetView(SceneTerrain terrain) {
    this.terrain = terrain;
    field = terrain.field().bounds();
    holes =
        terrain.holes().stream()
            .map(hole -> terrain.boundsWithin(hole.extent()))
            .filter(box -> !box.isEmpty())
            .toList();
  }

  @Override
  public boolean begin(Camera camera) {
    ConvexFace plane = NearPlane.of(camera);
    if (!Stream.concat(plane.corners().stream(), Stream.of(plane.middle()))
        .allMatch(point -> heightOver(point) > CLEAR_METRES)) {
      return false;
    }
    Frustum view = new Frustum();
    camera.fill(view);
    entrances = new ArrayList<>();
    for (Box hole : holes) {
      Box wider =
          hole.grown(
              MARGIN_METRES + MARGIN_PIXELS * camera.distanceTo(hole) / camera.focalPixels());
      wider.copyTo(corners);
      if (view.testBox(corners, 0, Frustum.ALL_PLANES) != Frustum.OUTSIDE) {
        entrances.add(Window.around(wider, camera).frustum(camera));
      }
    }
    return true;
  }

  @Override
  public boolean hides(double[] box) {
    return isOnField(box[0], box[1])
        && isOnField(box[3], box[4])
        && box[5] + CLEAR_METRES
            < terrain.field().boundsWithin(box[0], box[1], box[3], box[4]).minZ()
        && !isBehindEntrance(box);
  }

  @Override
  public boolean hides(BlockModel model, int piece, double[] box) {
    return buried.computeIfAbsent(model.triangles(), key -> buriedPieces(model)).get(piece)
        && !isBehindEntrance(box);
  }

  private boolean isBehindEntrance(double[] box) {
    for (Frustum entrance : entrances) {
      if (entrance.testBox(box, 0, Frustum.ALL_PLANES) != Frustum.OUTSIDE) {
        return true;
      }
    }
    return false;
  }

  /** A tunnel follows the slope, so its box says little. */
  private BitSet buriedPieces(BlockModel model) {
    Triangles triangles = model.triangles();
    BitSet pieces = new BitSet();
    for (int piece = 0; piece < triangles.objectCount(); piece++) {
      pieces.set(
          piece,
          model.pieces().stratum(piece) == Stratum.BELOW_GROUND
              && IntStream.range(triangles.firstTriangle(piece), triangles.endTriangle(piece))
                  .allMatch(triangle -> isBuried(triangles.face(triangle))));
    }
    return pieces;
  }

  /**
   * Both are flat in pieces, so the least cover is where their edges cross, or at a corner of one.
   */
  private boolean isBuried(ConvexFace triangle) {
    List<Vector3dc> at = triangle.corners();
    for (int i = 0; i < 3; i++) {
      if (!isCovered(at.get(i)) || !isBuried(at.get(i), at.get((i + 1) % 3))) {
        return false;
      }
    }
    SampleGrid grid = terrain.field().grid();
    Box box = triangle.bounds();
    if (box.sizeX() / grid.stepX() * box.sizeY() / grid.stepY() > MOST_SAMPLES) {
      return false;
    }
    Vector3d top = new Vector3d();
    for (double row = Math.ceil(grid.row(box.minY())); row <= grid.row(box.maxY()); row++) {
      for (double column = Math.ceil(grid.column(box.minX()));
          column <= grid.column(box.maxX());
          column++) {
        top.set(
            grid.west() + column * grid.stepX(), grid.south() + row * grid.stepY(), box.maxZ() + 1);
        double drop =
            Intersectiond.intersectRayTriangle(top, DOWN, at.get(0), at.get(1), at.get(2), 1e-9);
        if (drop > 0 && !isCovered(top.sub(0, 0, drop))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Tries an edge where it crosses the columns, the rows and both kinds of diagonals. */
  private boolean isBuried(Vector3dc from, Vector3dc to) {
    SampleGrid grid = terrain.field().grid();
    Vector3d point = new Vector3d();
    for (int[] lines : LINES) {
      double first = lines[0] * grid.column(from.x()) + lines[1] * grid.row(from.y());
      double last = lines[0] * grid.column(to.x()) + lines[1] * grid.row(to.y());
      for (double line = Math.ceil(Math.min(first, last)); line < Math.max(first, last); line++) {
        if (!isCovered(from.lerp(to, (line - first) / (last - first), point))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isCovered(Vector3dc point) {
    return heightOver(point) < -CLEAR_METRES;
  }

  /** Returns no number beyond the field, where one might look under its rim. */
  private double heightOver(Vector3dc point) {
    return isOnField(point.x(), point.y())
        ? point.z() - terrain.field().heightAt(point.x(), point.y())
        : Double.NaN;
  }

  private boolean isOnField(double x, double y) {
    return x > field.minX() && x < field.maxX() && y > field.minY() && y < field.maxY();
  }
}
