package org.insula.export.citygml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.insula.core.Json;
import org.insula.core.shape.Material;
import org.insula.core.shape.Semantic;
import org.insula.core.shape.Surfaces;

/** Makes one CityJSON geometry. Its semantics, materials and textures nest as its boundaries do. */
record JsonGeometry(Surfaces source, String type, JsonTables tables) {
  private static final String THEME = "visual";

  /** The members of a semantic surface that a reader takes for indices of others. */
  private static final Set<String> LINKS = Set.of("parent", "children");

  /** The {@code vertex} gives the index of a corner, by where its X lies in the source. */
  Map<String, Object> toJson(String lod, IntUnaryOperator vertex) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("type", type);
    json.put("lod", lod);
    json.put(
        "boundaries",
        nest(
            face -> {
              List<List<Object>> rings = rings(face, corner -> vertex.applyAsInt(3 * corner));
              return type.equals("MultiPoint")
                  ? rings.get(0).get(0)
                  : type.equals("MultiLineString") ? rings.get(0) : rings;
            }));
    if (!source.semantics().isEmpty()) {
      json.put(
          "semantics",
          pair(
              "surfaces",
              IntStream.range(0, source.semantics().size()).mapToObj(this::semantic).toList(),
              "values",
              nest(
                  face ->
                      source.faceSemantics()[face] < 0
                          ? Json.NULL
                          : source.faceSemantics()[face])));
    }
    if (SemanticObject.hasFaces(source)
        && source.materials().stream().anyMatch(Paints::hasColour)) {
      json.put(
          "material",
          Map.of(THEME, Map.of("values", nest(face -> tables.colourOf(material(face))))));
    }
    if (source.uv().length > 0 && source.materials().stream().anyMatch(Material::isTextured)) {
      json.put("texture", Map.of(THEME, Map.of("values", nest(this::texture))));
    }
    return json;
  }

  static Map<String, Object> pair(String name, Object value, String otherName, Object other) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(name, value);
    json.put(otherName, other);
    return json;
  }

  private Material material(int face) {
    return source.materials().get(source.faceMaterials()[face]);
  }

  private Object texture(int face) {
    Optional<Integer> texture = tables.textureOf(material(face));
    if (texture.isEmpty()) {
      return Collections.nCopies(
          source.faceEnds()[face] - source.firstRing(face), List.of(Json.NULL));
    }
    List<List<Object>> rings =
        rings(
            face,
            corner -> tables.textureVertex(source.uv()[2 * corner], source.uv()[2 * corner + 1]));
    rings.forEach(ring -> ring.add(0, texture.get()));
    return rings;
  }

  private Object semantic(int index) {
    Semantic semantic = source.semantics().get(index);
    Map<String, Object> json =
        new LinkedHashMap<>(Map.of("type", JsonTypes.surfaceType(semantic.type())));
    if (!semantic.id().isEmpty()) {
      json.put("id", semantic.id());
    }
    if (semantic.parent() >= 0) {
      json.put("parent", semantic.parent());
    }
    List<Integer> children =
        IntStream.range(0, source.semantics().size())
            .filter(other -> source.semantics().get(other).parent() == index)
            .boxed()
            .toList();
    if (!children.isEmpty()) {
      json.put("children", children);
    }
    semantic
        .attributes()
        .values()
        .forEach(
            (name, value) ->
                json.put(
                    json.containsKey(name) || LINKS.contains(name) ? "@" + name : name, value));
    return json;
  }

  private List<List<Object>> rings(int face, IntFunction<Object> ofCorner) {
    List<List<Object>> rings = new ArrayList<>();
    for (int ring = source.firstRing(face); ring < source.faceEnds()[face]; ring++) {
      List<Object> corners = new ArrayList<>();
      for (int corner = source.firstCorner(ring); corner < source.ringEnds()[ring]; corner++) {
        corners.add(ofCorner.apply(corner));
      }
      rings.add(corners);
    }
    return rings;
  }

  private List<?> nest(IntFunction<Object> ofFace) {
    List<?> faces = IntStream.range(0, source.faceCount()).mapToObj(ofFace).toList();
    if (!type.endsWith("Solid")) {
      return faces;
    }
    List<?> shells = cut(faces, source.shellEnds());
    return type.equals("Solid") ? shells : cut(shells, source.solidEnds());
  }

  /** Cuts a list into runs that end where given; with no ends it is one run. */
  static <T> List<List<T>> cut(List<T> items, int[] ends) {
    return ends.length == 0
        ? List.of(items)
        : IntStream.range(0, ends.length)
            .mapToObj(i -> items.subList(i == 0 ? 0 : ends[i - 1], ends[i]))
            .toList();
  }
}
