package dev.reline.internal.formats.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.result.Result;
import dev.reline.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeptPlanTest {
  @TempDir Path folder;

  private static Result noPlan(Status status) {
    return new Result(
        SamplePlans.lamp().problem(),
        status,
        Optional.empty(),
        Optional.empty(),
        Optional.of("because"),
        List.of(),
        Optional.empty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "xlsx", "html"})
  void theLastPlanOutlivesAnyNumberOfResultsWithoutOne(String extension) throws IOException {
    Path file = folder.resolve("plan." + extension);
    Path stale = folder.resolve("plan.stale." + extension);
    assertThat(PlanFiles.write(noPlan(Status.UNKNOWN), file)).isEmpty();
    assertThat(PlanFiles.write(SamplePlans.lamp(), file)).isEmpty();
    assertThat(stale).doesNotExist();
    byte[] plan = Files.readAllBytes(file);

    assertThat(PlanFiles.write(noPlan(Status.INFEASIBLE), file))
        .singleElement()
        .asString()
        .contains(stale.toString());
    assertThat(Files.readAllBytes(file)).isNotEqualTo(plan);
    assertThat(PlanFiles.write(noPlan(Status.UNKNOWN), file)).isEmpty();
    assertThat(PlanFiles.write(noPlan(Status.INFEASIBLE), file)).isEmpty();
    assertThat(stale).hasBinaryContent(plan);
  }

  @Test
  void aPlanSpoiledByHandIsKeptToo() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "{\"periods\": [");
    PlanFiles.write(noPlan(Status.UNKNOWN), file);
    assertThat(folder.resolve("plan.stale.json")).hasContent("{\"periods\": [");
  }

  @Test
  void aTableThatExcelWouldCutShortEarnsAWarning() throws IOException {
    Path file = folder.resolve("plan.csv");
    PlanFiles.write(SamplePlans.lamp(), file);
    assertThat(Files.readAllLines(file))
        .hasSize((int) Assignments.rowCount(SamplePlans.lamp()) + 1);
    assertThat(PlanFiles.tooLongForExcel(file, 1_048_576)).isEmpty();
    assertThat(PlanFiles.tooLongForExcel(file, 1_048_577).orElseThrow())
        .contains("plan.csv has 1048577 rows", "first 1048576");
  }
}
