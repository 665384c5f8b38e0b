package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.workflows.paces.BestPaces;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One station takes 10 for a unit, so it builds 1,000 in a month of 10,000. */
class BestPacesTest {
  private static final String SHIFTS =
      "\"shifts\": [{\"name\": \"Day\"}, {\"name\": \"Overtime\", \"time\": 1.2, \"wage\": 1.5}],";

  @TempDir Path folder;
  private CommandRunner reline;

  @BeforeEach
  void writePlan() throws IOException {
    reline = new CommandRunner(folder);
    reline.write("plan.csv", "period,station,task\n1,1,A\n2,1,A\n");
  }

  @Test
  void aForecastThatRoseGivesTheUnitsShortUnasked() throws IOException {
    problem("", 900, 1420);

    assertThat(reline.expect(1, "check @line.json @plan.csv"))
        .containsSubsequence(
            "1 broken rule", "420 units short in July: the line builds at most 1000 of 1420")
        .doesNotContain("in June");
  }

  @Test
  void overtimeAndStockComeBeforeAShortage() throws IOException {
    problem(
        SHIFTS + "\"stock\": {\"lot\": 20, \"max\": 100, \"holding\": 1, \"shortage\": 30},",
        900,
        1420);

    // Wages of 100 and 150, 100 units held, and 120 lost at 30.
    assertThat(reline.expect(1, "check @line.json @plan.csv --best-paces"))
        .contains(
            "cost 3950",
            "end with 100 units in stock",
            "120 units short in July; work \"Overtime\"")
        .doesNotContain("has load");
    reline.expect(0, "report @line.json @plan.csv --best-paces --out @paced.json");
    assertThat(reline.expect(0, "check @line.json @paced.json --best-paces"))
        .contains("No other paces");
  }

  @Test
  void whereNoDemandMayBeLostTheShortfallIsStillTold() throws IOException {
    problem(SHIFTS + "\"stock\": {\"lot\": 20, \"max\": 110},", 900, 1420);

    assertThat(reline.expect(1, "check @line.json @plan.csv"))
        .contains(
            "120 units short in July: the line builds at most 1200 of 1420, with \"Overtime\", and 100 come from stock");
  }

  @Test
  void aForecastThatFellGivesTheLeastDemand() throws IOException {
    problem("\"load\": {\"target\": 0.9, \"maxExcess\": 0.1, \"maxSlack\": 0.2},", 600, 1000);

    assertThat(reline.expect(1, "check @line.json @plan.csv"))
        .contains("in June the line has too little to do", "only from 700 units")
        .doesNotContain("short");
  }

  @Test
  void aPlanThatFailsOtherwiseGetsNoAdviceUnasked() throws IOException {
    problem("", 900, 1420);
    reline.write("plan.csv", "period,station,task\n1,1,\n2,1,A\n");

    assertThat(reline.expect(1, "check @line.json @plan.csv")).doesNotContain("short", "pace");
    assertThat(reline.expect(1, "check @line.json @plan.csv --best-paces"))
        .contains("No pace can mend");
  }

  private void problem(String more, int june, int july) throws IOException {
    reline.write(
        "line.json",
        """
        {%s "costs": {"wage": 100}, "tasks": [{"id": "A", "time": 10}],
         "periods": [{"name": "June", "demand": %d, "availableTime": 10000},
                     {"name": "July", "demand": %d, "availableTime": 10000}]}
        """
            .formatted(more, june, july));
  }

  /** The least plan has the best paces for its own lines, whatever paces it is handed with. */
  @Test
  void theBestPlansLinesGetTheirCostBack() {
    int paced = 0;
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = RandomProblems.whole(seed);
      Optional<Plan> best =
          problem.stock().isEmpty() && problem.shifts().isEmpty()
              ? Optional.empty()
              : Enumerator.bestPlan(problem);
      if (best.isPresent()) {
        Checker checker = new Checker(problem);
        Plan bare =
            new Plan(best.get().periods().stream().map(line -> line.withPace(Pace.NONE)).toList());
        paced++;

        assertThat(
                BestPaces.of(problem, checker.check(bare), List.of())
                    .paced()
                    .orElseThrow()
                    .cost()
                    .total())
            .isEqualByComparingTo(checker.check(best.get()).cost().total());
      }
    }
    assertThat(paced).isGreaterThan(4);
  }
}
