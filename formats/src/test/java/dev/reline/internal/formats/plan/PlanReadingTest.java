package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.report.MyopicCost;
import dev.reline.internal.formats.report.PlanReport;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.InvalidInputException;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanReadingTest {
  private static final Result LAMP = SamplePlans.lamp();

  @TempDir Path folder;

  @Test
  void readsATableSortedTrimmedAndSavedAnotherWay() throws IOException {
    String table =
        "My plan\n\nTask;note;STATION;Period\nA;;1;2\nB;;1;2\nC;x;4;2\n;;3;2\nD;;2,0;2\n;;;\nA;;1;1\nB;;1;1\nC;;2;1\n D ;;2;1\n;;;Total\n";
    Path file = Files.writeString(folder.resolve("plan.txt"), table, StandardCharsets.UTF_16);
    assertThat(PlanFiles.read(file).plan()).isEqualTo(LAMP.plan().orElseThrow());
  }

  @Test
  void anEditedTableIsPricedAfresh() throws IOException {
    Result edited = read("csv", text("csv").replace("2,4,C", "2,3,C")).toResult(LAMP.problem());
    assertThat(edited.status()).isEqualTo(Status.FEASIBLE);
    assertThat(edited.cost().orElseThrow()).isEqualByComparingTo("194.25");
    assertThat(edited.lowerBound()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "311.55, 300, FEASIBLE, 0",
    "311.55, 311.55, OPTIMAL, 0",
    "311.56, 300, UNKNOWN, 1",
    "311.55, 312, UNKNOWN, 1"
  })
  void statedFiguresAreChecked(String cost, String bound, Status status, int misstated)
      throws IOException {
    String json =
        text("json")
            .replace("311.55", cost)
            .replace("\"lowerBound\": 300", "\"lowerBound\": " + bound)
            .replace("feasible", "optimal");
    Result result = read("json", json).toResult(LAMP.problem());
    assertThat(result.status()).isEqualTo(status);
    assertThat(result.lowerBound().isPresent()).isEqualTo(misstated == 0);
    assertThat(result.evaluation().orElseThrow().violations())
        .hasSize(misstated)
        .allMatch(violation -> violation.rule() == Violation.Rule.STATED_FIGURES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      json | []                                                          | expected an object
      json | {}                                                          | "periods" is missing
      json | {"format": 4, "periods": 1}                                 | newer than this Reline
      json | {"tasks": [], "periods": [{"cycleTime": 5}]}                | this is a problem file
      json | {"status": "best", "periods": []}                           | status: expected "optimal"
      json | {"cost": "12", "periods": []}                               | cost: expected a number
      json | {"cost": 1e999999999, "periods": []}                        | limit of 30 digits
      json | {"periods": [{"stations": [{"station": 1.5, "tasks": []}]}]}  | periods[0].stations[0].station: expected a whole
      json | {"periods": [{"stations": [{"station": 1e6, "tasks": []}]}]}  | limit of 100000
      json | {"periods": [{"stations": [{"station": 1, "tasks": [[]]}]}]}  | tasks[0]: expected text
      csv  | id,time/A,3                                                 | columns period, station and task
      csv  | period,station,task/Jan,1,A                                 | row 2, column A: expected the number of a period
      csv  | period,station,task/1,,A                                    | row 2, column B: expected the number of a station
      csv  | period,station,task/1,1.000,A                               | found "1.000"
      csv  | period,station,task/1,1,A/3,1,A                             | period 2 has no rows
      csv  | period,station,task/2001,1,A                                | limit of 2000 periods
      csv  | period,station,task/1,100001,A                              | limit of 100000
      csv  | period,station,task,station/1,1,A,2                         | column D: a second column
      """)
  void refusesWithTheFileThePlaceAndTheCause(String extension, String content, String message) {
    assertThatThrownBy(() -> read(extension, content.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("plan." + extension)
        .hasMessageContaining(message);
  }

  @Test
  void theMyopicCostComesBackOnlyBesideAnUnchangedPlan() throws IOException {
    MyopicCost myopic = new MyopicCost(new BigDecimal("400.5"), 7, true);
    Path file = folder.resolve("written.json");
    PlanFiles.write(LAMP, file, ReportContext.NONE.withMyopic(Optional.of(myopic)));
    String json = Files.readString(file);
    assertThat(read("json", json).myopic(LAMP.problem())).contains(myopic);
    assertThat(read("json", json.replace("311.55", "312")).myopic(LAMP.problem())).isEmpty();
    assertThat(read("json", json.replace("400.5", "[]")).myopic(LAMP.problem())).isEmpty();
  }

  @Test
  void refusesJsonPastTheLimits() {
    String periods = "{\"periods\": [" + "{\"stations\": []},".repeat(Limits.PERIODS) + "{}]}";
    assertThatThrownBy(() -> read("json", periods)).hasMessageContaining("limit of 2000 periods");
    assertThatThrownBy(() -> read("json", "{\"x\":" + "[".repeat(100_000)))
        .hasMessageContaining("nesting");
  }

  /** Whatever is read must also check and render, since a report takes any plan. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void mutantsAreReadOrRefusedCleanly(String extension) throws IOException {
    Path file = folder.resolve("plan." + extension);
    PlanFiles.write(LAMP, file);
    byte[] original = Files.readAllBytes(file);
    Random random = new Random(1);
    int mutants = Integer.getInteger("mutants", 200);
    int refused = 0;
    for (int i = 0; i < mutants; i++) {
      Files.write(
          file,
          extension.equals("xlsx") && i % 4 > 0
              ? Mutants.insideZip(original, random)
              : Mutants.of(original, random));
      try {
        Result result = PlanFiles.read(file).toResult(LAMP.problem());
        assertThat(PlanTable.render(result)).contains("Total cost");
        if (i % 8 == 0) {
          assertThat(PlanReport.toBytes(result, ReportContext.NONE)).isNotEmpty();
        }
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageStartingWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isStrictlyBetween(0, mutants);
  }

  private String text(String extension) throws IOException {
    Path file = folder.resolve("written." + extension);
    PlanFiles.write(LAMP, file);
    return Files.readString(file);
  }

  private StoredPlan read(String extension, String content) throws IOException {
    return PlanFiles.read(Files.writeString(folder.resolve("plan." + extension), content));
  }
}
