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
        "Our engines beside Timefold's default moves, CP-SAT with no start plan, and the paper's MIP.")
final class PeersCommand implements Runnable {
  @Mixin private final Bench bench = new Bench(4);

  @Parameters(paramLabel = "PROBLEM", description = "Problems (default: six of instances/).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "The chart of cost against time (default: docs/images/cost-against-time.svg).")
  private Path chart = Bench.ROOT.resolve("docs/images/cost-against-time.svg");

  @Override
  public void run() {
    List<Competitor> contenders =
        List.of(
            Competitor.of(EngineKind.AUTO),
            Competitor.of(EngineKind.TIMEFOLD),
            Competitor.of(EngineKind.GENETIC),
            Competitor.ofEngine(
                "Timefold, default moves", TimefoldEngine.stock(new Construction())),
            cold("CP-SAT, no start plan", ExactEngine.Model.CPSAT),
            cold("the paper's MIP", ExactEngine.Model.MIP));
    Tournament race =
        Tournament.run(
            contenders,
            Bench.filesOr(
                files,
                "small/paper-20x4-f3",
                "small/line-30x3-f4",
                "medium/line-50x12-f3",
                "medium/line-100x12-f4",
                "medium/line-300x12-f3",
                "large/line-1000x12-os20-f3"),
            bench);
    bench.save("peers", Measurement.rows(race.trials()));
    bench.save("peers-traces", Measurement.traces(race.trials()));
    Bench.write(chart, CostChart.draw(race).getBytes(StandardCharsets.UTF_8));
    bench.print(
        race.ratios(),
        Tournament.CAPTION + " An exact model that is too large to build also shows no plan.");
  }

  /** The solver alone, with all of the model's reductions and no plan to start from. */
  private static Competitor cold(String name, ExactEngine.Model model) {
    return Competitor.ofEngine(
        name, new ExactEngine(model, SolveOptions.defaults().reductions()).ofAnySize());
  }
}
