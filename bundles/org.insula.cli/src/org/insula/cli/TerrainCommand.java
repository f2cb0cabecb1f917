package org.insula.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.insula.core.Progress;
import org.insula.core.Words;
import org.insula.operations.terrain.MeshTerrain;
import org.insula.terrain.TerrainMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "terrain", description = "Meshes an elevation model, with no camera.")
final class TerrainCommand extends Subcommand {
  @Parameters(
      paramLabel = "DEM",
      description = "GeoTIFF, SRTM, ESRI ASCII, XYZ, 16-bit PNG or GeoPackage.")
  private Path model = Path.of("");

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "MESH.obj",
      description = "The mesh to write.")
  private Path output = Path.of("");

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "qbt (the default), rqt or rqt-lean.")
  private String method = "qbt";

  @Option(
      names = "--error",
      paramLabel = "PERCENT",
      description = "The error allowed, as a share of the range of heights. Default: 1.")
  private double errorPercent = 1;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "Overrides the model's reference system.")
  private String crs = "";

  @Option(
      names = "--height-unit",
      paramLabel = "METRES",
      description = "Overrides the metres in one unit of height.")
  private @Nullable Double heightUnit;

  @Override
  void run(Progress progress) throws IOException {
    if (!(errorPercent >= 0 && errorPercent <= 100)) {
      throw usage("--error must be from 0 to 100.");
    }
    Double unit = heightUnit;
    if (unit != null && !(unit > 0 && Double.isFinite(unit))) {
      throw usage("--height-unit must be above 0.");
    }
    MeshTerrain.Result mesh =
        new MeshTerrain(
                method(),
                errorPercent,
                crs,
                unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit))
            .run(model, output, progress);
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("size", List.of((long) mesh.columns(), (long) mesh.rows()));
    result.put("min", Double.valueOf(Float.toString(mesh.leastMetres())));
    result.put("max", Double.valueOf(Float.toString(mesh.greatestMetres())));
    result.put("triangles", (long) mesh.triangles());
    result.put("maxErrorMetres", mesh.maxErrorMetres());
    print(result);
  }

  private TerrainMethod method() {
    try {
      return Words.parse(TerrainMethod.class, method);
    } catch (IllegalArgumentException unknown) {
      throw usage("--method must be qbt, rqt or rqt-lean, not " + method + ".");
    }
  }
}
