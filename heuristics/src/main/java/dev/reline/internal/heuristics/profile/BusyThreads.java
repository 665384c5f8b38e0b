package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * Keeps as many threads busy as are allowed just now. Each takes a core for one step of the loop; a
 * long run also takes the cores that others then give up, as many as its line has room for.
 */
final class BusyThreads {
  private static final long PAUSE_NANOS = 2_000_000;

  private final int size;
  private final IntSupplier allowed;
  private int busy;
  private int wanted;

  BusyThreads(int size, IntSupplier allowed) {
    this.size = size;
    this.allowed = allowed;
  }

  /** Repeats a step on each thread, by its number, until the budget ends or a step fails. */
  void repeat(IntConsumer step, Budget budget) {
    AtomicBoolean over = new AtomicBoolean();
    try (WorkerPool pool = new WorkerPool(size)) {
      pool.run(
          size,
          thread -> {
            try {
              while (!over.get() && !budget.exhausted()) {
                if (take()) {
                  step.accept(thread);
                  release();
                } else {
                  LockSupport.parkNanos(PAUSE_NANOS);
                }
              }
            } finally {
              over.set(true);
            }
          });
    }
  }

  /** Does a run with up to so many further threads; with none if another run has asked first. */
  <T> T joinedBy(int further, Function<WorkerPool, T> run) {
    int joined = want(Math.min(further, size - 1));
    try (WorkerPool pool = new WorkerPool(1 + joined, () -> 1 + Math.min(joined, idle()))) {
      return run.apply(pool);
    } finally {
      want(-joined);
    }
  }

  private synchronized boolean take() {
    boolean free = busy == 0 || idle() > wanted;
    busy += free ? 1 : 0;
    return free;
  }

  private synchronized void release() {
    busy--;
  }

  private synchronized int want(int further) {
    int granted = further > 0 && wanted > 0 ? 0 : further;
    wanted += granted;
    return granted;
  }

  private synchronized int idle() {
    return Math.max(0, Math.min(size, allowed.getAsInt()) - busy);
  }
}
