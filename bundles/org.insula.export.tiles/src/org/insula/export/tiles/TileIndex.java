package org.insula.export.tiles;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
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
  private final CompletableFuture<Map<String, Entry>> earlier;
  private final Map<String, String> lines = new ConcurrentSkipListMap<>();
  private final Set<Long> sharedObjects = ConcurrentHashMap.newKeySet();
  private final AtomicLong ownObjects = new AtomicLong();
  private final AtomicLong triangles = new AtomicLong();

  private record Entry(String line, long stamp, Batch batch) {}

  /** Reads on another thread, since the levels that are made meanwhile keep only one core busy. */
  TileIndex(Path folder, OutputFiles files) {
    this.files = files;
    earlier = CompletableFuture.supplyAsync(() -> read(folder.resolve(NAME)));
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
    Entry entry = earlier.join().get(name);
    if (entry == null
        || entry.stamp != stamp.applyAsLong(entry.batch)
        || !entry.batch.files.stream().allMatch(files::holds)) {
      return Optional.empty();
    }
    entry.batch.files.forEach(files::keep);
    lines.put(name, entry.line);
    return Optional.of(entry.batch);
  }

  private static Map<String, Entry> read(Path file) {
    Map<String, Entry> entries = new HashMap<>();
    try {
      for (String line : Files.readAllLines(file)) {
        String[] fields = line.split(" ", 4);
        if (fields.length == 4 && fields[2].equals(Integer.toString(fields[3].hashCode()))) {
          long stamp = Long.parseUnsignedLong(fields[1], 16);
          entries.put(
              fields[0], new Entry(line, stamp, Batch.fromJson((Map<?, ?>) Json.read(fields[3]))));
        }
      }
    } catch (IOException | IllegalArgumentException missingOrDamaged) {
      entries.clear();
    }
    return entries;
  }

  /** The hash of the text tells a damaged line. */
  private static String line(String name, long stamp, String json) {
    return name + " " + Long.toHexString(stamp) + " " + json.hashCode() + " " + json;
  }
}
