package dev.reline.internal.common.compiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StationFunctionTest {
  private static final Problem LINE =
      Problem.of(
              "",
              List.of(Task.of("A", 1), Task.of("B", 1), Task.of("C", 1)),
              Collections.nCopies(3, Period.of(10)))
          .withTogether(List.of(List.of("C", "A")));

  @Test
  void asksOnceForWhatDependsOnTheTasksAlone() {
    List<String> asked = new ArrayList<>();
    StationFunction function =
        compile(
            station -> {
              asked.add(station.tasks().stream().map(Task::id).collect(Collectors.joining()));
              return new Verdict(station.tasks().size(), new BigDecimal("0.5"), "");
            });
    assertThat(function.breach(Line.ofCount(new int[] {1, 1}, 2), 0, 3)).isEqualTo(9);
    assertThat(function.cost(Line.ofCount(new int[] {2, 2}, 3), 1, 3)).isEqualTo(300);
    assertThat(asked).containsExactly("ABC", "");
  }

  @Test
  void tellsPeriodsStationsAndWorkersApartWhereTheRuleDoes() {
    StationFunction function =
        compile(
            station ->
                Verdict.broken(
                    100 * station.period() + 10 * station.number() + station.workers(), ""));
    for (int again = 0; again < 2; again++) {
      assertThat(function.breach(Line.ofWorkers(new int[] {1, 1}, new int[] {0, 1}), 0, 1))
          .isEqualTo(111);
      assertThat(function.breach(Line.ofWorkers(new int[] {1, 1}, new int[] {0, 2}), 0, 1))
          .isEqualTo(112);
      assertThat(function.breach(Line.ofWorkers(new int[] {2, 2}, new int[] {0, 0, 1}), 0, 1))
          .isEqualTo(121);
      assertThat(function.breach(Line.ofWorkers(new int[] {1, 1}, new int[] {0, 1}), 1, 3))
          .isEqualTo(211 + 311);
    }
  }

  @Test
  void refusesAChargeThatCannotBeAddedExactly() {
    StationFunction function = compile(station -> Verdict.costs(Double.MAX_VALUE, ""));
    assertThatThrownBy(() -> function.cost(Line.ofCount(new int[] {1, 1}, 1), 0, 1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("say that it is broken");
  }

  private static StationFunction compile(StationRule rule) {
    return new CompiledProblem(LINE, PlantRules.of(LINE, List.of(rule))).stationFunction;
  }

  @Test
  void aRuleSeesTheCycleTimeOfThePaceAndThePathHeedsIt() {
    Problem shifts =
        LINE.toBuilder()
            .costs(Costs.STATION_COUNT)
            .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Long", 1.5, 2)))
            .build();
    StationRule unhurried =
        station ->
            station.period() == 2 && station.cycleTime().intValue() < 15
                ? Verdict.broken(1, "")
                : Verdict.costs(station.cycleTime(), "");
    CompiledProblem problem =
        new CompiledProblem(shifts, PlantRules.of(shifts, List.of(unhurried)));
    Line line = Line.ofCount(new int[] {1, 1}, 1);
    List<PeriodPace> days = Collections.nCopies(3, new PeriodPace(0, 0, 0));
    assertThat(problem.stationFunction.breach(line, 0, 3)).isZero();
    assertThat(problem.atPaces(days).stationFunction.breach(line, 0, 3)).isEqualTo(1);
    Schedule best = PacePath.best(problem, Collections.nCopies(3, line)).orElseThrow();
    assertThat(best.paces()).map(PeriodPace::shift).containsExactly(0, 1, 0);
    Evaluation checked = new Checker(shifts, List.of(unhurried)).check(problem.decode(best));
    assertThat(checked.valid()).isTrue();
    assertThat(checked.cost().rules()).isEqualByComparingTo("35");
    assertThat(problem.money.decimal(problem.cost(best))).isEqualByComparingTo("39");
  }
}
