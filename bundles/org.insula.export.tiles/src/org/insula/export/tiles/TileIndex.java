package org.insula.export.tiles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.insula.core.Json;
import org.insula.export.ExportResult;
import org.insula.export.OutputFiles;

/**
 * The list, in the exported folder, of what each batch of tiles was made from. A batch whose stamp
 * is the same next time is kept without being made. Any thread may use it.
 */
final class TileIndex {
  private static final String NAME = ".insula-tiles";

  private final OutputFiles files;
  private final Map<String, String> earlier = new HashMap<>();
  private final Map<String, String> lines = new ConcurrentSkipListMap<>();
  private final Set<Long> sharedObjects = ConcurrentHashMap.newKeySet();
  private final AtomicLong ownObjects = new AtomicLong();
  private final AtomicLong triangles = new AtomicLong();

  TileIndex(Path folder, OutputFiles files) {
    this.files = files;
    try {
      for (String line : Files.readAllLines(folder.resolve(NAME))) {
        earlier.put(line.substring(0, Math.max(0, line.indexOf(' '))), line);
      }
    } catch (IOException missingOrDamaged) {
      earlier.clear();
    }
  }

  /** Returns the earlier export's batch of this name if it still holds, and else makes it. */
  Batch batch(String name, ToLongFunction<Batch> stamp, Supplier<Batch> maker) {
    Batch batch =
        kept(name, stamp)
            .orElseGet(
                () -> {
                  Batch made = maker.get();
                  String json = Json.write(made.toJson());
                  lines.put(name, line(name, stamp.applyAsLong(made), json));
                  return made;
                });
    sharedObjects.addAll(batch.sharedObjects);
    ownObjects.addAndGet(batch.ownObjects);
    triangles.addAndGet(batch.triangles);
    return batch;
  }

  void write() throws IOException {
    files.put(NAME, (String.join("\n", lines.values()) + "\n").getBytes(StandardCharsets.UTF_8));
  }

  /** Counts the objects and the triangles of the fine tiles. */
  ExportResult totals() {
    return new ExportResult(ownObjects.get() + sharedObjects.size(), triangles.get(), 0);
  }

  private Optional<Batch> kept(String name, ToLongFunction<Batch> stamp) {
    String line = earlier.getOrDefault(name, "");
    String json = line.substring(Math.max(0, line.indexOf('{')));
    if (!line.endsWith("}") || !line.contains(" " + json.hashCode() + " ")) {
      return Optional.empty();
    }
    Batch batch = Batch.fromJson((Map<?, ?>) Json.read(json));
    if (!line.equals(line(name, stamp.applyAsLong(batch), json))
        || !batch.files.stream().allMatch(files::holds)) {
      return Optional.empty();
    }
    batch.files.forEach(files::keep);
    lines.put(name, line);
    return Optional.of(batch);
  }

  /** The hash of the text tells a damaged line. */
  private static String line(String name, long stamp, String json) {
    return name + " " + Long.toHexString(stamp) + " " + json.hashCode() + " " + json;
  }
}
