package dev.reline.internal.benchmarks;

import dev.reline.model.Problem;
import dev.reline.options.EngineKind;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/**
 * The search paces itself by its time limit, so the threads get ever longer limits, not one long
 * run.
 */
@Command(
    name = "threads",
    description = "How soon several threads reach the cost that one thread reaches.")
final class ThreadsCommand implements Runnable {
  private static final double[] SHARES = {1 / 3.0, 1 / 2.0, 2 / 3.0, 1};

  @Mixin private final Bench bench = new Bench(8);

  @Parameters(paramLabel = "PROBLEM", description = "Problems (default: instances/large).")
  private List<Path> files = new ArrayList<>();

  @Override
  public void run() {
    List<Problem> problems =
        Bench.filesOr(
                files,
                "large/line-1000x12-os20-f3",
                "large/line-1000x12-os60-f4",
                "large/line-1000x12-os90-f3")
            .stream()
            .map(Bench::read)
            .toList();
    Competitor auto = Competitor.of(EngineKind.AUTO);
    auto.warmUp(problems.get(0), bench.options());
    List<Measurement> trials = new ArrayList<>();
    MarkdownTable table =
        new MarkdownTable(
            "Problem",
            "Cost",
            "1 thread (s)",
            bench.options().threads() + " threads (s)",
            "Speed-up");
    for (Problem problem : problems) {
      Measurement one = bench.log(auto.run(problem, bench.options().withThreads(1)));
      trials.add(one);
      if (one.best().isEmpty()) {
        table.row(problem.name(), "no plan", "", "", "");
        continue;
      }
      Measurement.Point target = one.best().get();
      Optional<Duration> reached = Optional.empty();
      for (int i = 0; i < SHARES.length && reached.isEmpty(); i++) {
        Duration limit = Duration.ofNanos((long) (SHARES[i] * bench.time().toNanos()));
        Measurement several = bench.log(auto.run(problem, bench.options().withTime(limit)));
        trials.add(several);
        reached = several.reached(target.cost());
      }
      table.row(
          problem.name(),
          target.cost(),
          Measurement.seconds(target.time()),
          reached.map(time -> Measurement.seconds(time).toPlainString()).orElse("not reached"),
          reached
              .map(
                  time ->
                      MarkdownTable.figure((double) target.time().toNanos() / time.toNanos(), 2))
              .orElse(""));
    }
    bench.save("threads", Measurement.rows(trials));
    bench.print(
        table,
        "The cost is one thread's in the whole time. Several threads get a third, a half, two thirds and all of it; the first run that reaches the cost counts.");
  }
}
