package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.formats.report.PeakLine;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import dev.reline.result.Status;
import dev.reline.result.Violation;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaceInPlanFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"json", "html", "xlsx", "csv"})
  void everyFormatBringsBackPlansThatMixEverything(String extension) {
    Path file = folder.resolve("plan." + extension);
    List<Result> results = new ArrayList<>(List.of(PeakLine.result()));
    for (int seed = 0; seed < 8; seed++) {
      Problem problem = RandomProblems.whole(seed);
      Enumerator.bestPlan(problem)
          .ifPresent(plan -> results.add(SamplePlans.checked(problem, plan)));
    }
    assertThat(results).hasSizeGreaterThan(3);
    for (Result result : results) {
      PlanFiles.write(result, file);

      assertThat(PlanFiles.read(file).check(result.problem()))
          .isEqualTo(result.evaluation().orElseThrow());
    }
  }

  @Test
  void thePaceSheetIsWhatCounts() throws IOException {
    Path file = folder.resolve("plan.xlsx");
    PlanFiles.write(PeakLine.result(), file);
    try (FileSystem book = FileSystems.newFileSystem(file)) {
      Path sheet = book.getPath("xl/worksheets/sheet2.xml");
      Files.writeString(sheet, Files.readString(sheet).replace("<v>10</v>", "<v>20</v>"));
    }

    Evaluation edited = PlanFiles.read(file).check(PeakLine.PROBLEM);

    assertThat(edited.violations()).isEmpty();
    assertThat(edited.plan().periods().get(1).pace()).isEqualTo(PeakLine.pace("Overtime", 0, 20));
    assertThat(edited.cost().shortage()).isEqualByComparingTo("800");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          csv  | period,station,task,stock;1,1,A,10;1,2,B,20      | give the same in each of its rows
          csv  | period,station,task,short;1,1,A,1.200            | expected a whole number of units
          csv  | period,station,task,short,Short;1,1,A,1,2        | a second column
          json | {"periods": [{"stock": "9", "stations": []}]}    | periods[0].stock: expected a number
          json | {"periods": [{"shift": [], "stations": []}]}     | periods[0].shift: expected text
          json | {"format": 3, "cases": []}                       | the plan of one case
          """)
  void aPaceThatCannotBeReadIsRefusedWithItsPlace(String extension, String content, String cause)
      throws IOException {
    Path file = Files.writeString(folder.resolve("plan." + extension), content.replace(';', '\n'));

    assertThatThrownBy(() -> PlanFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  /** Station 1 is where the plan has the task in June, so that agreeing on it costs nothing. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aPlanMadeAgainstAnAgreedOneIsValidWithoutItButNotOptimal(int agreed) {
    List<Task> tasks = new ArrayList<>(PeakLine.PROBLEM.tasks());
    tasks.set(0, tasks.get(0).withAgreed(List.of(OptionalInt.of(agreed))));
    Problem bound =
        PeakLine.PROBLEM
            .withTasks(tasks)
            .withCosts(PeakLine.PROBLEM.costs().withDeviation(Series.of(500)));
    Result solved = SamplePlans.checked(bound, PeakLine.PLAN);
    Path file = folder.resolve("plan.json");
    PlanFiles.write(
        new Result(
            bound,
            Status.OPTIMAL,
            solved.evaluation(),
            solved.cost(),
            Optional.empty(),
            List.of(),
            Optional.empty()),
        file);

    Result free = PlanFiles.read(file).toResult(PeakLine.PROBLEM);

    assertThat(PlanFiles.read(file).toResult(bound).status()).isEqualTo(Status.OPTIMAL);
    assertThat(free.status()).isEqualTo(Status.FEASIBLE);
    assertThat(free.lowerBound()).isEmpty();
    assertThat(free.cost()).isEqualTo(PeakLine.result().cost());
  }

  @Test
  void aPatternMayBeTypedInAnyCaseButMustExist() throws IOException {
    Path file = folder.resolve("plan.csv");
    PlanFiles.write(PeakLine.result(), file);
    String csv = Files.readString(file);

    assertThat(
            PlanFiles.read(Files.writeString(file, csv.replaceFirst("Overtime", "OVERTIME")))
                .check(PeakLine.PROBLEM)
                .plan())
        .isEqualTo(PeakLine.PLAN);
    assertThat(
            PlanFiles.read(Files.writeString(file, csv.replace("Overtime", "Night")))
                .check(PeakLine.PROBLEM)
                .violations())
        .extracting(Violation::rule)
        .contains(Violation.Rule.PACE);
  }

  @Test
  void theTerminalShowsThePaceAndWhatToBuy() {
    assertThat(PlanTable.render(PeakLine.result()))
        .containsPattern("Jul +Overtime +210 +0 +10 +5.714 +3")
        .containsPattern("Units short +400")
        .contains("To buy for period 2 (Jul): tester.");
  }
}
