package dev.reline.internal.benchmarks;

import dev.reline.internal.formats.io.CsvTable;
import dev.reline.options.SolveOptions;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One run of a contender on a problem.
 *
 * @param trace each improvement, in order; every one is a checked plan
 */
record Measurement(
    String problem,
    String contender,
    SolveOptions options,
    Status status,
    Optional<BigDecimal> bound,
    Duration elapsed,
    List<Point> trace) {
  record Point(Duration time, BigDecimal cost, String source) {}

  Optional<Point> best() {
    return trace.isEmpty() ? Optional.empty() : Optional.of(trace.get(trace.size() - 1));
  }

  Optional<BigDecimal> cost() {
    return best().map(Point::cost);
  }

  /** Tells whether a run that used its time ended on the plan that construction gave it. */
  boolean unimproved() {
    return elapsed.multipliedBy(2).compareTo(options.time().orElseThrow()) > 0
        && best().filter(point -> point.source().equals("construction")).isPresent();
  }

  static BigDecimal seconds(Duration time) {
    return BigDecimal.valueOf(time.toMillis(), 3);
  }

  static CsvTable rows(List<Measurement> trials) {
    CsvTable rows =
        new CsvTable(
            "problem",
            "contender",
            "threads",
            "seed",
            "limit_s",
            "elapsed_s",
            "status",
            "cost",
            "lower_bound",
            "best_at_s",
            "best_by");
    for (Measurement trial : trials) {
      rows.row(
          trial.problem,
          trial.contender,
          trial.options.threads(),
          trial.options.seed(),
          seconds(trial.options.time().orElseThrow()),
          seconds(trial.elapsed),
          trial.status.name().toLowerCase(Locale.ROOT),
          trial.cost().orElse(null),
          trial.bound.orElse(null),
          trial.best().map(point -> seconds(point.time())).orElse(null),
          trial.best().map(Point::source).orElse(null));
    }
    return rows;
  }

  static CsvTable traces(List<Measurement> trials) {
    CsvTable rows = new CsvTable("problem", "contender", "seconds", "cost", "source");
    for (Measurement trial : trials) {
      trial.trace.forEach(
          point ->
              rows.row(
                  trial.problem,
                  trial.contender,
                  seconds(point.time()),
                  point.cost(),
                  point.source()));
    }
    return rows;
  }

  @Override
  public String toString() {
    return problem
        + ", "
        + contender
        + ": "
        + cost().map(BigDecimal::toPlainString).orElse("no plan")
        + " in "
        + seconds(elapsed)
        + " s";
  }
}
