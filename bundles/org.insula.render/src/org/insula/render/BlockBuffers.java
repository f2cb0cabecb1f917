package org.insula.render;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.insula.geometry.IntList;
import org.insula.scene.BlockModel;
import org.insula.scene.Page;
import org.insula.scene.Pager;
import org.insula.visibility.DrawList;
import org.jspecify.annotations.Nullable;

/**
 * Models in one vertex layout. Each is uploaded when it is first drawn, and stays for as long as
 * the pager keeps it.
 */
final class BlockBuffers implements AutoCloseable {
  /** So many are packed at a time, on all cores. */
  private static final int BATCH = 64;

  private final Arena arena;
  private final BiFunction<BlockModel, Lighting, Packed> packing;
  private final Map<Page, Upload> uploads = new IdentityHashMap<>();
  private final IntList missing = new IntList();
  private int[] firstIndices = {}; // for each entry of the frame
  private @Nullable Pager pager;
  private long evictions;
  private Lighting lighting = Lighting.USUAL;

  private record Upload(BlockModel model, Arena.Place place) {}

  BlockBuffers(int vertexWords, BiFunction<BlockModel, Lighting, Packed> packing) {
    arena = new Arena(vertexWords);
    this.packing = packing;
  }

  /** Makes sure that the chosen entries of a draw list are uploaded. Only they may be queued. */
  void load(DrawList list, IntPredicate chosen) {
    follow(list.scene().pager());
    Lighting wanted = Lighting.of(list.scene().city());
    if (!wanted.equals(lighting)) {
      clear();
      lighting = wanted;
    }
    if (firstIndices.length < list.size()) {
      firstIndices = Arrays.copyOf(firstIndices, 2 * list.size());
    }
    missing.truncate(0);
    for (int entry = 0; entry < list.size(); entry++) {
      if (chosen.test(entry)) {
        Upload upload = uploads.get(list.page(entry));
        if (upload == null) {
          missing.add(entry);
        } else {
          firstIndices[entry] = upload.place().firstIndex();
        }
      }
    }
    for (int from = 0; from < missing.size(); from += BATCH) {
      upload(list, from, Math.min(from + BATCH, missing.size()));
    }
  }

  /** Uploads a model that may be no entry of the frame, which must be loaded by now. */
  void load(Page page, BlockModel model) {
    uploads.computeIfAbsent(
        page, absent -> new Upload(model, arena.add(packing.apply(model, lighting))));
  }

  /** Queues faces of a page that is uploaded. */
  void queueFaces(Page page, int first, int end) {
    arena.queue(place(page).firstIndex() + 3 * first, 3 * (end - first));
  }

  /** Frees what the pager has dropped. */
  void follow(Pager next) {
    if (next != pager) {
      clear();
      pager = next;
    } else if (next.evictions() != evictions) {
      evictions = next.evictions();
      uploads
          .entrySet()
          .removeIf(
              upload -> {
                boolean dropped = upload.getKey().resident() != upload.getValue().model();
                if (dropped) {
                  arena.free(upload.getValue().place());
                }
                return dropped;
              });
    }
  }

  /** Queues what an entry draws of some faces. This layout must hold the model's first face. */
  void queueEntry(DrawList list, int entry, int firstFace, int endFace) {
    for (int range = list.rangeStart(entry); range < list.rangeStart(entry + 1); range++) {
      int first = Math.max(firstFace, list.firstFace(range));
      int end = Math.min(endFace, list.endFace(range));
      if (first < end) {
        queueFaces(entry, first, end);
      }
    }
  }

  /** Queues faces, numbered from the first that this layout holds of the entry's model. */
  void queueFaces(int entry, int first, int end) {
    arena.queue(firstIndices[entry] + 3 * first, 3 * (end - first));
  }

  Arena arena() {
    return arena;
  }

  /** Returns where a page that is uploaded lies. */
  Arena.Place place(Page page) {
    return Objects.requireNonNull(uploads.get(page)).place();
  }

  void draw() {
    arena.draw();
  }

  int endFrame() {
    return arena.endFrame();
  }

  long bytes() {
    return arena.bytes();
  }

  void forget(Page page) {
    Upload upload = uploads.remove(page);
    if (upload != null) {
      arena.free(upload.place());
    }
  }

  private void clear() {
    uploads.clear();
    arena.clear();
  }

  @Override
  public void close() {
    arena.close();
  }

  private void upload(DrawList list, int from, int to) {
    IntStream entries = IntStream.range(from, to).map(missing::get);
    List<Packed> packed =
        (to - from < BATCH / 2 ? entries : entries.parallel())
            .mapToObj(entry -> packing.apply(list.model(entry), lighting))
            .toList();
    for (int i = from; i < to; i++) {
      int entry = missing.get(i);
      Arena.Place place = arena.add(packed.get(i - from));
      uploads.put(list.page(entry), new Upload(list.model(entry), place));
      firstIndices[entry] = place.firstIndex();
    }
  }
}
