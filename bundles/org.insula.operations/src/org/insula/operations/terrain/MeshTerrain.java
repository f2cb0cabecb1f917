package org.insula.operations.terrain;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.insula.core.AtomicOutput;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.geodesy.LocalFrame;
import org.insula.geometry.Box;
import org.insula.geometry.SampleGrid;
import org.insula.io.Inputs;
import org.insula.io.elevation.ElevationReader;
import org.insula.io.elevation.FalseHeights;
import org.insula.io.elevation.Raster;
import org.insula.io.elevation.RasterHeader;
import org.insula.io.elevation.RasterPlacement;
import org.insula.io.elevation.Voids;
import org.insula.operations.Services;
import org.insula.terrain.HeightField;
import org.insula.terrain.QuadrantErrors;
import org.insula.terrain.TerrainMesh;
import org.insula.terrain.TerrainMesher;
import org.insula.terrain.TerrainMethod;
import org.insula.terrain.Tolerance;
import org.joml.Vector2d;

/**
 * Meshes an elevation model with no camera, on its own samples, and writes the mesh as OBJ: Y-up,
 * in metres from the raster's middle.
 *
 * @param errorPercent the error allowed, as a share of the range of heights
 * @param crs overrides the raster's reference system, or is empty
 * @param heightUnitMetres overrides the raster's unit of height
 */
public record MeshTerrain(
    TerrainMethod method, double errorPercent, String crs, OptionalDouble heightUnitMetres) {
  /** What was written. The error is measured against every sample, once voids are filled. */
  public record Result(
      int columns,
      int rows,
      float leastMetres,
      float greatestMetres,
      int triangles,
      double maxErrorMetres) {}

  public Result run(Path model, Path output, Progress progress) throws IOException {
    AtomicOutput.refuseToReplace(output, model);
    try (Inputs inputs = Inputs.of(List.of(model), progress);
        AtomicOutput file = new AtomicOutput(output)) {
      inputs.files().forEach(found -> AtomicOutput.refuseToReplace(output, found.file().path()));
      HeightField field = read(open(model, inputs), progress.part(0, 0.4));
      progress.report("Meshing", 0.4);
      Box bounds = field.bounds();
      TerrainMesh mesh =
          TerrainMesh.join(
              new TerrainMesher(new QuadrantErrors(field), method)
                  .update(Tolerance.uniform(bounds.sizeZ() * errorPercent / 100)));
      try (Writer out = Files.newBufferedWriter(file.draft())) {
        write(mesh, out, progress.part(0.7, 1));
      } catch (IOException e) {
        throw file.failure(e);
      }
      Result result =
          new Result(
              field.grid().columns(),
              field.grid().rows(),
              (float) bounds.minZ(),
              (float) bounds.maxZ(),
              mesh.triangleCount(),
              mesh.measureErrorMetres());
      file.commit();
      return result;
    }
  }

  /** An archive may hold pictures and notes beside its one model. */
  private static Raster<float[]> open(Path model, Inputs inputs) throws IOException {
    List<ElevationReader> readers = Services.elevationReaders();
    List<Raster<float[]>> rasters = new ArrayList<>();
    for (Inputs.Found found : inputs.files()) {
      Optional<ElevationReader> reader = ElevationReader.find(readers, found.file());
      if (reader.isPresent() && (found.alone() || !reader.get().isPicture(found.file()))) {
        rasters.add(reader.get().openHeights(found.file()));
      }
    }
    if (rasters.isEmpty()) {
      throw new Refusal(
          model
              + ": it is no elevation model. The formats are: "
              + readers.stream().map(ElevationReader::formatName).collect(Collectors.joining(", "))
              + ".");
    }
    if (rasters.size() > 1) {
      throw new Refusal(
          model + ": it holds " + rasters.size() + " elevation models. Name one of them.");
    }
    return rasters.get(0);
  }

  private HeightField read(Raster<float[]> raster, Progress progress) {
    RasterHeader header =
        heightUnitMetres.isPresent()
            ? raster.header().withHeightUnit(heightUnitMetres.getAsDouble())
            : raster.header();
    int columns = header.columns();
    int rows = header.rows();
    RasterPlacement placement = place(header, progress);
    Vector2d across = placement.columnStep();
    Vector2d down = placement.rowStep();
    float[] heights = FalseHeights.readWithout(raster, placement, header.whole(), progress);
    if (!Voids.fill(heights, columns, progress)) {
      throw new Refusal(header.name() + ": it is all voids.");
    }
    if (across.x * down.y < across.y * down.x) {
      turnOver(heights, columns);
    }
    return new HeightField(
        new SampleGrid(
            -across.length() * (columns - 1) / 2,
            -down.length() * (rows - 1) / 2,
            across.length(),
            down.length(),
            columns,
            rows),
        heights);
  }

  /** Refuses a raster that cannot be one mesh. */
  private RasterPlacement place(RasterHeader header, Progress progress) {
    int columns = header.columns();
    int rows = header.rows();
    if (Math.min(columns, rows) < 2 || Math.max(columns, rows) > HeightField.MOST_SAMPLES) {
      throw new Refusal(
          header.name()
              + ": its size is "
              + columns
              + " x "
              + rows
              + ", but one mesh may span 2 to "
              + HeightField.MOST_SAMPLES
              + " samples a side.");
    }
    RasterPlacement placement =
        RasterPlacement.georeference(header, crs, progress)
            .map(
                place ->
                    RasterPlacement.in(
                        header, place, new LocalFrame(RasterPlacement.centre(header, place))))
            .orElseGet(() -> RasterPlacement.local(header, 0, 0));
    if (!(placement.cellMetres() > 0 && placement.cellMetres() < 1e6)) {
      throw new Refusal(
          header.name()
              + ": its pixels have no sensible size on the ground. Give its reference system with --crs.");
    }
    return placement;
  }

  /** Most rasters begin in the north; a field begins in the south. */
  private static void turnOver(float[] heights, int columns) {
    float[] spare = new float[columns];
    for (int top = 0, bottom = heights.length - columns;
        top < bottom;
        top += columns, bottom -= columns) {
      System.arraycopy(heights, top, spare, 0, columns);
      System.arraycopy(heights, bottom, heights, top, columns);
      System.arraycopy(spare, 0, heights, bottom, columns);
    }
  }

  private static void write(TerrainMesh mesh, Writer out, Progress progress) throws IOException {
    progress.report("Writing the mesh", 0);
    out.write("o terrain\n");
    float[] xyz = mesh.positions();
    for (int at = 0; at < xyz.length; at += 3) {
      progress.checkCancelled();
      out.write("v " + xyz[at] + " " + xyz[at + 2] + " " + (0 - xyz[at + 1]) + "\n");
    }
    int[] indices = mesh.indices();
    for (int at = 0; at < indices.length; at += 3) {
      progress.checkCancelled();
      out.write(
          "f "
              + (indices[at] + 1)
              + " "
              + (indices[at + 1] + 1)
              + " "
              + (indices[at + 2] + 1)
              + "\n");
    }
  }
}
