package dev.reline.internal.app.cli;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.internal.workflows.folder.ProblemFolder;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
  @TempDir Path folder;

  private CommandRunner reline;

  @BeforeEach
  void writeInputs() throws IOException {
    reline = new CommandRunner(folder);
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
    reline.expect(0, "solve @line.json --work 100000 --out @plan.json --out @plan.html");
  }

  @Test
  void solvesWithoutAPlanKeepTheLastGoodFiles() throws IOException {
    String json = reline.text("plan.json");
    String html = reline.text("plan.html");
    for (int cycle : new int[] {20, 10}) {
      reline.expect(
          3,
          "solve @line.json --work 100000 --out @plan.json --out @plan.html --cycle-time " + cycle);
    }
    assertThat(reline.text("plan.json")).contains("\"infeasible\"");
    assertThat(reline.text("plan.stale.json")).isEqualTo(json);
    assertThat(reline.text("plan.stale.html")).isEqualTo(html);
  }

  @Test
  void soDoesAStudy() throws IOException {
    reline.expect(0, "strategies @line.json --work 1000000 --out @study.csv");
    String study = reline.text("study.csv");
    reline.expect(3, "strategies @line.json --work 1000000 --out @study.csv --cycle-time 20");
    assertThat(reline.text("study.stale.csv")).isEqualTo(study);
  }

  @Test
  void aWorkbookThatDiffersIsKept() {
    reline.expect(0, "convert @line.json --out @book.xlsx");
    reline.expect(0, "convert @line.json --out @book.xlsx");
    assertThat(folder.resolve("book.stale.xlsx")).doesNotExist();
    for (String command :
        List.of(
            "advance @line.json @plan.json",
            "convert @line.json --wage 7",
            "generate --tasks 9 --periods 2")) {
      Problem before = reline.problem("book.xlsx");
      assertThat(reline.expect(0, command + " --out @book.xlsx")).contains("book.stale.xlsx");
      assertThat(reline.problem("book.stale.xlsx")).isEqualTo(before);
    }
    assertThat(ProblemFolder.list(folder).problems())
        .doesNotContain(folder.resolve("book.stale.xlsx"));
  }

  @Test
  void findingNothingSaysWhereTheTimeWent() {
    Reline.write(
        SampleLines.busy(300).withLoad(LoadWindow.of(1, 0, 0.02)).withStations(Stations.DEFAULT),
        folder.resolve("tight.json"));
    assertThat(reline.expect(4, "solve @tight.json --work 1 --no-native --cycle-time 90"))
        .containsPattern("Of [\\d.]+ s in all, [\\d.]+ s went to searching");
  }

  @Test
  void aProcessThatDiesLeavesItsBestPlanAndAnEarlierOneAlone() throws Exception {
    Problem problem = SampleLines.busy(200);
    Reline.write(problem, folder.resolve("busy.json"));
    reline.write("new.best.json", "an earlier one");
    Path kept = folder.resolve("new.best-2.json");
    Process solve =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "solve",
                "busy.json",
                "--time",
                "2m",
                "--threads",
                "1",
                "--no-native",
                "--out",
                "new.html")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (solve.isAlive() && !Files.exists(kept)) {
        Thread.sleep(20);
      }
    } finally {
      assertThat(solve.destroyForcibly().waitFor(1, MINUTES)).isTrue();
    }
    assertThat(folder.resolve("new.html")).doesNotExist();
    assertThat(Reline.check(problem, kept).violations()).isEmpty();
    assertThat(folder.resolve("new.best.json")).hasContent("an earlier one");
  }

  @Test
  void aSolveThatEndsLeavesOnlyItsOutputs() {
    Reline.write(SampleLines.busy(200), folder.resolve("line.json"));
    reline.expect(0, "solve @line.json --work 3000000 --out @plan.json");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("line.json", "plan.json", "plan.html");
  }
}
