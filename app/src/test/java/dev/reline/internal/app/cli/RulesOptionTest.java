package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesOptionTest {
  private static final String RULE =
      """
      import dev.reline.rules.*;

      public class FewTasks implements StationRule {
        public Verdict judge(Workstation station) {
          int over = station.tasks().size() - %s;
          return over > 0 ? Verdict.broken(over, "too many tasks") : Verdict.KEPT;
        }
      }""";

  @TempDir Path folder;

  private CommandRunner reline;

  @BeforeEach
  void writeInputs() throws IOException {
    reline = new CommandRunner(folder);
    reline.write("FewTasks.java", RULE.formatted(1));
    Files.createDirectory(folder.resolve("in"));
    Reline.write(SampleLines.chain(), folder.resolve("in/line.json"));
  }

  @Test
  void solveCheckAndReportKeepToTheRule() throws IOException {
    reline.expect(0, "solve @in/line.json --work 100000 --out @free.json");
    assertThat(reline.expect(1, "check @in/line.json @free.json --rules @FewTasks.java"))
        .contains("too many tasks");
    reline.expect(1, "report @in/line.json @free.json --rules @FewTasks.java --out @free.html");
    assertThat(reline.text("free.html")).contains("too many tasks");

    assertThat(
            reline.expect(
                0, "solve @in/line.json --work 300000 --rules @FewTasks.java --out @plan.json"))
        .containsPattern("Total cost +625");
    assertThat(reline.expect(0, "check @in/line.json @plan.json --rules @FewTasks.java"))
        .doesNotContain("warning");
    assertThat(reline.expect(0, "check @in/line.json @plan.json")).contains("--rules");
  }

  @Test
  void solveAndCheckWarnOfAnAttributeThatNoTaskHas() throws IOException {
    reline.write(
        "FewTasks.java",
        RULE.formatted(
            "station.tasks().stream().filter(task -> !task.attributes().containsKey(\"glue\")).toList().size()"));
    for (String command :
        List.of(
            "solve @in/line.json --work 100000 --out @plan.json",
            "check @in/line.json @plan.json")) {
      assertThat(reline.expect(0, command + " --rules @FewTasks.java"))
          .containsOnlyOnce("the attribute \"glue\", which no task has");
    }
  }

  @Test
  void compareSaysWhichEnginesCannotRun() {
    assertThat(
            reline.expect(
                0, "compare @in/line.json --work 300000 --engines auto,mip --rules @FewTasks.java"))
        .contains("mip does not run", "625");
    assertThat(reline.expect(2, "compare @in/line.json --engines cpsat --no-native"))
        .contains("needs native code");
  }

  @Test
  void aBatchRedoesItsProblemsWhenTheRuleChanges() throws IOException {
    String batch = "batch @in --out-dir @out --work 300000 --no-native --rules @FewTasks.java";
    reline.expect(0, batch);
    assertThat(reline.text("out/line.plan.json")).contains("\"cost\": 625");
    assertThat(reline.expect(0, batch)).contains("1 up to date");

    reline.write("FewTasks.java", RULE.formatted(2));
    assertThat(reline.expect(1, "batch @in --out-dir @out --merge")).contains("pending");
    assertThat(reline.expect(0, batch)).contains("0 up to date");
    assertThat(reline.text("out/line.plan.json")).contains("\"cost\": 525");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "1 / (station.number() - station.number())"})
  void aFaultInTheRuleNamesItsLine(String figure) throws IOException {
    reline.write("FewTasks.java", RULE.formatted(figure));
    assertThat(
            reline.expect(
                2, "solve @in/line.json --work 100000 --rules @FewTasks.java --out @plan.json"))
        .contains("FewTasks.java", "line 5")
        .doesNotContain("\tat ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bounds",
        "strategies",
        "capacity --stations 2",
        "export --out @x.mps",
        "convert --out @x.json"
      })
  void otherCommandsRefuseTheOption(String command) {
    assertThat(reline.expect(2, command + " @in/line.json --rules @FewTasks.java"))
        .contains("cannot keep to a plant's own rules");
  }
}
