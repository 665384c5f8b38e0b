package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.problem.builder.CaseColumns;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A line under each of the forecasts that its table gives side by side.
 *
 * @param middle the line as any other command reads it
 * @param cases in the order of their columns; empty if there is only one forecast
 */
public record ForecastCases(Loaded middle, List<Case> cases) {
  /**
   * The line under one forecast. It differs from the others only in its periods' demand.
   *
   * @param weight either every case has one, or none has
   */
  public record Case(String name, Problem problem, Optional<BigDecimal> weight) {}

  /** Reads a problem with all its forecasts, or throws an {@link InvalidInputException}. */
  public static ForecastCases read(Path path, ReadOptions options) {
    ProblemReader reader = ProblemReader.ofProblem(path);
    Loaded middle = Advice.inspect(reader, options).orElseThrow();
    List<CaseColumns> columns = reader.read(options).drafts().get(0).cases;
    List<Optional<BigDecimal>> weights = weights(columns);
    List<Case> cases = new ArrayList<>();
    for (CaseColumns forecast : columns) {
      List<Period> other =
          Advice.inspect(reader, options.withColumn("demand", forecast.columns()))
              .orElseThrow()
              .problem()
              .periods();
      List<Period> periods = middle.problem().periods();
      if (!other.stream()
          .map(Period::name)
          .toList()
          .equals(periods.stream().map(Period::name).toList())) {
        throw new InvalidInputException(
            options.demand().orElse(path).toString(),
            "",
            "the forecast "
                + Faults.quote(forecast.name())
                + " has other shutdowns than the middle one; a period's demand must be 0 in all or in none");
      }
      Problem problem =
          middle
              .problem()
              .withPeriods(
                  IntStream.range(0, periods.size())
                      .mapToObj(i -> periods.get(i).withCycleTime(other.get(i).cycleTime()))
                      .toList());
      cases.add(new Case(forecast.name(), problem, weights.get(cases.size())));
    }
    return new ForecastCases(middle, cases);
  }

  /** One case with no weight takes what the others' probabilities leave. */
  private static List<Optional<BigDecimal>> weights(List<CaseColumns> columns) {
    List<BigDecimal> given =
        columns.stream().flatMap(forecast -> forecast.weight().stream()).toList();
    BigDecimal rest = given.stream().reduce(BigDecimal.ONE, BigDecimal::subtract);
    boolean whole =
        given.size() == columns.size() || (given.size() == columns.size() - 1 && rest.signum() > 0);
    return columns.stream()
        .map(forecast -> Optional.of(forecast.weight().orElse(rest)).filter(weight -> whole))
        .toList();
  }
}
