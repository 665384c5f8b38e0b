package dev.reline.internal.common.engine;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A limit by time, by work or by both, which any thread can cancel. One unit of work is about one
 * move evaluated by the kernel. An engine under a limit by work must not let the clock steer it, so
 * that a seed gives one plan.
 */
public final class Budget {
  /** No limit. */
  public static final long ENDLESS = Long.MAX_VALUE / 4;

  /** The work that other engines book for about one second of their own. */
  public static final long WORK_PER_SECOND = 10_000_000;

  private final @Nullable Budget parent;
  private final LongSupplier clock;
  private final long start;
  private final long nanos;
  private final long work;
  private final @Nullable Runnable awaitTurn;
  private final AtomicLong spent = new AtomicLong();
  private volatile boolean cancelled;

  private Budget(@Nullable Budget parent, LongSupplier clock, long nanos, long work) {
    this(parent, clock, nanos, work, null);
  }

  private Budget(
      @Nullable Budget parent,
      LongSupplier clock,
      long nanos,
      long work,
      @Nullable Runnable awaitTurn) {
    this.awaitTurn = awaitTurn;
    this.parent = parent;
    this.clock = clock;
    this.start = clock.getAsLong();
    this.nanos = Math.min(nanos, ENDLESS);
    this.work = Math.min(work, ENDLESS);
  }

  /** Returns a budget that starts now, on a clock in nanoseconds. */
  public static Budget of(LongSupplier clock, long nanos, long work) {
    return new Budget(null, clock, nanos, work);
  }

  public static Budget ofTime(Duration time) {
    return of(System::nanoTime, TimeUnit.NANOSECONDS.convert(time), ENDLESS);
  }

  public static Budget ofWork(long work) {
    return of(System::nanoTime, ENDLESS, work);
  }

  /** Returns a share of what is left. It ends with this budget, and its work counts here too. */
  public Budget part(double share) {
    if (limitsWork()) {
      return new Budget(this, clock, ENDLESS, (long) (share * remainingWork()));
    }
    return new Budget(this, clock, (long) (share * remainingNanos()), ENDLESS);
  }

  /** Returns such a share, but no more than some seconds or their worth of work. */
  public Budget part(double share, double mostSeconds) {
    return part(Math.min(share, mostSeconds / Math.max(1e-9, remainingSeconds())));
  }

  /** Returns a budget of so much work, which ends with this one and counts here too. */
  public Budget ofWorkWithin(long units) {
    return new Budget(this, clock, ENDLESS, Math.min(units, remainingWork()));
  }

  /**
   * Returns a budget of so much work, but no more than a share of what is left. Under a limit by
   * time, it counts as used by whichever of the two runs out sooner.
   */
  public Budget ofWorkWithin(long units, double share) {
    return limitsWork()
        ? ofWorkWithin(Math.min(units, (long) (share * remainingWork())))
        : new Budget(this, clock, (long) (share * remainingNanos()), units);
  }

  /**
   * Returns all that is left, for an engine that takes turns with others.
   *
   * @param ownClock stands still while it is not the engine's turn
   * @param awaitTurn is called by {@link #exhausted}, and returns when the engine may go on
   */
  public Budget inTurns(LongSupplier ownClock, Runnable awaitTurn) {
    return limitsWork()
        ? new Budget(this, ownClock, ENDLESS, remainingWork(), awaitTurn)
        : new Budget(this, ownClock, remainingNanos(), ENDLESS, awaitTurn);
  }

  public boolean limitsWork() {
    return work < ENDLESS;
  }

  public void spend(long units) {
    spent.addAndGet(units);
    if (parent != null) {
      parent.spend(units);
    }
  }

  public long spent() {
    return spent.get();
  }

  public void cancel() {
    cancelled = true;
  }

  /**
   * Reads the clock, so hot loops ask only now and then. An engine that takes turns waits here for
   * the next, so it must not hold a lock that another engine needs.
   */
  public boolean exhausted() {
    if (awaitTurn != null && !cancelled) {
      awaitTurn.run();
    }
    return cancelled
        || spent.get() >= work
        || clock.getAsLong() - start >= nanos
        || (parent != null && parent.exhausted());
  }

  /** Returns the share used, from 0 to 1. The clock has no say in a whole solve limited by work. */
  public double used() {
    double ofWork = limitsWork() ? share(spent.get(), remainingWork()) : 0;
    boolean timed = !limitsWork() || (parent != null && nanos < ENDLESS);
    return timed ? Math.max(ofWork, share(clock.getAsLong() - start, remainingNanos())) : ofWork;
  }

  private static double share(long used, long left) {
    return (used + 1.0) / (used + 1.0 + left);
  }

  /** Returns the seconds left, or what the work left is worth. */
  public double remainingSeconds() {
    return limitsWork() ? (double) remainingWork() / WORK_PER_SECOND : remainingNanos() / 1e9;
  }

  public long remainingWork() {
    long own = Math.max(0, work - spent.get());
    return parent == null || !limitsWork() ? own : Math.min(own, parent.remainingWork());
  }

  public Duration elapsed() {
    return Duration.ofNanos(clock.getAsLong() - start);
  }

  private long remainingNanos() {
    long own = Math.max(0, nanos - (clock.getAsLong() - start));
    return parent == null ? own : Math.min(own, parent.remainingNanos());
  }
}
