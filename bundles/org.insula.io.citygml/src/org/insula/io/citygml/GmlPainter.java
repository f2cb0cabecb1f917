package org.insula.io.citygml;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.insula.core.shape.Material;
import org.insula.io.Companions;
import org.insula.io.Images;
import org.joml.Matrix2d;
import org.xmlobjects.gml.model.geometry.AbstractGeometry;
import org.xmlobjects.gml.model.geometry.primitives.AbstractCurve;
import org.xmlobjects.model.Child;

/** Gives the faces of one CityGML feature their materials and texture coordinates. */
final class GmlPainter {
  private static final int MOST_WORLD_FILE_BYTES = 1000;

  private final GmlScope scope;
  private final GmlFragment home;
  private final Map<String, double[]> worldFiles = new HashMap<>();

  GmlPainter(GmlScope scope, GmlFragment home) {
    this.scope = scope;
    this.home = home;
  }

  void add(GmlGeometry.Face face, int semantic, Faces faces) {
    List<Faces.Ring> rings = new ArrayList<>(face.rings().size());
    for (AbstractCurve ring : face.rings()) {
      rings.add(new Faces.Ring(GmlCoordinates.ofRing(ring), Faces.Ring.UNTEXTURED));
    }
    boolean bare =
        home.paints.isEmpty()
            && face.route().fragment().paints.isEmpty()
            && scope.file.paints().isEmpty();
    Material material = bare ? Material.AUTO : paint(face, rings, faces);
    faces.add(rings, semantic, material, face.route().reversed());
  }

  /** Returns the face's material, and replaces its rings by textured ones if it has a texture. */
  private Material paint(GmlGeometry.Face face, List<Faces.Ring> rings, Faces faces) {
    List<Paint> paints = new ArrayList<>(ofRing(face, 0));
    gather(face.source(), face, paints);
    face.route().links().forEach(link -> gather(link, face, paints));
    paints.sort(Comparator.comparingInt(paint -> -paint.rank()));
    boolean doubleSided = paints.stream().anyMatch(paint -> !paint.front());
    int colour =
        paints.stream()
            .filter(paint -> paint.kind() == Paint.Kind.COLOUR)
            .map(Paint::values)
            .mapToInt(v -> Faces.colour(v[0], v[1], v[2], v[3]))
            .findFirst()
            .orElse(0);
    paints.removeIf(paint -> paint.kind() == Paint.Kind.COLOUR);
    for (Paint texture : paints) {
      Images.Image image = scope.file.images().find(texture.image());
      if (!image.isUsable()) {
        scope.repairs.add(image.repair(texture.image()));
      } else if (faces.replace(rings, textured(texture, image, face, rings), texture.image())) {
        if (paints.stream().anyMatch(other -> !other.theme().equals(texture.theme()))) {
          scope.repairs.add(Faces.otherThemes(texture.theme()));
        }
        return Faces.textured(colour, image.name(), doubleSided);
      }
    }
    return new Material(colour, "", doubleSided);
  }

  /** A paint for a collection holds for every surface in it. */
  private void gather(Child innermost, GmlGeometry.Face face, List<Paint> paints) {
    for (Child at = innermost; at != null; at = at.getParent()) {
      if (at instanceof AbstractGeometry geometry && geometry.getId() != null) {
        for (Paint paint : lookUp(geometry.getId(), face)) {
          if (paint.kind() != Paint.Kind.CORNERS) {
            paints.add(paint);
          }
        }
      }
    }
  }

  private List<Paint> ofRing(GmlGeometry.Face face, int ring) {
    String id = face.rings().get(ring).getId();
    List<Paint> paints = id == null ? List.of() : lookUp(id, face);
    return paints.isEmpty()
            && face.source() instanceof AbstractGeometry surface
            && surface.getId() != null
        ? lookUp(Paint.ringKey(surface.getId(), ring), face)
        : paints;
  }

