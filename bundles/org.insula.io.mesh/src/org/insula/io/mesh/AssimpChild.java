package org.insula.io.mesh;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.lwjgl.assimp.AIPropertyStore;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/** The process in which Assimp runs. It knows only LWJGL, and asks Insula for every file. */
public final class AssimpChild {
  private AssimpChild() {}

  /** Takes the name under which to ask for the model, and the file to write the scene to. */
  public static void main(String[] arguments) throws IOException {
    ProcessHandle.current()
        .parent()
        .ifPresent(parent -> parent.onExit().thenRun(() -> Runtime.getRuntime().halt(1)));
    AIPropertyStore settings = Objects.requireNonNull(Assimp.aiCreatePropertyStore());
    // Insula turns and scales models itself, so that it can report what it did and be overridden.
    for (String name :
        List.of(
            "IMPORT_COLLADA_IGNORE_UP_DIRECTION",
            "IMPORT_COLLADA_IGNORE_UNIT_SIZE",
            "IMPORT_COLLADA_USE_COLLADA_NAMES",
            "AI_CONFIG_IMPORT_FBX_IGNORE_UP_DIRECTION",
            "IMPORT_NO_SKELETON_MESHES")) {
      Assimp.aiSetImportPropertyInteger(settings, name, 1);
    }
    Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_PRESERVE_PIVOTS, 0);
    Assimp.aiSetImportPropertyInteger(settings, Assimp.AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, 0);
    AIScene scene =
        Assimp.aiImportFileExWithProperties(
            arguments[0], 0, new ChildFiles().callbacks(), settings);
    RawScene raw =
        scene == null
            ? RawScene.failed(Objects.toString(Assimp.aiGetErrorString(), "") + " ")
            : SceneCopy.of(scene);
    try (ObjectOutputStream out =
        new ObjectOutputStream(
            new BufferedOutputStream(Files.newOutputStream(Path.of(arguments[1]))))) {
      out.writeObject(raw);
    }
  }
}
