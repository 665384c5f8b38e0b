package dev.reline.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.model.Problem;
import dev.reline.process.Launch.Ended;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Signals, limits and broken outputs, as the real process meets them. */
@DisabledOnOs(OS.WINDOWS)
class FaultsIT {
  @TempDir Path folder;

  @BeforeAll
  static void build() throws Exception {
    assertThat(Launch.shell(Launch.ROOT, "./reline --version").code()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "auto,auto,INT,130",
    "timefold,auto,TERM,143",
    "genetic,auto,INT,130",
    "exact,cpsat,INT,130",
    "exact,mip,INT,130",
    "exact,mip,TERM,143"
  })
  void aSignalWritesTheBestPlan(String engine, String backend, String signal, int code)
      throws Exception {
    Problem problem = SampleLines.busy(60);
    Reline.write(problem, folder.resolve("line.json"));
    // A job in the background inherits an ignored SIGINT, and a shell cannot undo that.
    try (Launch solve =
        new Launch(
            folder,
            Map.of("RELINE_OPTS", "-Dreline.terminal=true"),
            "perl",
            "-e",
            "$SIG{INT} = 'DEFAULT'; exec @ARGV",
            Launch.RELINE,
            "solve",
            "line.json",
            "--engine",
            engine,
            "--backend",
            backend,
            "--time",
            "20s",
            "--out",
            "plan.json")) {
      solve.awaitOnStandardError("best cost");
      // By then the exact engine has left its warm start for native code.
      Thread.sleep(engine.equals("exact") ? 3500 : 500);
      long sent = System.nanoTime();
      Launch.shell(folder, "kill -" + signal + " " + solve.pid());
      Ended ended = solve.await();
      assertThat(Duration.ofNanos(System.nanoTime() - sent)).isLessThan(Duration.ofSeconds(3));
      assertThat(ended.code()).as(ended.err()).isEqualTo(code);
      assertThat(ended.err()).contains("interrupted");
      assertThat(ended.out()).contains("Total cost");
    }
    assertThat(Reline.check(problem, folder.resolve("plan.json")).violations()).isEmpty();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("line.json", "plan.json");
  }

  @Test
  void theTimeBoundsTheWholeCommandAndAPipeGetsNoProgress() throws Exception {
    Reline.write(SampleLines.busy(1000), folder.resolve("line.json"));
    long begin = System.nanoTime();
    Ended ended =
        Launch.shell(
            folder, "\"$RELINE\" solve line.json --time 4s --out plan.json --out plan.html");
    // The slack is for a busy machine.
    assertThat(Duration.ofNanos(System.nanoTime() - begin)).isLessThan(Duration.ofSeconds(6));
    assertThat(ended.code()).as(ended.err()).isZero();
    assertThat(ended.err()).doesNotContain("\r");
  }

  @Test
  void aClosedPipeIsReportedAndThePlanIsStillWritten() throws Exception {
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
    Ended ended =
        Launch.shell(
            folder,
            "{ \"$RELINE\" solve line.json --work 10000 --out plan.json; echo \"exit $?\" >&2; } | true");
    assertThat(ended.err())
        .contains("cannot write to standard output", "exit 2")
        .doesNotContain("Exception");
    assertThat(Reline.check(SampleLines.chain(), folder.resolve("plan.json")).valid()).isTrue();
  }

  @Test
  void aFullDiskFailsOneOutputAndNotTheNext() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
    Files.createSymbolicLink(folder.resolve("full.json"), Path.of("/dev/full"));
    Ended ended =
        Launch.shell(
            folder, "\"$RELINE\" solve line.json --work 10000 --out full.json --out plan.json");
    assertThat(ended.code()).isEqualTo(2);
    assertThat(ended.err())
        .contains("the best plan so far is in full.best.json", "error: cannot write full.json")
        .hasLineCount(2);
    assertThat(ended.out()).contains("525");
    assertThat(folder.resolve("plan.json")).isNotEmptyFile();
  }

  @Test
  void aWriteThatFailsHalfwayLeavesTheOldFileWhole() throws Exception {
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
    Files.writeString(folder.resolve("plan.html"), "the old report");
    Ended ended =
        Launch.shell(
            folder, "ulimit -f 20; \"$RELINE\" solve line.json --engine construct --out plan.html");
    assertThat(ended.code()).isEqualTo(2);
    assertThat(ended.err()).contains("error: cannot write plan.html");
    assertThat(folder.resolve("plan.html")).hasContent("the old report");
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("line.json", "plan.html", "plan.best.json");
    assertThat(Reline.check(SampleLines.chain(), folder.resolve("plan.best.json")).valid())
        .isTrue();
  }

  @Test
  void tooLittleMemorySaysHowToGiveMore() throws Exception {
    Reline.write(SampleLines.busy(50_000), folder.resolve("line.json"));
    Ended ended = Launch.shell(folder, "RELINE_OPTS=-Xmx16m \"$RELINE\" solve line.json");
    assertThat(ended.code()).isEqualTo(2);
    assertThat(ended.err()).contains("out of memory", "RELINE_OPTS=-Xmx").doesNotContain("\tat ");
  }
}
