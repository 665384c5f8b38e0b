package dev.reline.internal.page;

import dev.reline.internal.page.solve.SolveRequest;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A scenario that is made from the current problem and solved at once.
 *
 * @param demandPercent by how much the demand changes
 * @param maxWorkers the most workers at any station; 0 leaves that as it is
 */
record Variation(String name, BigDecimal demandPercent, int maxWorkers, SolveRequest solve) {
  private static final BigDecimal LEAST_PERCENT = BigDecimal.valueOf(-99);
  private static final BigDecimal MOST_PERCENT = BigDecimal.valueOf(1000);
  private static final MathContext CYCLE_DIGITS = new MathContext(6, RoundingMode.FLOOR);

  /** Returns the changed problem. Its frozen first periods are past, and keep their demand. */
  Problem applyTo(Problem problem, int frozen) {
    if (demandPercent.compareTo(LEAST_PERCENT) < 0
        || demandPercent.compareTo(MOST_PERCENT) > 0
        || demandPercent.scale() > 2) {
      throw Refusals.of("demand may change by -99 to 1000 %, with at most two decimals");
    }
    Problem.Builder varied = problem.toBuilder();
    if (demandPercent.signum() != 0) {
      List<Period> periods = new ArrayList<>(problem.periods());
      periods.subList(frozen, periods.size()).replaceAll(this::scaled);
      varied.periods(periods);
    }
    if (maxWorkers != 0) {
      varied.stations(problem.stations().withMaxWorkers(Series.of(maxWorkers)));
    }
    return varied.build();
  }

  private Period scaled(Period period) {
    BigDecimal factor = BigDecimal.ONE.add(demandPercent.movePointLeft(2));
    CycleTime cycle = period.cycleTime();
    if (cycle.demand().isEmpty()) {
      return period.withCycleTime(CycleTime.of(cycle.time().divide(factor, CYCLE_DIGITS)));
    }
    Map<String, BigDecimal> mix = new LinkedHashMap<>(period.mix());
    mix.replaceAll((model, units) -> units.multiply(factor));
    return period
        .withCycleTime(CycleTime.ofDemand(cycle.time(), cycle.divisor().multiply(factor)))
        .withMix(mix);
  }
}
