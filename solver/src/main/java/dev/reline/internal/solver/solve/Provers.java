package dev.reline.internal.solver.solve;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.ExactEngine;
import dev.reline.internal.exact.LineProver;
import dev.reline.internal.exact.relax.Decomposition;
import dev.reline.model.InvalidInputException;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Warning;
import java.util.Optional;
import java.util.function.Consumer;

/** The way to the exact module, which a caller may have left off the class path. */
final class Provers {
  private static final String MISSING =
      "the exact side is not on the class path; add the artifact dev.reline:reline-exact to prove optima";

  private static final String SWITCHED_OFF =
      "the exact engine needs native code, which is switched off";

  private static final boolean PRESENT =
      Provers.class.getResource("/dev/reline/internal/exact/ExactEngine.class") != null;

  private final SolveOptions options;

  Provers(SolveOptions options) {
    this.options = options;
  }

  /** Refuses a solve that asks for the exact engine where that cannot run. */
  void require(CompiledProblem problem) {
    if (problem.has(Shape.STATION_FUNCTION) || problem.has(Shape.PLAN_CONSTRAINTS)) {
      throw new InvalidInputException(
          "", "", "the exact engine cannot see the plant's own rules; use the engine auto");
    }
    Optional<String> fault = options.nativeCode() ? unavailable() : Optional.of(SWITCHED_OFF);
    if (fault.isPresent()) {
      throw new InvalidInputException("", "", fault.get());
    }
  }

  /** Loads the native libraries; if that fails, returns why and what to do. */
  private static Optional<String> unavailable() {
    try {
      return ExactEngine.unavailable();
    } catch (NoClassDefFoundError absent) {
      return Optional.of(MISSING);
    }
  }

  boolean worthTrying(CompiledProblem problem) {
    return PRESENT && options.nativeCode() && ExactEngine.worthTrying(problem);
  }

  /** Returns the decomposition, which needs no native code, and reports when a proof is near. */
  Engine decomposition(Consumer<Engine> nearProof) {
    return search -> {
      if (PRESENT) {
        Present.decompose(search, nearProof);
      }
    };
  }

  /** Proves what it can; warns if it cannot load. */
  void prove(Search search) {
    if (ready(search)) {
      Present.prove(search, options);
    }
  }

  /** Finds any plan, or proves that there is none. */
  void decide(Search search) {
    if (ready(search)) {
      Present.decide(search);
    }
  }

  private boolean ready(Search search) {
    if (!options.nativeCode() || search.budget().exhausted()) {
      return false;
    }
    Optional<String> fault = unavailable();
    fault.ifPresent(text -> search.incumbent().warn(Warning.Kind.NO_EXACT_MODEL, text));
    return fault.isEmpty();
  }

  /** Loaded only once the module is known to be there. */
  private static final class Present {
    private Present() {}

    static void prove(Search search, SolveOptions options) {
      ExactEngine.Model model = ExactEngine.Model.valueOf(options.backend().name());
      ExactEngine engine = new ExactEngine(model, options.reductions());
      // Who names a back end wants to see it run, however poor its prospects.
      boolean named = options.engine() == EngineKind.EXACT && model != ExactEngine.Model.AUTO;
      Lineup.admitted(named ? engine.ofAnySize() : engine).solve(search);
    }

    static void decompose(Search search, Consumer<Engine> nearProof) {
      Lineup.admitted(new Decomposition(nearProof)).solve(search);
    }

    static void decide(Search search) {
      Lineup.admitted(new LineProver()).solve(search);
    }
  }
}
