package dev.reline.internal.exact.ortools;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Runs a native solve on a thread of its own, so that the caller can watch the budget. */
public final class NativeCall {
  private static final long POLL_MILLIS = 10;

  /** How long a solver may take to stop before it is left to finish alone. */
  private static final long GRACE_NANOS = 600_000_000;

  private NativeCall() {}

  /**
   * Returns the solve's answer, or nothing if it did not heed the call to stop in time.
   *
   * @param goOn asked every few milliseconds, on the caller's thread
   * @param stop called again and again, since solvers forget a request made before they start
   */
  public static <T> Optional<T> run(Supplier<T> solve, BooleanSupplier goOn, Runnable stop) {
    FutureTask<T> task = new FutureTask<>(solve::get);
    Thread thread = new Thread(null, task, "reline-native", 64L << 20);
    thread.setDaemon(true);
    thread.start();
    boolean interrupted = false;
    boolean stopping = false;
    long stoppedAt = 0;
    try {
      while (!stopping || System.nanoTime() - stoppedAt < GRACE_NANOS) {
        try {
          return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException | TimeoutException e) {
          interrupted |= e instanceof InterruptedException;
        }
        if (!stopping && (interrupted || !goOn.getAsBoolean())) {
          stopping = true;
          stoppedAt = System.nanoTime();
        }
        if (stopping) {
          stop.run();
        }
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("the native solver failed", e);
    } finally {
      if (!task.isDone()) {
        stop.run();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
