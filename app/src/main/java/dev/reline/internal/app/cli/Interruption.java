package dev.reline.internal.app.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * Holds the JVM back after SIGINT or SIGTERM, from its creation until it is closed, so that a
 * command can save its work. The JVM then ends with 130 or 143, whatever the command returns.
 */
final class Interruption implements AutoCloseable {
  private static final long SAVING_SECONDS = 120;

  /** Short, since whoever reads the output may have stopped doing so. */
  private static final long PRINTING_MILLIS = 700;

  private final CompletableFuture<Boolean> signal = new CompletableFuture<>();
  private final CountDownLatch saved = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::hold, "reline-interruption");

  Interruption() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      signal.complete(true);
    }
  }

  /** Completes when a signal arrives. */
  CompletableFuture<Boolean> signal() {
    return signal;
  }

  /** Says that the files are written, and only printing is left. */
  void saved() {
    saved.countDown();
  }

  @Override
  public void close() {
    saved.countDown();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyEnding) {
      signal.complete(true);
    }
  }

  private void hold() {
    signal.complete(true);
    try {
      if (saved.await(SAVING_SECONDS, TimeUnit.SECONDS)) {
        closed.await(PRINTING_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
