package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.Shape;

/** Judges a partial line by the work that it leaves to the stations after it. */
final class RemainingWork {
  private final CompiledProblem problem;
  private final Span span;
  private final ReferenceLine reference;
  private final BeamParameters parameters;

  // The loads that the remaining workers should keep between.
  private final double lightest;
  private final double heaviest;

  private final double tickCost;
  private final double workerCost;

  RemainingWork(
      CompiledProblem problem,
      Span span,
      ReferenceLine reference,
      BeamParameters parameters,
      double moveCost) {
    this.problem = problem;
    this.span = span;
    this.reference = reference;
    this.parameters = parameters;
    double even = (double) span.total / parameters.count();
    double margin = Math.min(0.15 * span.meanTime, 0.25 * (span.high - span.low));
    lightest = parameters.lazy() ? Math.min(even, span.low + 2 * margin) : even;
    heaviest = parameters.lazy() ? Math.max(even, span.high - margin) : even;
    tickCost = parameters.pull() * moveCost / span.meanTime;
    workerCost =
        problem.has(Shape.WORKERS)
            ? parameters.resizing() * moveCost * problem.jobs / parameters.count()
            : 0;
  }

  /** Tells whether some number of the workers still to come can carry it. */
  boolean fits(long remaining, int station) {
    long fewest = span.fewest(remaining);
    return fewest <= (long) (problem.highest - station) * problem.workerLimits.mostWorkers
        && (parameters.lenient() || fewest <= span.most(remaining));
  }

  /** Estimates what it will cost, after a station up to which so many workers are placed. */
  double cost(long remaining, int station, int opened) {
    int left = parameters.count() - opened;
    return tickCost
            * Math.max(0, Math.max(remaining - left * heaviest, left * lightest - remaining))
        + workerCost * Math.abs(left - reference.workersAfter(station));
  }
}
