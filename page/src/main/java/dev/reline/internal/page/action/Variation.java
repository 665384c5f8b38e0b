package dev.reline.internal.page.action;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.page.work.PlannedLine;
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
import java.util.Locale;
import java.util.Map;

/**
 * A change by which a scenario is made from another.
 *
 * @param demandPercent by how much the demand changes
 * @param maxWorkers the most workers at any station; 0 leaves that as it is
 */
record Variation(BigDecimal demandPercent, int maxWorkers) {
  private static final BigDecimal LEAST_PERCENT = BigDecimal.valueOf(-99);
  private static final BigDecimal MOST_PERCENT = BigDecimal.valueOf(1000);
  private static final int LONGEST_STEM = 36;
  private static final MathContext CYCLE_DIGITS = new MathContext(6, RoundingMode.FLOOR);

  /** Reads both figures as they were typed; a blank one changes nothing. */
  static Variation read(Entries reader, String demandPercent, String maxWorkers) {
    BigDecimal share =
        reader
            .figure(demandPercent.replaceFirst("^\\s*\\+", ""), Entries.Kind.PERCENT)
            .orElse(BigDecimal.ZERO);
    BigDecimal workers = reader.figure(maxWorkers, Entries.Kind.COUNT).orElse(BigDecimal.ZERO);
    if (workers.signum() < 0 || workers.scale() > 0 || workers.doubleValue() > Limits.WORKERS) {
      throw Refusals.of("a station has from 1 to " + Limits.WORKERS + " workers");
    }
    return new Variation(share.movePointRight(2), workers.intValue());
  }

  /** Names the scenario, after the one in view unless that is the line's first. */
  String nameAfter(PlannedLine line) {
    List<String> parts = new ArrayList<>();
    String from = line.shown().name();
    if (!line.inView().equals(line.scenarios().get(0).id())) {
      parts.add(from.substring(0, Math.min(from.length(), LONGEST_STEM)));
    }
    if (demandPercent.signum() != 0) {
      parts.add(
          "demand "
              + (demandPercent.signum() > 0 ? "+" : "")
              + Figures.plain(demandPercent)
              + " %");
    }
    if (maxWorkers != 0) {
      parts.add("up to " + Phrases.count(maxWorkers, "worker"));
    }
    String name = parts.isEmpty() ? from : String.join(", ", parts);
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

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
