package dev.reline.internal.exact.scip;

import com.google.ortools.linearsolver.MPSolver;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.mip.LinearModel;
import dev.reline.internal.exact.mip.PaperModel;
import dev.reline.result.Warning;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Solves the paper's MIP. A plan counts only once the checker has passed it, and a bound only where
 * SCIP's tolerances are far below one tick and one unit of money.
 */
public final class ScipEngine {
  private static final String SOURCE = "scip";
  private static final long USEFUL_COEFFICIENTS = 3_000_000;
  private static final long HEAP_PER_COEFFICIENT = 200;

  // SCIP meets rows to a relative 1e-7, and compares objective values to a relative 1e-9.
  private static final long SAFE_TICKS = 1_000_000;
  private static final long SAFE_COEFFICIENT = 5_000_000;
  private static final long SAFE_OBJECTIVE = 100_000_000;

  private final Search search;
  private final Domains domains;

  public ScipEngine(Search search, Domains domains) {
    this.search = search;
    this.domains = domains;
  }

  /** Tells whether the model can be built and solved in reasonable memory. */
  public static boolean fits(Domains domains) {
    return PaperModel.size(domains)
        <= domains.sizeLimit.most(USEFUL_COEFFICIENTS, HEAP_PER_COEFFICIENT);
  }

  /** Solves, and tells whether SCIP came to a verdict that only exact arithmetic can confirm. */
  public boolean solve() {
    return PaperModel.within(domains, search.budget()).map(this::solve).orElse(false);
  }

  private boolean solve(PaperModel model) {
    Incumbent incumbent = search.incumbent();
    Map<Integer, Boolean> hint =
        incumbent.schedule().filter(domains::contains).map(model::encode).orElse(Map.of());
    boolean safe = isSafe(model.linear);
    Budget budget = safe ? search.budget() : search.budget().part(0.5);
    ScipSolve.Answer answer = ScipSolve.solve(model.linear, hint, budget, search.seed());
    if (!answer.values().isEmpty()) {
      Schedule schedule = model.decode(answer.values().stream().mapToDouble(v -> v).toArray());
      if (new Checker(search.problem().source).check(search.problem().decode(schedule)).valid()) {
        incumbent.offer(schedule, SOURCE);
      } else {
        safe = false;
      }
    }
    if (safe && Math.abs(answer.bound()) <= SAFE_OBJECTIVE) {
      // Costs are whole, so a bound that is right to within half a unit can be rounded.
      long bound = (long) Math.ceil(answer.bound() - 0.5) + model.linear.constant();
      if (bound <= incumbent.cost()) {
        incumbent.raiseBound(bound, SOURCE);
      }
    }
    boolean stopped =
        answer.status() == MPSolver.ResultStatus.FEASIBLE
            || answer.status() == MPSolver.ResultStatus.NOT_SOLVED;
    if (incumbent.settled() || (safe && (stopped || budget.exhausted()))) {
      return false;
    }
    if (answer.status() != MPSolver.ResultStatus.INFEASIBLE) {
      incumbent.warn(
          Warning.Kind.NO_EXACT_MODEL,
          "SCIP cannot prove this exactly, as happens with very large or fine figures;"
              + " CP-SAT takes over");
    }
    return true;
  }

  private boolean isSafe(LinearModel model) {
    CompiledProblem problem = search.problem();
    return IntStream.range(0, problem.periods)
            .mapToObj(problem.capacities::all)
            .flatMap(List::stream)
            .allMatch(
                capacity -> capacity.highAnywhere(problem.workerLimits.mostWorkers) <= SAFE_TICKS)
        && model.variables().stream()
            .allMatch(variable -> Math.abs(variable.cost()) <= SAFE_COEFFICIENT);
  }
}
