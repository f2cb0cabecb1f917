package org.insula.terrain;

import java.util.Arrays;

/** Numbers vertices in the order of their first use, through an open hash table. */
final class TerrainMeshBuilder {
  private final HeightField field;
  private final int[] indices;
  private final int[] vertices;
  private final int[] table; // a vertex's number plus 1; 0 is free
  private int indexCount;
  private int vertexCount;

  TerrainMeshBuilder(HeightField field, int triangleCount) {
    this.field = field;
    indices = new int[3 * triangleCount];
    // By Euler's formula, for triangles that tile a disc.
    vertices = new int[triangleCount + 2];
    table = new int[2 * Integer.highestOneBit(vertices.length)];
  }

  void add(int a, int b, int c) {
    indices[indexCount++] = number(a);
    indices[indexCount++] = number(b);
    indices[indexCount++] = number(c);
  }

  TerrainMesh build() {
    return new TerrainMesh(field, Arrays.copyOf(vertices, vertexCount), indices);
  }

  private int number(int vertex) {
    int mask = table.length - 1;
    int slot = vertex * 0x9E3779B1 >>> Integer.numberOfLeadingZeros(mask);
    while (table[slot] != 0) {
      if (vertices[table[slot] - 1] == vertex) {
        return table[slot] - 1;
      }
      slot = slot + 1 & mask;
    }
    vertices[vertexCount] = vertex;
    table[slot] = ++vertexCount;
    return vertexCount - 1;
  }
}
