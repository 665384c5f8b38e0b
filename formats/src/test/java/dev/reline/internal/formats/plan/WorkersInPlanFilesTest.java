package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.check.Checker;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersInPlanFilesTest {
  private static final Problem MIXED =
      Problem.builder()
          .models(List.of("S", "L"))
          .limits(Map.of("floor", Series.of(9)))
          .stations(Stations.DEFAULT.withMax(3).withMaxWorkers(Series.of(3)))
          .periods(
              List.of(
                  Period.of(10).withMix(Map.of("S", BigDecimal.TEN, "L", BigDecimal.valueOf(5)))))
          .tasks(
              List.of(
                  Task.of("A", 0).withModelTimes(Map.of("L", Series.of(40))).withStation(1),
                  Task.of("B", 2).withUses(Map.of("floor", BigDecimal.ONE))))
          .build();
  private static final Plan PLAN =
      new Plan(
          List.of(
              new Plan.Layout(
                  List.of(
                      new Plan.Station(1, List.of("A", "B"), 2),
                      new Plan.Station(2, List.of(), 3)))));

  @TempDir Path folder;

  private Path write(Problem problem, String extension) {
    Path file = folder.resolve("plan." + extension);
    PlanFiles.write(Result.of(problem, new Checker(problem).check(PLAN)), file);
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx"})
  void workersComeBackEvenWhereTheProblemAllowsNone(String extension) {
    assertThat(PlanFiles.read(write(MIXED, extension)).plan()).isEqualTo(PLAN);
    Problem plain =
        Problem.of("", List.of(Task.of("A", 1), Task.of("B", 1)), List.of(Period.of(5)));
    assertThat(PlanFiles.read(write(plain, extension)).plan()).isEqualTo(PLAN);
  }

  @Test
  void theFilesShowTheAdditions() {
    assertThat(write(MIXED, "json"))
        .content()
        .contains(
            "\"format\": 2",
            "\"modelLoads\": {\"S\": 2, \"L\": 42}, \"uses\": {\"floor\": 1}",
            "{\"station\": 1, \"from\": 1, \"to\": 2}",
            "{\"task\": \"A\", \"station\": 1, \"workers\": 1, \"cost\": 0}");
    assertThat(write(MIXED, "csv"))
        .content()
        .contains("period name,workers", "1,1,A,,13.33333,,,,2");
    assertThat(PlanTable.render(Result.of(MIXED, new Checker(MIXED).check(PLAN))))
        .containsPattern("Stations +Workers")
        .containsPattern("1 +10 +2 +5 +1 +0 +0 +0 +7\\.667 ");
  }

  @Test
  void rowsOfOneStationMustAgreeOrBeBlank() throws IOException {
    String table = "period,station,task,workers\n1,1,A,\n1,1,B,2\n1,2,,3\n";
    Path file = Files.writeString(folder.resolve("edited.csv"), table);
    assertThat(PlanFiles.read(file).plan()).isEqualTo(PLAN);
    Files.writeString(file, table.replace("A,", "A,1").replace(",3", ",33"));
    assertThatThrownBy(() -> PlanFiles.read(file))
        .hasMessageContainingAll(
            "row 3, column D: the station has 2 workers here, but 1 in row 2",
            "row 4, column D: 33 workers are over the limit");
  }
}
