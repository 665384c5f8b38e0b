package dev.reline.internal.heuristics.profile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.EngineContract;
import dev.reline.internal.heuristics.anneal.KernelLines;
import dev.reline.internal.heuristics.anneal.Stages;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanSearchTest extends EngineContract {
  @Override
  protected Engine engine() {
    return new PlanSearch();
  }

  @Test
  void clearlyBeatsConstructionOnShortAndLongLines() {
    for (int tasks : new int[] {80, 400}) {
      Search search =
          Search.of(KernelLines.seasonal(tasks, 6, 0.15, 1), Budget.ofWork(10_000L * tasks), 1);
      new Construction().solve(search);
      long constructed = search.incumbent().cost();
      engine().solve(search);
      assertThat(search.incumbent().cost())
          .as("%d tasks", tasks)
          .isLessThan(constructed * 98 / 100);
    }
  }

  /** The second station is too light for the last two periods. */
  @Test
  void aStageThatCannotHoldIsCutWhereItsHalvesAreWidest() {
    List<Task> tasks = List.of(Task.of("A", 6), Task.of("B", 6), Task.of("C", 4), Task.of("D", 5));
    List<Period> periods = List.of(Period.of(12), Period.of(12), Period.of(20), Period.of(20));
    CompiledProblem problem =
        new CompiledProblem(
            Problem.of("", tasks, periods).withLoad(LoadWindow.of(0.75, 0.25, 0.25)));
    Schedule held = new Schedule(Collections.nCopies(4, Line.ofCount(new int[] {1, 1, 2, 2}, 2)));
    Stages cut = Stages.held(problem, held).splitWhereBroken(problem, held);
    assertThat(List.of(cut.count(), cut.first(1))).containsExactly(2, 2);
  }

  @Override
  protected long work() {
    return 60_000;
  }
}
