package dev.reline.internal.solver.solve;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.options.Backend;
import dev.reline.options.SolveOptions;

/** The kinds of solve that the {@link Portfolio} tells apart. */
enum Situation {
  /** The user asks for construction alone. */
  CONSTRUCT,
  GENETIC,
  TIMEFOLD,
  /** The user asks for an exact model with no plan to start from. */
  EXACT_COLD,
  /** The user asks for an exact model, and names it. */
  EXACT_NAMED,
  /** The user asks for a proof, which is within reach of CP-SAT. */
  EXACT_SMALL,
  EXACT_LARGE,
  /** The engine {@code auto}, on a problem that CP-SAT may prove. */
  PROVABLE,
  PROVABLE_ON_ONE_THREAD,
  /** A larger problem, with time enough for the decomposition too. */
  AT_LEISURE,
  AT_LEISURE_ON_ONE_THREAD,
  /** A larger problem, whose plan needs all the time. */
  HURRIED,
  HURRIED_ON_ONE_THREAD;

  static Situation of(SolveOptions options, Search search, Provers exact) {
    return switch (options.engine()) {
      case CONSTRUCT -> CONSTRUCT;
      case GENETIC -> GENETIC;
      case TIMEFOLD -> TIMEFOLD;
      case EXACT -> exact(options, search.problem(), exact);
      case AUTO -> auto(search, exact);
    };
  }

  private static Situation exact(SolveOptions options, CompiledProblem problem, Provers exact) {
    if (!options.warmStart()) {
      return EXACT_COLD;
    }
    if (options.backend() != Backend.AUTO) {
      return EXACT_NAMED;
    }
    return exact.worthTrying(problem) ? EXACT_SMALL : EXACT_LARGE;
  }

  private static Situation auto(Search search, Provers exact) {
    boolean alone = search.threads() == 1;
    double size = (double) search.problem().jobs * search.problem().periods;
    if (size
            < PortfolioParameters.DEFAULT.sizePerProofSecond()
                * Math.max(1, search.budget().remainingSeconds())
        && exact.worthTrying(search.problem())) {
      return alone ? PROVABLE_ON_ONE_THREAD : PROVABLE;
    }
    double needed = 5 + size / PortfolioParameters.DEFAULT.sizePerSecond();
    // A choice of workers gives the race far more to try, and the decomposition less to prove.
    if (search.budget().remainingSeconds()
        < (search.problem().has(Shape.WORKERS) ? 2 : 1) * needed) {
      return alone ? HURRIED_ON_ONE_THREAD : HURRIED;
    }
    return alone ? AT_LEISURE_ON_ONE_THREAD : AT_LEISURE;
  }
}
