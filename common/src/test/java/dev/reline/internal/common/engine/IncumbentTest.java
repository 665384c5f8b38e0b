package dev.reline.internal.common.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two tasks that need a station each, at a wage of 1.5: a station costs 15 whole units. */
class IncumbentTest {
  private final CompiledProblem problem =
      new CompiledProblem(
          Problem.of("", List.of(Task.of("A", 6), Task.of("B", 6)), List.of(Period.of(10)))
              .withCosts(Costs.NONE.withWage(Series.of(1.5)))
              .withStations(Stations.DEFAULT.withMax(200)));
  private final Budget budget = Budget.ofWork(1000);
  private final List<Progress> heard = new ArrayList<>();
  private final Incumbent incumbent = new Incumbent(problem, budget, heard::add);

  @Test
  void keepsOnlyImprovements() {
    assertThat(incumbent.status()).isEqualTo(Status.UNKNOWN);
    assertThat(incumbent.offer(stations(4), "first")).isTrue();
    assertThat(incumbent.offer(stations(4), "same")).isFalse();
    assertThat(incumbent.offer(stations(3), "better")).isTrue();
    incumbent.raiseBound(30, "bound");
    incumbent.raiseBound(15, "weaker");
    assertThat(heard).extracting(Progress::source).containsExactly("first", "better", "bound");
    Result result = incumbent.result("test", 1, false);
    assertThat(result.status()).isEqualTo(Status.FEASIBLE);
    assertThat(result.cost().orElseThrow()).isEqualByComparingTo("4.5");
    assertThat(result.gap()).hasValue(1.0 / 3);
    assertThat(budget.exhausted()).isFalse();
  }

  @Test
  void proofEndsTheBudget() {
    incumbent.raiseBound(30, "bound");
    incumbent.offer(stations(2), "search");
    assertThat(incumbent.status()).isEqualTo(Status.OPTIMAL);
    assertThat(incumbent.settled()).isTrue();
    assertThat(budget.exhausted()).isTrue();
  }

  @Test
  void refutationEndsTheBudgetAndAdmitsNoPlan() {
    incumbent.raiseBound(30, "bound");
    incumbent.refute(Refutation.inPeriod(0, "too tight"), "prover");
    Result result = incumbent.result("test", 1, false);
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.reason()).hasValue("period 1: too tight");
    assertThat(result.lowerBound()).isEmpty();
    assertThat(budget.exhausted()).isTrue();
    assertThatThrownBy(() -> incumbent.offer(stations(2), "search"))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void invalidPlanIsAnInternalError() {
    Schedule overloaded = new Schedule(List.of(Line.ofCount(new int[] {1, 1}, 1)));
    assertThatThrownBy(() -> incumbent.offer(overloaded, "search"))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("search made an invalid plan");
    assertThat(incumbent.best()).isEmpty();
  }

  @Test
  void claimsAgainstACheckedPlanAreInternalErrors() {
    incumbent.offer(stations(4), "search");
    assertThatThrownBy(() -> incumbent.raiseBound(61, "bound"))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> incumbent.refute(Refutation.overall(""), "prover"))
        .isInstanceOf(IllegalStateException.class);
    incumbent.raiseBound(45, "bound");
    assertThatThrownBy(() -> incumbent.offer(stations(2), "search"))
        .isInstanceOf(IllegalStateException.class);
    assertThat(incumbent.status()).isEqualTo(Status.FEASIBLE);
  }

  @Test
  void threadsNeverReplaceAPlanWithADearerOne() {
    IntStream.range(0, 199).parallel().forEach(i -> incumbent.offer(stations(200 - i), "worker"));
    assertThat(incumbent.cost()).isEqualTo(30);
    assertThat(heard)
        .extracting(progress -> progress.cost().orElseThrow())
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void warnsOnce() {
    List.of("late", "tight", "late").forEach(text -> incumbent.warn(Warning.Kind.OTHER, text));
    assertThat(incumbent.warnings()).containsExactly("late", "tight");
  }

  private static Schedule stations(int count) {
    return new Schedule(List.of(Line.ofCount(new int[] {1, 2}, count)));
  }
}
