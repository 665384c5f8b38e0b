package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.function.BooleanSupplier;

/**
 * The kernel as a custom phase. The kernel starts before Timefold is set up, so this phase waits
 * for its end, and then loads its best plan into the working solution.
 */
final class KernelPhase implements PhaseCommand<LinePlan> {
  @Override
  public void changeWorkingSolution(ScoreDirector<LinePlan> director, BooleanSupplier terminated) {
    LinePlan plan = director.getWorkingSolution();
    plan.solverThread
        .awaitKernel()
        .filter(best -> best.paces().equals(plan.problem.fixedPaces))
        .ifPresent(best -> Rearrangement.toward(plan, best).doMoveOnly(director));
  }
}
