package org.insula.io.mesh;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.insula.core.Progress;
import org.insula.io.InputFile;

/** Reads COLLADA, FBX and the other formats that Assimp reads without help. */
public final class AssimpReader extends ModelReader {
  private static final int STL_HEADER_BYTES = 84;
  private static final int STL_TRIANGLE_BYTES = 50;

  /** How the formats that can be told from their content begin. */
  private static final List<Map.Entry<String, Pattern>> MARKS =
      List.of(
          mark("dae", "\\s*<.*<COLLADA[\\s>]|\\s*<COLLADA[\\s>]"),
          mark("fbx", "Kaydara FBX Binary|\\s*; FBX|.{0,2000}FBXHeaderExtension:"),
          mark("ply", "ply\\s+(format|comment)"),
          mark("stl", "\\s*solid.{0,500}facet\\s+normal"),
          mark("off", "C?N?OFF\\s+[\\d#]"),
          mark("blend", "BLENDER[-_]"),
          mark("ifc", "\\s*ISO-10303-21;.*'IFC"),
          mark("x3d", "\\s*<.*<X3D[\\s>]|\\s*<X3D[\\s>]"),
          mark("ac", "AC3D"),
          mark("lwo", "FORM....(LWO2|LWOB|LXOB)"),
          mark("x", "xof \\d{4}"),
          mark("ms3d", "MS3D000000"));

  /** Those that Assimp itself has to check, once the ending suggests them. */
  private static final List<String> BY_ENDING =
      List.of(
          "3ds", "stl", "amf", "ase", "b3d", "cob", "iqm", "lws", "md2", "md3", "md5mesh", "ndo",
          "nff", "ogex", "sib", "smd", "xgl");

  @Override
  public String formatName() {
    return "COLLADA, FBX and other 3D models";
  }

  @Override
  public List<String> extensions() {
    return Stream.concat(MARKS.stream().map(Map.Entry::getKey), BY_ENDING.stream())
        .distinct()
        .toList();
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    return ending(file).isPresent();
  }

  @Override
  ModelSource open(InputFile input, Path scratch, Progress progress) throws IOException {
    return new ModelSource(
        input,
        ending(input).orElseThrow(() -> input.refusal("it is not a 3D model of a known format.")));
  }

  private static Map.Entry<String, Pattern> mark(String ending, String start) {
    return Map.entry(ending, Pattern.compile(start, Pattern.DOTALL));
  }

  private static Optional<String> ending(InputFile file) throws IOException {
    byte[] head = file.head();
    String text = file.headText();
    String bytes = new String(head, StandardCharsets.ISO_8859_1);
    Optional<String> marked =
        MARKS.stream()
            .filter(
                mark ->
                    mark.getValue().matcher(text).lookingAt()
                        || mark.getValue().matcher(bytes).lookingAt())
            .map(Map.Entry::getKey)
            .findFirst();
    if (marked.isPresent() || head.length < STL_HEADER_BYTES) {
      return marked;
    }
    ByteBuffer numbers = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    long size = Files.size(file.path());
    if (size
        == STL_HEADER_BYTES + (long) STL_TRIANGLE_BYTES * numbers.getInt(STL_HEADER_BYTES - 4)) {
      return Optional.of("stl");
    }
    if (bytes.startsWith("MM") && numbers.getInt(2) == size) {
      return Optional.of("3ds");
    }
    return BY_ENDING.stream()
        .filter(ending -> file.name().toLowerCase(Locale.ROOT).endsWith("." + ending))
        .findFirst();
  }
}
