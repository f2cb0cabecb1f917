package org.insula.export;

import java.util.List;
import java.util.Optional;
import org.insula.core.Feature;
import org.insula.meshing.Mesh;

/**
 * All the triangles of one object, of one block's bare ground, or of a tile of the terrain around
 * the blocks.
 *
 * @param feature the object; none for bare ground
 * @param pieces one for each block that shows some of it
 */
public record ObjectMesh(String id, Optional<Feature> feature, String blockId, List<Mesh> pieces) {
  public int triangleCount() {
    return pieces.stream().mapToInt(Mesh::triangleCount).sum();
  }
}
