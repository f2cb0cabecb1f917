package org.insula.scene;

import java.util.Set;
import java.util.stream.Collectors;
import org.insula.core.BlockSnapshot;
import org.insula.core.BlockSummary;
import org.insula.core.Feature;
import org.insula.core.ObjectClass;
import org.insula.geometry.Box;
import org.insula.index.IndexedBlock;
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
    int buildings,
    Land land,
    Covers covers,
    Triangles triangles,
    Faces faces,
    Pieces pieces,
    BinTable bins) {
  static SceneBlock of(BlockSummary summary, String landformId, BlockSnapshot block) {
    PieceOrder order = PieceOrder.of(Mesher.of(block), block);
    Mesh mesh = order.mesh();
    Box bounds = mesh.bounds().union(block.terrainBounds());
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
    FaceSorter sorter = new FaceSorter(triangles, bounds, order.pieces());
    Faces faces = sorter.sort();
    IndexedBlock indexed =
        new IndexedBlock(
            summary.id(),
            landformId,
            ground(block, bounds),
            order.pieces(),
            (piece, visitor) ->
                triangles.visitCorners(
                    triangles.firstTriangle(piece), triangles.endTriangle(piece), visitor));
    Set<Long> ownKeys = block.features().stream().map(Feature::key).collect(Collectors.toSet());
    Pieces pieces = new Pieces(indexed, triangles, faces, ownKeys);
    return new SceneBlock(
        summary,
        bounds,
        buildings,
        Land.of(block),
        Covers.of(block),
        triangles,
        faces,
        pieces,
        new BinTable(bounds, sorter.planes(), faces, pieces));
  }

  private static Box ground(BlockSnapshot block, Box bounds) {
    return block.isOnTerrain()
        ? block.terrainBounds()
        : new Box(
            bounds.minX(),
            bounds.minY(),
            bounds.minZ(),
            bounds.maxX(),
            bounds.maxY(),
            bounds.minZ());
  }
}
