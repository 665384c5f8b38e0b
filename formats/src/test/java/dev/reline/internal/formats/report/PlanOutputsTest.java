package dev.reline.internal.formats.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.plan.SamplePlans;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Result;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanOutputsTest {
  @TempDir Path folder;

  @Test
  void theReportLeadsWithTheSavingInOneNotation() {
    String page = text(MixedLine.valid(), MixedLine.CONTEXT);
    assertThat(page)
        .containsSubsequence(
            "Saves 2000.50 EUR (7.8%)",
            "This plan23530.00\u00a0EUR2 moves",
            "Period by period25530.50\u00a0EUR5 moves",
            "Total cost23530.00 EUR")
        .contains("Extra workers", "Cycle time (s)")
        .doesNotContain("An estimate", "own unit");
  }

  @Test
  void aSavingIsClaimedOnlyWhereThereIsOne() {
    assertThat(text(MixedLine.valid(), myopic(23530, true))).contains("No saving");
    assertThat(text(MixedLine.valid(), myopic(23000, false)))
        .contains("Costs 530 more", "An estimate")
        .doesNotContain("Saves");
    assertThat(text(MixedLine.broken(), MixedLine.CONTEXT)).doesNotContain("Period by period");
    assertThat(text(MixedLine.valid(), ReportContext.NONE)).doesNotContain("Period by period");
  }

  @Test
  void theWorkbookShowsWorkersModelsAndLimits() {
    List<Sheet> sheets = workbook(MixedLine.valid(), MixedLine.CONTEXT);
    assertThat(rows(sheets.get(0))).contains("Saving|2000.5", "Currency|EUR", "Time unit|s");
    assertThat(rows(sheets.get(0)))
        .anyMatch(row -> row.contains("Stations|Workers|") && row.contains("|Extra workers|"));
    assertThat(rows(sheets.get(2)).get(0))
        .endsWith("workers|load of Base|load of Lux|most for one model|strain used|strain limit");
    assertThat(rows(sheets.get(2)).get(4))
        .startsWith("2|2|3|49|18|60|30|0.8166")
        .endsWith("|May|2|38|60|72|7|9");
    assertThat(rows(sheets.get(3)))
        .endsWith(
            "2|add worker||||2||May|1",
            "2|move task|B|Fit seal|1|2|60|May|2",
            "2|teach task|C|Press rotor||2|30|May|1",
            "2|teach task|D|Test||2|10|May|1",
            "3|move task|B|Fit seal|2|1|30|Jun|1",
            "3|remove worker|||2|||Jun|1");
    assertThat(PlanFiles.read(folder.resolve("plan.xlsx")).plan())
        .isEqualTo(MixedLine.valid().plan().orElseThrow());
  }

  @Test
  void stationsAreSaidToBeBoughtOnlyAtAPrice() {
    Result free = SamplePlans.lamp();
    Problem priced = free.problem().withCosts(free.problem().costs().withPurchase(Series.of(9)));
    Result paid = SamplePlans.checked(priced, free.plan().orElseThrow());
    assertThat(rows(workbook(free, ReportContext.NONE).get(0)))
        .noneMatch(row -> row.contains("Bought"));
    assertThat(rows(workbook(paid, ReportContext.NONE).get(0)))
        .anyMatch(row -> row.contains("Bought"));
    assertThat(text(free, ReportContext.NONE)).doesNotContain("\"bought\":2");
    assertThat(text(paid, ReportContext.NONE)).contains("\"bought\":2");
  }

  @Test
  void aPlantsRulesAreNamedWithWhatTheyForbidAndCharge() {
    Problem problem = MixedLine.valid().problem();
    Result ruled =
        Result.of(
            problem,
            new Checker(problem, List.of(new Crowding()))
                .check(MixedLine.valid().plan().orElseThrow()));
    assertThat(text(ruled, ReportContext.NONE))
        .containsSubsequence(
            "Plant rules: Crowding.",
            "1 broken rule",
            "a lone task",
            "Costs of the plant",
            "May2",
            "a second bench",
            "12.25");
    List<Sheet> sheets = workbook(ruled, ReportContext.NONE);
    assertThat(rows(sheets.get(0)))
        .contains("Plant rule|Crowding")
        .anyMatch(row -> row.contains("|Plant rules|"));
    assertThat(rows(sheets.get(4)).get(1)).startsWith("2|2|12.25|").endsWith("a second bench");
    assertThat(rows(sheets.get(5)).get(1)).startsWith("2|1|").contains("a lone task");
  }

  @Test
  void theReadersWarningsAndTheScenarioTravel() {
    Loaded read =
        new Loaded(
            MixedLine.valid().problem(),
            List.of(),
            List.of("column <Side> is not used"),
            Optional.empty(),
            Optional.empty());
    ReportContext context = ReportContext.of(read).withScenario("Demand +10 %");

    assertThat(text(MixedLine.valid(), context))
        .containsSubsequence("pump: Demand +10 %", "column &lt;Side&gt; is not used", "Total cost");
    assertThat(rows(workbook(MixedLine.valid(), context).get(0)))
        .contains("Scenario|Demand +10 %", "Warning|column <Side> is not used");
  }

  @Test
  void otherWaysStandBesideThePlanAndSurviveItsFile() {
    ReportContext context =
        MixedLine.CONTEXT.withAlternatives(
            List.of(
                new Alternative("Keep the line", Optional.empty(), 0, true),
                new Alternative(
                    "Rebalance only", Optional.of(BigDecimal.valueOf(24530)), 7, false)));
    Path file = folder.resolve("plan.json");
    PlanFiles.write(MixedLine.valid(), file, context);

    assertThat(text(MixedLine.valid(), context))
        .containsSubsequence(
            "Saves 1000.00 EUR",
            "Rebalance only",
            "An estimate",
            "Keep the lineno plannone exists",
            "1000.00 more, 7 moves");
    assertThat(rows(workbook(MixedLine.valid(), context).get(0)))
        .containsSubsequence(
            "Keep the line|No plan exists.", "Rebalance only|24530", "Saving, estimated|1000");
    assertThat(
            PlanFiles.read(file)
                .claimsIn(ReportContext.NONE, MixedLine.valid().problem(), List.of())
                .rivals())
        .isEqualTo(context.rivals());
  }

  @Test
  void paceEquipmentAndChangesStandInTheReportAndTheWorkbook() {
    Plan kept = new Plan(Collections.nCopies(3, PeakLine.USUAL));
    ReportContext context =
        ReportContext.NONE.withAgreed(PlanMatch.of(PeakLine.PROBLEM, kept, PeakLine.PROBLEM));

    assertThat(text(PeakLine.result(), context))
        .containsSubsequence(
            "Units short10",
            "To buy1",
            "How the demand is met",
            "Cost by kind",
            "Shift patterns140",
            "What changed since the agreed plan",
            "615 \u2192 1858",
            "it breaks rules",
            "JulOvertime240210010");
    assertThat(workbook(PeakLine.result(), context).stream().flatMap(sheet -> rows(sheet).stream()))
        .contains(
            "Since agreed|Workers: 2 \u2192 3 in Jul",
            "2|Jul|station|B|1|2",
            "2|Jul|shift pattern||Day|Overtime",
            "2|Jul|tester|2|2|1|1|440|1, 2",
            "2|move equipment|||2|3|70|Jul||press|1|Move the press from 2 to 3");
  }

  private static final class Crowding implements StationRule {
    @Override
    public Verdict judge(Workstation station) {
      if (station.tasks().size() == 1) {
        return Verdict.broken(1, "a lone task");
      }
      return station.workers() > 1 ? Verdict.costs(12.25, "a second bench") : Verdict.KEPT;
    }
  }

  private static ReportContext myopic(int cost, boolean proven) {
    return ReportContext.NONE.withMyopic(
        Optional.of(new MyopicCost(BigDecimal.valueOf(cost), 0, proven)));
  }

  /** Returns the page's body and data, without tags and scripts. */
  private static String text(Result result, ReportContext context) {
    String page = new String(PlanReport.toBytes(result, context), UTF_8);
    return page.substring(page.indexOf("<body>"), page.indexOf("<script>")).replaceAll("<.*?>", "");
  }

  private List<Sheet> workbook(Result result, ReportContext context) {
    Path file = folder.resolve("plan.xlsx");
    PlanFiles.write(result, file, context);
    return Grids.read(file);
  }

  private static List<String> rows(Sheet sheet) {
    return sheet.rows().stream()
        .map(
            row ->
                row.cells().stream()
                    .map(Cell::text)
                    .map(text -> text.replaceAll("\\.0+$", ""))
                    .collect(Collectors.joining("|")))
        .toList();
  }
}
