package org.insula.urban.generate;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Heights;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Material;
import org.insula.core.shape.Model;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;
import org.joml.Matrix4x3d;
import org.joml.Matrix4x3dc;
import org.joml.Vector3d;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/**
 * Replaces each plain four-cornered house by a shared model of a few thousand triangles, whose
 * windows have frames, bars and sills.
 */
final class ModelledHouses {
  private static final double BAY_METRES = 3;
  private static final int MOST_BAYS = 6;
  private static final int MOST_STOREYS = 7;
  private static final double ROOF_METRES = 3;
  private static final int[] PLASTERS = {
    0xFFE6D8BE, 0xFFD9B99B, 0xFFEFE8DA, 0xFFC9B8A6, 0xFFE0C58F
  };
  private static final int[] TILES = {0xFFB9583A, 0xFFC9703F, 0xFF6B6F78};
  private static final Material FRAME = Material.of(0xFFF4F1EA);
  private static final Material PANE = Material.of(0xFF55697D);

  private final DoubleBinaryOperator land;
  private final Map<Size, Model> made = new HashMap<>();

  private record Size(int front, int side, int storeys) {}

  ModelledHouses(DoubleBinaryOperator land) {
    this.land = land;
  }

  Feature finish(Feature feature) {
    if (feature.objectClass() == ObjectClass.BUILDING
        && feature.parts().isEmpty()
        && feature.shape() instanceof Extrusion solid
        && solid.footprint().getNumPoints() == 5
        && solid.heights().height() < ROOF_METRES + MOST_STOREYS * Heights.STOREY_METRES) {
      return feature.withShape(fitted(solid));
    }
    return feature;
  }

  /** Stretches the nearest size of house over the footprint's mean sides. */
  private Instance fitted(Extrusion solid) {
    Coordinate[] ring = solid.footprint().getCoordinates();
    Point[] corners = new Point[4];
    boolean anticlockwise = Orientation.isCCW(ring);
    Arrays.setAll(
        corners,
        i -> new Point(ring[anticlockwise ? i : 4 - i].x, ring[anticlockwise ? i : 4 - i].y));
    Point front = corners[1].toward(corners[2], 0.5).minus(corners[0].toward(corners[3], 0.5));
    Point side = corners[2].toward(corners[3], 0.5).minus(corners[0].toward(corners[1], 0.5));
    Point middle =
        corners[0].toward(corners[2], 0.5).toward(corners[1].toward(corners[3], 0.5), 0.5);
    double foot =
        Arrays.stream(corners)
            .mapToDouble(at -> land.applyAsDouble(at.x(), at.y()))
            .min()
            .orElseThrow();
    double height = solid.heights().height();
    Size size =
        new Size(
            bays(front),
            bays(side),
            (int) Math.max(1, Math.round((height - ROOF_METRES) / Heights.STOREY_METRES)));
    double width = size.front * BAY_METRES;
    double depth = size.side * BAY_METRES;
    return new Instance(
        made.computeIfAbsent(size, ModelledHouses::house),
        new Matrix4x3d()
            .m00(front.x() / width)
            .m01(front.y() / width)
            .m10(side.x() / depth)
            .m11(side.y() / depth)
            .m22(height / (size.storeys * Heights.STOREY_METRES + ROOF_METRES))
            .setTranslation(middle.x(), middle.y(), foot));
  }

  private static int bays(Point wall) {
    return (int) Math.max(2, Math.min(MOST_BAYS, Math.round(wall.length() / BAY_METRES)));
  }

  private static Model house(Size size) {
    SurfacesBuilder out = new SurfacesBuilder();
    int look = size.front + 2 * size.side + 3 * size.storeys;
    Material plaster = Material.of(PLASTERS[look % PLASTERS.length]);
    Material tiles = Material.of(TILES[(look + size.side) % TILES.length]);
    double eaves = size.storeys * Heights.STOREY_METRES;
    for (int turn = 0; turn < 4; turn++) {
      int bays = turn % 2 == 0 ? size.front : size.side;
      double half = bays * BAY_METRES / 2;
      double inward = (turn % 2 == 0 ? size.side : size.front) * BAY_METRES / 2;
      Wall wall =
          new Wall(out, new Matrix4x3d().rotateZ(turn * Math.PI / 2).translate(0, -inward, 0));
      wall.face(plaster, -half, 0, 0, half, 0, 0, half, 0, eaves, -half, 0, eaves);
      wall.face(tiles, -half, 0, eaves, half, 0, eaves, 0, inward, eaves + ROOF_METRES);
      for (int window = 0; window < bays * size.storeys; window++) {
        wall.window(
            (window % bays + 0.5) * BAY_METRES - half,
            (window / bays + 0.3) * Heights.STOREY_METRES);
      }
    }
    return new Model(List.of(out.build(new Surfaces.Role("3", "MultiSurface", true))));
  }

  /** A wall in its own frame: X to the right, Y into the house and Z up. */
  private record Wall(SurfacesBuilder out, Matrix4x3dc houseFromWall) {
    void window(double x, double z) {
      bar(PANE, x - 0.6, x + 0.6, z, z + 1.5, 0.05);
      for (int i = -1; i <= 1; i++) {
        bar(FRAME, x + 0.62 * i - 0.05, x + 0.62 * i + 0.05, z, z + 1.5, 0.12);
      }
      bar(FRAME, x - 0.57, x + 0.57, z + 1.05, z + 1.12, 0.09);
      bar(FRAME, x - 0.75, x + 0.75, z + 1.5, z + 1.68, 0.18);
      bar(FRAME, x - 0.8, x + 0.8, z - 0.12, z, 0.25);
    }

    /** Adds the five open sides of a box that stands out from the wall. */
    void bar(Material material, double left, double right, double low, double high, double proud) {
      double y = -proud;
      face(material, left, y, low, right, y, low, right, y, high, left, y, high);
      face(material, left, 0, low, left, y, low, left, y, high, left, 0, high);
      face(material, right, y, low, right, 0, low, right, 0, high, right, y, high);
      face(material, left, y, high, right, y, high, right, 0, high, left, 0, high);
      face(material, left, 0, low, right, 0, low, right, y, low, left, y, low);
    }

    void face(Material material, double... xyz) {
      for (int at = 0; at < xyz.length; at += 3) {
        Vector3d corner =
            houseFromWall.transformPosition(new Vector3d(xyz[at], xyz[at + 1], xyz[at + 2]));
        out.corner(corner.x, corner.y, corner.z);
      }
      out.endRing();
      out.endFace(-1, material);
    }
  }
}
