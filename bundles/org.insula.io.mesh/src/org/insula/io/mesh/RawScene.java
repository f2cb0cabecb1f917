package org.insula.io.mesh;

import java.io.Serializable;

/**
 * What Assimp made of a file, as it passes from the child process to Insula.
 *
 * @param fault why the file could not be read, or empty
 * @param nodes parents before their children; the first is the root
 * @param images those inside the file
 * @param upAxis 0 to 2 for X to Z where FBX declares it, else -1
 * @param unitMetres where FBX declares it, else 0
 */
record RawScene(
    String fault,
    Node[] nodes,
    Mesh[] meshes,
    Surface[] surfaces,
    byte[][] images,
    int upAxis,
    double unitMetres)
    implements Serializable {
  /** Its {@code matrix} is four columns of three numbers, and the root's parent is -1. */
  record Node(String name, int parent, double[] matrix, int[] meshes) implements Serializable {}

  /**
   * Polygons of one material.
   *
   * @param uv two numbers for each vertex, with v upward, or none
   * @param rgba four numbers for each vertex, or none
   * @param corners the vertices of the faces, one face after another
   */
  record Mesh(float[] xyz, float[] uv, float[] rgba, int[] corners, int[] faceEnds, int surface)
      implements Serializable {}

  /**
   * A material.
   *
   * @param rgba empty if the file gives no colour
   * @param image the index of its texture among the images, or -1 if that is a file or there is
   *     none
   * @param uvTransform shift in u and v, scale in u and v, and rotation; or no numbers
   */
  record Surface(
      String name,
      float[] rgba,
      String texture,
      int image,
      float[] uvTransform,
      boolean doubleSided)
      implements Serializable {}

  static RawScene failed(String fault) {
    return new RawScene(fault, new Node[0], new Mesh[0], new Surface[0], new byte[0][], -1, 0);
  }
}
