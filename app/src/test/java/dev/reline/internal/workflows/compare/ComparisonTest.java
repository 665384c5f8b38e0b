package dev.reline.internal.workflows.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.reline.internal.app.cli.Main;
import dev.reline.internal.common.check.Checker;
import dev.reline.internal.formats.json.JsonTree;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Progress;
import dev.reline.result.Result;
import dev.reline.result.Run;
import dev.reline.result.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
  /** Three tasks of 6 need three stations in the first period, and the move of one task. */
  private static final String LINE =
      """
      {"costs": {"wage": 10}, "periods": [{"cycleTime": 10}, {"cycleTime": 12}],
       "tasks": [{"id": "a", "time": 6, "station": 1, "moveCost": 30},
                 {"id": "b", "time": 6, "station": 2, "moveCost": 30, "after": ["a"]},
                 {"id": "c", "time": 6, "station": 2, "moveCost": 25, "after": ["b"]}]}""";

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  @Test
  void oneSolvesBoundProvesAnothersPlan() {
    assertThat(ReferenceCost.of(List.of(result(3, 20), result(4, 30))))
        .contains(new ReferenceCost(BigDecimal.valueOf(30), true));
    assertThat(ReferenceCost.of(List.of(result(3, 20), result(4, 25))))
        .contains(new ReferenceCost(BigDecimal.valueOf(25), false));
  }

  @Test
  void aBoundAboveAnothersPlanIsAnError() {
    assertThatThrownBy(() -> ReferenceCost.of(List.of(result(3, 20), result(4, 35))))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void gapsHoldForNegativeAndZeroCosts() {
    assertThat(new ReferenceCost(BigDecimal.valueOf(-100), true).gap(BigDecimal.valueOf(-75)))
        .isEqualTo(0.25);
    assertThat(new ReferenceCost(BigDecimal.ZERO, true).gap(new BigDecimal("0.00"))).isZero();
  }

  @Test
  void gapsToABoundAreMarkedAndKeptOutOfTheMean() {
    List<ContenderRun> trials =
        List.of(trial("p", 100, 100, true), trial("q", 100, 90, true), trial("r", 100, 50, false));
    ContenderScore standing = ContenderScore.of(trials).get(0);
    assertThat(standing.optimaFound()).isEqualTo(1);
    assertThat(standing.optimaKnown()).isEqualTo(2);
    assertThat(standing.meanGap().orElseThrow()).isCloseTo(0.05, within(1e-12));
    assertThat(standing.meanGapToBound()).contains(0.5);
    assertThat(Tables.gaps(trials).rows())
        .extracting(row -> row.get(4).endsWith("*"))
        .containsExactly(false, false, true);
    assertThat(EngineComparisonFiles.toText(trials)).contains(Tables.LEGEND);
  }

  @Test
  void comparesAFolderInEveryFormat() throws IOException {
    Path lines = Files.createDirectories(folder.resolve("lines/inner"));
    Files.writeString(lines.resolve("=a&b.json"), LINE);
    Files.writeString(lines.resolve("notes.json"), "[]");
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "compare",
                folder.resolve("lines").toString(),
                "--engines",
                "construct,cpsat,mip-cold",
                "--seeds",
                "1,2",
                "--work",
                "5000000"));
    EngineComparisonFiles.EXTENSIONS.forEach(
        format -> arguments.add("--out=" + folder.resolve("runs." + format)));

    assertThat(run(arguments.toArray(String[]::new))).as(err.toString()).isZero();

    assertThat(err.toString()).contains("left out", "notes.json");
    List<String> csv = Files.readAllLines(folder.resolve("runs.csv"));
    assertThat(csv).hasSize(7);
    assertThat(csv.get(0))
        .startsWith("problem,engine,seed,status,cost,lowerBound,reference,gap,gapTo");
    assertThat(csv.get(6)).startsWith("'=a&b,mip-cold,2,optimal,85,85,85,0,optimum,");
    List<JsonTree> runs =
        JsonTree.read(folder.resolve("runs.json")).get("runs").orElseThrow().items();
    assertThat(runs.get(0).get("variables")).isEmpty();
    assertThat(number(runs.get(5), "reducedVariables"))
        .isLessThan(number(runs.get(5), "variables"));
    assertThat(number(runs.get(5), "lpValue")).isLessThanOrEqualTo(BigDecimal.valueOf(85));
    assertThat(Files.readString(folder.resolve("runs.md"))).contains("| =a\\&b | 3 | 2 | 85 |");
    assertThat(Files.readString(folder.resolve("runs.html")))
        .contains("=a&amp;b")
        .doesNotContain(">=a&b");
    assertThat(out.toString()).contains("Summary by engine", "LP gap");
  }

  @Test
  void refusesToOverwriteAProblemBeforeItSolves() throws IOException {
    Path file = Files.writeString(folder.resolve("line.json"), LINE);
    assertThat(run("compare", folder.toString(), "--out", file.toString())).isEqualTo(2);
    assertThat(out.toString()).isEmpty();
    assertThat(file).hasContent(LINE);
  }

  private int run(String... arguments) {
    return Main.execute(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
  }

  private static BigDecimal number(JsonTree json, String key) {
    return json.get(key).flatMap(JsonTree::number).orElseThrow();
  }

  /** Returns a plan that pays a wage of 10 for each of its stations, with a bound. */
  private static Result result(int stations, int bound) {
    List<Task> tasks = IntStream.range(0, 4).mapToObj(task -> Task.of("t" + task, 1)).toList();
    Problem problem =
        Problem.of("", tasks, List.of(Period.of(9))).withCosts(Costs.NONE.withWage(Series.of(10)));
    List<Plan.Station> line =
        IntStream.rangeClosed(1, stations)
            .mapToObj(
                number ->
                    new Plan.Station(
                        number, number == 1 ? tasks.stream().map(Task::id).toList() : List.of()))
            .toList();
    Evaluation plan = new Checker(problem).check(new Plan(List.of(new Plan.Layout(line))));
    return new Result(
        problem,
        Status.FEASIBLE,
        Optional.of(plan),
        Optional.of(BigDecimal.valueOf(bound)),
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  private static ContenderRun trial(String problem, int cost, int reference, boolean proven) {
    Run run =
        new Run(
            "construct",
            1,
            Duration.ZERO,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            false);
    return new ContenderRun(
        problem,
        1,
        1,
        Contender.CONSTRUCT,
        Status.FEASIBLE,
        Optional.of(BigDecimal.valueOf(cost)),
        Optional.empty(),
        Optional.of(new ReferenceCost(BigDecimal.valueOf(reference), proven)),
        run,
        Optional.empty(),
        new RunHistory(Optional.empty(), Optional.empty(), Optional.empty(), ""));
  }

  @Test
  void aRunThatStoppedEarlyOrAddedNothingSaysSo() {
    Result found = result(3, 20);
    Result brief =
        new Result(
            found.problem(),
            found.status(),
            found.evaluation(),
            found.lowerBound(),
            Optional.empty(),
            List.of("too large"),
            Optional.of(
                new Run(
                    "exact",
                    1,
                    Duration.ofMillis(10),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    false)));
    RunHistory.Recorder recorder = new RunHistory.Recorder();
    recorder.accept(
        new Progress(
            Duration.ZERO, Optional.of(BigDecimal.valueOf(40)), Optional.empty(), "construction"));
    recorder.accept(new Progress(Duration.ZERO, found.cost(), Optional.empty(), "kernel"));
    recorder.accept(new Progress(Duration.ZERO, found.cost(), found.lowerBound(), "scip"));

    RunHistory history = recorder.of(Contender.MIP, brief, Optional.of(Duration.ofSeconds(3)));

    assertThat(history.firstCost()).contains(BigDecimal.valueOf(40));
    assertThat(history.note()).contains("stopped after 0.01 s of 3 s", "from: kernel", "too large");
  }
}
