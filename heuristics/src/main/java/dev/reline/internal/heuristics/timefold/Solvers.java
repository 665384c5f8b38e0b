package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.MoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.reline.rules.streams.OpenStation;
import dev.reline.rules.streams.TaskAssignment;
import java.util.List;

/** Timefold's configurations. No clock steers any of them. */
final class Solvers {
  /** Built once, on first use: it holds nothing of any problem or seed. */
  private static final class Shared {
    static final SolverFactory<LinePlan> FACTORY = SolverFactory.create(spanning());
  }

  private Solvers() {}

  static Solver<LinePlan> shared() {
    return Shared.FACTORY.buildSolver();
  }

  /** Returns the kernel phase, then local search with moves that span periods. */
  static SolverConfig spanning() {
    return model()
        .withPhases(
            new CustomPhaseConfig().withCustomPhaseCommandList(List.of(new KernelPhase())),
            localSearch(
                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(SpanMoves.class)));
  }

  /** Returns local search with Timefold's default moves: change one variable, or swap two. */
  static Solver<LinePlan> stock(long seed) {
    UnionMoveSelectorConfig moves =
        new UnionMoveSelectorConfig()
            .withMoveSelectors(
                new ChangeMoveSelectorConfig()
                    .withEntitySelectorConfig(new EntitySelectorConfig(TaskAssignment.class)),
                new ChangeMoveSelectorConfig()
                    .withEntitySelectorConfig(
                        new EntitySelectorConfig(StationOpening.class)
                            .withFilterClass(PlannedStations.class)),
                new SwapMoveSelectorConfig()
                    .withEntitySelectorConfig(new EntitySelectorConfig(TaskAssignment.class)),
                new SwapMoveSelectorConfig()
                    .withEntitySelectorConfig(
                        new EntitySelectorConfig(StationOpening.class)
                            .withFilterClass(PlannedStations.class)));
    return SolverFactory.<LinePlan>create(
            model().withRandomSeed(seed).withPhases(localSearch(moves)))
        .buildSolver();
  }

  /** Returns simulated annealing that cools over so many moves. */
  static SolverConfig annealing(RoundSettings round, long moves, long seed) {
    LocalSearchPhaseConfig phase =
        localSearch(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(SpanMoves.class))
            .withAcceptorConfig(
                new LocalSearchAcceptorConfig()
                    .withSimulatedAnnealingStartingTemperature(
                        "0hard/" + (long) Math.ceil(round.temperature()) + "soft"))
            .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
    phase.setTerminationConfig(new TerminationConfig().withMoveCountLimit(moves));
    return model().withRandomSeed(seed).withPhases(phase);
  }

  private static SolverConfig model() {
    return new SolverConfig()
        .withSolutionClass(LinePlan.class)
        .withEntityClasses(TaskAssignment.class, OpenStation.class, StationOpening.class)
        .withConstraintProviderClass(LineConstraints.class)
        .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
        .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()));
  }

  private static LocalSearchPhaseConfig localSearch(MoveSelectorConfig<?> moves) {
    moves.setFilterClass(MoveMeter.class);
    return new LocalSearchPhaseConfig().withMoveSelectorConfig(moves);
  }
}
