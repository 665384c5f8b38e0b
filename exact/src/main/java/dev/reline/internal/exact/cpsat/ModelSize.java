package dev.reline.internal.exact.cpsat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.exact.domain.Domains;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How large a Boolean model may be. The solver needs some kilobytes for each placing of a job. */
final class ModelSize {
  private static final long USEFUL_PLACINGS = 120_000;

  /** Bytes of Java heap that a placing takes while the model is built, with room to spare. */
  private static final long HEAP_PER_PLACING = 6_000;

  private ModelSize() {}

  /** Tells whether the model of all periods can be built and solved in reasonable memory. */
  static boolean fits(Domains domains) {
    return IntStream.range(0, domains.problem.periods).mapToLong(t -> of(domains, t)).sum()
        <= limit(domains);
  }

  /** Tells whether the model would fit if a ceiling on the cost left only the fewest workplaces. */
  static boolean mayFit(Domains domains) {
    int[] least =
        IntStream.range(0, domains.problem.periods).map(domains::leastWorkplaces).toArray();
    return fits(domains.narrowed(least, least, Arrays.stream(least).max().orElseThrow()));
  }

  static boolean fits(Domains domains, int period) {
    return of(domains, period) <= limit(domains);
  }

  /** Returns the placings, with what else grows with the problem converted to their like. */
  private static long of(Domains domains, int period) {
    CompiledProblem problem = domains.problem;
    long stations = Math.max(0, domains.lastStation(period));
    long placings = domains.placings(period);
    long arcs = Arrays.stream(problem.graph.predecessors).mapToLong(before -> before.length).sum();
    long others = problem.jobs + stations + domains.furtherTerms(period) / 2;
    return placings
        + placings * (problem.workerLimits.mostWorkers - 1) / 4
        + placings * arcs / problem.jobs / 10
        + stations * others / 20;
  }

  private static long limit(Domains domains) {
    return domains.sizeLimit.most(USEFUL_PLACINGS, HEAP_PER_PLACING);
  }
}
