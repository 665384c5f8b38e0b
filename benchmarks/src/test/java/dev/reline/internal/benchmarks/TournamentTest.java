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
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withTime(Duration.ofSeconds(3));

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
  void seedsShowAsMeanAndRangeAndAPeerThatGaveUpSaysSo() {
    Measurement gaveUp =
        new Measurement(
            "p",
            "theirs",
            OPTIONS,
            Status.UNKNOWN,
            Optional.empty(),
            Duration.ofMillis(10),
            List.of());
    Tournament seeds =
        new Tournament(
            List.of(
                List.of(
                    trial("p", "ours", Status.FEASIBLE, 200),
                    trial("p", "ours", Status.FEASIBLE, 220),
                    gaveUp)));
    assertThat(seeds.ratios().toString())
        .contains("| p | 200 | 1.050 (1.000 to 1.100) | stopped after 0.010 s |");
    assertThat(seeds.firstSeeds().trials()).hasSize(2);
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
        problem, contender, OPTIONS, status, Optional.empty(), Duration.ofSeconds(3), trace);
  }
}
