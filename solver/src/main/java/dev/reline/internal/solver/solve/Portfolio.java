package dev.reline.internal.solver.solve;

import static dev.reline.internal.solver.solve.Lineup.admitted;
import static dev.reline.internal.solver.solve.Lineup.inTurn;
import static dev.reline.internal.solver.solve.Lineup.share;

import dev.reline.internal.common.bounds.ForcedMoveBound;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.genetic.GeneticEngine;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.internal.heuristics.profile.StartPlan;
import dev.reline.internal.heuristics.salbp.FewestStations;
import dev.reline.internal.heuristics.salbp.SalbpEngine;
import dev.reline.internal.heuristics.timefold.RuleSearch;
import dev.reline.internal.heuristics.timefold.TimefoldEngine;
import dev.reline.internal.solver.scheduler.Scheduler;
import dev.reline.options.Backend;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;

/** The steps of a solve: the instant proofs, a first plan, and then the engine asked for. */
final class Portfolio implements Engine {
  private final PortfolioParameters parameters;
  private final SolveOptions options;
  private final CompiledProblem problem;
  private final Provers exact;
  private final double size;

  Portfolio(PortfolioParameters parameters, SolveOptions options, CompiledProblem problem) {
    this.parameters = parameters;
    this.options = options;
    this.problem = problem;
    exact = new Provers(options);
    size = (double) problem.jobs * problem.periods;
  }

  @Override
  public void solve(Search search) {
    if (asked(EngineKind.EXACT)) {
      exact.require(problem);
    }
    if (problem.has(Shape.PLAN_CONSTRAINTS)) {
      Engine supplier =
          relaxed -> new Portfolio(parameters, options, relaxed.problem()).solve(relaxed);
      admitted(new RuleSearch(supplier, admitted(new PlanSearch()))).solve(search);
      return;
    }
    Opening.screen(search);
    if (!search.incumbent().settled()) {
      options.start().ifPresent(plan -> new StartPlan(plan).solve(search));
      inTurn(opening(), this::improve).solve(search);
    }
  }

  /** Finds any plan of a problem without costs, or rules one out. */
  void decide(Search search) {
    Opening.screen(search);
    Opening.firstPlan(parameters, exact, false).solve(search);
    if (search.incumbent().best().isEmpty() && !options.nativeCode()) {
      scheduler(true, false).solve(search);
    }
  }

  private void improve(Search search) {
    Engine engine =
        switch (options.engine()) {
          case AUTO -> scheduler(true, true);
          case EXACT -> proof();
          case CONSTRUCT -> share(0.5, 0.25, forcedMoves());
          case GENETIC -> bounded(new GeneticEngine());
          case TIMEFOLD -> bounded(new TimefoldEngine(new Construction(), new PlanSearch()));
        };
    engine.solve(search);
  }

  /** A short search comes first, since a good plan to start from cuts the exact model down. */
  private Engine proof() {
    if (!options.warmStart()) {
      return exact::prove;
    }
    return inTurn(
        share(0.2, 0.01 + size * size * 5e-6, admitted(new PlanSearch())),
        options.backend() == Backend.AUTO ? scheduler(false, true) : exact::prove);
  }

  private Engine scheduler(boolean withPlans, boolean withModel) {
    Function<IntSupplier, Engine> plans =
        cores -> search -> admitted(PlanSearch.onCores(cores)).solve(search);
    // The model's prospects are judged in its first turn, which a short solve never reaches.
    Engine model =
        search -> {
          if (asked(EngineKind.EXACT) || exact.worthTrying(problem)) {
            exact.prove(search);
          }
        };
    return new Scheduler(
        parameters.scheduler(),
        withPlans ? Optional.of(plans) : Optional.empty(),
        nearProof -> inTurn(share(0.1, forcedMoves()), exact.decomposition(nearProof)),
        withModel ? Optional.of(model) : Optional.empty());
  }

  /** The first plan, and the special cases that SALBP-1 settles. */
  private Engine opening() {
    if (asked(EngineKind.EXACT) && !options.warmStart()) {
      return inTurn();
    }
    Engine firstPlan = Opening.firstPlan(parameters, exact, asked(EngineKind.CONSTRUCT));
    if (asked(EngineKind.AUTO) && SalbpEngine.suits(problem)) {
      return inTurn(admitted(new SalbpEngine()), firstPlan);
    }
    return asked(EngineKind.AUTO) && PeriodByPeriod.suits(problem)
        ? inTurn(firstPlan, share(0.7, admitted(new PeriodByPeriod())))
        : firstPlan;
  }

  private boolean asked(EngineKind kind) {
    return options.engine() == kind;
  }

  /** An engine that plans its time as a whole is not scheduled, and gets only the quick bound. */
  private Engine bounded(Engine main) {
    return inTurn(share(0.04, forcedMoves()), admitted(main));
  }

  /** The bound on forced moves, which gains little after a second or so. */
  private Engine forcedMoves() {
    return share(
        1,
        Math.min(size / 3_000, 1 + size / 30_000) + 0.02,
        search -> {
          StationBounds tight =
              FewestStations.tighten(problem, StationBounds.of(problem), search.budget().part(0.2));
          admitted(new ForcedMoveBound(tight)).solve(search);
        });
  }
}
