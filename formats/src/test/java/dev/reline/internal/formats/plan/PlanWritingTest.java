package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.model.Costs;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanWritingTest {
  @TempDir Path folder;

  @Test
  void jsonHasTheFiguresAndEachMove() throws IOException {
    assertThat(Files.readString(write(SamplePlans.lamp(), "json")))
        .contains(
            "\"status\": \"feasible\"",
            "\"cost\": 311.55",
            "\"lowerBound\": 300,",
            "\"gap\": 0.0370727",
            "\"seed\": 7",
            "\"firstPlan\": 0.02",
            "\"opening\": 200,",
            "{\"station\": 3, \"load\": 0, \"tasks\": []}",
            "{\"task\": \"C\", \"from\": 2, \"to\": 4, \"cost\": 7.75}");
  }

  @Test
  void jsonKeepsDigitsThatADoubleLoses() {
    Result lamp = SamplePlans.lamp();
    Problem problem =
        lamp.problem()
            .withCosts(Costs.NONE.withWage(Series.of(new BigDecimal("1000000000000.000000001"))));
    StoredPlan stored =
        PlanFiles.read(write(SamplePlans.checked(problem, lamp.plan().orElseThrow()), "json"));
    assertThat(stored.cost()).contains(new BigDecimal("6000000000007.750000006"));
  }

  @Test
  void aResultWithNoPlanGivesItsReasonAndNoPeriods() throws IOException {
    Result result = SamplePlans.infeasible();
    assertThat(Files.readString(write(result, "json")))
        .contains("\"infeasible\"", "too long")
        .doesNotContain("periods", "cost");
    assertThat(Files.readString(write(result, "html"))).contains("B &lt;b&gt;takes");
    assertThat(PlanTable.render(result)).contains("Infeasible", "too long");
    for (String extension : List.of("json", "csv", "xlsx")) {
      assertThatThrownBy(() -> PlanFiles.read(write(result, extension)))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("no plan");
    }
  }

  @Test
  void theTableShowsEachPeriodAndTheTotalByKind() {
    assertThat(PlanTable.render(SamplePlans.lamp()))
        .isEqualTo(
            """
        Period  Cycle  Stations  Opened  Closed  Moves  Min load  Max load  Efficiency    Cost
        Jan        50         2       0       0      0        38      42.5       80.5%   34.60
        Feb     43.33         4       2       0      1         0      42.5       46.4%  276.95

        Total cost  311.55
          Opening   200.00
          Wages     103.80
          Moves       7.75

        Feasible: no plan costs less than 300, a gap of 3.71%.
        """);
    assertThat(PlanTable.render(SamplePlans.brokenLamp()))
        .contains(
            "Not valid", "period 2 (Feb): task C at station 1 stands before its predecessor B");
  }

  @Test
  void aTableAlignsWideCharactersAndDropsControls() {
    assertThat(new TextTable("a", "b").row("\u4e00\u6708", 1).row("\u001b[2J", 22).render())
        .isEqualTo("a      b\n\u4e00\u6708   1\n [2J  22\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void plansComeBackAsTheyWere(String extension) {
    List<Result> results =
        new ArrayList<>(
            List.of(
                SamplePlans.lamp(),
                SamplePlans.brokenLamp(),
                SamplePlans.awkward(),
                SamplePlans.longLine(400, 6)));
    for (long seed = 0; seed < 15; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      Enumerator.bestPlan(problem)
          .ifPresent(plan -> results.add(SamplePlans.checked(problem, plan)));
    }
    for (Result result : results) {
      StoredPlan stored = PlanFiles.read(write(result, extension));
      assertThat(stored.check(result.problem())).isEqualTo(result.evaluation().orElseThrow());
    }
  }

  @Test
  void theWorkbookHasNumbersAsNumbersAndNoFormula() throws IOException {
    List<Sheet> sheets = Grids.read(write(SamplePlans.lamp(), "xlsx"));
    assertThat(sheets)
        .extracting(Sheet::name)
        .containsExactly("Summary", "Assignments", "Loads", "Changeovers");
    assertThat(sheets.get(0).rows().get(2).cell(1)).isEqualTo(new Cell("311.55", Cell.Kind.NUMBER));
    assertThat(sheets.get(2).rows().get(1).cell(3)).isEqualTo(new Cell("42.5", Cell.Kind.NUMBER));
    assertThat(sheets.get(3).rows())
        .extracting(row -> row.text(1))
        .containsExactly("action", "open station", "open station", "move task");
    try (ZipFile zip = new ZipFile(write(SamplePlans.awkward(), "xlsx").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        assertThat(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8))
            .doesNotContain("<f>", "<f ", "<img");
      }
    }
  }

  @Test
  void namesStayTextInCsvAndThePage() throws IOException {
    assertThat(
            Grids.read(write(SamplePlans.awkward(), "csv")).get(0).rows().stream()
                .flatMap(row -> row.cells().stream()))
        .extracting(Cell::text)
        .contains("'=NOW()", "'010", "10")
        .noneMatch(text -> text.matches("(?s)[-=+@].*"));
    assertThat(Files.readString(write(SamplePlans.awkward(), "html")))
        .doesNotContain("<img src=x", "<!--<script>")
        .contains("&lt;img src=x");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "html"})
  void theLocaleChangesNothing(String extension) throws IOException {
    byte[] usual = Files.readAllBytes(write(SamplePlans.lamp(), extension));
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
      assertThat(write(SamplePlans.lamp(), extension)).hasBinaryContent(usual);
    } finally {
      Locale.setDefault(before);
    }
  }

  private Path write(Result result, String extension) {
    Path file = folder.resolve("plan." + extension);
    PlanFiles.write(result, file);
    return file;
  }
}
