package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundsCommandTest {
  private static final String LINE =
      """
      {"costs": {"opening": 20, "wage": 4},
       "periods": [{"name": "May", "cycleTime": 11}, {"cycleTime": %d}],
       "tasks": [{"id": "A", "time": 6, "station": 1, "moveCost": 1},
                 {"id": "B", "time": 5, "after": ["A"], "station": 1, "moveCost": 3}]}
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();

  private int bounds(int cycle) throws IOException {
    Path file =
        Files.writeString(folder.resolve("line.json"), LINE.replace("%d", Integer.toString(cycle)));
    return Main.execute(
        new PrintWriter(out),
        new PrintWriter(new StringWriter()),
        "bounds",
        file.toString(),
        "--time",
        "1h");
  }

  @Test
  void showsEachPeriodAndTheBoundOnCost() throws IOException {
    assertThat(bounds(10)).isEqualTo(ExitCode.OK);
    assertThat(out.toString().replaceAll(" +", " "))
        .contains(
            "May 11 1 1 1 1 1 1 1 - - 2",
            "2 10 2 2 1 2 2 2 2 - - 2",
            "With moves free, no plan costs less than 32.",
            "less than 35.",
            "By decomposition, no plan costs less than 35.",
            "the optimum");
  }

  @Test
  void saysWhyThereIsNoPlan() throws IOException {
    assertThat(bounds(5)).isEqualTo(ExitCode.INFEASIBLE);
    assertThat(out.toString()).contains("period 2: task A takes 6").doesNotContain("no plan costs");
  }
}
