package dev.reline.internal.exact.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.engine.Incumbent;
import dev.reline.internal.engine.Refutation;
import dev.reline.internal.engine.Search;
import dev.reline.internal.exact.domain.CountGraph;
import dev.reline.internal.exact.domain.Domains;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Solves the compact model, cut down by the incumbent's cost and hinted with its plan. */
public final class CpSatEngine {
  static final String SOURCE = "cp-sat";

  private final Search search;
  private final Incumbent incumbent;
  private final Domains domains;

  public CpSatEngine(Search search, Domains domains) {
    this.search = search;
    this.domains = domains;
    incumbent = search.incumbent();
  }

  /** Solves until proof or the end of the budget; returns false if the model is too large. */
  public boolean solve() {
    Optional<Incumbent.Best> best = incumbent.best();
    long ceiling = best.map(Incumbent.Best::cost).orElse(Incumbent.NO_PLAN);
    Optional<CountGraph> graph = CountGraph.of(domains, ceiling);
    if (graph.isEmpty() || !ModelSize.fits(graph.get().domains())) {
      return false;
    }
    if (graph.get().isEmpty()) {
      incumbent.refute(Refutation.overall(""), SOURCE);
      return true;
    }
    incumbent.raiseBound(graph.get().floor(), SOURCE);
    if (search.budget().exhausted()) {
      return true;
    }
    PlanModel plan = new PlanModel(graph.get(), best.map(Incumbent.Best::schedule));
    SatSolve<Schedule> solve =
        new SatSolve<>(search, plan.model.withObjective(ceiling, plan.hinted), plan::decode);
    BooleanSupplier report =
        () -> {
          solve.takeSolution().ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
          return !incumbent.settled();
        };
    CpSolverStatus status =
        solve.run(
            SatParameters.newBuilder()
                .setNumWorkers(1)
                .setOptimizeWithCore(true)
                .setLinearizationLevel(0),
            report);
    solve.takeSolution().ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
    solve.bound().ifPresent(bound -> incumbent.raiseBound(bound + plan.model.offset(), SOURCE));
    if (status == CpSolverStatus.OPTIMAL) {
      incumbent.raiseBound(incumbent.cost(), SOURCE);
    } else if (status == CpSolverStatus.INFEASIBLE) {
      incumbent.refute(Refutation.overall(""), SOURCE);
    }
    return true;
  }
}
