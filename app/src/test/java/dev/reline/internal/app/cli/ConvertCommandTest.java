package dev.reline.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.problem.Template;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final String TASKS = "../instances/examples/desk-lamp-tasks.csv";

  @TempDir Path folder;
  private final StringWriter err = new StringWriter();

  private int run(Object... args) {
    return Main.execute(
        new PrintWriter(new StringWriter()),
        new PrintWriter(err),
        Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
  }

  private static Problem read(Path file) {
    return ProblemFiles.read(file, ReadOptions.defaults()).problem();
  }

  @Test
  void theTemplateConvertsWithoutLoss() {
    assertThat(run("template", "--out", folder.resolve("line.xlsx"))).isZero();
    assertThat(run("convert", folder.resolve("line.xlsx"), "--out", folder.resolve("line.json")))
        .isZero();
    assertThat(read(folder.resolve("line.json"))).isEqualTo(Template.problem());
  }

  @Test
  void optionsGiveOvertimeStockAndEquipment() throws IOException {
    Path tasks =
        Files.writeString(
            folder.resolve("tasks.csv"), "Task,Time (s),Machine\nA,10,Press\nB,20,hand\n");
    Path demand =
        Files.writeString(folder.resolve("demand.csv"), "Month,Demand,Hours\nMay,9000,160\n");
    Path out = folder.resolve("line.xlsx");
    String options =
        "--overtime 15% --overtime-premium 50% --holding-cost 0.8 --max-stock 3000 --shortage-cost 40 --max-kinds 2 --equipment press=6000,900 --in-order --second-shift";
    Stream<Object> words =
        Stream.concat(
            Stream.of(("convert " + options).split(" ", -1)),
            Stream.of(tasks, "--demand", demand, "--out", out));
    assertThat(run(words.toArray())).as(err::toString).isZero();
    Problem problem = read(out);
    assertThat(problem.shifts())
        .endsWith(Shift.of("Overtime 15%", 1.15, 1.225), Shift.of("Two shifts", 2, 2));
    assertThat(problem.stock())
        .contains(
            Stock.ofLot(200)
                .withMax(Series.of(3000))
                .withHolding(new BigDecimal("0.8"))
                .withShortage(new BigDecimal(40)));
    assertThat(problem.equipment()).isEqualTo(Map.of("press", Equipment.of(6000, 900, 0)));
    assertThat(problem.stations().maxKinds()).contains(Series.of(2));
    assertThat(problem.tasks())
        .containsExactly(
            Task.of("A", 10).withNeeds(List.of("press")), Task.of("B", 20).withAfter("A"));
    assertThat(run("convert", out, "--overtime", "15", "--out", folder.resolve("line.json")))
        .isEqualTo(2);
    assertThat(err.toString()).contains("--overtime: overtime is a share of the working time");
  }

  @Test
  void optionsCompleteATable() {
    Path out = folder.resolve("line.json");
    assertThat(
            run(
                "convert",
                TASKS,
                "--cycle-time",
                "60,52.5",
                "--load-target",
                "85%",
                "--max-excess",
                "0.1",
                "--wage",
                "3,4",
                "--column",
                "station=none",
                "--column",
                "name=none",
                "--out",
                out))
        .isZero();
    Problem problem = read(out);
    assertThat(problem.periods()).containsExactly(Period.of(60), Period.of(52.5));
    assertThat(problem.load()).isEqualTo(LoadWindow.of(0.85, 0.1, 0.85));
    assertThat(problem.costs().wage()).isEqualTo(Series.of(3, 4));
    assertThat(problem.tasks().get(0)).isEqualTo(Task.of("T01", 14));
    assertThat(err.toString()).contains("25 tasks in rows 2 to 26", "time C \"Time (s)\"");
  }

  @Test
  void noOutputOverwritesAnInput() throws IOException {
    Path demand =
        Files.copy(Path.of("../instances/examples/desk-lamp.json"), folder.resolve("demand.json"));
    assertThat(run("convert", TASKS, "--demand", demand, "--out", demand))
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run("convert", demand, "--wage", 1, "--out", demand)).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(read(demand)).isEqualTo(Template.problem().withLoad(LoadWindow.of(0.85, 0.15, 0.3)));
  }

  @Test
  void aBadOptionIsAUsageError() {
    assertThat(run("convert", TASKS, "--cycle-time", "1,000", "--out", folder.resolve("a.json")))
        .isEqualTo(ExitCode.BAD_INPUT);
    assertThat(err.toString()).contains("--cycle-time", "'1,000'").doesNotContain("Exception");
  }
}
