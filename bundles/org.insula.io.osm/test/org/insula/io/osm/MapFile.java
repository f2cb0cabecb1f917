package org.insula.io.osm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.insula.core.Progress;
import org.insula.io.InputFile;
import org.insula.io.ReadOptions;
import org.insula.io.RecordingSink;

/**
 * Writes a small map near latitude and longitude 0. Its unit is about a metre, and a node's id
 * follows from its place.
 */
final class MapFile {
  static final double UNIT_DEGREES = 1e-5;

  private final List<String> elements = new ArrayList<>();

  static int[] square(int west, int south, int size) {
    return new int[] {
      west, south, west + size, south, west + size, south + size, west, south + size, west, south
    };
  }

  static RecordingSink read(byte[] content, ReadOptions options) throws IOException {
    Path file = Files.createTempFile("map", ".data");
    try {
      Files.write(file, content);
      RecordingSink sink = new RecordingSink();
      new OsmReader()
          .read(new InputFile(file, "map.osm", file.getParent()), options, sink, Progress.NONE);
      return sink;
    } finally {
      Files.delete(file);
    }
  }

  /** Tags are written as {@code key=value|key=value}. */
  MapFile node(int x, int y, String tags) {
    elements.add(
        String.format(
            Locale.ROOT,
            "<node id='%d' lon='%.7f' lat='%.7f'>%s</node>",
            nodeId(x, y),
            x * UNIT_DEGREES,
            y * UNIT_DEGREES,
            tagsOf(tags)));
    return this;
  }

  MapFile way(int id, String tags, int... xy) {
    StringBuilder nodes = new StringBuilder();
    for (int at = 0; at < xy.length; at += 2) {
      node(xy[at], xy[at + 1], "");
      nodes.append("<nd ref='").append(nodeId(xy[at], xy[at + 1])).append("'/>");
    }
    elements.add("<way id='" + id + "'>" + nodes + tagsOf(tags) + "</way>");
    return this;
  }

  /** Members are ways, written as {@code id:role}. */
  MapFile relation(int id, String tags, String... members) {
    StringBuilder text = new StringBuilder("<relation id='" + id + "'>");
    for (String member : members) {
      text.append("<member type='way' ref='").append(member.replace(":", "' role='")).append("'/>");
    }
    elements.add(text + tagsOf(tags) + "</relation>");
    return this;
  }

  MapFile withoutNode(int x, int y) {
    elements.removeIf(element -> element.startsWith("<node id='" + nodeId(x, y) + "'"));
    return this;
  }

  List<String> elements() {
    return elements;
  }

  String xml() {
    return "<osm version='0.6'>\n" + String.join("\n", elements) + "\n</osm>\n";
  }

  RecordingSink read() throws IOException {
    return read(xml().getBytes(StandardCharsets.UTF_8), ReadOptions.NONE);
  }

  private static long nodeId(int x, int y) {
    return 5_000_000_000L + 100_000L * x + y;
  }

  private static String tagsOf(String tags) {
    StringBuilder text = new StringBuilder();
    for (String tag : tags.isEmpty() ? new String[0] : tags.split("\\|")) {
      String escaped = tag.replace("&", "&amp;").replace("'", "&apos;").replace("<", "&lt;");
      text.append("<tag k='").append(escaped.replaceFirst("=", "' v='")).append("'/>");
    }
    return text.toString();
  }
}
