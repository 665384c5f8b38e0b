package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.Reline;
import dev.reline.SampleLines;
import dev.reline.model.Period;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveAndCheckTest {
  /** Valid for the chain, and 100 dearer than the optimum: it opens the third station too soon. */
  private static final String EARLY_PLAN =
      """
      {"periods": [
        {"stations": [{"station": 1, "tasks": ["A"]}, {"station": 2, "tasks": ["B"]}, {"station": 3, "tasks": ["C"]}]},
        {"stations": [{"station": 1, "tasks": ["A"]}, {"station": 2, "tasks": ["B"]}, {"station": 3, "tasks": ["C"]}]}]}
      """
          .strip();

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @BeforeEach
  void writeInputs() throws IOException {
    Reline.write(SampleLines.chain(), folder.resolve("line.json"));
    Files.writeString(folder.resolve("early.json"), EARLY_PLAN);
  }

  @Test
  void aSolvedPlanPassesTheCheckInEveryFormat() {
    assertThat(run("solve line.json --work 100000 --out plan.json --out plan.xlsx --out plan.csv"))
        .isZero();
    assertThat(out.toString()).containsPattern("Total cost +525");
    for (String plan : List.of("plan.json", "plan.xlsx", "plan.csv")) {
      assertThat(run("check line.json " + plan)).as(plan).isZero();
    }
  }

  @Test
  void aStartPlanIsImprovedExceptWhereItIsFrozen() {
    assertThat(run("solve line.json --work 100000 --start early.json")).isZero();
    assertThat(out.toString()).containsPattern("Total cost +525");
    assertThat(run("solve line.json --work 100000 --start early.json --freeze 1")).isZero();
    assertThat(out.toString()).containsPattern("Total cost +625");
  }

  @Test
  void theCheckListsEveryBrokenRuleAndThePrice() throws IOException {
    Files.writeString(
        folder.resolve("broken.json"),
        """
        {"periods": [
          {"stations": [{"station": 1, "tasks": ["B", "C"]}, {"station": 2, "tasks": ["A"]}]},
          {"stations": [{"station": 1, "tasks": ["A", "B"]}, {"station": 2, "tasks": ["C"]}]}]}
        """);
    assertThat(run("check line.json broken.json")).isEqualTo(ExitCode.FAILED);
    assertThat(out.toString())
        .contains("period 1: ", "period 2: ")
        .containsPattern("Total cost +450");
  }

  @Test
  void anInfeasibleProblemNamesThePeriod() throws IOException {
    Reline.write(
        SampleLines.chain().withPeriods(List.of(Period.of(60), Period.of(20))),
        folder.resolve("line.json"));
    assertThat(run("solve line.json --work 100000 --out plan.json")).isEqualTo(ExitCode.INFEASIBLE);
    assertThat(out.toString()).containsIgnoringCase("period 2");
    assertThat(Files.readString(folder.resolve("plan.json"))).contains("\"infeasible\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve | PROBLEM",
        "sovle line.json | solve",
        "solve absent.json | absent.json",
        "solve early.json | early.json",
        "solve line.json --time soon | 500ms",
        "solve line.json --engine quick | timefold",
        "solve line.json --threads 0 | --threads",
        "solve line.json --work 0 | --work",
        "solve line.json --no-reduction all | procedure-1",
        "solve line.json --freeze 1 | --start",
        "solve line.json --start early.json --freeze 3 | period",
        "solve line.json --out plan.pdf | .html",
        "solve line.json --out absent/plan.json | absent",
        "solve line.json --out line.json | overwrite",
        "solve line.json --start early.json --out early.json | overwrite",
        "check line.json | PLAN",
        "check line.json absent.json | absent.json"
      })
  void badUsageExitsTwoWithAMessageAndChangesNothing(String command, String expected) {
    assertThat(run(command)).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).containsIgnoringCase(expected).doesNotContain("Exception");
    assertThat(out.toString()).isEmpty();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("line.json", "early.json");
    assertThat(folder.resolve("early.json")).hasContent(EARLY_PLAN);
  }

  @Test
  void theHelpOfEveryCommandShowsAnExample() {
    Set<String> names = new TreeSet<>(Main.describe().getSubcommands().keySet());
    names.removeAll(Set.of("help", "completion"));
    assertThat(names).hasSizeGreaterThan(10);
    for (String name : names) {
      assertThat(run(name + " --help")).isZero();
      assertThat(out.toString()).containsPattern("(?s)Examples?:.*reline " + name);
    }
  }

  private int run(String command) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    String[] args =
        Stream.of(command.split(" "))
            .map(arg -> arg.contains(".") ? folder.resolve(arg).toString() : arg)
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
  }
}
