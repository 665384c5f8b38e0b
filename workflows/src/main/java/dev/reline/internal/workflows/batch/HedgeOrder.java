package dev.reline.internal.workflows.batch;

import dev.reline.internal.formats.problem.ForecastCases;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.formats.problem.ProblemFiles;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.workflows.hedge.Cases;
import dev.reline.model.ForecastCase;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The hedge that a batch makes of each problem.
 *
 * @param spread makes three cases; without it, they are the columns of the problem's forecast
 * @param weights of the cases; empty for their own
 * @param commit the periods whose lines are decided now
 */
public record HedgeOrder(Optional<BigDecimal> spread, List<BigDecimal> weights, int commit) {
  /**
   * A file as it was read.
   *
   * @param cases empty if it has only one forecast
   */
  record Read(Loaded loaded, List<ForecastCase> cases) {}

  Read read(Path file, ReadOptions options) {
    if (spread.isPresent()) {
      Loaded loaded = ProblemFiles.read(file, options);
      return weighted(loaded, Cases.spread(loaded.problem(), spread.get()));
    }
    ForecastCases table = ForecastCases.read(file, options);
    return weighted(table.middle(), Cases.of(table));
  }

  /** Names it for the stored settings. */
  String word() {
    return "hedge="
        + spread.map(Figures::plain).orElse("columns")
        + weights.stream().map(Figures::plain).collect(Collectors.joining(",", "/", "/"))
        + commit;
  }

  private Read weighted(Loaded loaded, List<ForecastCase> cases) {
    return new Read(
        loaded, cases.isEmpty() || weights.isEmpty() ? cases : Cases.weighted(cases, weights));
  }
}
