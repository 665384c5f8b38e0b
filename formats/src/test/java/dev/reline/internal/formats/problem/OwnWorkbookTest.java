package dev.reline.internal.formats.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reline's own workbook as a planner edits it. */
class OwnWorkbookTest {
  private static final String TASKS = "== Tasks\nID|Name|Time|Predecessors\nA||10\nB||20|A\n";
  private static final String PERIODS =
      "== Periods\nPeriod|Demand|Available time|Cycle time\nJan|||60\n";

  @TempDir Path folder;

  private Loaded read(String sheets, String settings) {
    return ProblemFiles.read(
        Samples.write(
            folder, sheets + "== Line\nSetting|Value\n" + settings + "Reline workbook format|1\n"),
        ReadOptions.defaults());
  }

  @Test
  void theTemplateShowsTheEndsOfTheLoadAndAsksForNoLeastLoad() {
    Path file = folder.resolve("template.xlsx");
    Template.write(file, false);
    Map<String, String> settings = new HashMap<>();
    Grids.read(file).stream()
        .filter(sheet -> sheet.name().equals("Line"))
        .forEach(sheet -> sheet.rows().forEach(row -> settings.put(row.text(0), row.text(1))));
    assertThat(settings)
        .containsEntry("Least load", "0")
        .containsEntry("Greatest load", "1")
        .containsEntry("Max workers", "1")
        .containsEntry("Reline workbook format", "1")
        .containsKeys("Workers today", "Max model load")
        .doesNotContainKey("Max slack");
  }

  @Test
  void theUnitAndTheCurrencySurviveAConversion() {
    Loaded bike =
        ProblemFiles.read(Path.of("../instances/examples/e-bike.xlsx"), ReadOptions.defaults());
    Path file = Samples.write(folder, "own.xlsx", ProblemFiles.toBytes(bike, Path.of("own.xlsx")));
    Loaded again = ProblemFiles.read(file, ReadOptions.defaults());
    assertThat(again.problem()).isEqualTo(bike.problem());
    assertThat(again.timeUnit()).contains("s");
    assertThat(again.currency()).contains("€");
  }

  @Test
  void theTargetGivesWayToTheEnds() {
    assertThat(
            read(TASKS + PERIODS, "Least load|50%\nGreatest load|0.8\nLoad target|0.85\n")
                .problem()
                .load())
        .isEqualTo(LoadWindow.of(0.8, 0, 0.3));
  }

  @Test
  void faultsOfTheLoadUseTheSheetsLabels() {
    assertThatThrownBy(() -> read(TASKS + PERIODS, "Load target|0.5\nMax slack|0.7\n"))
        .hasMessageContaining("\"Load target\" - \"Max slack\" is -0.2")
        .hasMessageNotContaining("maxSlack");
    assertThatThrownBy(() -> read(TASKS + PERIODS, "Greatest load|95\n"))
        .hasMessageContaining("row 2, column B: \"Greatest load\" is a share");
    assertThatThrownBy(() -> read(TASKS + PERIODS, "Least load|0.9\nGreatest load|0.8\n"))
        .hasMessageContaining("the least load is above the greatest");
  }

  @Test
  void modelsAndLimitsAreAddedAsPlainColumns() {
    Loaded loaded =
        read(
            """
        == Tasks
        ID|Name|Time|Predecessors|Base|Lux|Strain|Tool
        A||10||||3|press
        B|||A|20|25|4
        == Periods
        Period|Demand|Available time|Cycle time|Base|Lux
        Jan||6000||70|30
        == Limits
        Limit|Most per station
        strain|25; 30
        """,
            "Max workers|2\n");
    Problem problem = loaded.problem();
    assertThat(problem.tasks())
        .containsExactly(
            Task.of("A", 10)
                .withUses(Map.of("strain", new BigDecimal(3)))
                .withAttributes(Map.of("Tool", "press")),
            Task.of("B", 0)
                .withAfter("A")
                .withModelTimes(Map.of("Base", Series.of(20), "Lux", Series.of(25)))
                .withUses(Map.of("strain", new BigDecimal(4))));
    assertThat(problem.periods())
        .containsExactly(
            Period.ofDemand(
                    new BigDecimal(6000),
                    Map.of("Base", new BigDecimal(70), "Lux", new BigDecimal(30)))
                .withName("Jan"));
    assertThat(problem.limits()).isEqualTo(Map.of("strain", Series.of(25, 30)));
    assertThat(problem.stations().maxWorkers()).isEqualTo(Series.of(2));
    assertThat(loaded.warnings()).isEmpty();
  }

  @Test
  void aLimitNeedsItsColumn() {
    assertThatThrownBy(
            () -> read(TASKS + PERIODS + "== Limits\nLimit|Most per station\nstrain|25\n", ""))
        .hasMessageContaining("row 2, column A: unknown limit \"strain\"");
  }

  @Test
  void timesByPeriodSkipAShutdown() {
    Problem problem =
        read(
                "== Tasks\nID|Time\nA|30; 28; 25; 24\n== Periods\nPeriod|Demand|Available time\nJul|1|60\nAug|0|60\nSep|1|60\n",
                "")
            .problem();
    assertThat(Samples.periods(problem.periods())).isEqualTo("Jul 60/1, Sep 60/1");
    assertThat(problem.tasks().get(0).time()).isEqualTo(Series.of(30, 25, 24));
  }

  @Test
  void hoursBesideSecondsAreSuggestedFirstAndRounded() {
    Loaded loaded = read(TASKS + "== Periods\nPeriod|Demand|Available time\nJan|8600|157.5\n", "");
    assertThat(loaded.warnings().get(0))
        .contains("check the units", "the cycle time is 0.0183.", "a factor of 3600");
  }
}
