package dev.reline.internal.app.solve;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.ForcedMoveBound;
import dev.reline.internal.common.bounds.Refutations;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.heuristics.anneal.WorkerPool;
import dev.reline.internal.heuristics.genetic.GeneticEngine;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.internal.heuristics.profile.StartPlan;
import dev.reline.internal.heuristics.salbp.FewestStations;
import dev.reline.internal.heuristics.salbp.SalbpEngine;
import dev.reline.internal.heuristics.timefold.TimefoldEngine;
import dev.reline.model.InvalidInputException;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;

/** Which engines run, in what order and on which cores. */
record Portfolio(SolveOptions options) implements Engine {
  /**
   * Up to this many job-periods a proof is likely, and the kernel has little left to find after a
   * moment.
   */
  private static final int PROVABLE = 200;

  /** On two cores, a larger problem gives one to the exact side only with this much time. */
  private static final double LEISURE_SECONDS = 40;

  @Override
  public void solve(Search search) {
    if (options.engine() == EngineKind.EXACT) {
      ExactSide.unavailable()
          .ifPresent(
              fault -> {
                throw new InvalidInputException("", "", fault);
              });
    }
    StationBounds bounds = screen(search);
    if (search.incumbent().settled()) {
      return;
    }
    options.start().ifPresent(plan -> new StartPlan(plan).solve(search));
    if (options.engine() == EngineKind.EXACT && !options.warmStart()) {
      ExactSide.prove(search, options);
      return;
    }
    if (options.engine() == EngineKind.AUTO && SalbpEngine.suits(search.problem())) {
      new SalbpEngine().solve(search);
    }
    if (search.budget().exhausted()) {
      return;
    }
    findPlan(search, options.engine() == EngineKind.CONSTRUCT);
    Engine bounding = beside -> raiseBound(beside, bounds);
    switch (options.engine()) {
      case CONSTRUCT -> bounding.solve(part(search, 0.5, 0.25));
      case TIMEFOLD ->
          together(
              search, new TimefoldEngine(new Construction(), new PlanSearch()), bounding, 0.08);
      case GENETIC -> together(search, new GeneticEngine(), bounding, 0.08);
      case EXACT -> exact(search, bounding);
      case AUTO -> auto(search, bounds, bounding);
    }
  }

  /** Finds any plan or rules one out, and stops there. */
  static void decide(Search search) {
    screen(search);
    findPlan(search, false);
  }

  /** The instant proofs: of infeasibility, and of a floor under the cost. */
  private static StationBounds screen(Search search) {
    StationBounds bounds = StationBounds.of(search.problem());
    Refutations.find(search.problem(), bounds)
        .ifPresentOrElse(
            refutation -> search.incumbent().refute(refutation, "bounds"),
            () -> search.incumbent().raiseBound(CostFloor.of(search.problem(), bounds), "bounds"));
    return bounds;
  }

  /**
   * Construction first; where it fails, the exact side looks for a plan or for the proof that there
   * is none.
   */
  private static void findPlan(Search search, boolean allRules) {
    Incumbent incumbent = search.incumbent();
    if (incumbent.settled() || (!allRules && incumbent.best().isPresent())) {
      return;
    }
    long size = (long) search.problem().jobs * search.problem().periods;
    // The smaller the problem, the sooner the exact side is the quicker way.
    new Construction(allRules)
        .solve(
            size <= 4_000
                ? part(search, 0.4, 0.15 + size / 2_000.0)
                : search.withBudget(search.budget().part(0.85)));
    if (incumbent.best().isEmpty()) {
      ExactSide.decide(search.withBudget(search.budget().part(allRules ? 1 : 0.5)));
    }
  }

  private static void raiseBound(Search search, StationBounds bounds) {
    if (!search.budget().exhausted()) {
      // The bound gains little after this long.
      Search capped =
          part(search, 1, 1 + search.problem().jobs * (search.problem().periods / 30_000.0));
      new ForcedMoveBound(
              FewestStations.tighten(search.problem(), bounds, capped.budget().part(0.2)))
          .solve(capped);
    }
  }

  private void exact(Search search, Engine bounding) {
    warmUp(search);
    if (!ExactSide.worthTrying(search.problem())) {
      bounding.solve(part(search, 0.1, 2));
    }
    ExactSide.prove(search, options);
  }

  private void auto(Search search, StationBounds bounds, Engine bounding) {
    CompiledProblem problem = search.problem();
    if (!search.budget().exhausted() && PeriodByPeriod.suits(problem)) {
      new PeriodByPeriod(bounds).solve(search.withBudget(search.budget().part(0.7)));
    }
    boolean worthTrying = !search.budget().exhausted() && ExactSide.worthTrying(problem);
    Engine prover = beside -> ExactSide.prove(beside, options);
    if (worthTrying && problem.jobs * problem.periods <= PROVABLE) {
      warmUp(search);
      // A proof needs one thread; the kernel keeps another, for the case that none comes.
      Engine kernel =
          beside -> {
            bounding.solve(part(beside, 0.2, 0.1));
            new PlanSearch().solve(beside);
          };
      Engine mostCores =
          beside -> prover.solve(beside.withThreads(Math.max(1, search.threads() - 1)));
      together(
          search.withSeed(search.seed() + 1), mostCores, kernel, search.threads() > 1 ? 1 : 0.1);
    } else if (worthTrying
        && (search.threads() > 2 || search.budget().remainingSeconds() > LEISURE_SECONDS)) {
      together(search.withBudget(search.budget().part(0.4)), new PlanSearch(), bounding, 0.1);
      Engine kernel =
          beside -> new PlanSearch().solve(beside.withThreads(Math.max(1, search.threads() - 1)));
      together(
          search.withSeed(search.seed() + 1),
          beside -> prover.solve(beside.withThreads(1)),
          kernel,
          search.threads() > 1 ? 1 : 0.5);
    } else {
      together(search, new PlanSearch(), bounding, 0.08);
    }
    // The prover may have given up, or failed to load.
    if (!search.budget().exhausted()) {
      new PlanSearch().solve(search.withSeed(search.seed() + 2));
    }
  }

  /** A short search, since a good plan to start from cuts the exact model down. */
  private static void warmUp(Search search) {
    double size = (double) search.problem().jobs * search.problem().periods;
    new PlanSearch().solve(part(search, 0.2, 0.01 + size * size * 5e-6));
  }

  /**
   * Runs an aide, on one thread and a share of the budget, beside the main engine; or before it, if
   * there is only one thread. The aide stops when the main engine does.
   */
  private static void together(Search search, Engine main, Engine aide, double share) {
    Search beside = search.withThreads(1).withBudget(search.budget().part(share));
    if (search.threads() == 1) {
      aide.solve(beside);
      main.solve(search);
      return;
    }
    try (WorkerPool pool = new WorkerPool(2)) {
      pool.run(
          2,
          part -> {
            if (part == 1) {
              aide.solve(beside);
              return;
            }
            try {
              main.solve(search);
            } finally {
              beside.budget().cancel();
            }
          });
    }
  }

  private static Search part(Search search, double share, double mostSeconds) {
    return search.withBudget(search.budget().part(share, mostSeconds));
  }
}
