package org.insula.io.citygml;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.insula.core.shape.Material;
import org.insula.core.shape.Surfaces;
import org.insula.core.shape.SurfacesBuilder;

/** Gathers the faces of one geometry, and leaves out those that cannot be used. */
final class Faces {
  static final String LINES = "MultiLineString";
  static final String POINTS = "MultiPoint";
  static final int MOST_CORNERS = 20_000_000;

  final SurfacesBuilder builder = new SurfacesBuilder();
  private final String type;
  private final int leastCorners;
  private final Set<String> repairs;
  private int corners;
  private int facesInShells;
  private int facesInSolids;

  /** A ring, a line or a point. It has two texture coordinates for each corner, or none. */
  record Ring(double[] xyz, double[] uv) {
    static final double[] UNTEXTURED = {};

    int corners() {
      return xyz.length / 3;
    }
  }

  Faces(String type, Set<String> repairs) {
    this.type = type;
    this.repairs = repairs;
    leastCorners = type.equals(POINTS) ? 1 : type.equals(LINES) ? 2 : 3;
  }

  /** Packs a colour from shares of 0 to 1. It is never 0, which would ask for a colour. */
  static int colour(double red, double green, double blue, double transparency) {
    return Math.max(1, channel(1 - transparency)) << 24
        | channel(red) << 16
        | channel(green) << 8
        | channel(blue);
  }

  /** A texture replaces the material's colour, and keeps its transparency. */
  static Material textured(int colour, String image, boolean doubleSided) {
    return new Material(colour == 0 ? -1 : colour | 0xFFFFFF, image, doubleSided);
  }

  /** Ranks themes, of which a face shows one: photographs come before analyses. */
  static int rank(String theme) {
    String name = theme.toLowerCase(Locale.ROOT);
    return name.contains("rgb") || name.contains("visual") || name.contains("photo") ? 1 : 0;
  }

  static String otherThemes(String theme) {
    return "It has textures in several themes; that of \"" + theme + "\" is kept.";
  }

  void add(List<Ring> rings, int semantic, Material material, boolean reversed) {
    if (rings.isEmpty() || !isUsable(rings.get(0))) {
      return;
    }
    for (Ring ring : rings) {
      if (ring == rings.get(0) || isUsable(ring)) {
        add(ring, reversed);
      }
    }
    builder.endFace(semantic, material);
  }

  /** Replaces a face's rings by their textured forms, if these are complete, and says whether. */
  boolean replace(List<Ring> rings, List<Ring> textured, String reference) {
    for (Ring ring : textured) {
      if (ring.uv().length < 2 * ring.corners()
          || !Arrays.stream(ring.uv()).allMatch(Double::isFinite)) {
        repairs.add(
            "The texture "
                + reference
                + " is not placed on every corner of a face; a plain colour is used there.");
        return false;
      }
    }
    Collections.copy(rings, textured);
    return true;
  }

  void endShell() {
    if (builder.faceCount() > facesInShells) {
      builder.endShell();
    }
    facesInShells = builder.faceCount();
  }

  void endSolid() {
    if (builder.faceCount() > facesInSolids) {
      builder.endSolid();
    }
    facesInSolids = builder.faceCount();
  }

  /** Returns the geometry, not yet drawn, or nothing if it has no face. */
  List<Surfaces> build(String lod) {
    return builder.faceCount() == 0
        ? List.of()
        : List.of(builder.build(new Surfaces.Role(lod, type, false)));
  }

  private void add(Ring ring, boolean reversed) {
    double[] xyz = ring.xyz();
    int count = ring.corners();
    corners += count;
    if (corners > MOST_CORNERS) {
      throw new BadFeature("one geometry has over " + MOST_CORNERS + " corners");
    }
    for (int step = 0; step < count; step++) {
      int i = reversed ? count - 1 - step : step;
      if (ring.uv().length == 0) {
        builder.corner(xyz[3 * i], xyz[3 * i + 1], xyz[3 * i + 2]);
      } else {
        builder.corner(
            xyz[3 * i],
            xyz[3 * i + 1],
            xyz[3 * i + 2],
            (float) ring.uv()[2 * i],
            (float) ring.uv()[2 * i + 1]);
      }
    }
    builder.endRing();
  }

  private boolean isUsable(Ring ring) {
    for (double value : ring.xyz()) {
      if (!Double.isFinite(value)) {
        repairs.add("A ring has a corner that is missing or not a number; it is left out.");
        return false;
      }
    }
    if (ring.corners() < leastCorners) {
      repairs.add("A ring has too few corners, or none that can be read; it is left out.");
    }
    return ring.corners() >= leastCorners;
  }

  private static int channel(double share) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }
}