  private List<Paint> lookUp(String id, GmlGeometry.Face face) {
    List<Paint> paints = new ArrayList<>(home.paints.getOrDefault(id, List.of()));
    if (face.route().fragment() != home) {
      paints.addAll(face.route().fragment().paints.getOrDefault(id, List.of()));
    }
    paints.addAll(scope.file.paints().of(id));
    return paints;
  }

  private List<Faces.Ring> textured(
      Paint texture, Images.Image image, GmlGeometry.Face face, List<Faces.Ring> rings) {
    List<Faces.Ring> textured = new ArrayList<>();
    for (Faces.Ring ring : rings) {
      double[] uv =
          switch (texture.kind()) {
            case PROJECTED -> project(texture.values(), ring.xyz());
            case GEOREFERENCED -> project(fromAbove(texture, image), ring.xyz());
            default ->
                textured.isEmpty() ? texture.values() : ofHole(texture, face, textured.size());
          };
      textured.add(new Faces.Ring(ring.xyz(), uv));
    }
    return textured;
  }

  private double[] ofHole(Paint outline, GmlGeometry.Face face, int ring) {
    return ofRing(face, ring).stream()
        .filter(paint -> paint.image().equals(outline.image()) && paint.front() == outline.front())
        .map(Paint::values)
        .findFirst()
        .orElse(Faces.Ring.UNTEXTURED);
  }

  private static double[] project(double[] m, double[] xyz) {
    double[] uv = new double[m.length == 12 ? xyz.length / 3 * 2 : 0];
    for (int i = 0; i < uv.length; i++) {
      int at = i / 2 * 3;
      int row = i % 2 * 4;
      uv[i] =
          (m[row] * xyz[at] + m[row + 1] * xyz[at + 1] + m[row + 2] * xyz[at + 2] + m[row + 3])
              / (m[8] * xyz[at] + m[9] * xyz[at + 1] + m[10] * xyz[at + 2] + m[11]);
    }
    return uv;
  }

  /** Returns a georeferenced texture as a projection, or no numbers if nothing places it. */
  private double[] fromAbove(Paint texture, Images.Image image) {
    double[] p =
        texture.values().length == 6
            ? texture.values()
            : worldFiles.computeIfAbsent(texture.image(), path -> readWorldFile(path, image));
    if (p.length != 6) {
      return p;
    }
    // From the top left corner, some producers count t upward and others downward.
    double up = Math.signum(p[2] * p[5] - p[3] * p[4]);
    return new double[] {
      p[2],
      p[3],
      0,
      -p[2] * p[0] - p[3] * p[1],
      up * p[4],
      up * p[5],
      0,
      1 - up * (p[4] * p[0] + p[5] * p[1]),
      0,
      0,
      0,
      1
    };
  }

  private double[] readWorldFile(String path, Images.Image image) {
    Optional<Path> file =
        Stream.of(
                path.replaceFirst("\\.(\\w)\\w*(\\w)$", ".$1$2w"),
                path + "w",
                path.replaceFirst("\\.\\w+$", ".wld"))
            .flatMap(name -> Companions.find(scope.file.input(), name).stream())
            .findFirst();
    double[] w;
    try {
      w =
          file.isEmpty() || Files.size(file.get()) > MOST_WORLD_FILE_BYTES
              ? new double[0]
              : GmlElement.numbers(
                  Files.readString(file.get(), StandardCharsets.ISO_8859_1).replace(',', '.'));
    } catch (IOException unreadable) {
      return new double[0];
    }
    if (w.length != 6) {
      return new double[0];
    }
    Matrix2d inverse =
        new Matrix2d(
                w[0] * image.width(),
                w[1] * image.width(),
                w[2] * image.height(),
                w[3] * image.height())
            .invert();
    // A world file gives the middle of the first pixel.
    return new double[] {
      w[4] - (w[0] + w[2]) / 2,
      w[5] - (w[1] + w[3]) / 2,
      inverse.m00(),
      inverse.m10(),
      inverse.m01(),
      inverse.m11()
    };
  }
}
