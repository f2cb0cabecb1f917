package org.insula.export.mesh;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.insula.core.AtomicOutput;
import org.insula.core.CitySnapshot;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Material;
import org.insula.export.PortableImage;

/** The material library and the folder of textures that go with an OBJ file. */
final class ObjMaterials implements AutoCloseable {
  private static final String SIGNATURE = "# Exported by Insula.\n";

  private final Path library;
  private final Path textureFolder;
  private final Map<Material, String> names = new LinkedHashMap<>();
  private final List<AtomicOutput> drafts = new ArrayList<>();
  private boolean removeFolder;

  ObjMaterials(Path obj) {
    // Many programs end a file name in these files at the first space.
    String stem =
        obj.getFileName().toString().replaceFirst("(?i)\\.obj$", "").replaceAll("[\\s#\\\\]", "_");
    library = obj.resolveSibling(stem + ".mtl");
    textureFolder = obj.resolveSibling(stem + "_textures");
  }

  String libraryName() {
    return library.getFileName().toString();
  }

  String nameOf(Material material) {
    return names.computeIfAbsent(material, first -> "m" + names.size());
  }

  /** Writes the files, and returns their count. */
  int commit(CitySnapshot city, Progress progress) {
    StringBuilder text = new StringBuilder(SIGNATURE);
    Map<String, String> maps = new HashMap<>();
    names.forEach(
        (material, name) -> {
          progress.checkCancelled();
          int colour = material.colour();
          text.append(
              String.format(
                  Locale.ROOT,
                  "newmtl %s\nKd %.4f %.4f %.4f\nKs 0 0 0\nd %.4f\n",
                  name,
                  share(colour >> 16),
                  share(colour >> 8),
                  share(colour),
                  share(colour >> 24)));
          if (material.isTextured()) {
            text.append(
                maps.computeIfAbsent(material.texture(), texture -> draftTexture(city, texture)));
          }
        });
    draft(library, text.toString().getBytes(StandardCharsets.UTF_8));
    drafts.forEach(AtomicOutput::commit);
    removeFolder = false;
    return drafts.size();
  }

  @Override
  public void close() {
    drafts.forEach(AtomicOutput::close);
    if (removeFolder) {
      textureFolder.toFile().delete();
    }
  }

  private static double share(int channel) {
    return (channel & 0xFF) / 255.0;
  }

  private String draftTexture(CitySnapshot city, String texture) {
    return PortableImage.of(city, texture)
        .map(
            image -> {
              String name =
                  texture.replaceAll("[^A-Za-z0-9]", "-") + (image.png() ? ".png" : ".jpg");
              if (!Files.isDirectory(textureFolder)) {
                if (!textureFolder.toFile().mkdir()) {
                  throw new Refusal("Cannot make the folder " + textureFolder + ".");
                }
                removeFolder = true;
              }
              draft(textureFolder.resolve(name), image.bytes());
              return "map_Kd " + textureFolder.getFileName() + "/" + name + "\n";
            })
        .orElse("");
  }

  private void draft(Path file, byte[] bytes) {
    AtomicOutput output = new AtomicOutput(file);
    drafts.add(output);
    try {
      Files.write(output.draft(), bytes);
    } catch (IOException e) {
      throw output.failure(e);
    }
  }
}
