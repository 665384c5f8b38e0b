package dev.reline.internal.formats.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedPlanTest {
  @TempDir Path folder;

  @Test
  void aReportReadsBackAsItsPlanWhateverTheIds() {
    String id = "</script><b>\u00e9";
    Problem problem =
        Problem.of("line", List.of(Task.of(id, 50), Task.of("B", 10)), List.of(Period.of(30)))
            .withStations(Stations.DEFAULT.withMaxWorkers(Series.of(2)));
    Plan plan =
        new Plan(
            List.of(
                new Plan.Layout(
                    List.of(
                        new Plan.Station(1, List.of(id), 2), new Plan.Station(2, List.of("B"))))));
    Path report = folder.resolve("plan.html");
    PlanFiles.write(Result.of(problem, new Checker(problem).check(plan)), report);
    assertThat(PlanFiles.read(report).plan()).isEqualTo(plan);
  }

  @Test
  void anotherPageIsRefused() throws IOException {
    Path page = Files.writeString(folder.resolve("other.html"), "<!DOCTYPE html><script></script>");
    assertThatThrownBy(() -> PlanFiles.read(page)).hasMessageContaining("holds no plan");
  }
}
