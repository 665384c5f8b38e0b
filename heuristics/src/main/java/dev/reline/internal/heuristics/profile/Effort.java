package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;

/**
 * How long runs are. They grow with what has been spent, so a search that is stopped early has
 * about what a shorter one would; only the long runs are also timed to end with the budget.
 */
record Effort(SearchParameters parameters, CompiledProblem problem, Budget budget) {
  /** The share of the time left that the last long run leaves for mending. */
  private static final double RESERVE = 0.05;

  /** The share of the time left past which a long run leaves no time for another. */
  private static final double THE_REST = 0.9;

  /** The jobs below which a line needs fewer sweeps, in proportion. */
  private static final double SHORT_LINE = 50;

  /** Returns the length of a short run, in sweeps. */
  double sweeps() {
    double done = budget.spent() + parameters.headStart() * problem.jobs;
    return parameters.sweeps()
        * Math.sqrt(done / problem.jobs)
        * Math.min(1, problem.jobs / SHORT_LINE);
  }

  /** Returns the work of a run of so many sweeps. */
  long work(double sweeps, int stages) {
    double most = parameters.shortRun() * worth(elapsed() + budget.remainingSeconds());
    return (long) Math.min(most, sweeps * problem.jobs * Math.min(stages, parameters.stages()));
  }

  /** Returns the seconds of the next long run, if such runs get this share of the time. */
  double longRun(double share) {
    double left = budget.remainingSeconds();
    double used =
        Math.max(
            elapsed(), Math.min(1, parameters.headStart() * problem.jobs / Budget.WORK_PER_SECOND));
    double ahead = StrictMath.log1p(left / used);
    long runs = Math.round(ahead / StrictMath.log(parameters.growth()));
    return runs <= 1
        ? left * Math.min(1 - RESERVE, share * (2 - share))
        : share * used * StrictMath.expm1(ahead / runs);
  }

  /** Tells whether a long run of so many seconds takes about all the time that is left. */
  boolean needsTheRest(double seconds) {
    return seconds > THE_REST * budget.remainingSeconds();
  }

  /** Returns the work that so many seconds should bring. */
  double worth(double seconds) {
    return seconds * (budget.spent() + Budget.WORK_PER_SECOND) / (elapsed() + 1);
  }

  /** Returns the seconds used, or what the work done is worth. */
  private double elapsed() {
    return budget.limitsWork()
        ? (double) budget.spent() / Budget.WORK_PER_SECOND
        : budget.elapsed().toNanos() / 1e9;
  }
}
