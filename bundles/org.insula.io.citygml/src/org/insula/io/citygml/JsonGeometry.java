package org.insula.io.citygml;

import static org.insula.io.citygml.JsonValues.index;
import static org.insula.io.citygml.JsonValues.item;
import static org.insula.io.citygml.JsonValues.list;
import static org.insula.io.citygml.JsonValues.map;
import static org.insula.io.citygml.JsonValues.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.insula.core.Attributes;
import org.insula.core.shape.Material;
import org.insula.core.shape.Semantic;
import org.insula.core.shape.Surfaces;
import org.insula.io.Images;
import org.jspecify.annotations.Nullable;

/** Reads one CityJSON geometry. Its semantics, materials and textures nest as its boundaries do. */
final class JsonGeometry {
  private final JsonTables tables;
  private final Images images;
  private final Set<String> repairs;
  private final String type;
  private final Faces faces;
  private final Map<String, Object> semantics;
  private final List<Map.Entry<String, Object>> materialThemes;
  private final List<Map.Entry<String, Object>> textureThemes;
  private final int semanticCount;

  /** The indices that lead to the present face. */
  private final int[] path;

  private JsonGeometry(
      Map<String, Object> geometry,
      int depth,
      JsonTables tables,
      Images images,
      Set<String> repairs) {
    this.tables = tables;
    this.images = images;
    this.repairs = repairs;
    type = text(geometry.get("type"));
    faces = new Faces(type, repairs);
    path = new int[depth];
    semantics = map(geometry.get("semantics"));
    materialThemes = themes(geometry.get("material"));
    textureThemes = themes(geometry.get("texture"));
    semanticCount = addSemantics(list(semantics.get("surfaces")));
  }

  /** Returns the geometry, or nothing if it has no face that can be used. */
  static List<Surfaces> read(
      Map<String, Object> geometry, JsonTables tables, Images images, Set<String> repairs) {
    String type = text(geometry.get("type"));
    int depth =
        switch (type) {
          case "MultiPoint", "MultiLineString", "MultiSurface", "CompositeSurface" -> 1;
          case "Solid" -> 2;
          case "MultiSolid", "CompositeSolid" -> 3;
          default -> 0;
        };
    if (depth == 0) {
      repairs.add("A geometry has the unknown type \"" + type + "\"; it is left out.");
      return List.of();
    }
    JsonGeometry reader = new JsonGeometry(geometry, depth, tables, images, repairs);
    reader.descend(list(geometry.get("boundaries")), 0);
    return reader.faces.build(text(geometry.get("lod")));
  }

  private List<Map.Entry<String, Object>> themes(@Nullable Object byTheme) {
    List<Map.Entry<String, Object>> themes = new ArrayList<>(map(byTheme).entrySet());
    themes.sort(
        Comparator.comparingInt(
            theme -> theme.getKey().equals(tables.theme()) ? -2 : -Faces.rank(theme.getKey())));
    return themes;
  }

  private int addSemantics(List<Object> surfaces) {
    int[] parents =
        surfaces.stream().mapToInt(surface -> index(map(surface).get("parent"))).toArray();
    for (int i = 0; i < parents.length; i++) {
      for (Object child : list(map(surfaces.get(i)).get("children"))) {
        if (index(child) >= 0 && index(child) < parents.length) {
          parents[index(child)] = i;
        }
      }
    }
    for (int i = 0; i < parents.length; i++) {
      Map<String, Object> attributes = new LinkedHashMap<>(map(surfaces.get(i)));
      String kind = text(attributes.remove("type"));
      String id = attributes.get("id") instanceof String ? text(attributes.remove("id")) : "";
      attributes.remove("parent");
      attributes.remove("children");
      faces.builder.addSemantic(
          new Semantic(
              kind,
              id,
              Attributes.of(attributes),
              parents[i] < parents.length && parents[i] != i ? parents[i] : -1));
    }
    return parents.length;
  }

  private void descend(List<Object> items, int level) {
    int below = path.length - level;
    for (int i = 0; i < items.size(); i++) {
      path[level] = i;
      if (below == 1) {
        addFace(items.get(i));
      } else {
        descend(list(items.get(i)), level + 1);
      }
    }
    if (below == 1 && path.length > 1) {
      faces.endShell();
    }
    if (below == 2) {
      faces.endSolid();
    }
  }

  private void addFace(Object boundary) {
    List<Object> indices =
        type.equals(Faces.POINTS)
            ? List.of(List.of(boundary))
            : type.equals(Faces.LINES) ? List.of(boundary) : list(boundary);
    List<Faces.Ring> rings = new ArrayList<>(indices.size());
    for (Object ring : indices) {
      rings.add(new Faces.Ring(gather(list(ring), 0, tables.vertices(), 3), Faces.Ring.UNTEXTURED));
    }
    if (rings.isEmpty()) {
      repairs.add("A face has no ring; it is left out.");
    }
    faces.add(rings, semantic(), material(rings), false);
  }

  private int semantic() {
    Object value = valueHere(semantics.get("values"));
    if (semanticCount > 0 && (value == null || index(value) >= semanticCount)) {
      repairs.add(
          "Its list of semantics is too short, or names a surface that is not there; those faces have none.");
      return -1;
    }
    return semanticCount == 0 ? -1 : index(value);
  }

  /** Returns the present face's entry. A null on the way stands for all below it. */
  private @Nullable Object valueHere(@Nullable Object values) {
    Object value = values;
    for (int level = 0; level < path.length && value instanceof List<?>; level++) {
      value = item(value, path[level]);
    }
    return value;
  }

  private Material material(List<Faces.Ring> rings) {
    int colour = 0;
    for (int i = 0; i < materialThemes.size() && colour == 0; i++) {
      Map<String, Object> theme = map(materialThemes.get(i).getValue());
      int index =
          index(theme.containsKey("value") ? theme.get("value") : valueHere(theme.get("values")));
      colour = index >= 0 && index < tables.colours().size() ? tables.colours().get(index) : 0;
    }
    for (Map.Entry<String, Object> theme : textureThemes) {
      String image = texture(list(valueHere(map(theme.getValue()).get("values"))), rings);
      if (!image.isEmpty()) {
        if (textureThemes.size() > 1) {
          repairs.add(Faces.otherThemes(theme.getKey()));
        }
        return Faces.textured(colour, image, false);
      }
    }
    return colour == 0 ? Material.AUTO : Material.of(colour);
  }

  /** Textures the rings and returns the image's name, or leaves them and returns nothing. */
  private String texture(List<Object> values, List<Faces.Ring> rings) {
    int index = index(item(item(values, 0), 0));
    if (index < 0) {
      return "";
    }
    String reference =
        index < tables.images().size() ? tables.images().get(index) : "number " + index;
    Images.Image image = images.find(reference);
    if (!image.isUsable()) {
      repairs.add(image.repair(reference));
      return "";
    }
    List<Faces.Ring> textured = new ArrayList<>();
    for (Faces.Ring ring : rings) {
      textured.add(
          new Faces.Ring(
              ring.xyz(),
              gather(list(item(values, textured.size())), 1, tables.textureVertices(), 2)));
    }
    return faces.replace(rings, textured, reference) ? image.name() : "";
  }

  private static double[] gather(
      List<Object> indices, int first, JsonTables.Rows rows, int columns) {
    double[] values = new double[columns * Math.max(0, indices.size() - first)];
    for (int i = first; i < indices.size(); i++) {
      int row = index(indices.get(i));
      for (int column = 0; column < columns; column++) {
        values[columns * (i - first) + column] = rows.get(row, column);
      }
    }
    return values;
  }
}
