package org.insula.urban;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.BlockSnapshot;
import org.insula.core.Feature;
import org.insula.core.OrderedWork;
import org.insula.core.Patch;
import org.insula.core.Progress;
import org.insula.core.shape.Extrusion;
import org.insula.core.shape.Instance;
import org.insula.core.shape.Model;
import org.insula.core.shape.Spot;
import org.insula.core.shape.Surfaces;
import org.insula.model.city.City;
import org.insula.store.CityDraft;
import org.insula.store.codec.BytesIn;
import org.insula.store.codec.BytesOut;
import org.insula.store.codec.SpillCodec;
import org.insula.urban.layout.BlockPlan;
import org.insula.urban.layout.Layout;

/** The last pass of an import: splits the placed features into blocks, and writes those. */
final class Assembly implements AutoCloseable {
  private final CityDraft draft;
  private final SpillCodec codec;
  private final Spill spill = new Spill();
  private final Layout layout = new Layout();

  Assembly(CityDraft draft, SpillCodec codec) {
    this.draft = draft;
    this.codec = codec;
  }

  /** Takes a feature that has its key. */
  void add(Feature feature) {
    BytesOut out = new BytesOut();
    codec.write(feature, out);
    spill.append(out.toArray());
    layout.add(feature, roughTriangles(feature));
  }

  int count() {
    return spill.count();
  }

  /**
   * Writes the blocks, and returns the keys that they took.
   *
   * @param knownKeys the keys of the city's blocks so far, by id
   */
  List<Long> write(City root, Map<String, Long> knownKeys, Progress progress) {
    spill.flush();
    List<BlockPlan> plans = layout.finish(progress.part(0, 0.25));
    Map<String, Long> keys = new HashMap<>(knownKeys);
    List<Long> planKeys = new ArrayList<>();
    for (BlockPlan plan : plans) {
      planKeys.add(keys.computeIfAbsent(plan.id(), id -> newKey(root)));
    }
    OrderedWork.run(
        "Building blocks",
        plans.size(),
        i -> draft.encode(block(plans.get(i), planKeys.get(i))),
        draft::put,
        progress.part(0.25, 1));
    return planKeys;
  }

  static long newKey(City root) {
    long key = root.getNextKey();
    root.setNextKey(key + 1);
    return key;
  }

  @Override
  public void close() {
    spill.close();
  }

  private BlockSnapshot block(BlockPlan plan, long key) {
    List<Feature> features =
        Arrays.stream(plan.members())
            .mapToObj(member -> codec.read(new BytesIn(spill.read(member))))
            .sorted(Comparator.comparingLong(Feature::key))
            .toList();
    List<Patch> ground = layout.ground(plan);
    return new BlockSnapshot(
        key, plan.id(), plan.outline(), layout.settle(features, ground), ground);
  }

  /** A block's budget needs no exact count, and meshing twice would cost a third of an import. */
  private static int roughTriangles(Feature feature) {
    int count = feature.parts().stream().mapToInt(Assembly::roughTriangles).sum();
    if (feature.shape() instanceof Extrusion extrusion) {
      return count + 3 * extrusion.footprint().getNumPoints();
    }
    if ((feature.shape() instanceof Instance instance ? instance.prototype() : feature.shape())
        instanceof Model model) {
      for (Surfaces surfaces : model.geometries()) {
        count +=
            surfaces.role().drawn()
                ? Math.max(0, surfaces.xyz().length / 3 - 2 * surfaces.faceCount())
                : 0;
      }
    }
    return count + (feature.shape() instanceof Spot ? 16 : 0);
  }
}
