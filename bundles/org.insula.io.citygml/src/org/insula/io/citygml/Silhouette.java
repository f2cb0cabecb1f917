package org.insula.io.citygml;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.insula.core.shape.Material;
import org.insula.core.shape.Surfaces;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * What tells whether two geometries show the same thing: box, area and faces. It is measured on
 * first use, since most objects have no choice to make.
 */
final class Silhouette {
  private final Supplier<List<Surfaces>> source;
  private @Nullable Measure measure;

  private record Measure(Box box, double area, double worth, long[] faces) {}

  Silhouette(Supplier<List<Surfaces>> source) {
    this.source = source;
  }

  /** Whether the plans of the others, as boxes, hold most of the middle of the geometry's plan. */
  static boolean cover(List<Silhouette> others, Silhouette geometry) {
    BoxBuilder all = new BoxBuilder();
    for (Silhouette other : others) {
      Box box = other.measure().box();
      all.add(box.minX(), box.minY(), 0);
      all.add(box.maxX(), box.maxY(), 0);
    }
    Box over = all.build();
    Box under = geometry.measure().box();
    return share(over.minX(), over.maxX(), under.minX(), under.maxX())
            * share(over.minY(), over.maxY(), under.minY(), under.maxY())
        >= 0.7;
  }

  boolean covers(Silhouette other) {
    return cover(List.of(this), other);
  }

  /** Whether the other is this body again, with its faces cut in another way. */
  boolean resembles(Silhouette other) {
    Box a = measure().box();
    Box b = other.measure().box();
    double ratio = other.measure().area() / measure().area();
    return covers(other)
        && other.covers(this)
        && share(a.minZ(), a.maxZ(), b.minZ(), b.maxZ()) > 0.7
        && share(b.minZ(), b.maxZ(), a.minZ(), a.maxZ()) > 0.7
        && ratio > 0.6;
  }

  /** Ranks the forms of one body: the complete, the textured and the labelled come first. */
  double worth() {
    return measure().worth();
  }

  boolean isMostlyAmong(Set<Long> faces) {
    int shared = 0;
    for (long face : measure().faces()) {
      shared += faces.contains(face) ? 1 : 0;
    }
    return 2 * shared > measure().faces().length;
  }

  void addFacesTo(Set<Long> faces) {
    for (long face : measure().faces()) {
      faces.add(face);
    }
  }

  /** Returns the share of the second span that lies in the first. */
  private static double share(double from, double to, double otherFrom, double otherTo) {
    double common = Math.min(to, otherTo) - Math.max(from, otherFrom);
    return common < 0 ? 0 : otherTo > otherFrom ? common / (otherTo - otherFrom) : 1;
  }

  private Measure measure() {
    Measure known = measure;
    if (known == null) {
      known = measure(source.get());
      measure = known;
    }
    return known;
  }

  private static Measure measure(List<Surfaces> geometries) {
    BoxBuilder box = new BoxBuilder();
    long[] faces = new long[geometries.stream().mapToInt(Surfaces::faceCount).sum()];
    int count = 0;
    double area = 0;
    double bonus = 1;
    for (Surfaces geometry : geometries) {
      geometry.visit(box::add);
      bonus =
          (geometry.materials().stream().anyMatch(Material::isTextured) ? 2 : 1)
              * (geometry.semantics().isEmpty() ? 1 : 1.5);
      for (int face = 0; face < geometry.faceCount(); face++) {
        int ring = geometry.firstRing(face);
        int from = 3 * geometry.firstCorner(ring);
        int to = 3 * geometry.ringEnds()[ring];
        area += area(geometry.xyz(), from, to);
        faces[count++] = fingerprint(geometry.xyz(), from, to);
      }
    }
    return new Measure(box.build(), area, area * bonus, faces);
  }

  /** Sums a hash of each corner, so that neither the first corner nor the winding counts. */
  private static long fingerprint(double[] xyz, int from, int to) {
    long sum = 0;
    for (int at = from; at < to; at += 3) {
      long corner = 0;
      for (int axis = 0; axis < 3; axis++) {
        corner = (corner ^ Double.doubleToRawLongBits(xyz[at + axis])) * 0x9E3779B97F4A7C15L;
        corner ^= corner >>> 31;
      }
      sum += corner;
    }
    return sum;
  }

  private static double area(double[] xyz, int from, int to) {
    Vector3d sum = new Vector3d();
    Vector3d spoke = new Vector3d();
    for (int at = from + 3; at + 3 < to; at += 3) {
      spoke.set(xyz[at] - xyz[from], xyz[at + 1] - xyz[from + 1], xyz[at + 2] - xyz[from + 2]);
      sum.add(
          spoke.cross(
              xyz[at + 3] - xyz[from], xyz[at + 4] - xyz[from + 1], xyz[at + 5] - xyz[from + 2]));
    }
    return sum.length() / 2;
  }
}
