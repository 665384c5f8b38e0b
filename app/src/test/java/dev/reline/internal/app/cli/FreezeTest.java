package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FreezeTest {
  /** June allows no move, and needs the tasks apart. */
  private static final String LINE =
      """
      {"costs": {"wage": 10},
       "periods": [{"name": "April", "cycleTime": 10}, {"name": "May", "cycleTime": 10},
                   {"name": "June", "cycleTime": 5, "maxMoves": 0}, {"name": "July", "cycleTime": %d}],
       "tasks": [{"id": "A", "time": 5, "station": 1}, {"id": "B", "time": 5, "station": 1, "after": ["A"]}]}""";

  private static final String JOINED =
      "{\"stations\": [{\"station\": 1, \"tasks\": [\"A\", \"B\"]}]}";

  @TempDir Path folder;

  private CommandRunner reline;

  @BeforeEach
  void writeInputs() throws IOException {
    reline = new CommandRunner(folder);
    reline.write(
        "start.json", "{\"periods\": [" + String.join(",", Collections.nCopies(4, JOINED)) + "]}");
  }

  @Test
  void aPastThatLeadsNowhereIsNoClaimAboutTheProblem() throws IOException {
    reline.write("line.json", LINE.formatted(10));
    assertThat(
            reline.expect(
                3,
                "solve @line.json --work 100000 --start @start.json --freeze 2 --out @plan.json"))
        .contains("no plan keeps periods 1 (April) to 2 (May) frozen", "period 3 (June)")
        .doesNotContain("no plan exists", "none is ruled out", "period 1");
    assertThat(reline.text("plan.json")).contains("\"status\": \"unknown\"");
    reline.expect(0, "solve @line.json --work 100000 --start @start.json --freeze 1");
  }

  @Test
  void aFaultInTheRestKeepsItsPeriodsNumberAndName() throws IOException {
    reline.write("line.json", LINE.formatted(4).replace(", \"maxMoves\": 0", ""));
    assertThat(reline.expect(3, "solve @line.json --work 100000 --start @start.json --freeze 2"))
        .contains("no plan exists", "period 4 (July): task A")
        .doesNotContain("period 2");
  }

  @Test
  void soDoAStartPlanThatNoLongerFitsAndACheck() throws IOException {
    reline.write("line.json", LINE.formatted(10).replace(", \"maxMoves\": 0", ""));
    assertThat(reline.expect(0, "solve @line.json --work 100000 --start @start.json --freeze 2"))
        .contains("no longer fits (period 3 (June): ");
    assertThat(reline.expect(1, "check @line.json @start.json")).contains("period 3 (June): ");
  }
}
