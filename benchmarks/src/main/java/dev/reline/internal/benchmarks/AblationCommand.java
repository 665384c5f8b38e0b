package dev.reline.internal.benchmarks;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.heuristics.profile.Construction;
import dev.reline.internal.heuristics.profile.PlanSearch;
import dev.reline.internal.heuristics.timefold.TimefoldEngine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "ablation", description = "What each phase of the Timefold engine earns.")
final class AblationCommand implements Runnable {
  @Mixin private final Bench bench = new Bench(6);

  @Parameters(paramLabel = "PROBLEM", description = "Problems (default: three of instances/).")
  private List<Path> files = new ArrayList<>();

  @Override
  public void run() {
    Engine kernel =
        search -> {
          new Construction().solve(search);
          new PlanSearch().solve(search);
        };
    List<Competitor> contenders =
        List.of(
            Competitor.ofEngine("construction", new Construction()),
            Competitor.ofEngine("+ kernel", kernel),
            Competitor.ofEngine(
                "+ Timefold's search, no kernel", TimefoldEngine.withoutKernel(new Construction())),
            Competitor.ofEngine(
                "all phases", new TimefoldEngine(new Construction(), new PlanSearch())));
    Tournament race =
        Tournament.run(
            contenders,
            1,
            Bench.filesOr(
                files,
                "medium/line-100x12-f4",
                "medium/line-300x12-f3",
                "large/line-1000x12-os20-f3"),
            bench);
    bench.save("ablation", Measurement.rows(race.trials()));
    bench.save("ablation-traces", Measurement.traces(race.trials()));
    bench.print(
        race.ratios(),
        Tournament.CAPTION
            + " With all phases, Timefold's search is skipped where the time is too short for the problem.");
  }
}
