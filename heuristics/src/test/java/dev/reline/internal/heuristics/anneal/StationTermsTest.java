package dev.reline.internal.heuristics.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.model.Equipment;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Set-ups and placements steer the kernel. {@link KernelTest} holds their deltas to the checker.
 */
class StationTermsTest {
  /** No user gains by going alone, and no heat helps it. */
  @Test
  void allUsersOfAUnitMoveTogether() {
    Equipment press =
        new Equipment(
            BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.valueOf(300), 0, OptionalInt.empty());
    List<Task> tasks =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    Task.of("t" + i, 1)
                        .withStation(1 + i / 4)
                        .withMoveCost(100)
                        .withNeeds(List.of("press")))
            .toList();
    CompiledProblem problem =
        new CompiledProblem(
            line(List.of(Task.of("A", 1))).toBuilder()
                .tasks(tasks)
                .equipment(Map.of("press", press))
                .build());
    Schedule best = quenched(problem, new int[] {1, 1, 1, 1, 2, 2, 2, 2});
    assertThat(problem.money.decimal(problem.cost(best))).isEqualByComparingTo("1300");
  }

  @Test
  void tiesGoToTheAgreedStation() {
    List<Task> tasks =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    Task.of("t" + i, 1)
                        .withMoveCost(100)
                        .withAgreed(Collections.nCopies(3, OptionalInt.of(1 + i % 2))))
            .toList();
    CompiledProblem problem = new CompiledProblem(line(tasks));
    assertThat(quenched(problem, new int[] {2, 2, 2, 2, 1, 1, 1, 1}).line(2).station)
        .containsExactly(1, 2, 1, 2, 1, 2, 1, 2);
  }

  private static Problem line(List<Task> tasks) {
    return Problem.of("", tasks, Collections.nCopies(3, Period.of(10)));
  }

  private static Schedule quenched(CompiledProblem problem, int[] stations) {
    Schedule start = new Schedule(Collections.nCopies(3, Line.ofCount(stations, 2)));
    Annealer annealer =
        new Annealer(
            problem,
            Stages.finest(problem, start),
            start,
            AnnealingParameters.MENDING,
            WorkerPool.alone(),
            new SplittableRandom(1));
    annealer.cool(Budget.ofWork(20_000));
    return annealer.best().orElseThrow();
  }
}
