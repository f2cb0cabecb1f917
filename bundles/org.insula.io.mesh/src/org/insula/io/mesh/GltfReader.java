package org.insula.io.mesh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.InputFile;

/** Reads glTF 2.0 and GLB. */
public final class GltfReader extends ModelReader {
  /** The members come in any order, and the first can be megabytes long. */
  private static final Pattern MARK =
      Pattern.compile(
          "\"(accessors|bufferViews|buffers|scenes|primitives|extensionsUsed)\"\\s*:\\s*\\[|\"asset\"\\s*:\\s*\\{[^}]*\"version\"\\s*:\\s*\"2|\"nodes\"\\s*:\\s*\\[\\s*\\{[^}]*\"(mesh|children)\"");

  @Override
  public String formatName() {
    return "glTF";
  }

  @Override
  public List<String> extensions() {
    return List.of("gltf", "glb");
  }

  @Override
  public boolean recognises(InputFile file) throws IOException {
    String head = file.headText().stripLeading();
    return GltfDocument.isBinary(file.head())
        || head.startsWith("{")
            && !head.contains("\"FeatureCollection\"")
            && !head.contains("\"CityJSON\"")
            && MARK.matcher(head).find();
  }

  @Override
  ModelSource open(InputFile input, Path scratch, Progress progress) throws IOException {
    return new GltfSource(input, scratch, progress);
  }
}
