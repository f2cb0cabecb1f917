package org.insula.export.tiles;

import static org.insula.export.gltf.GlbFile.object;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.insula.core.CitySnapshot;
import org.insula.core.Json;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.export.OutputFiles;
import org.insula.geometry.Box;

/**
 * Writes the tree of tiles as JSON: one small file to start from, and one for each large subtree.
 */
final class Tileset {
  /** A viewer reads a tileset whole, so a subtree of more tiles gets a file of its own. */
  private static final int MOST_TILES = 200;

  private final CitySnapshot city;
  private final TilesetFrame frame;
  private final OutputFiles files;
  private final GeometricErrors errors;

  /** A tile as JSON, with the number of tiles in that text. */
  private record Node(Tile tile, double error, List<Node> children, int count) {}

  Tileset(CitySnapshot city, TilesetFrame frame, OutputFiles files) {
    this.city = city;
    this.frame = frame;
    this.files = files;
    errors = new GeometricErrors(city.policies().lod());
  }

  void write(List<Tile> roots) throws IOException {
    List<Node> tops = new ArrayList<>();
    OrderedWork.<Node>run(
        "Writing the tileset", roots.size(), i -> node(roots.get(i)), tops::add, Progress.NONE);
    Node root = node(Tile.holding(roots), tops);
    Map<String, Object> json = json(root, TileFiles.FOLDER);
    json.put("transform", frame.transform());
    Map<String, Object> asset =
        object(
            "version",
            "1.1",
            "extras",
            object(
                "generator",
                "Insula",
                "name",
                city.name(),
                "cesium",
                object(
                    "credits",
                    city.credits().stream()
                        .map(credit -> object("html", escaped(credit), "showOnScreen", true))
                        .toList())));
    files.put(
        "tileset.json",
        bytes(object("asset", asset, "geometricError", 2 * root.error, "root", json)));
  }

  private Node node(Tile tile) {
    List<Node> children = new ArrayList<>();
    for (Tile child : tile.children()) {
      children.add(node(child));
    }
    return node(tile, children);
  }

  private Node node(Tile tile, List<Node> children) {
    if (children.stream().mapToInt(Node::count).sum() > MOST_TILES) {
      children.replaceAll(child -> child.count > MOST_TILES / 8 ? external(child) : child);
    }
    double beneath = children.stream().mapToDouble(Node::error).max().orElse(0);
    return new Node(
        tile,
        children.isEmpty() ? 0 : errors.of(tile, beneath),
        children,
        1 + children.stream().mapToInt(Node::count).sum());
  }

  private Node external(Node node) {
    Tile tile = node.tile;
    String stem = tile.file().substring(0, tile.file().lastIndexOf('_'));
    String file =
        TileFiles.put(
            files,
            stem,
            ".json",
            bytes(
                object(
                    "asset",
                    object("version", "1.1"),
                    "geometricError",
                    node.error,
                    "root",
                    json(node, ""))));
    return new Node(
        new Tile(tile.bounds(), tile.errorMetres(), tile.step(), tile.level(), file, List.of()),
        node.error,
        List.of(),
        1);
  }

  private static Map<String, Object> json(Node node, String folder) {
    Box box = node.tile.bounds();
    Map<String, Object> json =
        object(
            "boundingVolume",
            object(
                "box",
                List.of(
                    box.centreX(),
                    box.centreY(),
                    box.centreZ(),
                    box.sizeX() / 2,
                    0,
                    0,
                    0,
                    box.sizeY() / 2,
                    0,
                    0,
                    0,
                    box.sizeZ() / 2)),
            "geometricError",
            node.error,
            "refine",
            "REPLACE");
    if (!node.tile.file().isEmpty()) {
      json.put("content", object("uri", folder + node.tile.file()));
    }
    if (!node.children.isEmpty()) {
      json.put("children", node.children.stream().map(child -> json(child, folder)).toList());
    }
    return json;
  }

  /** CesiumJS puts a credit into its page as HTML. */
  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static byte[] bytes(Object json) {
    return Json.write(json).getBytes(StandardCharsets.UTF_8);
  }
}
