package org.insula.visibility;

import java.util.List;
import org.insula.terrain.TerrainPatch;

/**
 * The terrain to draw in one frame.
 *
 * @param patches near ones first
 * @param triangles those of the patches
 * @param allTriangles those of the whole mesh, in view or not
 * @param chooseMs the time taken to update the mesh and cull it
 */
public record TerrainChoice(
    List<TerrainPatch> patches, long triangles, long allTriangles, double chooseMs) {
  public static final TerrainChoice NONE = new TerrainChoice(List.of(), 0, 0, 0);
}
