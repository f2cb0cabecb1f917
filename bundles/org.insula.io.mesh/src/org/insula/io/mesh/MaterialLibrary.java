package org.insula.io.mesh;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.insula.core.Progress;
import org.insula.io.Companions;
import org.insula.io.InputFile;

/** Copies an OBJ file's materials into the plain form that Assimp reads. */
final class MaterialLibrary {
  private static final Pattern TEXTURE = Pattern.compile("(?i)map_Kd\\s+([^-].*)");

  private MaterialLibrary() {}

  /** A texture's path is from the library's folder, and in the copy from the model's. */
  static void copy(Path library, InputFile model, Path copy) throws IOException {
    String folder = model.folder().toRealPath().relativize(library.getParent()).toString();
    try (BufferedReader in = ModelText.open(InputFile.of(library), Progress.NONE);
        Writer out = Files.newBufferedWriter(copy)) {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        String statement = line.strip();
        Matcher texture = TEXTURE.matcher(statement);
        if (texture.matches()) {
          String path = texture.group(1).replace("\"", "");
          statement =
              "map_Kd "
                  + (!folder.isEmpty() && Companions.find(model, folder + "/" + path).isPresent()
                      ? folder + "/" + path
                      : path);
        } else if (statement.startsWith("newmtl")) {
          statement = statement.replaceAll("\\s+", " ");
        }
        out.write(statement + "\n");
      }
    }
  }
}
