package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.Pace;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * What paces cost, in whole units. {@link StationCosts} holds the wages at the lowest factor of any
 * pattern, so no cost here is negative, and leaving them out gives a lower bound.
 */
public final class Paces {
  /** The patterns, stock and shortage that each period may have. */
  public final Cycles cycles;

  /** The number of patterns; 1 where the problem has none. */
  public final int shifts;

  /** The state before the first period. Its stock is 0: see {@link Cycles}. */
  public final PeriodPace today;

  /** The cost of one lot in stock at the end of a period. */
  public final long holding;

  /** The cost of one lot of demand lost. */
  public final long shortage;

  private final boolean named;
  private final long[] cost;
  private final long[] startCost;

  /** By pattern: the sums over the first stations. The last station's premium repeats. */
  private final long[][] premiums;

  Paces(Problem problem, Cycles cycles, Scale money) {
    this.cycles = cycles;
    List<Shift> patterns = cycles.patterns;
    shifts = patterns.size();
    named = !problem.shifts().isEmpty();
    today = new PeriodPace(problem.shiftToday().map(patterns::indexOf).orElse(0), 0, 0);
    holding = money.whole(perLot(cycles, cycles.stock.holding()));
    shortage = money.whole(perLot(cycles, cycles.stock.shortage().orElse(BigDecimal.ZERO)));
    cost = patterns.stream().map(Shift::cost).mapToLong(money::whole).toArray();
    startCost = patterns.stream().map(Shift::startCost).mapToLong(money::whole).toArray();
    List<BigDecimal> wages = problem.costs().wage().values();
    premiums = new long[shifts][wages.size() + 1];
    for (int shift = 0; shift < shifts; shift++) {
      BigDecimal factor = patterns.get(shift).wage().subtract(lowestFactor(cycles));
      for (int i = 0; i < wages.size(); i++) {
        premiums[shift][i + 1] = premiums[shift][i] + money.whole(wages.get(i).multiply(factor));
      }
    }
  }

  /** Returns the wages by station under the pattern that pays least. */
  static Series lowestWages(Problem problem, Cycles cycles) {
    return times(problem.costs().wage(), lowestFactor(cycles));
  }

  /** Returns the wages by station under each pattern. */
  static List<Series> wages(Problem problem, Cycles cycles) {
    return cycles.patterns.stream()
        .map(shift -> times(problem.costs().wage(), shift.wage()))
        .toList();
  }

  /**
   * Returns figures on whose scale every other cost of a pace is whole, and whose sum none passes.
   */
  static List<Series> figures(Problem problem, Cycles cycles) {
    List<Series> figures = new ArrayList<>();
    cycles.patterns.forEach(
        shift ->
            figures.add(
                Series.of(shift.cost(), shift.startCost(), shift.cost().add(shift.startCost()))));
    BigDecimal holding = perLot(cycles, cycles.stock.holding());
    BigDecimal shortage = perLot(cycles, cycles.stock.shortage().orElse(BigDecimal.ZERO));
    int stock = 1;
    int lost = 1;
    for (int t = 0; t < problem.periods().size(); t++) {
      stock = Math.max(stock, cycles.mostStock(t));
      lost = Math.max(lost, cycles.mostShortage(t));
    }
    figures.add(Series.of(holding, holding.multiply(BigDecimal.valueOf(stock))));
    figures.add(Series.of(shortage, shortage.multiply(BigDecimal.valueOf(lost))));
    return figures;
  }

  /** Returns what a period pays for working a pattern, after one that worked {@code before}. */
  public long shiftCost(int before, int shift) {
    return cost[shift] + (before == shift ? 0 : startCost[shift]);
  }

  /** Returns what one worker at a station earns under a pattern beyond the lowest wage. */
  public long premiumAt(int shift, int station) {
    long[] sums = premiums[shift];
    int at = Math.min(station, sums.length - 1);
    return sums[at] - sums[at - 1];
  }

  /** Returns that premium for stations 1 to {@code count}, with one worker each. */
  public long premium(int shift, int count) {
    int listed = Math.min(count, premiums[shift].length - 1);
    return premiums[shift][listed]
        + (count == listed ? 0 : (count - listed) * premiumAt(shift, count));
  }

  /** Returns that premium for all workers of a line. */
  public long premium(int shift, Line line) {
    long sum = 0;
    for (int station : line.open) {
      sum += line.workers(station) * premiumAt(shift, station);
    }
    return sum;
  }

  /** Returns what a period's pace costs but for the premium on wages. */
  public long cost(PeriodPace before, PeriodPace pace) {
    return shiftCost(before.shift(), pace.shift())
        + pace.stock() * holding
        + pace.shortage() * shortage;
  }

  /** Returns what the paces of all periods cost, with the premiums on these lines. */
  public long cost(List<Line> lines, List<PeriodPace> path) {
    long sum = 0;
    for (int t = 0; t < path.size(); t++) {
      sum +=
          cost(t == 0 ? today : path.get(t - 1), path.get(t))
              + premium(path.get(t).shift(), lines.get(t));
    }
    return sum;
  }

  /** Returns the surplus of a period on a path. */
  public static int surplus(List<PeriodPace> path, int period) {
    return path.get(period).surplus(period == 0 ? 0 : path.get(period - 1).stock());
  }

  /** Tells whether a period may take a pace after one that ended with so many lots in stock. */
  public boolean allows(int period, int stockBefore, PeriodPace pace) {
    return Arrays.binarySearch(cycles.shifts(period), pace.shift()) >= 0
        && pace.stock() >= 0
        && pace.stock() <= cycles.mostStock(period)
        && pace.shortage() >= 0
        && pace.shortage() <= cycles.mostShortage(period)
        && pace.surplus(stockBefore) >= cycles.leastSurplus(period);
  }

  public Pace decode(PeriodPace pace) {
    return new Pace(
        named ? Optional.of(cycles.patterns.get(pace.shift()).name()) : Optional.empty(),
        perLot(cycles, BigDecimal.valueOf(pace.stock())),
        perLot(cycles, BigDecimal.valueOf(pace.shortage())));
  }

  /** Takes a pace that passed the checker. Of any other, it returns one that may not be allowed. */
  public PeriodPace encode(Pace pace) {
    BigDecimal lot = BigDecimal.valueOf(cycles.stock.lot());
    List<String> names = cycles.patterns.stream().map(Shift::name).toList();
    return new PeriodPace(
        pace.shift().map(names::indexOf).filter(shift -> shift >= 0).orElse(today.shift()),
        pace.stock().divideToIntegralValue(lot).intValue(),
        pace.shortage().divideToIntegralValue(lot).intValue());
  }

  private static BigDecimal lowestFactor(Cycles cycles) {
    return Collections.min(cycles.patterns.stream().map(Shift::wage).toList());
  }

  private static BigDecimal perLot(Cycles cycles, BigDecimal perUnit) {
    return perUnit.multiply(BigDecimal.valueOf(cycles.stock.lot()));
  }

  private static Series times(Series series, BigDecimal factor) {
    return new Series(series.values().stream().map(factor::multiply).toList());
  }
}
