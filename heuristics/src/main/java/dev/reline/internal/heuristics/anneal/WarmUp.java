package dev.reline.internal.heuristics.anneal;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Tells when the JVM has had the time to compile the kernel. Until then a second thread slows the
 * search down: it takes the compiler's core, and both threads write the same profile counters.
 */
public final class WarmUp {
  /** The moves after which the kernel runs at full speed. */
  private static final long MOVES = 1_000_000;

  /** HotSpot calls itself a client if it has only its quick compiler, which counts nothing. */
  private static final boolean OPTIMISING =
      !System.getProperty("java.vm.info", "").contains("client");

  private static final AtomicLong EVALUATED = new AtomicLong();

  private WarmUp() {}

  public static boolean pending() {
    return OPTIMISING && EVALUATED.get() < MOVES;
  }

  static void count(long moves) {
    if (pending()) {
      EVALUATED.addAndGet(moves);
    }
  }
}
