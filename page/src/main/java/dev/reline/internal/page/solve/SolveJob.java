package dev.reline.internal.page.solve;

import java.util.List;

/** What a solving process does in place of looking for the plan of least cost. */
public sealed interface SolveJob permits EvenOutJob, HedgeJob {
  /** Returns the options by which the process knows it. */
  List<String> options();

  /** Writes what the process needs besides the scenario's problem and plan. */
  default void handOver(SolveFiles files) {}
}
