package dev.reline.internal.benchmarks;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A named way to solve a problem.
 *
 * @param seeded whether chance matters so much that it is run with several seeds
 */
record Competitor(String name, BiFunction<Problem, SolveOptions, Result> method, boolean seeded) {
  /** Returns a whole solve, as a user would ask for it. */
  static Competitor of(EngineKind kind) {
    return new Competitor(
        kind.toString(),
        (problem, options) -> Solver.solve(problem, options.withEngine(kind)),
        true);
  }

  /** Returns one engine alone, with no bounds beside it. */
  static Competitor ofEngine(String name, Engine engine) {
    return new Competitor(
        name,
        (problem, options) -> {
          Budget budget = Budget.ofTime(options.time().orElseThrow());
          CompiledProblem compiled = new CompiledProblem(problem);
          Incumbent incumbent = new Incumbent(compiled, budget, options.listener());
          engine.solve(new Search(compiled, budget, options.seed(), options.threads(), incumbent));
          return incumbent.result(name, options.seed(), false);
        },
        true);
  }

  Competitor once() {
    return new Competitor(name, method, false);
  }

  Measurement run(Problem problem, SolveOptions options) {
    List<Measurement.Point> trace = new ArrayList<>();
    Result result =
        method.apply(
            problem,
            options.withListener(
                progress ->
                    progress
                        .cost()
                        .filter(
                            cost ->
                                trace.isEmpty()
                                    || cost.compareTo(trace.get(trace.size() - 1).cost()) < 0)
                        .ifPresent(
                            cost ->
                                trace.add(
                                    new Measurement.Point(
                                        progress.elapsed(), cost, progress.source())))));
    return new Measurement(
        problem.name(),
        name,
        options,
        result.status(),
        result.lowerBound(),
        result.run().orElseThrow().elapsed(),
        List.copyOf(trace));
  }

  /** Loads and compiles its code, so that the order of the runs favours nobody. */
  void warmUp(Problem problem, SolveOptions options) {
    Duration time = Collections.min(List.of(options.time().orElseThrow(), Duration.ofSeconds(1)));
    run(problem, options.withTime(time));
  }
}
