package dev.reline.internal.workflows.batch;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.reline.internal.app.cli.Main;
import dev.reline.internal.formats.plan.PlanFiles;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.solver.solve.Solver;
import dev.reline.internal.workflows.folder.FileNames;
import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import dev.reline.result.Result;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Batches run in this JVM, with real workers. */
class BatchIT {
  private static final String TOO_LONG =
      "{\"periods\":[{\"cycleTime\":5}],\"tasks\":[{\"id\":\"a\",\"time\":9}]}";

  @TempDir Path in;
  private Path out;
  private String log = "";

  @BeforeEach
  void placeTheOutputInsideTheInput() {
    out = in.resolve("out");
  }

  @Test
  void solvesWhatItCanAndListsFailuresFirst() throws IOException {
    Path odd = Lines.write(in, "=ação <b>#1.json", 8, 1);
    Lines.write(in, "twin.json", 8, 2);
    Files.writeString(
        in.resolve("twin.alb"),
        "<number of tasks>\n2\n<cycle time>\n5\n<task times>\n1 3\n2 4\n<precedence relations>\n1,2\n<end>\n");
    Files.writeString(in.resolve("y.json"), TOO_LONG);
    for (String name :
        List.of("z.json", "~$twin.xlsx", ".~lock.twin.csv#", ".hidden.json", "README.md")) {
      Files.writeString(in.resolve(name), "{");
    }

    assertThat(batch("--format", "html,csv")).as(log).isEqualTo(1);

    Map<String, NamedCsvRecord> rows = Lines.summary(out);
    assertThat(rows.keySet())
        .containsExactly("z.json", "y.json", "'=ação <b>#1.json", "twin.alb", "twin.json");
    assertThat(field("z.json", "status")).isEqualTo("failed");
    assertThat(field("z.json", "reason")).contains("line 1");
    assertThat(field("y.json", "status")).isEqualTo("infeasible");
    assertThat(Lines.checkedCost(odd, FileNames.in(out, "=ação <b>#1.plan.json")))
        .isEqualByComparingTo(field("'=ação <b>#1.json", "cost"));
    assertThat(Lines.visibleFiles(out))
        .hasSize(11)
        .contains("twin.alb.plan.json", "twin.json.plan.html");
    assertThat(Files.readString(out.resolve("index.html")))
        .containsSubsequence("z.json", "&lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(log).contains("skipped README.md").doesNotContain("skipped out");
  }

  @Test
  void redoesOnlyWhatChanged() throws IOException {
    for (String name : List.of("same", "changed", "damaged", "deleted", "broken", "removed")) {
      Lines.write(in, name + ".json", 8, 1);
    }
    assertThat(batch()).as(log).isZero();
    BigDecimal before = new BigDecimal(field("changed.json", "cost"));
    String oldPlan = Files.readString(out.resolve("broken.plan.json"));
    assertThat(batch("--threads", "3")).isZero();
    assertThat(log).contains("6 up to date, 0 to solve");

    Path changed = Lines.write(in, "changed.json", 12, 2);
    Files.writeString(out.resolve("damaged.plan.json"), "{");
    Files.delete(out.resolve("deleted.plan.json"));
    Files.writeString(in.resolve("broken.json"), "{");
    Files.delete(in.resolve("removed.json"));
    assertThat(batch()).isEqualTo(1);

    assertThat(log).contains("1 up to date, 4 to solve");
    assertThat(Lines.checkedCost(changed, out.resolve("changed.plan.json")).subtract(before))
        .isEqualByComparingTo(field("changed.json", "change"))
        .isNotZero();
    assertThat(field("same.json", "change")).isEqualTo("0");
    assertThat(field("broken.json", "cost")).isEmpty();
    assertThat(out.resolve("broken.plan.stale.json")).hasContent(oldPlan);
    assertThat(Lines.visibleFiles(out))
        .containsExactly(
            "broken.plan.stale.json",
            "changed.plan.json",
            "damaged.plan.json",
            "deleted.plan.json",
            "index.html",
            "removed.plan.stale.json",
            "same.plan.json",
            "summary.csv");

    Lines.write(in, "broken.json", 8, 1);
    assertThat(batch("--wage", "0")).isZero();
    assertThat(log).contains("0 up to date, 5 to solve");
    assertThat(new BigDecimal(field("broken.json", "change"))).isNegative();
    assertThat(out.resolve("broken.plan.stale.json")).doesNotExist();
  }

  @Test
  void startsFromTheLastPlanAndCompares() throws IOException {
    Path problem = Lines.write(in, "line.json", 40, 3);
    Problem line = ProblemFiles.read(problem, ReadOptions.defaults()).problem();
    Result good =
        Solver.solve(
            line, SolveOptions.defaults().withEngine(EngineKind.TIMEFOLD).withWork(2_000_000));
    Result plain =
        Solver.solve(
            line, SolveOptions.defaults().withEngine(EngineKind.CONSTRUCT).withWork(200_000));
    assertThat(good.cost().orElseThrow()).isLessThan(plain.cost().orElseThrow());
    PlanFiles.write(good, Files.createDirectory(out).resolve("line.plan.stale.json"));

    assertThat(batch("--compare")).as(log).isZero();

    assertThat(new BigDecimal(field("line.json", "cost")))
        .isLessThanOrEqualTo(good.cost().orElseThrow());
    assertThat(field("line.json", "heuristicCost")).isEqualTo(field("line.json", "cost"));
    assertThat(field("line.json", "heuristicGapTo")).isEqualTo("bound");
  }

  @Test
  void shardsRunAtOnceAndTheMergeShowsWhatIsMissing() throws IOException {
    for (int i = 0; i < 9; i++) {
      Lines.write(in, "line" + i + ".json", 6, i);
    }
    CompletableFuture<Integer> first = CompletableFuture.supplyAsync(() -> batch("--shard", "1/3"));
    assertThat(batch("--shard", "2/3")).isZero();
    assertThat(first.join()).isZero();
    assertThat(out.resolve("summary.csv")).doesNotExist();

    assertThat(batch("--merge")).isEqualTo(1);
    Lines.summary(out)
        .values()
        .forEach(
            row ->
                assertThat(row.getField("status").equals("pending"))
                    .isEqualTo(new Shard(3, 3).holds(row.getField("problem"))));

    assertThat(batch("--shard", "3/3")).isZero();
    assertThat(batch("--merge")).isZero();
    assertThat(Lines.visibleFiles(out)).hasSize(11);
  }

  @Test
  void aSecondBatchWaitsAndFindsTheWorkDone() throws IOException {
    Lines.write(in, "line.json", 8, 1);
    List<String> lines = new CopyOnWriteArrayList<>();
    Supplier<Summary> run =
        () -> new Batch(in, out, quick(worker()), () -> Duration.ZERO, lines::add).run();
    CompletableFuture<Summary> first = CompletableFuture.supplyAsync(run);
    assertThat(run.get().failures()).isEmpty();
    assertThat(first.join().failures()).isEmpty();
    assertThat(lines).filteredOn(line -> line.startsWith("[1/1]")).hasSize(1);
  }

  @Test
  void exhaustedMemoryFailsOneProblem() throws IOException {
    Lines.write(in, "large.json", 49_000, 1);
    Lines.write(in, "small.json", 8, 1);
    Summary summary =
        new Batch(in, out, quick(worker("-Xmx16m")), () -> Duration.ZERO, line -> {}).run();
    assertThat(summary.failures()).extracting(Summary.Row::name).containsExactly("large");
    assertThat(field("large.json", "reason")).contains("memory");
  }

  @Test
  void aHangFailsItsProblem() throws IOException {
    Lines.write(in, "line.json", 8, 1);
    List<String> hanging = List.of("sh", "-c", "echo " + Worker.READY + "; exec sleep 600");
    new Batch(
            in,
            out,
            Lines.options(
                SolveOptions.defaults().withTime(Duration.ofMillis(1)), Optional.empty(), hanging),
            () -> Duration.ZERO,
            line -> {})
        .run();
    assertThat(field("line.json", "reason")).contains("hung");
    assertThat(ProcessHandle.current().children())
        .noneMatch(child -> child.info().command().orElse("").endsWith("sleep"));
  }

  @Test
  void whatTheDeadlineLeavesIsPending() throws IOException {
    Lines.write(in, "line.json", 8, 1);
    Files.writeString(Files.createDirectory(out).resolve("line.plan.json"), "{}");
    Duration hour = Duration.ofHours(1);
    new Batch(
            in,
            out,
            Lines.options(SolveOptions.defaults(), Optional.of(hour), worker()),
            () -> hour,
            line -> {})
        .run();
    assertThat(field("line.json", "reason")).contains("deadline");
    assertThat(field("line.json", "stalePlan")).isEqualTo("line.plan.stale.json");
  }

  @Test
  void refusesWhatCouldLoseFiles() throws IOException {
    assertThat(batch()).isEqualTo(2);
    assertThat(out).doesNotExist();
    Path summary = Lines.write(in, "summary.csv", 8, 1);
    String content = Files.readString(summary);
    out = in;
    assertThat(batch()).isEqualTo(2);
    assertThat(summary).hasContent(content);
    assertThat(batch("--shard", "0/3")).isEqualTo(2);
    assertThat(log).contains("I from 1 to N");
  }

  private static BatchOptions quick(List<String> worker) {
    return Lines.options(SolveOptions.defaults().withWork(200_000), Optional.empty(), worker);
  }

  private static List<String> worker(String... jvmOptions) {
    List<String> command = Lines.java("BatchWorker", jvmOptions);
    command.addAll(List.of("--engine=construct", "--work=200000"));
    return command;
  }

  private int batch(String... more) {
    StringWriter err = new StringWriter();
    String[] arguments =
        Stream.concat(
                Stream.of(
                    "batch",
                    in.toString(),
                    "--out-dir",
                    out.toString(),
                    "--engine",
                    "construct",
                    "--work",
                    "200000",
                    "--jobs",
                    "1"),
                Stream.of(more))
            .toArray(String[]::new);
    int code = Main.execute(new PrintWriter(err), new PrintWriter(err), arguments);
    log = err.toString();
    return code;
  }

  private String field(String file, String column) throws IOException {
    return Lines.summary(out).get(file).getField(column);
  }
}
