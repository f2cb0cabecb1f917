package org.insula.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.Refusal;
import org.insula.core.shape.Area;
import org.insula.core.shape.Line;
import org.insula.core.shape.Members;
import org.insula.meshing.Draping;
import org.insula.meshing.Mesh;
import org.insula.meshing.Mesher;
import org.locationtech.jts.geom.Envelope;

/**
 * Meshes a city block by block, and gives each object once, in the same order every time. Lines and
 * areas come last, since their pieces lie in many blocks.
 */
public final class ObjectMeshes {
  private final Consumer<ObjectMesh> consumer;
  private final Map<Long, List<Mesh>> pieces = new HashMap<>();
  private final Map<Long, ObjectMesh> sprawling = new TreeMap<>();
  private final Envelope blocks = new Envelope();
  private long objects;
  private long triangles;

  private record Meshed(BlockSnapshot block, Map<Long, Mesh> byKey) {}

  private ObjectMeshes(Consumer<ObjectMesh> consumer) {
    this.consumer = consumer;
  }

  /** Returns the counts, with no files. A job that selects no triangle is refused. */
  public static ExportResult forEach(
      ExportJob job, Consumer<ObjectMesh> consumer, Progress progress) {
    ObjectMeshes run = new ObjectMeshes(consumer);
    Optional<Draping> terrain = job.city().terrain().map(Draping::new);
    OrderedWork.run(
        "Exporting",
        job.city().blocks().size(),
        i -> mesh(job, i, terrain),
        run::take,
        progress.part(0, 0.75));
    if (terrain.isPresent() && job.includes().test(0)) {
      OrderedWork.run(
          "Exporting the terrain",
          terrain.get().tileCount(),
          i ->
              new ObjectMesh(
                  "terrain/" + i,
                  Optional.empty(),
                  "terrain",
                  List.of(terrain.get().horizon(i, run.blocks))),
          run::give,
          progress.part(0.75, 0.85));
    }
    for (Map.Entry<Long, ObjectMesh> entry : run.sprawling.entrySet()) {
      progress.checkCancelled();
      ObjectMesh owner = entry.getValue();
      run.give(
          new ObjectMesh(
              owner.id(),
              owner.feature(),
              owner.blockId(),
              run.pieces.getOrDefault(entry.getKey(), List.of())));
    }
    if (run.triangles == 0) {
      throw new Refusal("There is nothing to export: no object that is drawn was selected.");
    }
    return new ExportResult(run.objects, run.triangles, 0);
  }

  private static Meshed mesh(ExportJob job, int index, Optional<Draping> terrain) {
    BlockSnapshot block = job.city().block(job.city().blocks().get(index).key());
    Mesh mesh = terrain.map(land -> Mesher.of(block, land)).orElseGet(() -> Mesher.of(block));
    Map<Long, Mesh> byKey = new TreeMap<>();
    int[] renumbered = new int[mesh.positions().length / 3];
    for (int object = 0; object < mesh.objectKeys().length; object++) {
      if (job.includes().test(mesh.objectKeys()[object])) {
        byKey.put(mesh.objectKeys()[object], slice(mesh, object, renumbered));
      }
    }
    return new Meshed(block, byKey);
  }

  /** Copies one object's triangles with only their own vertices; the scratch array stays zero. */
  private static Mesh slice(Mesh mesh, int object, int[] renumbered) {
    int first = mesh.firstTriangle(object);
    int end = mesh.objectEnds()[object];
    int[] indices = Arrays.copyOfRange(mesh.indices(), 3 * first, 3 * end);
    float[] positions = new float[3 * indices.length];
    int count = 0;
    for (int corner = 0; corner < indices.length; corner++) {
      int vertex = indices[corner];
      if (renumbered[vertex] == 0) {
        System.arraycopy(mesh.positions(), 3 * vertex, positions, 3 * count, 3);
        renumbered[vertex] = ++count;
      }
      indices[corner] = renumbered[vertex] - 1;
    }
    for (int corner = 3 * first; corner < 3 * end; corner++) {
      renumbered[mesh.indices()[corner]] = 0;
    }
    int[] materials = Arrays.copyOfRange(mesh.triangleMaterials(), first, end);
    boolean textured =
        Arrays.stream(materials).anyMatch(material -> mesh.materials().get(material).isTextured());
    return new Mesh(
        mesh.origin(),
        Arrays.copyOf(positions, 3 * count),
        indices,
        textured ? Arrays.copyOfRange(mesh.uv(), 6 * first, 6 * end) : new float[0],
        materials,
        mesh.materials(),
        new long[] {mesh.objectKeys()[object]},
        new int[] {end - first});
  }

  private void take(Meshed meshed) {
    blocks.expandToInclude(meshed.block().outline().getEnvelopeInternal());
    String blockId = meshed.block().id();
    Mesh ground = meshed.byKey().remove(0L);
    if (ground != null) {
      give(new ObjectMesh("ground/" + blockId, Optional.empty(), blockId, List.of(ground)));
    }
    for (Feature feature : meshed.block().features()) {
      if (feature.shape() instanceof Line || feature.shape() instanceof Area) {
        sprawling.put(
            feature.key(),
            new ObjectMesh(
                feature.id(), Optional.of(feature.withShape(Members.NONE)), blockId, List.of()));
      } else {
        Mesh own = meshed.byKey().remove(feature.key());
        give(
            new ObjectMesh(
                feature.id(),
                Optional.of(feature),
                blockId,
                own == null ? List.of() : List.of(own)));
      }
    }
    meshed
        .byKey()
        .forEach(
            (key, piece) -> pieces.computeIfAbsent(key, first -> new ArrayList<>()).add(piece));
  }

  private void give(ObjectMesh object) {
    if (object.triangleCount() > 0) {
      objects += object.feature().isPresent() ? 1 : 0;
      triangles += object.triangleCount();
      consumer.accept(object);
    }
  }
}
