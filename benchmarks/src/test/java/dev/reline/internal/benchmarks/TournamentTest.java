package dev.reline.internal.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.options.SolveOptions;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TournamentTest {
  private final Tournament race =
      new Tournament(
          List.of(
              List.of(
                  trial("a<b", "ours", Status.OPTIMAL, 300, 200),
                  trial("a<b", "theirs", Status.FEASIBLE, 250)),
              List.of(
                  trial("refunds", "ours", Status.FEASIBLE, -10),
                  trial("refunds", "theirs", Status.UNKNOWN))));

  @Test
  void ratiosAreAgainstTheBestOfEachProblem() {
    assertThat(race.ratios().toString().lines())
        .containsExactly(
            "| Problem | Best cost | ours | theirs |",
            "|---|--:|--:|--:|",
            "| a<b | 200 | 1.000* | 1.250 |",
            "| refunds | -10 | +0 | no plan |");
  }

  @Test
  void chartShowsOnlyRatiosThatMeanSomething() {
    assertThat(CostChart.draw(race))
        .contains(">a&lt;b<")
        .doesNotContain("refunds", "NaN", "Infinity");
  }

  @Test
  void costIsReachedByTheFirstPlanAtMostAsDear() {
    Measurement trial = race.trials().get(0);
    assertThat(trial.reached(BigDecimal.valueOf(300))).hasValue(Duration.ofSeconds(1));
    assertThat(trial.reached(BigDecimal.valueOf(299))).hasValue(Duration.ofSeconds(2));
    assertThat(trial.reached(BigDecimal.valueOf(199))).isEmpty();
  }

  /** Finds one plan in each second. */
  private static Measurement trial(String problem, String contender, Status status, long... costs) {
    List<Measurement.Point> trace =
        IntStream.range(0, costs.length)
            .mapToObj(
                i ->
                    new Measurement.Point(
                        Duration.ofSeconds(i + 1), BigDecimal.valueOf(costs[i]), "test"))
            .toList();
    return new Measurement(
        problem,
        contender,
        SolveOptions.defaults(),
        status,
        Optional.empty(),
        Duration.ofSeconds(3),
        trace);
  }
}
