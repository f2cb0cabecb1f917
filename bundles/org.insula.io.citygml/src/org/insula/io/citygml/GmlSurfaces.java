package org.insula.io.citygml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.core.Attributes;
import org.insula.core.shape.Material;
import org.insula.core.shape.Semantic;
import org.insula.core.shape.Surfaces;
import org.jspecify.annotations.Nullable;

/**
 * Joins an object's own geometries with those of its boundary surfaces. A polygon that both hold is
 * kept once, in the object's geometry, with the surface's meaning. The surfaces' other polygons
 * form one more geometry for each level.
 */
final class GmlSurfaces {
  private final GmlScope scope;
  private final GmlPainter painter;
  private final List<Entry> own = new ArrayList<>();
  private final Map<String, List<Entry>> boundaries = new LinkedHashMap<>();

  /** A boundary surface. Two are the same only if they are one object. */
  static final class Label {
    final Map<String, Object> attributes = new LinkedHashMap<>();
    private final String type;
    private final String id;
    private final @Nullable Label parent;

    Label(String type, String id, @Nullable Label parent) {
      this.type = type;
      this.id = id;
      this.parent = parent;
    }
  }

  private record Entry(String lod, GmlGeometry geometry, @Nullable Label label) {}

  GmlSurfaces(GmlScope scope, GmlFragment home) {
    this.scope = scope;
    this.painter = new GmlPainter(scope, home);
  }

  /** The {@code label} is for faces that no boundary surface claims. */
  void addOwn(String lod, GmlGeometry geometry, @Nullable Label label) {
    own.add(new Entry(lod, geometry, label));
  }

  void addBoundary(String lod, GmlGeometry geometry, Label label) {
    boundaries
        .computeIfAbsent(lod, first -> new ArrayList<>())
        .add(new Entry(lod, geometry, label));
  }

  List<Surfaces> build() {
    Map<Object, Label> labels = new IdentityHashMap<>();
    boundaries
        .values()
        .forEach(
            level ->
                level.forEach(
                    entry ->
                        entry
                            .geometry()
                            .faces
                            .forEach(face -> claim(labels, face, entry.label()))));
    Map<String, Set<Object>> used = new HashMap<>();
    List<Surfaces> built = new ArrayList<>();
    for (Entry entry : own) {
      built.addAll(buildOwn(entry, labels));
      Set<Object> sources = used.computeIfAbsent(entry.lod(), first -> identitySet());
      entry.geometry().faces.forEach(face -> sources.add(face.source()));
      built.addAll(linesAndPoints(entry));
    }
    boundaries.forEach(
        (lod, entries) -> {
          Set<Object> sources = used.getOrDefault(lod, identitySet());
          Faces faces = new Faces("MultiSurface", scope.repairs);
          Map<Label, Integer> indices = new HashMap<>();
          for (Entry entry : entries) {
            for (GmlGeometry.Face face : entry.geometry().faces) {
              if (sources.add(face.source())) {
                painter.add(face, index(labels.get(face.source()), indices, faces), faces);
              }
            }
            built.addAll(linesAndPoints(entry));
          }
          built.addAll(faces.build(lod));
        });
    return built;
  }

  /** A window's polygon that its wall also lists belongs to the window. */
  private static void claim(
      Map<Object, Label> labels, GmlGeometry.Face face, @Nullable Label label) {
    if (label != null && (label.parent != null || !labels.containsKey(face.source()))) {
      labels.put(face.source(), label);
    }
  }

  private static Set<Object> identitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  private List<Surfaces> buildOwn(Entry entry, Map<Object, Label> labels) {
    GmlGeometry geometry = entry.geometry();
    Faces faces = new Faces(geometry.type(), scope.repairs);
    boolean solid = geometry.type().endsWith("Solid");
    Map<Label, Integer> indices = new HashMap<>();
    int shell = 0;
    int body = 0;
    for (int count = 1; count <= geometry.faces.size(); count++) {
      GmlGeometry.Face face = geometry.faces.get(count - 1);
      painter.add(
          face,
          index(
              labels.containsKey(face.source()) ? labels.get(face.source()) : entry.label(),
              indices,
              faces),
          faces);
      for (;
          solid && shell < geometry.shellEnds.size() && geometry.shellEnds.get(shell) <= count;
          shell++) {
        if (geometry.shellEnds.get(shell) == count) {
          faces.endShell();
        }
      }
      for (;
          solid && body < geometry.solidEnds.size() && geometry.solidEnds.get(body) <= count;
          body++) {
        if (geometry.solidEnds.get(body) == count) {
          faces.endSolid();
        }
      }
    }
    return faces.build(entry.lod());
  }

  private List<Surfaces> linesAndPoints(Entry entry) {
    List<Surfaces> built = new ArrayList<>(strokes(Faces.LINES, entry.geometry().lines, entry));
    built.addAll(strokes(Faces.POINTS, entry.geometry().points, entry));
    return built;
  }

  private List<Surfaces> strokes(String type, List<double[]> strokes, Entry entry) {
    if (strokes.isEmpty()) {
      return List.of();
    }
    Faces faces = new Faces(type, scope.repairs);
    int semantic = index(entry.label(), new HashMap<>(), faces);
    strokes.forEach(
        xyz ->
            faces.add(
                List.of(new Faces.Ring(xyz, Faces.Ring.UNTEXTURED)),
                semantic,
                Material.AUTO,
                false));
    return faces.build(entry.lod());
  }

  private static int index(@Nullable Label label, Map<Label, Integer> indices, Faces faces) {
    if (label == null) {
      return -1;
    }
    if (!indices.containsKey(label)) {
      int parent = index(label.parent, indices, faces);
      indices.put(
          label,
          faces.builder.addSemantic(
              new Semantic(label.type, label.id, Attributes.of(label.attributes), parent)));
    }
    return indices.get(label);
  }
}
