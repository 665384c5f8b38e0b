package dev.reline.internal.workflows.strategies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.horizon.Horizon;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Closing;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.StationLoad;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SmoothingTest {
  @Test
  void looksBeyondTheStartLinesStationNumbers() {
    // With stations 1 and 2 open, c is alone at the second; stations 2 and 3 let b join it.
    Problem period =
        Problem.of(
                "gap",
                List.of(
                    Task.of("a", 5),
                    Task.of("b", 4).withAllowedStations(List.of(1, 3)),
                    Task.of("c", 1).withAllowedStations(List.of(2, 3)).withAfter("a", "b")),
                List.of(Period.of(10)))
            .withStations(Stations.DEFAULT.withClosing(Closing.ANYWHERE));
    Plan start =
        new Plan(
            List.of(
                new Plan.Layout(
                    List.of(
                        new Plan.Station(1, List.of("a", "b")),
                        new Plan.Station(2, List.of("c"))))));
    Attempt smooth = Smoothing.of(period, start, Budget.ofWork(10_000));
    Evaluation checked = new Checker(period).check(smooth.plan().orElseThrow());
    assertThat(checked.violations()).isEmpty();
    assertThat(checked.periods().get(0).greatestLoad()).isEqualByComparingTo("5");
    assertThat(smooth.parts().allProven()).isTrue();
  }

  @Test
  void itsProofsAgreeWithEnumerationUnderEveryRule() {
    int smoothed = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem period = Horizon.slice(RandomProblems.real(seed), 0, 1);
      Checker checker = new Checker(period);
      List<Evaluation> lines =
          Enumerator.lines(period, 1).stream()
              .map(line -> checker.check(new Plan(List.of(line))))
              .filter(Evaluation::valid)
              .toList();
      if (lines.isEmpty()) {
        continue;
      }
      Evaluation start = lines.get(new Random(seed).nextInt(lines.size()));
      double least =
          lines.stream()
              .filter(line -> workers(line).equals(workers(start)))
              .mapToDouble(SmoothingTest::squares)
              .min()
              .orElseThrow();
      Attempt smooth = Smoothing.of(period, start.plan(), Budget.ofWork(1_000_000));
      Evaluation checked = checker.check(smooth.plan().orElseThrow());
      assertThat(checked.violations()).as("seed %d", seed).isEmpty();
      assertThat(workers(checked)).isEqualTo(workers(start));
      assertThat(smooth.parts().allProven()).as("seed %d", seed).isTrue();
      assertThat(squares(checked)).as("seed %d", seed).isCloseTo(least, within(1e-9));
      smoothed += least < squares(start) ? 1 : 0;
    }
    assertThat(smoothed).isGreaterThan(30);
  }

  private static List<Integer> workers(Evaluation line) {
    return line.periods().get(0).stations().stream().map(StationLoad::workers).toList();
  }

  private static double squares(Evaluation line) {
    return line.periods().get(0).stations().stream()
        .mapToDouble(station -> station.load().pow(2).doubleValue() / station.workers())
        .sum();
  }
}
