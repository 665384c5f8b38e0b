package dev.reline.internal.app.workflow.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import dev.reline.result.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withWork(1_000_000_000);
  private static final Problem CHAIN =
      Problem.of(
          "chain",
          List.of(
              Task.of("a", 2.5),
              Task.of("b", 4).withAfter("a"),
              Task.of("c", 3).withAfter("b"),
              Task.of("d", 1).withAfter("c")),
          List.of(Period.of(5)));

  private static List<Rate> rates(Problem problem, int fewest, int most) {
    return new Capacity(problem, new Question(fewest, most, 1, Optional.empty()), OPTIONS)
        .run()
        .rates();
  }

  private static String cycle(Rate rate) {
    return rate.line().map(line -> line.cycleTime().toPlainString()).orElse("none");
  }

  @Test
  void findsAndProvesEachCycleTime() {
    List<Rate> rates = rates(CHAIN, 1, 5);
    assertThat(rates).extracting(CapacityTest::cycle).containsExactly("10.5", "6.5", "4", "4", "4");
    assertThat(rates).allMatch(rate -> rate.status() == Status.OPTIMAL);
    assertThat(rates.get(1).line().orElseThrow().output()).isEqualByComparingTo("553");
  }

  @Test
  void keepsPlacementRulesAndTheGreatestLoad() {
    Problem ruled =
        CHAIN
            .withApart(List.of(List.of("a", "b")))
            .withTogether(List.of(List.of("b", "c")))
            .withLoad(LoadWindow.of(0.8, 0, 0));
    List<Rate> rates = rates(ruled, 1, 3);
    assertThat(rates).extracting(CapacityTest::cycle).containsExactly("none", "10", "8.75");
    assertThat(rates)
        .extracting(Rate::status)
        .containsExactly(Status.INFEASIBLE, Status.OPTIMAL, Status.OPTIMAL);
  }

  @Test
  void hasALineButNoProofWithoutASearch() {
    Capacity capacity = new Capacity(CHAIN, new Question(2, 2, 1, Optional.empty()), OPTIONS);
    capacity.cancel();
    assertThat(capacity.run().status()).isEqualTo(Status.FEASIBLE);
  }

  /** If cycle time c needs exactly m stations, then m stations reach c, and m - 1 do not. */
  @Tag("shared")
  @ParameterizedTest
  @CsvSource({"P35_41_GUNTHER, 6, 15", "P70_160_TONGE, 6, 23"})
  void agreesWithTheProvenStationCounts(String name, int fewest, int most) throws IOException {
    Path folder = Path.of("../../shared/salbp");
    assumeTrue(Files.exists(folder));
    List<Rate> rates =
        rates(
            ProblemFiles.read(folder.resolve("scholl/" + name + ".alb"), ReadOptions.defaults())
                .problem(),
            fewest,
            most);
    String graph = name.substring(name.lastIndexOf('_'));
    List<String[]> optima =
        Files.readAllLines(folder.resolve("best.tsv")).stream()
            .map(line -> line.split("\t"))
            .filter(row -> row[0].endsWith(graph))
            .toList();
    assertThat(optima).hasSizeGreaterThan(5);
    for (String[] row : optima) {
      BigDecimal cycle = new BigDecimal(row[0].split("_", -1)[1]);
      int needed = Integer.parseInt(row[1]);
      assertThat(rates.get(needed - fewest).line().orElseThrow().cycleTime())
          .as(row[0])
          .isLessThanOrEqualTo(cycle);
      assertThat(rates.get(needed - 1 - fewest).lowerBound().orElseThrow())
          .as(row[0])
          .isGreaterThan(cycle);
    }
  }
}
