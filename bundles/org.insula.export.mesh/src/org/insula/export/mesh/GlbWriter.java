package org.insula.export.mesh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.export.CityWriter;
import org.insula.export.ExportJob;
import org.insula.export.ExportResult;
import org.insula.export.ObjectMeshes;

/**
 * Writes binary glTF, Y up, with a node for each block and below it one for each object. It
 * streams, which no Java glTF library does, so that a city need not fit in memory.
 */
public final class GlbWriter implements CityWriter {
  @Override
  public String format() {
    return "glb";
  }

  @Override
  public String title() {
    return "glTF binary (GLB)";
  }

  @Override
  public String extension() {
    return "glb";
  }

  @Override
  public ExportResult write(ExportJob job, Path output, Progress progress) {
    try (AtomicOutput glb = new AtomicOutput(output)) {
      try (GlbFile file = new GlbFile(output)) {
        GltfScene scene = new GltfScene(job.city(), file);
        ExportResult result = ObjectMeshes.forEach(job, scene::add, progress);
        file.assemble(scene.finish(), glb.draft());
        progress.checkCancelled();
        glb.commit();
        return new ExportResult(result.objects(), result.triangles(), 1);
      } catch (IOException e) {
        throw glb.failure(e);
      } catch (UncheckedIOException e) {
        throw glb.failure(e.getCause());
      }
    }
  }
}
