package org.insula.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.insula.io.Companions;
import org.insula.io.InputFile;
import org.insula.io.Measures;

/** One model file, with what its format needs beyond Assimp's own reading. */
class ModelSource {
  final InputFile input;

  /** The usual ending of the format, by which Assimp chooses its importer. */
  final String ending;

  ModelSource(InputFile input, String ending) {
    this.input = input;
    this.ending = ending;
  }

  /** Returns the file to give to Assimp. */
  Path file() {
    return input.path();
  }

  /** Finds a file that the model refers to. */
  Optional<Path> companion(String name) {
    return Companions.find(input, name);
  }

  SceneNode root(RawScene scene) throws IOException {
    return SceneNode.of(scene, input);
  }

  double[] positions(RawScene.Mesh mesh) {
    double[] xyz = new double[mesh.xyz().length];
    Arrays.setAll(xyz, i -> mesh.xyz()[i]);
    return xyz;
  }

  /** Whether {@link #positions} are as the file has them, and not rounded to single precision. */
  boolean isExact() {
    return false;
  }

  /** Whether its colours are linear light, and multiply their textures. */
  boolean hasLinearColours() {
    return false;
  }

  /** Whether Assimp made this material up, for the meshes that have none. */
  boolean isMadeUp(RawScene scene, int surface) {
    return scene.surfaces()[surface].name().equals("DefaultMaterial");
  }

  /** Returns x, y or z, or nothing if the format does not say. */
  String declaredUp(RawScene scene) throws IOException {
    return switch (ending) {
      case "dae" -> declared("<up_axis>\\s*([XYZ])_UP").orElse("y").toLowerCase(Locale.ROOT);
      case "fbx" -> scene.upAxis() == 2 ? "z" : scene.upAxis() == 0 ? "x" : "y";
      // Assimp turns the first two to Y, and the last is Y by its standard.
      case "3ds", "ifc", "x3d" -> "y";
      default -> "";
    };
  }

  /** The up axis of most files of the format, for a model whose shape does not tell. */
  String usualUp() {
    return List.of("stl", "ply", "off", "blend", "amf").contains(ending) ? "z" : "y";
  }

  double unitMetres(RawScene scene) throws IOException {
    double declared =
        ending.equals("dae")
            ? Measures.metres(declared("<unit\\s[^>]*meter\\s*=\\s*[\"']([^\"']*)").orElse(""))
                .orElse(0)
            : scene.unitMetres();
    return declared > 0 && Double.isFinite(declared) ? declared : 1;
  }

  /** Returns the notice that the file asks for, or nothing. */
  String credit() {
    return "";
  }

  /** Returns what was mended in the object of this name before Assimp saw it. */
  List<String> repairs(String name) {
    return List.of();
  }

  private Optional<String> declared(String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(input.headText())
        .results()
        .map(match -> match.group(1))
        .findFirst();
  }
}
