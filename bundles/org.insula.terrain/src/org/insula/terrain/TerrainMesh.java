package org.insula.terrain;

import java.util.List;
import org.insula.geometry.SampleGrid;

/**
 * Indexed triangles whose vertices are samples of a field, anticlockwise from above and in cache
 * order.
 */
public final class TerrainMesh {
  private final HeightField field;
  private final int[] vertices;
  private final int[] indices;

  TerrainMesh(HeightField field, int[] vertices, int[] indices) {
    this.field = field;
    this.vertices = vertices;
    this.indices = indices;
  }

  /** Joins all the patches of one update into one mesh, in which they share their vertices. */
  public static TerrainMesh join(List<TerrainPatch> patches) {
    TerrainMeshBuilder builder =
        new TerrainMeshBuilder(
            patches.get(0).field(), patches.stream().mapToInt(TerrainPatch::triangleCount).sum());
    patches.forEach(patch -> patch.addTo(builder));
    return builder.build();
  }

  public int vertexCount() {
    return vertices.length;
  }

  public int triangleCount() {
    return indices.length / 3;
  }

  /** Returns the mesh's own array, three to a triangle. */
  public int[] indices() {
    return indices;
  }

  public int column(int vertex) {
    return Bitree.column(vertices[vertex]);
  }

  public int row(int vertex) {
    return Bitree.row(vertices[vertex]);
  }

  /** Returns X, Y, Z of each vertex. */
  public float[] positions() {
    SampleGrid grid = field.grid();
    float[] positions = new float[3 * vertices.length];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      positions[3 * vertex] = (float) grid.x(column(vertex));
      positions[3 * vertex + 1] = (float) grid.y(row(vertex));
      positions[3 * vertex + 2] = field.sample(column(vertex), row(vertex));
    }
    return positions;
  }

  /** Measures the greatest vertical distance from any sample to these triangles. */
  public double measureErrorMetres() {
    double worst = 0;
    for (int at = 0; at < indices.length; at += 3) {
      worst =
          Math.max(
              worst,
              QuadrantErrors.ofTriangle(
                  field,
                  vertices[indices[at]],
                  vertices[indices[at + 1]],
                  vertices[indices[at + 2]]));
    }
    return worst;
  }
}
