package dev.reline.internal.exact;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.exact.cpsat.AnyPlan;
import dev.reline.internal.exact.cpsat.CpSatEngine;
import dev.reline.internal.exact.cpsat.ModelSize;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.SizeLimit;
import dev.reline.internal.exact.ortools.Natives;
import dev.reline.internal.exact.scip.ScipEngine;
import dev.reline.model.Reduction;
import dev.reline.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Proves a plan optimal, or a problem infeasible, starting from the incumbent if it has a plan. */
public final class ExactEngine implements Engine {
  /** What both models implement. */
  static final Set<Shape> SHAPES =
      Set.of(
          Shape.LOAD,
          Shape.CAPACITY,
          Shape.ORDER,
          Shape.DOMAIN,
          Shape.CHANGE_LIMIT,
          Shape.GAPS,
          Shape.WORKERS,
          Shape.PACE,
          Shape.SET_UP,
          Shape.PLACEMENT_COST);

  /** Which model to solve. */
  public enum Model {
    /** CP-SAT, after a first plan if there is none; the MIP where only that one fits. */
    AUTO,
    CPSAT,
    MIP
  }

  private final Model model;
  private final Set<Reduction> reductions;
  private final SizeLimit sizeLimit;

  public ExactEngine(Model model, Set<Reduction> reductions) {
    this(model, reductions, SizeLimit.USEFUL);
  }

  private ExactEngine(Model model, Set<Reduction> reductions, SizeLimit sizeLimit) {
    this.model = model;
    this.reductions = Set.copyOf(reductions);
    this.sizeLimit = sizeLimit;
  }

  /**
   * Returns this engine for models of any size that memory allows, however poor their prospects.
   */
  public ExactEngine ofAnySize() {
    return new ExactEngine(model, reductions, SizeLimit.MEMORY);
  }

  /** Tells whether a proof is likely enough to deserve a core. Loads no native code. */
  public static boolean worthTrying(CompiledProblem problem) {
    return ModelSize.promising(List.of(problem));
  }

  /** Loads the native libraries; if that fails, returns why and what to do. */
  public static Optional<String> unavailable() {
    return Natives.unavailable();
  }

  @Override
  public Set<Shape> shapes() {
    return SHAPES;
  }

  /** A view at fixed paces hides what they cost. */
  @Override
  public boolean supports(CompiledProblem problem) {
    return SHAPES.containsAll(problem.shapes) && problem.fixedPaces.isEmpty();
  }

  @Override
  public void solve(Search search) {
    Incumbent incumbent = search.incumbent();
    if (search.budget().exhausted() || incumbent.settled()) {
      return;
    }
    Optional<String> failure = unavailable();
    if (failure.isPresent()) {
      incumbent.warn(Warning.Kind.NO_EXACT_MODEL, failure.get());
    } else if (!solveIfItFits(search, Domains.of(search.problem(), reductions, sizeLimit))) {
      incumbent.warn(
          Warning.Kind.NO_EXACT_MODEL,
          "the problem is too large for "
              + switch (model) {
                case AUTO -> "either exact model";
                case CPSAT -> "the CP-SAT model";
                case MIP -> "the MIP";
              }
              + "; any plan and bound come from the other methods");
    }
  }

  private boolean solveIfItFits(Search search, Domains domains) {
    if (model == Model.AUTO && search.incumbent().best().isEmpty()) {
      new AnyPlan(search.withBudget(search.budget().part(0.5)), domains).solve();
    }
    if (search.incumbent().settled()
        || (model != Model.MIP && new CpSatEngine(search, domains).solve())) {
      return true;
    }
    if (model == Model.CPSAT || !ScipEngine.fits(domains)) {
      return false;
    }
    return !new ScipEngine(search, domains).solve() || new CpSatEngine(search, domains).solve();
  }
}
