package dev.reline.internal.workflows.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.result.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that change under a batch, and searches that it must not take as final. */
class BatchChangesIT {
  private static final String LINE =
      "{\"periods\":[{\"cycleTime\":%d}],\"tasks\":[{\"id\":\"a\",\"time\":7}]}";

  @TempDir Path in;
  private String log = "";

  @Test
  void aResultIsStoredUnderTheContentThatWasSolved() throws IOException {
    Path file = Files.writeString(in.resolve("line.json"), LINE.formatted(9));
    run(quick(), "to solve", () -> write(file, LINE.formatted(5)));
    assertThat(status()).isEqualTo("infeasible");

    write(file, LINE.formatted(9));
    run(quick(), "", () -> {});
    assertThat(log).contains("0 up to date");
    assertThat(status()).isEqualTo("optimal");
  }

  @Test
  void anotherAllowanceOfOvertimeIsSolvedAgain() throws IOException {
    Files.writeString(in.resolve("line.json"), LINE.formatted(6));
    batch("--overtime=10%");
    assertThat(status()).isEqualTo("infeasible");
    assertThat(batch("--overtime=10%", "--second-shift")).as(log).isZero();
    assertThat(status()).isEqualTo("optimal");
  }

  @Test
  void aFileEditedAfterItsSolveIsPendingAndItsPlanStale() throws IOException {
    Path file = Files.writeString(in.resolve("line.json"), LINE.formatted(9));
    run(quick(), "[1/1]", () -> write(file, LINE.formatted(5)));
    assertThat(status()).isEqualTo("pending");
    assertThat(Lines.visibleFiles(out()))
        .contains("line.plan.stale.json")
        .doesNotContain("line.plan.json");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFileEditedDuringItsSolveIsSolvedAgain() throws IOException {
    Path file = Files.writeString(in.resolve("line.json"), LINE.formatted(9));
    Path edit = Files.writeString(in.resolve(".edit"), LINE.formatted(5));
    // The file is replaced once the worker has read it, before the batch hears of the result.
    String script =
        "edit=$1 file=$2; shift 2; \"$@\" | while read -r word; do"
            + " if [ \"$word\" = "
            + Worker.STEP
            + " ] && [ -e \"$edit\" ]; then mv \"$edit\" \"$file\"; fi;"
            + " echo \"$word\"; done";
    List<String> worker =
        new ArrayList<>(List.of("sh", "-c", script, "sh", edit.toString(), file.toString()));
    worker.addAll(quick().worker());
    run(Lines.options(quick().solve(), Optional.empty(), worker), "", () -> {});
    assertThat(status()).isEqualTo("infeasible");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMergeSeesAChangedForecast(boolean named) throws IOException {
    Files.writeString(in.resolve("line.json"), LINE.formatted(9));
    Path demand = Files.writeString(in.resolve("months.csv"), "period,cycle time\nMay,8\n");
    String[] merge =
        named ? new String[] {"--merge", "--demand=" + demand} : new String[] {"--merge"};
    assertThat(batch("--shard=1/1", "--demand=" + demand, "--wage=3")).as(log).isZero();
    assertThat(batch(merge)).as(log).isZero();
    assertThat(Lines.summary(out())).containsOnlyKeys("line.json");

    Files.delete(demand);
    assertThat(batch(merge)).isEqualTo(2);
    assertThat(out().resolve("line.plan.json")).exists();

    write(demand, "period,cycle time\nMay,6\n");
    assertThat(batch(merge)).isEqualTo(1);
    assertThat(status()).isEqualTo("pending");
  }

  @Test
  void aSearchThatGotASliverOfItsTimeIsRedone() throws IOException {
    Lines.write(in, "line.json", 300, 1);
    Duration hour = Duration.ofHours(1);
    BatchOptions options =
        Lines.options(
            SolveOptions.defaults().withWork(Budget.WORK_PER_SECOND * 3600),
            Optional.of(hour),
            Lines.java("BatchWorker"));
    Plan plan =
        Solver.solve(
                Reline.read(in.resolve("line.json")),
                SolveOptions.defaults().withEngine(EngineKind.CONSTRUCT).withWork(2_000_000))
            .plan()
            .orElseThrow();
    Problem problem = Reline.read(in.resolve("line.json"));
    Reline.write(
        Result.of(problem, Reline.check(problem, plan)),
        Files.createDirectory(out()).resolve("line.plan.json"));
    for (int run = 0; run < 2; run++) {
      List<String> lines = new CopyOnWriteArrayList<>();
      new Batch(in, out(), options, () -> hour.minusSeconds(4), lines::add).run();
      assertThat(lines).anyMatch(line -> line.contains("0 up to date, 1 to solve"));
      assertThat(status()).isEqualTo("feasible");
      assertThat(Lines.summary(out()).get("line.json").getField("warnings")).contains("redoes it");
    }
  }

  private static BatchOptions quick() {
    List<String> worker = Lines.java("BatchWorker");
    worker.add("--work=100000");
    return Lines.options(SolveOptions.defaults().withWork(100_000), Optional.empty(), worker);
  }

  /** Runs a batch, and acts when it logs a line with the cue. */
  private void run(BatchOptions options, String cue, Runnable act) {
    log = "";
    Consumer<String> listener =
        line -> {
          log += line + "\n";
          if (line.contains(cue)) {
            act.run();
          }
        };
    new Batch(in, out(), options, () -> Duration.ZERO, listener).run();
  }

  private int batch(String... more) {
    StringWriter printed = new StringWriter();
    List<String> arguments =
        new ArrayList<>(List.of("batch", in.toString(), "--out-dir=" + out(), "--work=100000"));
    arguments.addAll(List.of(more));
    int code =
        Main.execute(
            new PrintWriter(printed), new PrintWriter(printed), arguments.toArray(String[]::new));
    log = printed.toString();
    return code;
  }

  private Path out() {
    return in.resolve("out");
  }

  private String status() throws IOException {
    return Lines.summary(out()).get("line.json").getField("status");
  }

  private static void write(Path file, String text) {
    AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
  }
}
