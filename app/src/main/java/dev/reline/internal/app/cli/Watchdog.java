package dev.reline.internal.app.cli;

import dev.reline.result.Result;
import dev.reline.result.Warning;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Waits for a solve, and settles for its best so far if an engine is slow to stop. */
final class Watchdog {
  private static final Duration TICK = Duration.ofMillis(200);
  private static final Duration LONGEST_AFTER_SIGNAL = Duration.ofSeconds(1);

  /** Added to the grace of a solve with no plan: a late answer is worth more than none. */
  private static final Duration WITHOUT_PLAN = Duration.ofMillis(600);

  private final CompletableFuture<Result> outcome;
  private final Supplier<Result> best;
  private final Runnable cancel;
  private final Duration grace;

  Watchdog(
      CompletableFuture<Result> outcome, Supplier<Result> best, Runnable cancel, Duration grace) {
    this.outcome = outcome;
    this.best = best;
    this.cancel = cancel;
    this.grace = grace;
  }

  /**
   * Returns the result of the solve.
   *
   * @param left the time left until its limit
   * @param signal cancels the solve when it completes
   * @param tick runs a few times a second meanwhile
   */
  Result await(Supplier<Duration> left, CompletableFuture<?> signal, Runnable tick) {
    CompletableFuture<?> event = CompletableFuture.anyOf(outcome, signal);
    while (!left.get().isNegative()
        && !completes(event, Collections.min(List.of(TICK, left.get())))) {
      tick.run();
    }
    if (signal.isDone()) {
      cancel.run();
      return resultWithin(Collections.min(List.of(grace, LONGEST_AFTER_SIGNAL)));
    }
    return resultWithin(best.get().plan().isPresent() ? grace : grace.plus(WITHOUT_PLAN));
  }

  private Result resultWithin(Duration wait) {
    if (!completes(outcome, wait)) {
      Result result = best.get();
      cancel.run();
      return result;
    }
    try {
      return outcome.join();
    } catch (CompletionException failure) {
      if (Failures.isOutOfMemory(failure) && best.get().plan().isPresent()) {
        cancel.run();
        return best.get()
            .withWarnings(
                List.of(
                    new Warning(
                        Warning.Kind.ENDED_EARLY,
                        "the search ended early: " + Failures.memoryAdvice())));
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  private static boolean completes(CompletableFuture<?> future, Duration wait) {
    try {
      future.get(wait.toNanos(), TimeUnit.NANOSECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return future.isDone();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
