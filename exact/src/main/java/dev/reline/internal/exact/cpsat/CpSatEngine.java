package dev.reline.internal.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.exact.domain.CountArcs;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.SpareStations;
import dev.reline.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Solves the compact model, cut down by the incumbent's cost and hinted with its plan. A search by
 * cores, with no LP, finds nearly all proofs. Where it fails, an LP often has the better bound.
 */
public final class CpSatEngine {
  static final String SOURCE = "cp-sat";

  private static final double SHARE_OF_CORES = 0.8;

  /** With less time, the search by cores gets it all: an LP's share would be too short to help. */
  private static final double SECONDS_FOR_BOTH = 5;

  /** With more workers, OR-Tools 9.15 has been seen to report infeasibility wrongly. */
  private static final int MOST_WORKERS = 8;

  /** A model with fewer variables is solved before further threads are of any use. */
  private static final int VARIABLES_FOR_THREADS = 300;

  /** Each worker holds its own copy of every variable, so large models get fewer workers. */
  private static final int MOST_COPIES = 300_000;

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
    return ModelSize.mayFit(domains)
        && solve(partForCores(search.budget()), true)
        && solve(search.budget(), false);
  }

  static Budget partForCores(Budget budget) {
    return budget.part(budget.remainingSeconds() < SECONDS_FOR_BOTH ? 1 : SHARE_OF_CORES);
  }

  private boolean solve(Budget budget, boolean byCores) {
    if (budget.exhausted() || incumbent.settled()) {
      return true;
    }
    Optional<Incumbent.Best> best = incumbent.best();
    long ceiling = best.map(Incumbent.Best::cost).orElse(Incumbent.NO_PLAN);
    Optional<CountArcs> graph = CountArcs.of(domains, ceiling);
    if (graph.isEmpty()) {
      return false;
    }
    if (graph.get().isEmpty()) {
      incumbent.refute(Refutation.overall(""), SOURCE);
      return true;
    }
    long room = best.isPresent() ? ceiling - graph.get().floor() : Limits.EXACT_SUM;
    Domains narrowed = graph.get().domains();
    if (!ModelSize.fits(narrowed, room)) {
      return false;
    }
    incumbent.raiseBound(graph.get().floor(), SOURCE);
    SatModel model = new SatModel();
    Optional<Schedule> hint =
        best.map(known -> SpareStations.closeUp(domains.problem, known.schedule()));
    PlanModel plan = new PlanModel(model, graph.get(), narrowed, hint, room);
    if (plan.build(budget)) {
      if (domains.problem.workerLimits.gaps) {
        plan.useSpareStationsInOrder();
      }
      CpModel whole = model.withObjective(ceiling, plan.hinted);
      SatSolve<Schedule> solve = new SatSolve<>(budget, search.seed(), whole, plan::decode);
      CpSolverStatus status =
          solve.run(parameters(whole, budget, search.threads(), byCores), () -> passOn(solve));
      passOn(solve);
      conclude(status, solve.bound().stream().map(bound -> bound + model.offset()).findAny());
    }
    return true;
  }

  /** Offers the solver's latest plan, and tells whether there is anything left to prove. */
  private boolean passOn(SatSolve<Schedule> solve) {
    solve.takeSolution().ifPresent(schedule -> incumbent.offer(schedule, SOURCE));
    return !incumbent.settled();
  }

  /** The incumbent is always a solution of the model, so a claim against it exposes the solver. */
  private void conclude(CpSolverStatus status, OptionalLong bound) {
    boolean refuted = status == CpSolverStatus.INFEASIBLE;
    if (status == CpSolverStatus.MODEL_INVALID) {
      incumbent.warn(
          Warning.Kind.NO_EXACT_MODEL,
          "the figures are too large for CP-SAT; round them, or use a larger unit");
    } else if (refuted
        ? incumbent.best().isPresent()
        : bound.orElse(Incumbent.NO_BOUND) > incumbent.cost()) {
      incumbent.warn(
          Warning.Kind.NO_EXACT_MODEL,
          "CP-SAT contradicted a checked plan, so its bound was set aside");
    } else if (refuted) {
      incumbent.refute(Refutation.overall(""), SOURCE);
    } else if (status == CpSolverStatus.OPTIMAL) {
      incumbent.raiseBound(incumbent.cost(), SOURCE);
    } else {
      bound.ifPresent(value -> incumbent.raiseBound(value, SOURCE));
    }
  }

  static SatParameters.Builder parameters(
      CpModel model, Budget budget, int threads, boolean byCores) {
    SatParameters.Builder parameters = SatParameters.newBuilder().setCoreMinimizationLevel(1);
    if (byCores) {
      // These steps take more time from a search by cores than they save it.
      parameters.setCpModelProbingLevel(0).setUseSatInprocessing(false).setSymmetryLevel(0);
      parameters.setCoverOptimization(false);
    }
    int variables = model.getBuilder().getVariablesCount();
    int workers = Math.min(Math.min(MOST_WORKERS, threads), MOST_COPIES / variables);
    if (workers <= 1
        || budget.limitsWork()
        || variables < VARIABLES_FOR_THREADS
        || model.getBuilder().getObjective().getVarsCount() < 2) {
      return parameters
          .setNumWorkers(1)
          .setOptimizeWithCore(byCores)
          .setLinearizationLevel(byCores ? 0 : 2);
    }
    // Half of the threads prove, and the others search the neighbourhood of the best plan.
    List<String> provers =
        byCores
            ? List.of("core", "max_lp", "quick_restart_no_lp", "lb_tree_search")
            : List.of("max_lp", "lb_tree_search", "core", "quick_restart_no_lp");
    return parameters
        .setNumWorkers(workers)
        .setNumFullSubsolvers(workers / 2)
        .addAllSubsolvers(provers.subList(0, workers / 2));
  }
}
