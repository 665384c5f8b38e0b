package dev.reline.hedge;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.OutputException;
import dev.reline.internal.formats.problem.ForecastCases;
import dev.reline.internal.workflows.hedge.Cases;
import dev.reline.internal.workflows.hedge.HedgeFiles;
import dev.reline.internal.workflows.hedge.HedgeSearch;
import dev.reline.model.ForecastCase;
import dev.reline.model.Problem;
import dev.reline.options.SolveOptions;
import dev.reline.read.ReadOptions;
import dev.reline.result.HedgeResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/**
 * Chooses the line to build now, when any of several forecasts may come true.
 *
 * <pre>{@code
 * List<ForecastCase> cases = Hedging.spread(problem, new BigDecimal("0.2"));
 * HedgeResult decision = Hedging.solve(cases, 1, SolveOptions.defaults());
 * Hedging.write(decision, Path.of("decision.html"));
 * }</pre>
 */
public final class Hedging {
  private Hedging() {}

  /**
   * Reads a problem whose forecast has columns such as Low and High, as a case for each; none if it
   * has one forecast.
   */
  public static List<ForecastCase> read(Path file, ReadOptions options) {
    return Cases.of(ForecastCases.read(file, options));
  }

  /**
   * Returns the cases Low, Forecast and High: every demand less a share, as it is, and plus that
   * share.
   */
  public static List<ForecastCase> spread(Problem problem, BigDecimal share) {
    return Cases.spread(problem, share);
  }

  /**
   * Finds a plan for each case such that their first lines agree, at the least weighted mean cost.
   * The limit of the options is for all of it; their start plan and listener are not used.
   *
   * @param commit how many periods must be decided now
   * @throws InvalidInputException if the cases differ in more than demand and cycle times
   */
  public static HedgeResult solve(List<ForecastCase> cases, int commit, SolveOptions options) {
    return new HedgeSearch(cases, commit, options).run();
  }

  /**
   * Writes a decision as {@code .json}, {@code .html}, {@code .xlsx} or {@code .csv}, by the name.
   */
  public static void write(HedgeResult result, Path file) {
    try {
      AtomicFile.write(file, HedgeFiles.toBytes(result, file));
    } catch (OutputException failure) {
      throw new UncheckedIOException(
          failure.getMessage(), new IOException(failure.getMessage(), failure.getCause()));
    }
  }
}
