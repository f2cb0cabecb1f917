package org.insula.export.mesh;

import static org.insula.export.mesh.GlbFile.object;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.insula.core.CitySnapshot;
import org.insula.core.Words;
import org.insula.core.shape.Material;
import org.insula.export.ObjectMesh;
import org.insula.export.PortableImage;
import org.insula.meshing.Mesh;
import org.joml.Vector3dc;

/** The nodes, meshes and materials of a glTF file. */
final class GltfScene {
  private final CitySnapshot city;
  private final GlbFile file;
  private final Map<String, List<Integer>> blocks = new LinkedHashMap<>();
  private final Map<Finish, Integer> materials = new HashMap<>();
  private final Map<String, Optional<Texture>> textures = new HashMap<>();

  /** What needs a material of its own. Colours ride on the vertices. */
  private record Finish(Optional<Texture> texture, boolean doubleSided, boolean seeThrough) {}

  private record Texture(int index, boolean cutOut) {}

  GltfScene(CitySnapshot city, GlbFile file) {
    this.city = city;
    this.file = file;
  }

  void add(ObjectMesh object) {
    Vector3dc origin = object.pieces().get(0).origin();
    Map<Finish, GltfPrimitive> primitives = new LinkedHashMap<>();
    for (Mesh mesh : object.pieces()) {
      for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
        Material material = mesh.materials().get(mesh.triangleMaterials()[triangle]);
        Finish finish =
            new Finish(
                material.isTextured()
                    ? textures.computeIfAbsent(material.texture(), this::addTexture)
                    : Optional.empty(),
                material.doubleSided(),
                material.colour() >>> 24 < 255);
        primitives
            .computeIfAbsent(
                finish, first -> new GltfPrimitive(origin, first.texture().isPresent()))
            .add(mesh, triangle, material.colour());
      }
    }
    List<Object> written = new ArrayList<>();
    primitives.forEach(
        (finish, primitive) ->
            written.add(
                primitive.write(file, materials.computeIfAbsent(finish, this::addMaterial))));
    Map<String, Object> node =
        object(
            "name",
            object.id(),
            "mesh",
            file.add("meshes", object("primitives", written)),
            "translation",
            List.of(origin.x(), origin.z(), 0 - origin.y()));
    object
        .feature()
        .ifPresent(
            feature ->
                node.put(
                    "extras",
                    object(
                        "class",
                        Words.of(feature.objectClass()),
                        "name",
                        feature.name(),
                        "attributes",
                        feature.attributes().values())));
    blocks
        .computeIfAbsent(object.blockId(), first -> new ArrayList<>())
        .add(file.add("nodes", node));
  }

  /** Adds the blocks' nodes, and returns the members that the file still lacks. */
  Map<String, Object> finish() {
    List<Integer> roots = new ArrayList<>();
    blocks.forEach(
        (id, children) ->
            roots.add(file.add("nodes", object("name", "block/" + id, "children", children))));
    Map<String, Object> asset = object("version", "2.0", "generator", "Insula");
    if (!city.credits().isEmpty()) {
      asset.put("copyright", String.join("; ", city.credits()));
    }
    city.origin()
        .ifPresent(
            origin ->
                asset.put(
                    "extras", object("origin", List.of(origin.longitude(), origin.latitude()))));
    return object("asset", asset, "scene", 0, "scenes", List.of(object("nodes", roots)));
  }

  private int addMaterial(Finish finish) {
    Map<String, Object> surface = object("metallicFactor", 0);
    finish
        .texture()
        .ifPresent(texture -> surface.put("baseColorTexture", object("index", texture.index())));
    String alpha =
        finish.seeThrough()
            ? "BLEND"
            : finish.texture().filter(Texture::cutOut).isPresent() ? "MASK" : "OPAQUE";
    return file.add(
        "materials",
        object(
            "pbrMetallicRoughness",
            surface,
            "doubleSided",
            finish.doubleSided(),
            "alphaMode",
            alpha));
  }

  private Optional<Texture> addTexture(String name) {
    return PortableImage.of(city, name)
        .map(
            image -> {
              int source =
                  file.add(
                      "images",
                      object(
                          "bufferView",
                          file.addView(image.bytes()),
                          "mimeType",
                          image.png() ? "image/png" : "image/jpeg"));
              return new Texture(
                  file.add("textures", object("source", source)), image.mayHaveAlpha());
            });
  }
}
