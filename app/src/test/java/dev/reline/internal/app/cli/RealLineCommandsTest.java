package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.testing.Enumerator;
import dev.reline.model.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workers, models and limits, through each command. */
class RealLineCommandsTest {
  /** The press outlasts June's cycle, and strain keeps it from the other tasks. */
  private static final String LINE =
      """
      {"format": 2, "models": ["Base", "Lux"], "limits": {"strain": 5},
       "load": {"target": 1, "maxExcess": 0, "maxSlack": 1, "maxModel": 1.2},
       "stations": {"maxWorkers": 2}, "costs": {"wage": 100, "parallel": 5},
       "periods": [{"name": "May", "demand": {"Base": 30, "Lux": 10}, "availableTime": 560},
                   {"name": "June", "demand": {"Base": 40, "Lux": 30}, "availableTime": 560},
                   {"name": "July", "demand": {"Base": 30, "Lux": 40}, "availableTime": 560}],
       "tasks": [{"id": "press", "time": {"Base": 10, "Lux": 14}, "uses": {"strain": 5}, "station": 1, "moveCost": 9},
                 {"id": "fit", "time": {"Lux": 3}, "after": ["press"], "uses": {"strain": 1}, "station": 2, "moveCost": 2},
                 {"id": "pack", "time": 4, "after": ["fit"], "station": 2, "moveCost": 3}]}""";

  @TempDir Path folder;

  private CommandRunner reline;

  @BeforeEach
  void writeInputs() throws IOException {
    reline = new CommandRunner(folder);
    reline.write("line.json", LINE);
    reline.expect(
        0, "solve @line.json --work 1000000 --out @plan.json --out @plan.xlsx --out @plan.csv");
  }

  @Test
  void everyFormOfThePlanChecksReportsAndStartsASolve() {
    assertThat(Enumerator.optimum(reline.problem("line.json")).orElseThrow())
        .isEqualByComparingTo("819");
    for (String plan : List.of("@plan.json", "@plan.xlsx", "@plan.csv")) {
      assertThat(reline.expect(0, "check @line.json " + plan))
          .contains("Workers")
          .containsPattern("Total cost +819");
      reline.expect(0, "report @line.json " + plan + " --out @plan.html");
      assertThat(reline.expect(0, "solve @line.json --work 100000 --freeze 2 --start " + plan))
          .containsPattern("Total cost +819");
    }
    assertThat(
            reline.expect(
                1, "check @line.json @plan.json --max-workers 1 --limit strain=4 --max-model 0.8"))
        .contains("2 workers", "strain", "Lux");
  }

  @Test
  void aStartPlanIsRepairedWhenTheLineChanges() {
    assertThat(
            reline.expect(
                0,
                "solve @line.json --work 1000000 --start @plan.json --max-model 0.9 --out @new.json"))
        .contains("no longer fits");
    reline.expect(0, "check @line.json @new.json --max-model 0.9");
  }

  @Test
  void boundsCompareAndExportCountWorkers() throws IOException {
    assertThat(reline.expect(0, "bounds @line.json --time 1h")).contains("Least workers");
    reline.expect(
        0,
        "compare @line.json --work 1000000 --engines auto,cpsat,mip-cold,decomposition --out @runs.csv");
    assertThat(reline.text("runs.csv").lines().skip(1))
        .hasSize(4)
        .allMatch(row -> row.contains(",optimal,819,"));
    reline.expect(0, "export @line.json --out @model.lp");
    assertThat(reline.text("model.lp")).contains("strain");
  }

  @Test
  void advanceMakesThePlansWorkersTodays() {
    assertThat(
            reline.expect(
                0, "advance @line.json @plan.json --periods 2 --out @next.json --out @next.xlsx"))
        .contains("period 2 (June): 2 stations open with 3 workers");
    Problem next = reline.problem("next.json");
    assertThat(reline.problem("next.xlsx")).isEqualTo(next);
    assertThat(next.stations().workers().at(1)).isEqualByComparingTo("2");
    assertThat(Enumerator.optimum(next).orElseThrow()).isEqualByComparingTo("305");
  }

  @Test
  void aNewForecastBringsItsMixOrKeepsTheOld() throws IOException {
    reline.write("models.csv", "period,Base,Lux\nAug,10,30\n");
    reline.write("total.csv", "period,demand\nJune,50\nJuly,60\nAug,70\n");
    reline.expect(0, "advance @line.json @plan.json --demand @models.csv --out @a.json");
    reline.expect(0, "advance @line.json @plan.json --demand @total.csv --out @b.json");
    assertThat(reline.problem("a.json").periods())
        .extracting(period -> period.mix().get("Base").intValue())
        .containsExactly(10);
    assertThat(reline.problem("b.json").periods())
        .extracting(period -> period.mix().get("Base").intValue())
        .containsExactly(40, 30, 30);
    assertThat(reline.problem("b.json").periods().get(2).cycleTime().value())
        .isEqualByComparingTo("8");
  }

  @Test
  void capacityIsHeldByTheHeaviestModel() throws IOException {
    assertThat(
            reline.expect(
                0, "capacity @line.json --stations 1..3 --work 100000000 --out @rates.csv"))
        .contains("period 1 (May)");
    assertThat(reline.text("rates.csv"))
        .contains("1,,infeasible", "2,11.666667,optimal", "3,5.833334,optimal");
  }

  @Test
  void aBatchWritesTheWorkers() throws IOException {
    reline.write("in/line.json", LINE.replace("\"maxWorkers\": 2", ""));
    reline.expect(
        0, "batch @in --out-dir @out --work 1000000 --max-workers 2 --limit strain=5 --no-native");
    assertThat(reline.expect(0, "check @line.json @out/line.plan.json"))
        .containsPattern("Total cost +819");
  }
}
