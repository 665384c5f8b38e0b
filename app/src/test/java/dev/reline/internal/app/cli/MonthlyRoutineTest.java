package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solve, advance, and solve again against the plan that was agreed. */
class MonthlyRoutineTest {
  private static final String WORK = " --work 3000000";

  @TempDir Path folder;
  private CommandRunner reline;

  @BeforeEach
  void makeRunner() {
    reline = new CommandRunner(folder);
  }

  /** Four tasks of 5 and free moves, so that many plans cost the same. */
  private void writeLine(String file, String periods, String moreTasks) throws IOException {
    String tasks =
        Stream.of("a", "b", "c", "d")
            .map(id -> "{\"id\":\"" + id + "\",\"time\":5}")
            .collect(Collectors.joining(","));
    reline.write(
        file,
        ("{'costs':{'wage':10},'periods':[" + periods + "],'tasks':[").replace('\'', '"')
            + tasks
            + moreTasks.replace('\'', '"')
            + "]}");
  }

  private List<Map<String, Integer>> placings(String plan) {
    return Reline.readPlan(folder.resolve(plan)).periods().stream()
        .map(
            line ->
                line.stations().stream()
                    .flatMap(open -> open.tasks().stream().map(id -> Map.entry(id, open.number())))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
        .toList();
  }

  @Test
  void aReplanWithNothingToGainChangesNothingEvenWherePeriodsHaveNoNames() throws IOException {
    writeLine(
        "line.json", "{'cycleTime':20},{'cycleTime':10},{'cycleTime':5},{'cycleTime':10}", "");
    reline.expect(0, "solve @line.json --out @plan.json" + WORK);
    reline.expect(0, "advance @line.json @plan.json --out @next.json");

    assertThat(
            reline.expect(
                0, "solve @next.json --agreed @plan.json --seed 9 --out @new.json" + WORK))
        .contains("taken from period 2 on");

    assertThat(placings("new.json")).isEqualTo(placings("plan.json").subList(1, 4));
    Result viaJava =
        Reline.replan(
            reline.problem("next.json"),
            folder.resolve("plan.json"),
            SolveOptions.defaults().withWork(3_000_000).withSeed(5));
    assertThat(viaJava.evaluation().orElseThrow().periods())
        .allMatch(period -> period.deviations().isEmpty());
  }

  @Test
  void aPlanThatIsAMonthShortAndLacksATaskIsKeptAsFarAsItCanBe() throws IOException {
    writeLine("line.json", "{'name':'Jan','cycleTime':20},{'name':'Feb','cycleTime':11}", "");
    reline.expect(0, "solve @line.json --out @plan.json" + WORK);
    writeLine(
        "next.json",
        "{'name':'Feb','cycleTime':11},{'name':'Mar','cycleTime':6}",
        ",{'id':'e','time':1}");

    assertThat(reline.expect(0, "solve @next.json --agreed @plan.json --out @new.json" + WORK))
        .contains("no station is agreed for what was added: e");

    assertThat(placings("new.json").get(0)).containsAllEntriesOf(placings("plan.json").get(1));
  }

  @Test
  void aDeviationCostDecidesWhetherASavingIsWorthAChange() throws IOException {
    writeLine("line.json", "{'name':'Jan','cycleTime':10}", "");
    reline.expect(0, "solve @line.json --out @plan.json" + WORK);
    String slower = "solve @line.json --cycle-time 20 --agreed @plan.json --out @new.json" + WORK;

    // Closing a station saves 10, and takes two tasks from their agreed station.
    assertThat(reline.expect(0, slower + " --deviation-cost 4")).containsPattern("Total cost +18");
    assertThat(reline.expect(0, slower + " --deviation-cost 6")).containsPattern("Total cost +20");
    assertThat(placings("new.json")).isEqualTo(placings("plan.json"));
    assertThat(reline.expect(2, "solve @line.json --deviation-cost 4")).contains("needs --agreed");
    reline.expect(2, slower + " --deviation-cost -1");
  }

  @Test
  void aBatchTakesEachLastPlanAsAgreed() throws IOException {
    String batch =
        "batch @lines --out-dir @plans --jobs 1 --no-native --agreed --deviation-cost 4" + WORK;
    writeLine("lines/a.json", "{'name':'Jan','cycleTime':10},{'name':'Feb','cycleTime':10}", "");
    reline.expect(0, batch);
    assertThat(reline.expect(0, batch)).contains("1 up to date");
    writeLine("lines/a.json", "{'name':'Feb','cycleTime':20}", "");

    assertThat(reline.expect(0, batch)).containsPattern("Placings changed\n.* 18 .* 2\n");
  }

  @Test
  void aBatchHedgesEachLine() throws IOException {
    String batch =
        "batch @lines --out-dir @plans --jobs 1 --no-native --format html --work 20000000";
    writeLine("lines/a.json", "{'cycleTime':11},{'cycleTime':11}", "");

    // The high case needs four stations, so all begin with four; then they need 2, 2 and 4.
    assertThat(reline.expect(0, batch + " --spread 20% --weights 1,2,1"))
        .containsPattern("\na .* 65 ");

    assertThat(reline.text("plans/a.plan.json")).contains("\"cases\"", "\"High\"");
    assertThat(reline.text("plans/a.plan.html")).contains("One decision for 3 forecasts");
    assertThat(reline.expect(0, batch + " --spread 0.2 --weights 1,2,1")).contains("1 up to date");
    assertThat(reline.expect(0, batch + " --hedge")).contains("solved and not hedged");
    reline.expect(2, batch + " --spread 20% --weights 1,2");
    reline.expect(2, batch + " --spread 20% --agreed");
  }

  @Test
  void frozenPeriodsThatBuiltTooLittleStockDoNotRefuteTheProblem() throws IOException {
    String problem =
        "{'format':3,'stock':{'lot':10,'max':%d},'tasks':[{'id':'a','time':10}],'periods':"
            + "[{'demand':50,'availableTime':1000},{'demand':%d,'availableTime':1000}]}";
    reline.write("calm.json", problem.formatted(0, 50).replace('\'', '"'));
    reline.write("peak.json", problem.formatted(50, 130).replace('\'', '"'));
    reline.expect(0, "solve @calm.json --out @plan.json" + WORK);

    reline.expect(3, "solve @peak.json --start @plan.json --freeze 1 --out @none.json" + WORK);

    assertThat(reline.text("none.json")).contains("\"status\": \"unknown\"");
    reline.expect(0, "solve @peak.json --start @plan.json --out @peak-plan.json" + WORK);
    assertThat(reline.expect(0, "advance @peak.json @peak-plan.json --out @next.json"))
        .containsPattern("The stock is [345]0 units");
    reline.expect(0, "solve @peak.json --start @peak-plan.json --freeze 2" + WORK);
  }
}
