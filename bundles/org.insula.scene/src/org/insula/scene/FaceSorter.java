package org.insula.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.insula.core.shape.Material;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.geometry.IntList;
import org.insula.index.IndexedBlock;
import org.insula.index.Stratum;
import org.insula.meshing.Patterns;
import org.joml.Vector3d;

/**
 * Sorts a block's triangles into {@link Faces}. A face is twice its triangle, plus one for the
 * back.
 */
final class FaceSorter {
  // The ways to face, in drawing order: what hides most comes first, and the ground last.
  private static final int WALL_WAYS = 12;
  private static final int SLOPE_WAYS = 6;
  private static final int ROOF = WALL_WAYS + SLOPE_WAYS;
  private static final int UNDERSIDE = ROOF + 1;
  private static final int GROUND = UNDERSIDE + 1;
  private static final int WAYS = GROUND + 1;

  /** Each way has a patterned bin and a bare one. The bins of runs follow. */
  private static final int GROUP_BINS = 2 * WAYS;

  private final Triangles triangles;
  private final Box bounds;
  private final Vector3d normal = new Vector3d();
  private final Vector3d point = new Vector3d();
  private final BitSet ofGround = new BitSet();
  private final List<BinTable.Planes> planes = new ArrayList<>();
  private int[] order = {};

  FaceSorter(Triangles triangles, Box bounds, List<IndexedBlock.Piece> pieces) {
    for (int piece = 0; piece < pieces.size(); piece++) {
      ofGround.set(
          triangles.firstTriangle(piece),
          triangles.endTriangle(piece),
          pieces.get(piece).stratum() == Stratum.TERRAIN);
    }
    this.triangles = triangles;
    this.bounds = bounds;
  }

  Faces sort() {
    int[] starts = fillBins();
    IntList groupStarts = new IntList();

    int patternedGroups = 0;
    List<Faces.Run> runs = new ArrayList<>();
    for (int bin = 0; bin + 1 < starts.length; bin++) {
      if (starts[bin] == starts[bin + 1]) {
        continue;
      }
      if (bin < GROUP_BINS) {
        planes.add(measureGroup(starts[bin], starts[bin + 1]));
        groupStarts.add(starts[bin]);
        patternedGroups += bin < WAYS ? 1 : 0;
      } else {
        runs.add(
            measureRun(triangles.materials().get(bin - GROUP_BINS), starts[bin], starts[bin + 1]));
      }
    }

    groupStarts.add(starts[GROUP_BINS]);
    return new Faces(
        order, groupStarts.toArray(), patternedGroups, starts[GROUP_BINS - 1], List.copyOf(runs));
  }

  /** Returns the planes of each group, once they are sorted. */
  List<BinTable.Planes> planes() {
    return planes;
  }

  /** Sets the order by a counting sort, and returns where each bin starts. */
  private int[] fillBins() {
    int[] firstBins = new int[triangles.materials().size()];
    Arrays.setAll(firstBins, this::firstBin);
    IntList faces = new IntList();
    IntList bins = new IntList();
    int[] starts = new int[GROUP_BINS + firstBins.length + 1];
    for (int triangle = 0; triangle < triangles.count(); triangle++) {
      int first = firstBins[triangles.materialIndex(triangle)];
      int sides = triangles.material(triangle).doubleSided() ? 2 : 1;
      for (int face = 2 * triangle; face < 2 * triangle + sides; face++) {
        int bin = first < GROUP_BINS ? first + way(face) : first;
        faces.add(face);
        bins.add(bin);
        starts[bin + 1]++;
      }
    }
    for (int bin = 1; bin < starts.length; bin++) {
      starts[bin] += starts[bin - 1];
    }
    int[] next = starts.clone();
    order = new int[faces.size()];
    for (int i = 0; i < order.length; i++) {
      order[next[bins.get(i)]++] = faces.get(i);
    }
    return starts;
  }

  private int firstBin(int materialIndex) {
    Material material = triangles.materials().get(materialIndex);
    boolean patterned = Patterns.isBuiltIn(material.texture());
    if (Faces.isSeeThrough(material) || material.isTextured() && !patterned) {
      return GROUP_BINS + materialIndex;
    }
    return patterned ? 0 : WAYS;
  }

  private int way(int face) {
    locate(face);
    if (normal.z > 0.3 && ofGround.get(face >> 1)) {
      return GROUND;
    }
    if (normal.z > 0.98) {
      return ROOF;
    }
    if (normal.z < -0.3) {
      return UNDERSIDE;
    }
    // Runs from 0 to 1 once around the compass, as the angle does, at a fraction of its cost.
    double slant = normal.x / (Math.abs(normal.x) + Math.abs(normal.y) + Double.MIN_NORMAL);
    double turn = 0.9999 * (normal.y < 0 ? 3 + slant : 1 - slant) / 4;
    return normal.z < 0.3 ? (int) (turn * WALL_WAYS) : WALL_WAYS + (int) (turn * SLOPE_WAYS);
  }

  /** Sets the normal of a face and a point on it. */
  private void locate(int face) {
    triangles.normal(face >> 1, normal);
    normal.mul((face & 1) == 0 ? 1 : -1);
    triangles.point(3 * (face >> 1), point);
  }

  private BinTable.Planes measureGroup(int first, int end) {
    BoxBuilder normals = new BoxBuilder();
    double leastOffset = Double.POSITIVE_INFINITY;
    for (int i = first; i < end; i++) {
      locate(order[i]);
      normals.add(normal.x, normal.y, normal.z);
      leastOffset =
          Math.min(
              leastOffset,
              normal.dot(point.sub(bounds.centreX(), bounds.centreY(), bounds.centreZ())));
    }
    return new BinTable.Planes(normals.build(), leastOffset);
  }

  private Faces.Run measureRun(Material material, int first, int end) {
    BoxBuilder box = new BoxBuilder();
    double area = Double.MIN_NORMAL;
    double imageArea = 0;
    for (int i = first; i < end; i++) {
      int triangle = order[i] >> 1;
      triangles.enclose(triangle, box);
      area += triangles.normal(triangle, normal);
      int a = triangles.uvIndex(3 * triangle);
      int b = triangles.uvIndex(3 * triangle + 1);
      int c = triangles.uvIndex(3 * triangle + 2);
      imageArea +=
          Math.abs(
                  (triangles.u(b) - triangles.u(a)) * (triangles.v(c) - triangles.v(a))
                      - (triangles.u(c) - triangles.u(a)) * (triangles.v(b) - triangles.v(a)))
              / 2;
    }
    return new Faces.Run(material, first, end, box.build(), Math.sqrt(imageArea / area));
  }
}
