package org.insula.export.mesh;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.export.CityWriter;
import org.insula.export.ExportJob;
import org.insula.export.ExportResult;
import org.insula.export.ObjectMeshes;

/** Writes Wavefront OBJ, Y up, with one {@code o} for each object, beside its materials. */
public final class ObjWriter implements CityWriter {
  @Override
  public String format() {
    return "obj";
  }

  @Override
  public String title() {
    return "Wavefront OBJ";
  }

  @Override
  public String extension() {
    return "obj";
  }

  @Override
  public ExportResult write(ExportJob job, Path output, Progress progress) {
    try (AtomicOutput obj = new AtomicOutput(output);
        ObjMaterials materials = new ObjMaterials(output)) {
      ExportResult result;
      try (Writer out = Files.newBufferedWriter(obj.draft(), StandardCharsets.UTF_8)) {
        ObjText text = new ObjText(out, materials);
        text.header(job.city());
        result = ObjectMeshes.forEach(job, text::object, progress);
      } catch (IOException e) {
        throw obj.failure(e);
      } catch (UncheckedIOException e) {
        throw obj.failure(e.getCause());
      }
      int files = materials.commit(job.city(), progress);
      obj.commit();
      return new ExportResult(result.objects(), result.triangles(), files + 1);
    }
  }
}
