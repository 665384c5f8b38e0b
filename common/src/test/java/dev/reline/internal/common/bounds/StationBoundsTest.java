package dev.reline.internal.common.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StationBoundsTest {
  private static Problem line(double cycle, double... times) {
    List<Task> tasks =
        IntStream.range(0, times.length).mapToObj(i -> Task.of("T" + i, times[i])).toList();
    return Problem.of("", tasks, List.of(Period.of(cycle)));
  }

  private static Problem chained(Problem problem) {
    List<Task> tasks = new ArrayList<>(problem.tasks());
    for (int i = 1; i < tasks.size(); i++) {
      tasks.set(i, tasks.get(i).withAfter("T" + (i - 1)));
    }
    return problem.withTasks(tasks);
  }

  private static StationBounds bounds(Problem problem) {
    return StationBounds.of(new CompiledProblem(problem));
  }

  @Test
  void eachLowerBoundHasALineOnWhichItBeatsLm1() {
    assertThat(bounds(line(10, 6, 6, 6, 5)).period(0))
        .extracting(PeriodBounds::lm1, PeriodBounds::lm2)
        .containsExactly(3, 4);
    assertThat(bounds(line(30, 11, 11, 11, 11, 11)).period(0))
        .extracting(PeriodBounds::lm1, PeriodBounds::lm3)
        .containsExactly(2, 3);
    assertThat(bounds(line(40, 11, 11, 11, 11, 11, 11, 11)).period(0))
        .extracting(PeriodBounds::lm3, PeriodBounds::lm6)
        .containsExactly(0, 3);
    assertThat(bounds(chained(line(10, 3, 9, 3))).period(0))
        .extracting(PeriodBounds::lm6, PeriodBounds::lm7)
        .containsExactly(2, 3);
    assertThat(bounds(line(100, 80, 80, 25)).period(0))
        .extracting(PeriodBounds::lm1, PeriodBounds::martelloToth)
        .containsExactly(2, 3);
  }

  @Test
  void upperBoundsNeedALeastLoad() {
    Problem problem = line(10, 10, 10, 4, 4, 4);
    assertThat(bounds(problem).period(0).procedure1()).isEmpty();
    PeriodBounds period = bounds(problem.withLoad(LoadWindow.of(1, 0, 0.5))).period(0);
    assertThat(period.procedure1()).hasValue(3);
    assertThat(period.byLeastLoad()).hasValue(6);
  }

  @Test
  void allPredecessorsCountTowardsTheEarliestStation() {
    double[] times = new double[200];
    Arrays.fill(times, 1);
    Problem problem = line(10, times);
    List<Task> tasks = new ArrayList<>(problem.tasks());
    tasks.add(Task.of("last", 1).withAfter(tasks.stream().map(Task::id).toArray(String[]::new)));
    assertThat(bounds(problem.withTasks(tasks)).earliest(0, 200)).isEqualTo(21);
  }

  @Test
  void theLongestLineAndTheLongestHorizonGetExactBounds() {
    double[] times = new double[100_000];
    Arrays.fill(times, 4);
    Costs wage = Costs.NONE.withWage(Series.of(1));
    CompiledProblem tall = new CompiledProblem(chained(line(10, times)).withCosts(wage));
    StationBounds bounds = StationBounds.of(tall);
    assertThat(bounds.earliest(0, 99_999)).isEqualTo(50_000);
    assertThat(CostFloor.of(tall, bounds)).isEqualTo(50_000);

    List<Period> periods =
        IntStream.range(0, 2_000).mapToObj(t -> Period.of(4 + 4 * (t % 2))).toList();
    CompiledProblem wide =
        new CompiledProblem(
            line(1, Arrays.copyOf(times, 500)).withPeriods(periods).withCosts(wage));
    assertThat(CostFloor.of(wide, StationBounds.of(wide))).isEqualTo(750_000);
  }
}
