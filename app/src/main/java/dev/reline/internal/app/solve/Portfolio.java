package dev.reline.internal.app.solve;

import static dev.reline.internal.app.solve.Lineup.admitted;
import static dev.reline.internal.app.solve.Lineup.allButOneThread;
import static dev.reline.internal.app.solve.Lineup.beside;
import static dev.reline.internal.app.solve.Lineup.inTurn;
import static dev.reline.internal.app.solve.Lineup.share;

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
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Which engines run, on which share of time and cores, for which kind of problem. */
final class Portfolio implements Engine {
  private static final PortfolioParameters TUNED = PortfolioParameters.DEFAULT;

  /** The first row of a table whose condition holds is run. */
  private record Row(BooleanSupplier condition, Supplier<Engine> lineup) {}

  private final SolveOptions options;
  private final CompiledProblem problem;
  private final ExactSide exact;
  private final double size;

  Portfolio(SolveOptions options, CompiledProblem problem) {
    this.options = options;
    this.problem = problem;
    exact = new ExactSide(options);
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
      inTurn(opening(), this::runTable).solve(search);
    }
  }

  /** Finds any plan or rules one out, and stops there. */
  void decide(Search search) {
    Opening.screen(search);
    Opening.firstPlan(exact, false).solve(search);
  }

  private List<Row> table(Search search) {
    boolean leisure = search.budget().remainingSeconds() > 2 + size / TUNED.sizePerSecond();
    LentCore core = new LentCore();
    return List.of(
        new Row(() -> asked(EngineKind.CONSTRUCT), () -> share(0.5, 0.25, forcedMoves())),
        new Row(() -> asked(EngineKind.GENETIC), () -> bounded(admitted(new GeneticEngine()))),
        new Row(
            () -> asked(EngineKind.TIMEFOLD),
            () -> bounded(admitted(new TimefoldEngine(new Construction(), new PlanSearch())))),
        new Row(() -> asked(EngineKind.EXACT) && !options.warmStart(), () -> exact::prove),
        new Row(
            () -> asked(EngineKind.EXACT) && exact.decompositionLikelyToProve(problem),
            () -> inTurn(warmUp(), beside(allButOneThread(exact::prove), exact::decompose, 0.4))),
        new Row(
            () -> asked(EngineKind.EXACT) && exact.worthTrying(problem),
            () -> inTurn(warmUp(), exact::prove)),
        new Row(
            () -> asked(EngineKind.EXACT),
            () ->
                inTurn(
                    warmUp(),
                    share(0.1, 2, forcedMoves()),
                    beside(allButOneThread(exact::prove), exact::decompose, 0.4),
                    exact::decompose)),
        new Row(
            () -> exact.worthTrying(problem) && search.threads() == 1,
            () -> inTurn(settling(), share(0.4, bounds()), share(0.9, exact::prove), race())),
        new Row(
            () -> exact.worthTrying(problem),
            () ->
                beside(
                    allButOneThread(inTurn(settling(), share(0.9, exact::prove), race())),
                    inTurn(bounds(), race()),
                    1)),
        new Row(
            () -> leisure && search.threads() == 1,
            () -> inTurn(share(0.75, race()), bounds(), race())),
        new Row(
            () -> leisure,
            () ->
                beside(
                    admitted(new PlanSearch(core::isLent)),
                    inTurn(share(0.08, forcedMoves()), core.to(exact::decompose)),
                    1)),
        new Row(() -> true, () -> bounded(race())));
  }

  private void runTable(Search search) {
    table(search).stream()
        .filter(row -> row.condition().getAsBoolean())
        .findFirst()
        .orElseThrow()
        .lineup()
        .get()
        .solve(search);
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

  /** The race, for as long as it needs on a problem that CP-SAT may prove. */
  private Engine settling() {
    return share(1, 0.02 + size * size * TUNED.settlingSeconds(), race());
  }

  private Engine bounds() {
    return inTurn(share(0.1, 0.1, forcedMoves()), exact::decompose);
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
