package org.insula.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntUnaryOperator;
import org.insula.geometry.IntList;
import org.insula.scene.BlockModel;
import org.insula.visibility.Camera;
import org.insula.visibility.DrawList;
import org.insula.visibility.Stage;

/**
 * Draws the flat faces of the models whose triangles are small in the picture. A worker passes them
 * through a {@link TriangleSieve} while the others are drawn. It pays only on a software driver,
 * which spends five times as long on a triangle as the sieve does, and is off on any other.
 */
final class SievePass {
  /** Where a model's faces have more of the picture than this each, too few of them are lost. */
  private static final double MOST_PIXELS_PER_FACE = 4;

  private static final int LEAST_TRIANGLES = 50_000;
  private static final int BATCH_INDICES = 3 * 8_000;
  private static final int[] END = {};
  private static final Executor WORKERS =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "Insula sieve");
            thread.setDaemon(true);
            return thread;
          });

  private final BlockBuffers flat;
  private final Arena arena;
  private final TriangleSieve sieve = new TriangleSieve();
  private final BitSet taken = new BitSet();
  private final List<Arena.Place> places = new ArrayList<>();
  private final IntList ranges =
      new IntList(); // the count and the first index of each; 0 ends a model's
  private final BlockingQueue<int[]> batches = new LinkedBlockingQueue<>();
  private CompletableFuture<Sieving> work = CompletableFuture.completedFuture(Sieving.NONE);
  private int[] indices = {};

  SievePass(BlockBuffers flat) {
    this.flat = flat;
    arena = flat.arena();
  }

  /**
   * Chooses entries, and starts on some faces of each. Nothing may be uploaded to their buffers
   * until {@link #end}.
   */
  void begin(DrawList list, Viewing viewing, IntUnaryOperator firstFace, GroundPass ground) {
    if (!list.culling().has(Stage.TRIANGLE)
        || !arena.vertices().isReadable()
        || !arena.indices().isReadable()) {
      return;
    }
    long triangles = 0;
    for (int entry = 0; entry < list.size(); entry++) {
      BlockModel model = list.model(entry);
      if (!list.impostors().covers(entry)
          && list.camera().pixelsOf(model.bounds())
              < MOST_PIXELS_PER_FACE * model.faces().count()) {
        triangles +=
            take(list, entry, firstFace.applyAsInt(entry), ground.endOfOthers(model.faces()));
      }
    }
    if (triangles < LEAST_TRIANGLES) {
      taken.clear();
    } else {
      work = CompletableFuture.supplyAsync(() -> sift(list.camera(), viewing), WORKERS);
    }
  }

  /** Tells whether an entry's faces are left to this pass. */
  boolean takes(int entry) {
    return taken.get(entry);
  }

  /** Draws what is left of them as it comes, with the program in use. */
  void draw() {
    try {
      for (int[] batch = taken.isEmpty() ? END : batches.take();
          batch != END;
          batch = batches.take()) {
        arena.draw(batch);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Waits for the worker, which must be done even after a frame that failed. */
  Sieving end() {
    try {
      return work.join();
    } finally {
      work = CompletableFuture.completedFuture(Sieving.NONE);
      taken.clear();
      places.clear();
      ranges.truncate(0);
      batches.clear();
    }
  }

  private int take(DrawList list, int entry, int firstFace, int endFace) {
    Arena.Place place = flat.place(list.page(entry));
    int triangles = 0;
    for (int range = list.rangeStart(entry); range < list.rangeStart(entry + 1); range++) {
      int first = Math.max(firstFace, list.firstFace(range));
      int end = Math.min(endFace, list.endFace(range));
      if (first < end) {
        ranges.add(3 * (end - first));
        ranges.add(place.firstIndex() + 3 * first);
        triangles += end - first;
      }
    }
    if (triangles > 0) {
      ranges.add(0);
      places.add(place);
      taken.set(entry);
    }
    return triangles;
  }

  private Sieving sift(Camera camera, Viewing viewing) {
    long start = System.nanoTime();
    try {
      sieve.begin(camera.width(), camera.height(), viewing.eyeSteps(), viewing.clipFromEye());
      long dropped = 0;
      int at = 0;
      int kept = 0;
      for (Arena.Place place : places) {
        if (indices.length < kept + place.indexCount()) {
          indices = Arrays.copyOf(indices, BATCH_INDICES + 2 * place.indexCount());
        }
        int end = kept;
        for (; ranges.get(at) > 0; at += 2) {
          arena.indices().read(ranges.get(at + 1), indices, end, ranges.get(at));
          end += ranges.get(at);
        }
        at++;
        arena
            .vertices()
            .read(place.firstWord(), sieve.roomFor(place.wordCount()), 0, place.wordCount());
        sieve.place(place.wordCount());
        kept = sieve.keep(indices, kept, end, place.firstWord() / Packed.FLAT_WORDS);
        dropped += (end - kept) / 3;
        if (kept >= BATCH_INDICES || at == ranges.size()) {
          batches.add(Arrays.copyOf(indices, kept));
          kept = 0;
        }
      }
      return new Sieving(dropped, (System.nanoTime() - start) / 1e6);
    } finally {
      batches.add(END);
    }
  }
}
