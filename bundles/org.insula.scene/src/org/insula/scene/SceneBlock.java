package org.insula.scene;

import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.geometry.Box;
import org.insula.geometry.Sphere;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.locationtech.jts.geom.Envelope;

/**
 * One block, ready to be culled, drawn and picked. Scenes share it for as long as it is unchanged.
 *
 * @param buildings how many of its objects are buildings
 */
public record SceneBlock(
    BlockSummary summary,
    Box bounds,
    Sphere sphere,
    int buildings,
    Land land,
    Triangles triangles,
    Faces faces) {
  static SceneBlock of(BlockSummary summary, BlockSnapshot block) {
    Mesh mesh = Mesher.of(block);
    Box bounds = mesh.bounds();
    if (bounds.isEmpty()) {
      // With nothing to draw, the block still needs a place in the tree.
      Envelope plan =
          block.outline().isEmpty()
              ? new Envelope(0, 0, 0, 0)
              : block.outline().getEnvelopeInternal();
      bounds = new Box(plan.getMinX(), plan.getMinY(), 0, plan.getMinX(), plan.getMinY(), 0);
    }
    Triangles triangles = new Triangles(mesh);
    int buildings =
        (int)
            block.features().stream()
                .map(Feature::objectClass)
                .filter(ObjectClass.BUILDING::equals)
                .count();
    return new SceneBlock(
        summary,
        bounds,
        triangles.sphereAbout(bounds),
        buildings,
        Land.of(block),
        triangles,
        new FaceSorter(triangles, bounds).sort());
  }
}
