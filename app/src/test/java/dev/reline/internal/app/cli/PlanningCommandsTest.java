package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanningCommandsTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  /** Runs a command in which {@code @name} stands for a file of the test's folder. */
  private int run(String command) {
    PrintWriter to = new PrintWriter(printed, true);
    return Main.execute(
        to,
        to,
        Stream.of(command.split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new));
  }

  private Problem read(String name) {
    return ProblemFiles.read(folder.resolve(name), ReadOptions.defaults()).problem();
  }

  @BeforeEach
  void generate() {
    assertThat(
            run(
                "generate --tasks 9 --periods 3 --stations 3 --costs f4 --rules 0.4 --out @line.json --witness @plan.json"))
        .isZero();
  }

  @Test
  void advancesAlikeToJsonAndToAWorkbook() {
    assertThat(run("advance @line.json @plan.json --periods 2 --out @next.json --out @next.xlsx"))
        .isZero();
    assertThat(read("next.json").periods()).isEqualTo(read("line.json").periods().subList(2, 3));
    assertThat(read("next.xlsx")).isEqualTo(read("next.json"));
  }

  @Test
  void aNewForecastFollowsThePeriodsThatPassed() throws IOException {
    Files.writeString(folder.resolve("new.csv"), "period,demand\nApr,100\nMay,120\n");
    assertThat(run("advance @line.json @plan.json --periods 3 --demand @new.csv --out @next.json"))
        .as("%s", printed)
        .isZero();
    assertThat(read("next.json").periods())
        .extracting(period -> period.cycleTime().value().intValueExact())
        .containsExactly(5760, 4800);
  }

  @Test
  void aNewForecastIsReadInTheUnitOfTheTasksAndKeepsWorkingTimesByName() throws IOException {
    Files.writeString(folder.resolve("tasks.csv"), "Task,Time (min),Predecessors\nA,1,\nB,2,A\n");
    Files.writeString(
        folder.resolve("old.csv"), "Month,Demand,Available time (h)\nJan,10,1\nFeb,10,2\n");
    Files.writeString(folder.resolve("hours.csv"), "Month,Demand,Available time (h)\nFeb,10,3\n");
    Files.writeString(folder.resolve("bare.csv"), "Month,Demand\nFeb,20\nJan,5\n");
    assertThat(run("solve @tasks.csv --demand @old.csv --engine construct --out @two.json"))
        .isZero();
    String advance =
        "advance @tasks.csv @two.json --old-demand @old.csv --out @next.json --demand ";

    assertThat(run(advance + "@hours.csv")).as("%s", printed).isZero();
    assertThat(read("next.json").periods().get(0).cycleTime().value()).isEqualByComparingTo("18");
    assertThat(run(advance + "@bare.csv")).as("%s", printed).isZero();
    assertThat(read("next.json").periods())
        .extracting(period -> period.cycleTime().value().intValueExact())
        .containsExactly(6, 12);
  }

  @Test
  void writesAStudyAndACapacityTable() throws IOException {
    assertThat(run("strategies @line.json --work 2000000 --out @study.json --out @study.html"))
        .isZero();
    assertThat(Files.readString(folder.resolve("study.json")))
        .contains("\"name\": \"fewest-then-smooth\"", "\"plan\": {");
    assertThat(Files.readString(folder.resolve("study.html")))
        .contains("Stations over time", "Cumulative cost");
    assertThat(run("capacity @line.json --stations 3..4 --work 20000000 --out @capacity.csv"))
        .isZero();
    assertThat(Files.readAllLines(folder.resolve("capacity.csv")))
        .hasSize(3)
        .first()
        .asString()
        .startsWith("stations,cycleTime,status");
  }

  @ParameterizedTest
  @CsvSource({
    "advance @line.json @plan.json --periods 3 --out @x.json, none would be left",
    "advance @line.json @plan.json --cycle-time 1;1;1 --out @x.json, plan.json: period 1",
    "advance @line.json @plan.json --cycle-time 99;99;99;99 --out @x.json, the plan has 3",
    "advance @line.json @plan.json --out @line.json, overwrite",
    "capacity @line.json --stations 9..3 --out @x.json, must ascend",
    "capacity @line.json --stations 3 --period 4 --out @x.json, from 1 to 3",
    "strategies @line.json --window 0 --out @x.json, at least 1",
    "generate --order-strength 2 --out @x.json, from 0 to 1",
    "generate @line.json --tasks 5 --out @x.json, does not go with"
  })
  void refusesAndWritesNothing(String command, String message) {
    assertThat(run(command)).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(printed.toString()).contains(message);
    assertThat(folder.resolve("x.json")).doesNotExist();
  }
}
