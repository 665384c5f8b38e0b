package dev.reline.internal.workflows.batch;

import java.util.Locale;

/** Where a problem stands in a batch; the worst comes first. */
public enum BatchStatus {
  /** Its file is bad, or its worker crashed, hung or ran out of memory. */
  FAILED,
  /** It is proven that it has no plan. */
  INFEASIBLE,
  /** No plan was found in the time. */
  UNKNOWN,
  /** It has not been solved as it now stands. */
  PENDING,
  /** It has a plan, but the search was stopped before its time. */
  INTERRUPTED,
  FEASIBLE,
  OPTIMAL;

  /** Tells whether the problem got its full search and has a plan. */
  public boolean succeeded() {
    return this == FEASIBLE || this == OPTIMAL;
  }

  /** Tells whether another run with the same content and settings has nothing to add. */
  boolean finished() {
    return succeeded() || this == INFEASIBLE;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
