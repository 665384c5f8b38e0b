package dev.reline;

import dev.reline.internal.solver.solve.Solver;
import dev.reline.result.Result;
import java.util.concurrent.CompletableFuture;

/**
 * A solve that runs on a thread of its own, begun by {@link Reline#start}. Any thread may use it.
 */
public final class Solving {
  /**
   * Searches recurse to the depth of the line, and only the part of a stack in use takes memory.
   */
  private static final long STACK_BYTES = 256L << 20;

  private final Solver solver;
  private final CompletableFuture<Result> outcome = new CompletableFuture<>();

  Solving(Solver solver) {
    this.solver = solver;
    Thread thread = new Thread(null, this::run, "reline-solve", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  /** Asks the search to stop, and returns at once. The result is then the best plan so far. */
  public void cancel() {
    solver.cancel();
  }

  /** Returns the best plan and bound so far, without waiting. */
  public Result best() {
    return solver.snapshot();
  }

  /**
   * Returns the result to come. Cancelling or completing this future does not stop the search;
   * {@link #cancel} does.
   */
  public CompletableFuture<Result> result() {
    return outcome.copy();
  }

  private void run() {
    try {
      outcome.complete(solver.run());
    } catch (RuntimeException | Error failure) {
      outcome.completeExceptionally(failure);
    }
  }
}
