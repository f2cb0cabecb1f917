package org.insula.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Runs tasks on all cores, and hands their results to one consumer, on the submitting thread and in
 * the order of submission. So the outcome does not depend on timing, and few results wait in
 * memory.
 */
public final class OrderedWork<T> implements AutoCloseable {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  private final ExecutorService workers = Executors.newFixedThreadPool(CORES, OrderedWork::daemon);
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private final Consumer<T> consumer;

  public OrderedWork(Consumer<T> consumer) {
    this.consumer = consumer;
  }

  /** Runs the task for 0 to {@code count - 1}, with progress and cancel. */
  public static <T> void run(
      String step, int count, IntFunction<T> task, Consumer<T> consumer, Progress progress) {
    try (OrderedWork<T> work = new OrderedWork<>(consumer)) {
      for (int i = 0; i < count; i++) {
        int index = i;
        progress.checkCancelled();
        progress.report(step, (double) i / count);
        work.submit(() -> task.apply(index));
      }
      work.finish();
    }
  }

  /** Queues a task. It first consumes results if too many are waiting. */
  public void submit(Callable<T> task) {
    while (pending.size() >= 4 * CORES) {
      consumeOldest();
    }
    pending.add(workers.submit(task));
  }

  /** Consumes the remaining results. */
  public void finish() {
    while (!pending.isEmpty()) {
      consumeOldest();
    }
  }

  /** Drops the tasks that have not begun, and waits for the others, whose inputs may close next. */
  @Override
  public void close() {
    pending.forEach(task -> task.cancel(false));
    workers.shutdown();
    try {
      workers.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void consumeOldest() {
    try {
      consumer.accept(pending.remove().get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled.");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "Insula worker");
    thread.setDaemon(true);
    return thread;
  }
}
