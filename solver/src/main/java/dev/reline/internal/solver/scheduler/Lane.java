package dev.reline.internal.solver.scheduler;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.solver.scheduler.Claims.Kind;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run of an engine, on a thread of its own. While it has no core, it waits inside {@link
 * Budget#exhausted} and its clock stands still, so an engine need not know that it takes turns. The
 * scheduler calls every method with the lock held.
 */
final class Lane {
  /** Searches recurse to the depth of the line; only the part of a stack in use takes memory. */
  private static final long STACK_BYTES = 256L << 20;

  /** The nanoseconds run before some moment, and whether the lane has run since. */
  private record Stopwatch(long before, long since, boolean running) {
    long nanos() {
      return before + (running ? System.nanoTime() - since : 0);
    }
  }

  final Kind kind;
  final Budget budget;

  /** The most cores that it can use. */
  final int width;

  private final Object lock;
  private final Thread thread;
  private volatile Stopwatch watch = new Stopwatch(0, 0, false);
  private volatile int cores;
  private volatile long turnEnd = Budget.ENDLESS;
  private boolean started;
  private boolean done;
  private boolean stopped;
  private double booked;
  private @Nullable Throwable failure;

  /** Prepares the run. An exact model is never paused, since its native threads would go on. */
  Lane(Kind kind, Function<Lane, Engine> engine, Search search, Object lock) {
    this.kind = kind;
    this.lock = lock;
    width = search.threads();
    budget =
        kind == Kind.MODEL
            ? search.budget()
            : search.budget().inTurns(() -> watch.nanos(), this::awaitTurn);
    thread =
        new Thread(
            null,
            () -> run(() -> engine.apply(this).solve(search.withBudget(budget))),
            "reline-search",
            STACK_BYTES);
    thread.setDaemon(true);
  }

  /** Returns the cores that it is meant to use. Any thread may ask. */
  int cores() {
    return cores;
  }

  /** Returns the cores that it occupies: one that was told to pause may not have heard yet. */
  int held() {
    return watch.running() ? Math.max(1, cores) : 0;
  }

  boolean started() {
    return started;
  }

  boolean done() {
    return done;
  }

  /** Gives it so many cores. Under a limit by work, it pauses by itself after a slice. */
  void allow(int allowed, double sliceSeconds) {
    cores = allowed;
    if (allowed == 0 || watch.running()) {
      return;
    }
    if (budget.limitsWork()) {
      turnEnd = budget.spent() + 1 + (long) (sliceSeconds * Budget.WORK_PER_SECOND);
    }
    watch = new Stopwatch(watch.before(), System.nanoTime(), true);
    if (!started) {
      started = true;
      thread.start();
    }
    lock.notifyAll();
  }

  /** Returns the seconds that it has run, or their worth of work. */
  double seconds() {
    return budget.limitsWork()
        ? (double) budget.spent() / Budget.WORK_PER_SECOND
        : watch.nanos() / 1e9;
  }

  /** Returns the seconds of one core that it has used since the last call. */
  double book() {
    double more = seconds() - booked;
    booked += more;
    return more * Math.max(1, cores);
  }

  /** Asks the engine to return. */
  void stop() {
    stopped = true;
    budget.cancel();
    lock.notifyAll();
  }

  boolean stopped() {
    return stopped;
  }

  /** Throws what the engine threw, if anything. */
  void rethrow() {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void run(Runnable engine) {
    Throwable thrown = null;
    try {
      engine.run();
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
    synchronized (lock) {
      failure = thrown;
      done = true;
      pause();
    }
  }

  private void awaitTurn() {
    if (cores > 0 && budget.spent() < turnEnd) {
      return;
    }
    synchronized (lock) {
      if (watch.running() && (cores == 0 || budget.spent() >= turnEnd)) {
        pause();
      }
      try {
        while (cores == 0 && !stopped) {
          lock.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        budget.cancel();
      }
    }
  }

  private void pause() {
    cores = 0;
    watch = new Stopwatch(watch.nanos(), 0, false);
    lock.notifyAll();
  }
}
