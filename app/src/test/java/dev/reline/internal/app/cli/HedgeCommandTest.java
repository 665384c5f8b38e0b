package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.json.JsonTree;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HedgeCommandTest {
  private static final String LINE =
      """
      {"costs": {"wage": 100},
       "shifts": [{"name": "Day"}, {"name": "Overtime", "time": 1.25, "wage": 1.3}],
       "periods": [{"name": "<Jan>", "demand": 100, "availableTime": 1000}, {"demand": 100, "availableTime": 1000}],
       "tasks": [{"id": "A", "time": 5, "station": 1, "moveCost": 9}, {"id": "B", "time": 5, "station": 1, "moveCost": 9}]}
      """;
  private static final String WORK = " --work 2000000";

  @TempDir Path folder;
  private CommandRunner reline;

  @BeforeEach
  void writeTheLine() throws IOException {
    reline = new CommandRunner(folder);
    reline.write("line.json", LINE);
  }

  /** One station serves all, and the high case pays 30 more in each period for overtime. */
  @Test
  void aSpreadGivesOneDecisionInEveryFormatAndAnOrdinaryPlanForEachCase() throws IOException {
    assertThat(
            reline.expect(
                0,
                "hedge @line.json --spread 20% --weights 1,2,1 --plans @plans -o @d.json -o @d.html -o @d.xlsx"
                    + WORK))
        .contains(
            "1 station, after 0 moves",
            "100 units on Day and 125 units on Overtime",
            "The expected cost is 215.");
    JsonTree decision = JsonTree.read(folder.resolve("d.json"));
    assertThat(decision.get("format").flatMap(JsonTree::id)).contains("3");
    assertThat(decision.get("status").flatMap(JsonTree::text)).contains("optimal");
    assertThat(decision.get("cases").orElseThrow().items())
        .map(
            each ->
                each.get("name").flatMap(JsonTree::text).orElseThrow()
                    + " "
                    + each.get("plan")
                        .flatMap(plan -> plan.get("cost"))
                        .flatMap(JsonTree::id)
                        .orElseThrow())
        .containsExactly("Low 200", "Forecast 200", "High 260");
    assertThat(reline.text("d.html")).contains("&lt;Jan&gt;").doesNotContain("<Jan>");
    assertThat(reline.expect(0, "check @plans/High.problem.json @plans/High.plan.json"))
        .contains("260");
  }

  @Test
  void filesAreCasesUnderTheirNames() throws IOException {
    reline.write("boom.json", LINE.replace("\"demand\": 100", "\"demand\": 200"));
    assertThat(reline.expect(0, "hedge @line.json @boom.json" + WORK))
        .contains("2 stations", "If line", "If boom");
  }

  @Test
  void columnsOfTheForecastAreCases() throws IOException {
    reline.write("tasks.csv", "Task,Time,Station\nA,5,1\nB,5,1\n");
    reline.write(
        "demand.csv",
        "Month,Demand,Possible order,Available time\nJan,100,50,1000\nFeb,100,0,1000\n");
    assertThat(
            reline.expect(
                0,
                "hedge @tasks.csv --demand @demand.csv --wage 100 --move-cost 9 --weights 3,1"
                    + WORK))
        .contains("2 stations, after 1 move", "Possible order", "The expected cost is 318.");
  }

  @Test
  void badCasesAndOptionsAreRefused() throws IOException {
    reline.write("other.json", LINE.replace("\"wage\": 100", "\"wage\": 90"));
    assertThat(reline.expect(2, "hedge @line.json @other.json"))
        .contains("other differs from line at costs.wage: 90 against 100");
    assertThat(reline.expect(2, "hedge @line.json")).contains("--spread");
    assertThat(reline.expect(2, "hedge @line.json --spread 20")).contains("below 100 %");
    assertThat(reline.expect(2, "hedge @line.json --spread wide")).contains("not a share");
    assertThat(reline.expect(2, "hedge @line.json --spread 5% --weights 1,2"))
        .contains("2 weights for 3 cases");
    assertThat(reline.expect(2, "hedge @line.json --spread 5% --weights 1,0,1"))
        .contains("above 0");
    assertThat(reline.expect(2, "hedge @line.json --spread 5% --commit 3"))
        .contains("from 1 to 2 periods");
  }
}
