package dev.reline.internal.workflows.balance;

import dev.reline.model.CycleTime;
import dev.reline.result.Evaluation;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is known of the shortest cycle time for one number of workplaces, and what to try next. */
public final class SizeInterval {
  /** The least step down that is more than one step of the grid, as a share of the interval. */
  private static final double LEAST_STRIDE = 1.0 / 8;

  private static final double BISECTION = 0.5;

  /** From this gap on, a round begins in the middle, which may also raise the bound. */
  private static final double WIDE_GAP = 0.008;

  public final int workplaces;

  private final CycleGrid grid;

  /** No line is faster. */
  private CycleTime bound;

  /** Below this, the present round has failed, with or without a proof. */
  private CycleTime floor;

  /** That of the best line; above the longest while there is none. */
  private CycleTime best;

  private @Nullable Evaluation line;

  /**
   * How far below the best the next probe lies: it grows with success, and shrinks with failure.
   */
  private double stride = BISECTION;

  SizeInterval(CycleGrid grid, int workplaces) {
    this.grid = grid;
    this.workplaces = workplaces;
    bound = grid.bound(workplaces);
    floor = bound;
    best = grid.above(grid.longest());
  }

  public CycleTime bound() {
    return bound;
  }

  public CycleTime best() {
    return best;
  }

  public Optional<Evaluation> line() {
    return Optional.ofNullable(line);
  }

  /** Tells whether the best line is proven the fastest, or that there is none. */
  public boolean settled() {
    return !CycleGrid.less(bound, best);
  }

  /** Tells whether the present round has a probe left. */
  boolean open() {
    return CycleGrid.less(floor, best);
  }

  /** Forgets the failures that proved nothing. */
  void beginRound() {
    floor = bound;
    stride =
        bound.value().doubleValue() < (1 - WIDE_GAP) * best.value().doubleValue() ? BISECTION : 0;
  }

  CycleTime nextProbe() {
    if (line != null) {
      return grid.between(floor, grid.below(best), stride);
    }
    CycleTime easy = grid.easy(workplaces);
    return CycleGrid.less(easy, floor) ? grid.longest() : easy;
  }

  /** Takes the outcome of its own probe, once any line from that is offered. */
  void probed(CycleTime cycle) {
    if (CycleGrid.less(cycle, best)) {
      floor = CycleGrid.later(floor, grid.above(cycle));
      stride = stride > LEAST_STRIDE ? LEAST_STRIDE : 0;
    } else {
      stride = Math.min(BISECTION, Math.max(LEAST_STRIDE, 2 * stride));
    }
  }

  /** Takes a line of no more workplaces, if it is faster. */
  void offer(Evaluation found, CycleTime cycle) {
    if (CycleGrid.less(cycle, best)) {
      best = cycle;
      line = found;
      requireConsistent();
    }
  }

  void raise(CycleTime proven) {
    bound = CycleGrid.later(bound, proven);
    floor = CycleGrid.later(floor, bound);
    requireConsistent();
  }

  private void requireConsistent() {
    if (line != null && CycleGrid.less(best, bound)) {
      throw new IllegalStateException(
          "a bound lies above a checked line of " + workplaces + " workplaces");
    }
  }
}
