package dev.reline.internal.benchmarks;

import dev.reline.internal.exact.ExactEngine;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.timefold.TimefoldEngine;
import dev.reline.options.EngineKind;
import dev.reline.options.SolveOptions;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "peers",
    description =
        "Reline beside Timefold's default moves, CP-SAT with no start plan, and the paper's MIP.")
final class PeersCommand implements Runnable {
  @Mixin private final Bench bench = new Bench(10);

  @Parameters(paramLabel = "PROBLEM", description = "Problems (default: three of instances/).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "The chart of cost against time (default: docs/images/cost-against-time.svg).")
  private Path chart = Bench.ROOT.resolve("docs/images/cost-against-time.svg");

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "Runs of each heuristic, with seeds from --seed on (default: 5).")
  private int seeds = 5;

  @Override
  public void run() {
    List<Competitor> contenders =
        List.of(
            Competitor.of(EngineKind.AUTO),
            Competitor.ofEngine(
                "Timefold, default moves", TimefoldEngine.stock(new Construction())),
            cold("CP-SAT, no start plan", ExactEngine.Model.CPSAT),
            cold("the paper's MIP", ExactEngine.Model.MIP));
    Tournament race =
        Tournament.run(
            contenders,
            seeds,
            Bench.filesOr(
                files,
                "medium/line-50x12-f3",
                "medium/line-300x12-f3",
                "large/line-1000x12-os20-f3"),
            bench);
    String name = "peers-" + bench.time().toSeconds() + "s";
    bench.save(name, Measurement.rows(race.trials()));
    bench.save(name + "-traces", Measurement.traces(race.trials()));
    Bench.write(chart, CostChart.draw(race.firstSeeds()).getBytes(StandardCharsets.UTF_8));
    bench.print(race.ratios(), Tournament.CAPTION);
  }

  /** The solver alone, with all of the model's reductions and no plan to start from. */
  private static Competitor cold(String name, ExactEngine.Model model) {
    return Competitor.ofEngine(
            name, new ExactEngine(model, SolveOptions.defaults().reductions()).ofAnySize())
        .once();
  }
}
