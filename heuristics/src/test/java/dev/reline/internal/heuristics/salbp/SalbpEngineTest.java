package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Problem;

class SalbpEngineTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new SalbpEngine();
  }

  @Override
  protected boolean suits(CompiledProblem problem) {
    return SalbpEngine.suits(problem);
  }

  /** Keeps the rules and station costs, so that {@code suits} has to sort them out. */
  @Override
  protected Problem problem(long seed) {
    Problem problem = RandomProblems.tiny(seed);
    return problem
        .withPeriods(problem.periods().subList(0, 1))
        .withTasks(
            problem.tasks().stream()
                .map(task -> seed % 4 == 0 ? task : task.withMoveCost(0))
                .toList());
  }
}
