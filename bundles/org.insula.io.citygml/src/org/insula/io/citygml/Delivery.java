package org.insula.io.citygml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.insula.core.Feature;
import org.insula.core.OrderedWork;
import org.insula.core.Progress;
import org.insula.core.shape.Instance;
import org.insula.geometry.Box;
import org.insula.geometry.BoxBuilder;
import org.insula.io.FeatureSink;
import org.insula.io.Layer;
import org.insula.io.LayerSink;

/** Builds features in batches on all cores, and gives them to the sink in the order of the file. */
final class Delivery implements AutoCloseable {
  private static final long BATCH_BYTES = 128 << 10;

  private final OrderedWork<List<Outcome>> work =
      new OrderedWork<>(outcomes -> outcomes.forEach(this::deliver));
  private final Map<String, LayerSink> layers = new HashMap<>();
  private final FeatureSink sink;
  private final boolean authorityAxisOrder;
  private final Progress progress;
  private List<Task> batch = new ArrayList<>();
  private long batchBytes;
  private String referenceSystem;
  private double[] extent;

  /** Reads the features in one piece of the file. */
  interface Task {
    List<Outcome> run() throws IOException;
  }

  /** The {@code extent} is the file's own claim: least and greatest corner, or no numbers. */
  Delivery(
      FeatureSink sink,
      String referenceSystem,
      boolean authorityAxisOrder,
      double[] extent,
      Progress progress) {
    this.sink = sink;
    this.referenceSystem = referenceSystem;
    this.authorityAxisOrder = authorityAxisOrder;
    this.extent = extent;
    this.progress = progress;
  }

  void submit(long bytes, Task task) {
    progress.checkCancelled();
    // Pieces so large that several would fill the heap are read one at a time.
    boolean alone =
        bytes > TextFile.mostFeatureBytes() / (4L * Runtime.getRuntime().availableProcessors());
    batch.add(task);
    batchBytes += bytes;
    if (alone) {
      finish();
    } else if (batchBytes > BATCH_BYTES) {
      flush();
    }
  }

  void finish() {
    flush();
    work.finish();
  }

  @Override
  public void close() {
    work.close();
  }

  private void flush() {
    List<Task> tasks = batch;
    batch = new ArrayList<>();
    batchBytes = 0;
    work.submit(
        () -> {
          List<Outcome> outcomes = new ArrayList<>();
          try {
            for (Task task : tasks) {
              outcomes.addAll(task.run());
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return outcomes;
        });
  }

  private void deliver(Outcome outcome) {
    if (referenceSystem.isEmpty()) {
      referenceSystem = outcome.referenceSystem();
    }
    String system =
        outcome.referenceSystem().isEmpty() ? referenceSystem : outcome.referenceSystem();
    LayerSink layer =
        layers.computeIfAbsent(
            system,
            first ->
                sink.layer(
                    new Layer(
                        system.equals(referenceSystem) ? "" : system,
                        system,
                        authorityAxisOrder,
                        "",
                        Map.of(),
                        List.of())));
    Feature feature = outcome.feature();
    if (feature == null) {
      layer.reject(outcome.id(), outcome.notes().get(0));
      return;
    }
    List<String> repairs = new ArrayList<>(outcome.notes());
    if (extent.length == 6 && system.equals(referenceSystem) && leavesExtent(feature)) {
      extent = new double[0];
      repairs.add(
          "It is the first feature to reach outside the extent that the file declares; that extent is ignored.");
    }
    layer.add(feature, repairs);
  }

  /** Producers round their extents, and count only the anchors of instances. */
  private boolean leavesExtent(Feature feature) {
    if (feature.shape() instanceof Instance) {
      return false;
    }
    BoxBuilder own = new BoxBuilder();
    feature.shape().visit(own::add);
    Box box = own.build();
    double[] least = {box.minX(), box.minY(), box.minZ()};
    double[] greatest = {box.maxX(), box.maxY(), box.maxZ()};
    for (int axis = 0; axis < 3; axis++) {
      double slack = 0.05 * (extent[axis + 3] - extent[axis]) + (axis == 2 ? 1 : 0);
      if (least[axis] < extent[axis] - slack || greatest[axis] > extent[axis + 3] + slack) {
        return true;
      }
    }
    return feature.parts().stream().anyMatch(part -> !part.id().isEmpty() && leavesExtent(part));
  }
}
