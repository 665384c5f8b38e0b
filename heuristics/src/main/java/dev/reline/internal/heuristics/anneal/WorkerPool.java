package dev.reline.internal.heuristics.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The threads of one search: the caller's, and others that live until it is closed. */
public final class WorkerPool implements AutoCloseable {
  private final int size;
  private final IntSupplier available;
  private final @Nullable ExecutorService others;

  public WorkerPool(int size) {
    this(size, () -> size);
  }

  /** Takes how many of the threads may be busy just now, from 1 to all. */
  public WorkerPool(int size, IntSupplier available) {
    this.size = size;
    this.available = available;
    others =
        size == 1
            ? null
            : Executors.newFixedThreadPool(
                size - 1,
                task -> {
                  Thread thread = new Thread(task, "reline-search");
                  thread.setDaemon(true);
                  return thread;
                });
  }

  public static WorkerPool alone() {
    return new WorkerPool(1);
  }

  public int size() {
    return size;
  }

  /** Returns how many threads should be busy just now. */
  public int available() {
    return available.getAsInt();
  }

  /** Runs parts 0 to {@code parts - 1} at once, waits for all, and rethrows the first failure. */
  public void run(int parts, IntConsumer part) {
    List<CompletableFuture<Void>> started = new ArrayList<>();
    for (int i = 1; i < parts; i++) {
      int index = i;
      started.add(
          CompletableFuture.runAsync(
              () -> part.accept(index), others == null ? Runnable::run : others));
    }
    part.accept(0);
    try {
      started.forEach(CompletableFuture::join);
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  @Override
  public void close() {
    if (others != null) {
      others.shutdown();
    }
  }
}
