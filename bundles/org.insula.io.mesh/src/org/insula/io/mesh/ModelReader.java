package org.insula.io.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.insula.core.Progress;
import org.insula.io.CityReader;
import org.insula.io.Companions;
import org.insula.io.FeatureSink;
import org.insula.io.Images;
import org.insula.io.InputFile;
import org.insula.io.Layer;
import org.insula.io.ReadOptions;
import org.insula.io.ScratchFolder;

/** What the readers of 3D models share: the way from a file, through Assimp, to features. */
abstract class ModelReader implements CityReader {
  private static final long LEAST_SECONDS = 120;

  /** Prepares a file for Assimp. Copies go in {@code scratch}. */
  abstract ModelSource open(InputFile input, Path scratch, Progress progress) throws IOException;

  @Override
  public void read(InputFile input, ReadOptions options, FeatureSink sink, Progress progress)
      throws IOException {
    if (options.choice(Companions.stem(input), ReadOptions.ROLE).equals(Optional.of("skip"))) {
      return;
    }
    try (ScratchFolder folder = ScratchFolder.create()) {
      Path scratch = folder.path();
      ModelSource source = open(input, scratch, progress.part(0, 0.2));
      RawScene scene = decode(source, scratch, progress);
      SceneNode root = source.root(scene);
      if (!root.prune()) {
        throw input.refusal("it holds no mesh.");
      }
      SceneBounds bounds = new SceneBounds(scene, source, root);
      ModelChoices choices = ModelChoices.of(source, scene, bounds, options);
      new SceneFeatures(
              source, new MeshSurfaces(scene, source, new Images(input, sink)), bounds, choices)
          .deliver(
              root,
              sink.layer(new Layer("", "", false, source.credit(), choices.report(), List.of())),
              progress.part(0.6, 1));
    }
  }

  private RawScene decode(ModelSource source, Path scratch, Progress progress) throws IOException {
    String name = "insula-model." + source.ending;
    Duration limit = Duration.ofSeconds(LEAST_SECONDS + (Files.size(source.file()) >> 20));
    RawScene scene =
        new AssimpProcess(
                source.input,
                wanted -> {
                  String plain = wanted.replaceFirst("^\\./", "");
                  return plain.equals(name) ? Optional.of(source.file()) : source.companion(plain);
                },
                limit)
            .read(name, scratch, progress);
    if (!scene.fault().isEmpty()) {
      throw source.input.refusal(
          "it cannot be read as "
              + (source.ending.equals("gltf") ? "glTF" : source.ending.toUpperCase(Locale.ROOT))
              + ": "
              + scene.fault().replace(name, source.input.name()).strip());
    }
    return scene;
  }
}
