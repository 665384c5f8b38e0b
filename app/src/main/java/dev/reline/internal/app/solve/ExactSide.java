package dev.reline.internal.app.solve;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.exact.ExactEngine;
import dev.reline.internal.exact.LineProver;
import dev.reline.options.SolveOptions;
import java.util.Optional;

/** The way to the exact module, which a caller may have left off the class path. */
final class ExactSide {
  private static final String MISSING =
      "the exact side is not on the class path; add the artifact dev.reline:reline-exact to prove optima";

  private ExactSide() {}

  /** Loads the native libraries; if that fails, returns why and what to do. */
  static Optional<String> unavailable() {
    try {
      return ExactEngine.unavailable();
    } catch (NoClassDefFoundError absent) {
      return Optional.of(MISSING);
    }
  }

  static boolean worthTrying(CompiledProblem problem) {
    try {
      return ExactEngine.worthTrying(problem);
    } catch (NoClassDefFoundError absent) {
      return false;
    }
  }

  /** Proves what it can; warns if it cannot load. */
  static void prove(Search search, SolveOptions options) {
    if (ready(search)) {
      Present.prove(search, options);
    }
  }

  /** Finds any plan, or proves that there is none. */
  static void decide(Search search) {
    if (ready(search)) {
      Present.decide(search);
    }
  }

  private static boolean ready(Search search) {
    if (search.budget().exhausted()) {
      return false;
    }
    Optional<String> fault = unavailable();
    fault.ifPresent(search.incumbent()::warn);
    return fault.isEmpty();
  }

  /** Loaded only once the module is known to be there. */
  private static final class Present {
    private Present() {}

    static void prove(Search search, SolveOptions options) {
      new ExactEngine(ExactEngine.Model.valueOf(options.backend().name()), options.reductions())
          .solve(search);
    }

    static void decide(Search search) {
      new LineProver().solve(search);
    }
  }
}
