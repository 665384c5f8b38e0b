package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private final StringWriter printed = new StringWriter();

  @TempDir Path folder;

  @BeforeEach
  void writeProblem() throws IOException {
    Files.writeString(
        folder.resolve("line.json"),
        """
        {"costs": {"wage": 10.25}, "periods": [{"cycleTime": 5}],
         "tasks": [{"id": "A", "time": 3}, {"id": "B", "time": 4, "after": ["A"]}]}
        """);
  }

  @Test
  void rendersAHandMadePlan() throws IOException {
    assertThat(report("1,1,A\n1,2,B", "plan.html")).isEqualTo(ExitCode.OK);
    assertThat(Files.readString(folder.resolve("plan.html"))).contains("20.50", "keeps every rule");
  }

  @Test
  void rendersABrokenPlanAndSaysSo() throws IOException {
    assertThat(report("1,1,A\n1,1,B", "plan.html")).isEqualTo(ExitCode.FAILED);
    assertThat(List.of(Files.readString(folder.resolve("plan.html")), printed.toString()))
        .allMatch(text -> text.contains("station 1 has load 7"));
  }

  @Test
  void overwritesNeitherInput() throws IOException {
    assertThat(report("1,1,A\n1,2,B", "plan.csv")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(folder.resolve("plan.csv")).hasContent("period,station,task\n1,1,A\n1,2,B");
    assertThat(report("1,1,A\n1,2,B", "line.json")).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(printed.toString()).contains("would overwrite the input");
  }

  @Test
  void aSolvesSavingAndTheFilesUnitReachItsReportAndALaterOne() throws IOException {
    Path line = Files.writeString(folder.resolve("dip.csv"), "id,time (s),station\nA,5,1\nB,5,2\n");
    String problem =
        " "
            + line.getFileName()
            + " --cycle-time 5,10,5 --wage 10 --opening-cost 100 --closing-refund 60";
    assertThat(run("solve" + problem + " --work 5000000 --out now.html --out now.json")).isZero();
    assertThat(run("report" + problem + " now.json --out later.html")).isZero();
    // Closing for the dip saves a wage of 10 and loses 40 on the station.
    for (String page : List.of("now.html", "later.html")) {
      assertThat(Files.readString(folder.resolve(page)))
          .contains("Saves 30 (33.3%)", "Cycle time (s)");
    }
  }

  /** Words that name a file lie in the folder. */
  private int run(String command) {
    PrintWriter writer = new PrintWriter(printed);
    return Main.execute(
        writer,
        writer,
        Stream.of(command.split(" "))
            .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
            .toArray(String[]::new));
  }

  private int report(String rows, String out) throws IOException {
    Files.writeString(folder.resolve("plan.csv"), "period,station,task\n" + rows);
    return run("report line.json plan.csv --out " + out);
  }
}
