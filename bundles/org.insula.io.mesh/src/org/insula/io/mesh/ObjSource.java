package org.insula.io.mesh;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import org.insula.core.Progress;
import org.insula.io.Companions;
import org.insula.io.InputFile;
import org.joml.Matrix4x3d;

/**
 * An OBJ file. Assimp holds floats, which round map coordinates to half a metre. So it is given a
 * copy in which each vertex is its own ordinal, and the coordinates stay here as doubles. The copy
 * leaves out the faulty faces, for one of which Assimp would refuse the whole file.
 */
final class ObjSource extends ModelSource {
  /** An ordinal is split in two, since a float counts exactly only to 16 million. */
  private static final int ORDINAL_BASE = 4096;

  private final Path scratch;
  private final Map<String, Path> libraries = new HashMap<>();
  private final Map<String, Set<String>> repairs = new HashMap<>();

  /** The objects' names; the copy calls each by its ordinal. */
  private final Map<String, Integer> objects = new LinkedHashMap<>();

  private double[] xyz = new double[3 * 1024];
  private int vertexCount;
  private int textureCount;
  private boolean hasObjects;
  private String object = "";
  private String material = "";
  private boolean objectWritten;
  private String missingLibrary = "";
  private long lineNumber;
  private long lastFaultyLine = -1;

  ObjSource(InputFile input, Path scratch, Progress progress) throws IOException {
    super(input, "obj");
    this.scratch = scratch;
    // Faces may come before their vertices, so the vertices are read and written first.
    try (Writer out = Files.newBufferedWriter(file())) {
      forEachStatement(progress.part(0, 0.5), words -> copyDefinition(words, out));
      int[] seen = new int[2];
      forEachStatement(progress.part(0.5, 1), words -> copyUse(words, seen, out));
    }
  }

  private interface Statements {
    void accept(List<String> words) throws IOException;
  }

  @Override
  Path file() {
    return scratch.resolve("model.obj");
  }

  @Override
  Optional<Path> companion(String name) {
    return Optional.ofNullable(libraries.get(name));
  }

  @Override
  SceneNode root(RawScene scene) {
    SceneNode root = new SceneNode("", new Matrix4x3d());
    objects.keySet().forEach(name -> root.children.add(new SceneNode(name, new Matrix4x3d())));
    root.children.forEach(child -> child.hadFaces = true);
    for (RawScene.Node node : scene.nodes()) {
      if (node.name().matches("\\d+")) {
        Arrays.stream(node.meshes())
            .forEach(root.children.get(Integer.parseInt(node.name())).meshes::add);
      }
    }
    return root;
  }

  @Override
  double[] positions(RawScene.Mesh mesh) {
    float[] ordinals = mesh.xyz();
    double[] positions = new double[ordinals.length];
    for (int at = 0; at < ordinals.length; at += 3) {
      System.arraycopy(
          xyz, 3 * ((int) ordinals[at] * ORDINAL_BASE + (int) ordinals[at + 1]), positions, at, 3);
    }
    return positions;
  }

  @Override
  boolean isExact() {
    return true;
  }

  @Override
  List<String> repairs(String name) {
    return List.copyOf(repairs.getOrDefault(name, Set.of()));
  }

