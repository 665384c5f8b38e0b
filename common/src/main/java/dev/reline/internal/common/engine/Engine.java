package dev.reline.internal.common.engine;

/** A way to find plans or bounds. Engines never call each other; they meet in the incumbent. */
@FunctionalInterface
public interface Engine {
  /** Searches until it is done or the budget is exhausted, and then returns promptly. */
  void solve(Search search);
}
