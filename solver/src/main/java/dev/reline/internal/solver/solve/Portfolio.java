package dev.reline.internal.solver.solve;

import static dev.reline.internal.solver.solve.Lineup.admitted;
import static dev.reline.internal.solver.solve.Lineup.allButOneThread;
import static dev.reline.internal.solver.solve.Lineup.beside;
import static dev.reline.internal.solver.solve.Lineup.inTurn;
import static dev.reline.internal.solver.solve.Lineup.share;

import dev.reline.internal.common.bounds.ForcedMoveBound;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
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
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Which engines run, on which share of time and cores, for which kind of problem. */
final class Portfolio implements Engine {
  private static final PortfolioParameters TUNED = PortfolioParameters.DEFAULT;

  private final SolveOptions options;
  private final CompiledProblem problem;
  private final Provers exact;
  private final double size;

  Portfolio(SolveOptions options, CompiledProblem problem) {
    this.options = options;
    this.problem = problem;
    exact = new Provers(options);
    size = (double) problem.jobs * problem.periods;
  }

  @Override
  public void solve(Search search) {
    if (options.engine() == EngineKind.EXACT) {
      exact.require(problem);
    }
    if (problem.has(Shape.PLAN_CONSTRAINTS)) {
      Engine supplier = relaxed -> new Portfolio(options, relaxed.problem()).solve(relaxed);
      admitted(new RuleSearch(supplier, race())).solve(search);
      return;
    }
    Opening.screen(search);
    if (!search.incumbent().settled()) {
      options.start().ifPresent(plan -> new StartPlan(plan).solve(search));
      inTurn(opening(), rest -> lineup(Situation.of(options, rest, exact)).solve(rest))
          .solve(search);
    }
  }

  /** Finds any plan or rules one out, and stops there. */
  void decide(Search search) {
    Opening.screen(search);
    Opening.firstPlan(exact, false).solve(search);
  }

  /** The table. Shares are of the time that is left; one after {@code beside} is for one thread. */
  private Engine lineup(Situation situation) {
    Engine prover = exact::prove;
    Engine decomposition = exact::decompose;
    Engine race = race();
    LentCore core = new LentCore();
    Engine lendingRace = admitted(new PlanSearch(core::isLent));
    Engine bounds = inTurn(share(0.1, 0.1, forcedMoves()), decomposition);
    Engine lateBounds =
        inTurn(LentCore::awaitWarmUp, share(0.08, forcedMoves()), core.to(decomposition));
    Engine provers =
        beside(allButOneThread(exact.yieldingToProof(0.7, prover)), decomposition, 0.4);
    Engine proving = inTurn(shareOfProver(prover), race);
    return switch (situation) {
      case CONSTRUCT -> share(0.5, 0.25, forcedMoves());
      case GENETIC -> bounded(admitted(new GeneticEngine()));
      case TIMEFOLD -> bounded(admitted(new TimefoldEngine(new Construction(), new PlanSearch())));
      case EXACT_COLD -> prover;
      case EXACT_NAMED -> inTurn(warmUp(), prover);
      case EXACT_SMALL -> inTurn(warmUp(), provers);
      case EXACT_LARGE -> inTurn(warmUp(), share(0.1, 2, forcedMoves()), provers, decomposition);
      case PROVABLE ->
          beside(
              allButOneThread(exact.yieldingToProof(0.95, inTurn(settling(), proving))),
              inTurn(whilePromising(bounds), race),
              1);
      case PROVABLE_ON_ONE_THREAD -> inTurn(settling(), share(0.4, bounds), proving);
      case AT_LEISURE -> beside(lendingRace, lateBounds, 1);
      case AT_LEISURE_ON_ONE_THREAD -> inTurn(share(0.75, race), bounds, race);
      case HURRIED_ON_ONE_THREAD -> bounded(race);
      case HURRIED -> beside(race, inTurn(LentCore::awaitWarmUp, share(0.08, forcedMoves())), 1);
    };
  }

  /** The first plan, and the special cases that SALBP-1 settles. */
  private Engine opening() {
    if (asked(EngineKind.EXACT) && !options.warmStart()) {
      return inTurn();
    }
    Engine firstPlan = Opening.firstPlan(exact, asked(EngineKind.CONSTRUCT));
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

  private static Engine race() {
    return admitted(new PlanSearch());
  }

  /** A short search, since a good plan to start from cuts the exact model down. */
  private Engine warmUp() {
    return share(0.2, 0.01 + size * size * 5e-6, race());
  }

  /**
   * The race, for as long as it needs on a problem that CP-SAT may prove. Close to a proof it goes
   * on, since a better plan is then worth more to the decomposition than a second prover.
   */
  private Engine settling() {
    double seconds = Math.min(0.3, size / 400) + size * size * TUNED.settlingSeconds();
    Engine longer =
        search -> {
          if (closeToProof(search.incumbent())) {
            share(0.6, 2 * seconds, race()).solve(search);
          }
        };
    return inTurn(share(1, seconds, race()), longer);
  }

  /** Close to a proof, the decomposition is the likelier prover, so the race gets more time. */
  private static Engine shareOfProver(Engine prover) {
    return search -> {
      double seconds = search.budget().remainingSeconds();
      double most =
          closeToProof(search.incumbent()) ? TUNED.proverSeconds() + 0.1 * seconds : seconds;
      share(0.97, most, prover).solve(search);
    };
  }

  /** Stops a bound that is still far from a proof after a third of the time. */
  private static Engine whilePromising(Engine bound) {
    return search -> {
      Budget own = search.budget().part(1);
      CompletableFuture.delayedExecutor(
              (long) (1000 * own.remainingSeconds() / 3), TimeUnit.MILLISECONDS, Runnable::run)
          .execute(
              () -> {
                if (!closeToProof(search.incumbent())) {
                  own.cancel();
                }
              });
      bound.solve(search.withBudget(own));
    };
  }

  private static boolean closeToProof(Incumbent incumbent) {
    double cost = (double) incumbent.cost();
    return cost - (double) incumbent.bound() < TUNED.closeGap() * Math.abs(cost);
  }

  private Engine bounded(Engine main) {
    return beside(main, share(0.08, forcedMoves()), 1);
  }

  /** The bound on forced moves, which gains little after a second or so. */
  private Engine forcedMoves() {
    return share(
        1,
        1 + size / 30_000,
        search -> {
          StationBounds tight =
              FewestStations.tighten(problem, StationBounds.of(problem), search.budget().part(0.2));
          admitted(new ForcedMoveBound(tight)).solve(search);
        });
  }
}