  private void forEachStatement(Progress progress, Statements statements) throws IOException {
    lineNumber = 0;
    try (BufferedReader in = ModelText.open(input, progress)) {
      List<String> words = new ArrayList<>();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        lineNumber++;
        boolean continues = line.endsWith("\\");
        StringTokenizer tokens =
            new StringTokenizer(continues ? line.substring(0, line.length() - 1) : line);
        while (tokens.hasMoreTokens()) {
          words.add(tokens.nextToken());
        }
        if (!continues && !words.isEmpty()) {
          statements.accept(words);
          words.clear();
        }
      }
    }
    if (lastFaultyLine == lineNumber) {
      throw input.refusal(
          "line " + lineNumber + ": the file is cut short in the middle of a statement.");
    }
  }

  private void copyDefinition(List<String> words, Writer out) throws IOException {
    switch (words.get(0)) {
      case "v" -> copyVertex(words, out);
      case "vt" -> {
        out.write("vt " + finite(number(words, 1)) + " " + finite(number(words, 2)) + "\n");
        textureCount++;
      }
      case "mtllib" -> copyLibraries(words, out);
      case "o" -> hasObjects = true;
      default -> {}
    }
  }

  private void copyVertex(List<String> words, Writer out) throws IOException {
    if (24L * vertexCount > Runtime.getRuntime().maxMemory() / 8) {
      throw input.refusal(
          "line "
              + lineNumber
              + ": its vertices take over an eighth of the heap. Raise -Xmx in INSULA_JAVA_OPTS, or split it.");
    }
    xyz = 3 * vertexCount == xyz.length ? Arrays.copyOf(xyz, 2 * xyz.length) : xyz;
    for (int axis = 0; axis < 3; axis++) {
      xyz[3 * vertexCount + axis] = number(words, 1 + axis);
    }
    lastFaultyLine = words.size() < 4 ? lineNumber : lastFaultyLine;
    String colour =
        Double.isNaN(number(words, 6))
            ? ""
            : " "
                + finite(number(words, 4))
                + " "
                + finite(number(words, 5))
                + " "
                + finite(number(words, 6));
    out.write(
        "v "
            + vertexCount / ORDINAL_BASE
            + " "
            + vertexCount % ORDINAL_BASE
            + " 0"
            + colour
            + "\n");
    vertexCount++;
  }

  /** The words are one name with spaces, or several names. */
  private void copyLibraries(List<String> words, Writer out) throws IOException {
    List<Path> found =
        Companions.find(input, rest(words))
            .map(List::of)
            .orElseGet(
                () ->
                    words.stream()
                        .skip(1)
                        .flatMap(name -> Companions.find(input, name).stream())
                        .toList());
    found = found.isEmpty() ? Companions.withEnding(input, "mtl").stream().toList() : found;
    missingLibrary = found.isEmpty() ? rest(words) : missingLibrary;
    for (Path library : found) {
      String name = Integer.toHexString(library.hashCode()) + ".mtl";
      if (libraries.putIfAbsent(name, scratch.resolve(name)) == null) {
        MaterialLibrary.copy(library, input, scratch.resolve(name));
        out.write("mtllib " + name + "\n");
      }
    }
  }

  /**
   * The counts {@code seen} of vertices and of texture vertices give meaning to indices below 0.
   */
  private void copyUse(List<String> words, int[] seen, Writer out) throws IOException {
    switch (words.get(0)) {
      case "v" -> seen[0]++;
      case "vt" -> seen[1]++;
      case "o", "g" -> {
        if (words.get(0).equals("o") || !hasObjects) {
          object = rest(words);
          objectWritten = false;
        }
      }
      case "usemtl" -> {
        material = rest(words);
        out.write(objectWritten ? "usemtl " + material + "\n" : "");
      }
      case "f" -> copyFace(words, seen, out);
      default -> {}
    }
  }

  private void copyFace(List<String> words, int[] seen, Writer out) throws IOException {
    if (!objectWritten) {
      out.write(
          "o "
              + objects.computeIfAbsent(object, first -> objects.size())
              + "\n"
              + (material.isEmpty() ? "" : "usemtl " + material + "\n"));
      objectWritten = true;
      if (!material.isEmpty() && !missingLibrary.isEmpty()) {
        note("The material library " + missingLibrary + " is missing; a plain colour is used.");
      }
    }
    StringBuilder plain = new StringBuilder("f");
    StringBuilder textured = new StringBuilder("f");
    int count = 0;
    boolean complete = true;
    boolean mapped = true;
    for (; count + 1 < words.size() && !words.get(count + 1).startsWith("#"); count++) {
      String[] indices = words.get(count + 1).split("/", -1);
      int vertex = index(indices, 0, seen[0], vertexCount);
      int texture = index(indices, 1, seen[1], textureCount);
      complete &= vertex > 0;
      mapped &= texture > 0;
      plain.append(' ').append(vertex);
      textured.append(' ').append(vertex).append('/').append(texture);
    }
    if (complete && count >= 3) {
      out.append(mapped ? textured : plain).append('\n');
    } else {
      dropFace(count);
    }
  }

  private void dropFace(int corners) {
    lastFaultyLine = corners < 3 ? lineNumber : lastFaultyLine;
    if (repairs.getOrDefault(object, Set.of()).size() < 3) {
      note(
          "The face on line "
              + lineNumber
              + " has under 3 corners, or one that is not defined; it is left out.");
    }
  }

  private void note(String repair) {
    repairs.computeIfAbsent(object, first -> new LinkedHashSet<>()).add(repair);
  }

  /** Returns an index counted from 1, or 0 if it points at nothing. */
  private static int index(String[] indices, int which, int seen, int total) {
    if (which >= indices.length || indices[which].isEmpty()) {
      return 0;
    }
    try {
      int written = Integer.parseInt(indices[which]);
      int index = written < 0 ? seen + 1 + written : written;
      return index > 0 && index <= total ? index : 0;
    } catch (NumberFormatException notIndex) {
      return 0;
    }
  }

  private static double number(List<String> words, int which) {
    try {
      return which < words.size()
          ? NumberInput.parseDouble(words.get(which).replace(',', '.'), true)
          : Double.NaN;
    } catch (NumberFormatException notNumber) {
      return Double.NaN;
    }
  }

  private static float finite(double value) {
    return Float.isFinite((float) value) ? (float) value : 0;
  }

  private static String rest(List<String> words) {
    return String.join(" ", words.subList(1, words.size()));
  }
}
