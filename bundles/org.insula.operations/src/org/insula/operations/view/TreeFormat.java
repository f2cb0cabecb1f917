package org.insula.operations.view;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.geometry.Box;
import org.insula.geometry.OrientedBox;
import org.insula.geometry.Sphere;
import org.insula.index.IndexBuilder;
import org.insula.index.Node;
import org.insula.index.Parameter;
import org.insula.index.SpatialIndex;

/** The files that a tree can be written as. Both list the nodes breadth first. */
public enum TreeFormat {
  JSON,
  /** For Graphviz. */
  DOT;

  /** Returns the format that a file's ending names. */
  public static Optional<TreeFormat> of(Path file) {
    return Arrays.stream(values())
        .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + Words.of(format)))
        .findFirst();
  }

  public void write(TreeContents tree, Path output, Progress progress) {
    try (AtomicOutput file = new AtomicOutput(output)) {
      try (Writer out = Files.newBufferedWriter(file.draft())) {
        if (this == JSON) {
          writeJson(tree, out, progress);
        } else {
          writeDot(tree, out, progress);
        }
      } catch (IOException e) {
        throw file.failure(e);
      }
      file.commit();
    }
  }

  private static void writeDot(TreeContents tree, Writer out, Progress progress)
      throws IOException {
    SpatialIndex index = tree.scene().index();
    out.write(
        "digraph \""
            + escaped(tree.scene().indexBuilder().name())
            + "\" {\n  rankdir=LR;\n  node [shape=box];\n");
    for (int node = 0; node < index.nodeCount(); node++) {
      progress.checkCancelled();
      out.write(
          "  n"
              + node
              + " [label=\""
              + escaped(index.key(node))
              + "\\nobjects: "
              + tree.objects(node)
              + "\\ntriangles: "
              + tree.triangles(node)
              + "\"];\n");
      if (node != SpatialIndex.ROOT) {
        out.write("  n" + index.parent(node) + " -> n" + node + ";\n");
      }
    }
    out.write("}\n");
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }

  private static void writeJson(TreeContents tree, Writer writer, Progress progress)
      throws IOException {
    IndexBuilder builder = tree.scene().indexBuilder();
    try (JsonGenerator out = new JsonFactory().createGenerator(writer)) {
      out.writeStartObject();
      out.writeStringField("index", builder.name());
      out.writeObjectFieldStart("parameters");
      for (Parameter parameter : builder.parameters()) {
        out.writeStringField(parameter.name(), builder.settings().text(parameter));
      }
      out.writeEndObject();
      out.writeArrayFieldStart("nodes");
      for (int node = 0; node < tree.scene().index().nodeCount(); node++) {
        progress.checkCancelled();
        writeNode(tree, node, out);
      }
      out.writeEndArray();
      out.writeEndObject();
    }
  }

  private static void writeNode(TreeContents tree, int node, JsonGenerator out) throws IOException {
    SpatialIndex index = tree.scene().index();
    Node draft = index.node(node);
    out.writeStartObject();
    out.writeStringField("key", index.key(node));
    out.writeStringField(
        "parent", node == SpatialIndex.ROOT ? null : index.key(index.parent(node)));
    if (index.wholeBlock(node) != SpatialIndex.NO_BLOCK) {
      out.writeStringField("block", index.blocks().get(index.wholeBlock(node)).id());
    }
    out.writeNumberField("objects", tree.objects(node));
    out.writeNumberField("pieces", tree.pieces(node));
    out.writeNumberField("triangles", tree.triangles(node));
    out.writeStringField("volume", draft.volume().describe());
    writeBox(out, "box", draft.volume().bounds());
    Box cell = draft.cell();
    if (cell != null) {
      writeBox(out, "cell", cell);
    }
    if (draft.volume().sphere().isPresent()) {
      Sphere sphere = draft.volume().sphere().get();
      writeNumbers(out, "sphere", sphere.x(), sphere.y(), sphere.z(), sphere.radius());
    }
    if (draft.volume().oriented().isPresent()) {
      OrientedBox box = draft.volume().oriented().get();
      writeNumbers(
          out,
          "orientedBox",
          box.x(),
          box.y(),
          box.z(),
          box.halfLength(),
          box.halfWidth(),
          box.halfHeight(),
          Math.toDegrees(Math.atan2(box.sin(), box.cos())));
    }
    out.writeEndObject();
  }

  private static void writeBox(JsonGenerator out, String name, Box box) throws IOException {
    writeNumbers(out, name, box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
  }

  private static void writeNumbers(JsonGenerator out, String name, double... values)
      throws IOException {
    out.writeFieldName(name);
    out.writeArray(
        Arrays.stream(values).map(value -> Math.rint(1000 * value) / 1000 + 0.0).toArray(),
        0,
        values.length);
  }
}
