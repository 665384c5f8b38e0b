package dev.reline.internal.exact.cpsat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.PaceLevels;
import dev.reline.model.Reduction;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/** How large a Boolean model may be. The solver needs some kilobytes for each placing of a job. */
public final class ModelSize {
  /** Past this many placings of jobs, the solvers seldom add to what a heuristic finds. */
  private static final long PROMISING_PLACINGS = 4_000;

  private static final long USEFUL_PLACINGS = 120_000;

  /** Bytes of Java heap that a placing takes while the model is built, with room to spare. */
  private static final long HEAP_PER_PLACING = 6_000;

  private ModelSize() {}

  /** Tells whether a model of these problems is small enough for a proof to be likely. */
  public static boolean promising(List<CompiledProblem> problems) {
    return problems.stream().mapToLong(problem -> (long) problem.jobs * problem.periods).sum()
            <= PROMISING_PLACINGS
        && problems.stream().mapToLong(ModelSize::likelyPlacings).sum() <= PROMISING_PLACINGS;
  }

  /** The incumbent's cost will rule out most counts above the least. */
  private static long likelyPlacings(CompiledProblem problem) {
    Domains domains = Domains.of(problem, EnumSet.allOf(Reduction.class));
    long placings = 0;
    for (int t = 0; t < problem.periods; t++) {
      for (int job = 0; job < problem.jobs; job++) {
        placings +=
            Math.max(
                1,
                domains.leastWorkplaces(t) + 3 - domains.tail(t, job) - domains.earliest(t, job));
      }
    }
    return placings;
  }

  /** Tells whether the model of all periods can be built and solved in reasonable memory. */
  static boolean fits(Domains domains, long room) {
    return IntStream.range(0, domains.problem.periods).mapToLong(t -> of(domains, t, room)).sum()
        <= limit(domains);
  }

  /** Tells whether the model would fit if a ceiling on the cost left only the fewest workplaces. */
  static boolean mayFit(Domains domains) {
    int[] least =
        IntStream.range(0, domains.problem.periods).map(domains::leastWorkplaces).toArray();
    return fits(domains.narrowed(least, least, Arrays.stream(least).max().orElseThrow()), 0);
  }

  static boolean fitsPeriod(Domains domains, int period) {
    return of(domains, period, Limits.EXACT_SUM) <= limit(domains);
  }

  /** Returns the placings, with what else grows with the problem converted to their like. */
  private static long of(Domains domains, int period, long room) {
    CompiledProblem problem = domains.problem;
    long stations = Math.max(0, domains.lastStation(period));
    long placings = domains.placings(period);
    long arcs = Arrays.stream(problem.graph.predecessors).mapToLong(before -> before.length).sum();
    long others = problem.jobs + stations + domains.furtherTerms(period) / 2;
    long workplaces = stations * problem.workerLimits.mostWorkers;
    return placings
        + workplaces * (PaceLevels.count(problem, period, room) + problem.setUps.kinds)
        + placings * (problem.workerLimits.mostWorkers - 1) / 4
        + placings * arcs / problem.jobs / 10
        + stations * others / 20;
  }

  private static long limit(Domains domains) {
    return domains.sizeLimit.most(USEFUL_PLACINGS, HEAP_PER_PLACING);
  }
}
