package dev.reline.internal.common.shapes;

import dev.reline.model.CycleTime;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cycle times that each period may have: one for each of its shift patterns and each surplus.
 *
 * <p>A period's <em>surplus</em> is its stock after, less its stock before and its shortage, in
 * lots. Today's stock need not be whole lots, so it counts as 0 and is taken off the first demand.
 * A greater surplus means more to build, and so a shorter cycle time.
 */
public final class Cycles {
  /** Orders cycle times exactly, the shortest first. */
  public static final Comparator<CycleTime> BY_LENGTH =
      (one, other) ->
          one.time().multiply(other.divisor()).compareTo(other.time().multiply(one.divisor()));

  /** The patterns; a problem with none has one of its own, without a name. */
  public final List<Shift> patterns;

  /** The rules of stock; a problem with none allows no stock and no shortage. */
  public final Stock stock;

  private final Problem problem;
  private final int[][] allowed;
  private final int[] mostStock;
  private final int[] mostShortage;
  private final int[] leastSurplus;

  public Cycles(Problem problem) {
    this.problem = problem;
    patterns = problem.shifts().isEmpty() ? List.of(Shift.of("", 1, 1)) : problem.shifts();
    stock = problem.stock().orElse(Stock.ofLot(1));
    int periods = problem.periods().size();
    allowed = new int[periods][];
    mostStock = new int[periods];
    mostShortage = new int[periods];
    leastSurplus = new int[periods];
    for (int t = 0; t < periods; t++) {
      List<String> names = problem.periods().get(t).shifts();
      allowed[t] =
          IntStream.range(0, patterns.size())
              .filter(shift -> names.isEmpty() || names.contains(patterns.get(shift).name()))
              .toArray();
      if (problem.stock().isPresent()) {
        mostStock[t] = lots(stock.max().at(t + 1));
        mostShortage[t] = stock.shortage().isEmpty() ? 0 : lots(stated(t).divisor());
        int least = -mostShortage[t] - (t == 0 ? 0 : mostStock[t - 1]);
        leastSurplus[t] = Math.max(least, lots(built(t, 0).negate()) + 1);
      }
    }
  }

  /** Tells whether plans state a pace. */
  public boolean chosen() {
    return !problem.shifts().isEmpty() || problem.stock().isPresent();
  }

  /** Returns the patterns that a period may work, ascending. Nobody changes the array. */
  public int[] shifts(int period) {
    return allowed[period];
  }

  /** Returns the most lots in stock at the end of a period, which is also its greatest surplus. */
  public int mostStock(int period) {
    return mostStock[period];
  }

  public int mostShortage(int period) {
    return mostShortage[period];
  }

  /**
   * Returns the least surplus at which a period builds something. It lies above {@link #mostStock}
   * only where today's stock leaves the first period nothing to build, so that there is no plan.
   */
  public int leastSurplus(int period) {
    return leastSurplus[period];
  }

  public CycleTime cycle(int period, int shift, int surplus) {
    BigDecimal time = stated(period).time().multiply(patterns.get(shift).time());
    return problem.stock().isEmpty()
        ? new CycleTime(time, stated(period).demand())
        : CycleTime.ofDemand(time, built(period, surplus));
  }

  public CycleTime shortest(int period) {
    int shift = Arrays.stream(allowed[period]).boxed().min(byTime()).orElseThrow();
    return cycle(period, shift, Math.max(leastSurplus[period], mostStock[period]));
  }

  public CycleTime longest(int period) {
    int shift = Arrays.stream(allowed[period]).boxed().max(byTime()).orElseThrow();
    return cycle(period, shift, leastSurplus[period]);
  }

  private Comparator<Integer> byTime() {
    return Comparator.comparing(shift -> patterns.get(shift).time());
  }

  private BigDecimal built(int period, int surplus) {
    return stated(period)
        .divisor()
        .add(BigDecimal.valueOf((long) surplus * stock.lot()))
        .subtract(period == 0 ? stock.today() : BigDecimal.ZERO);
  }

  private CycleTime stated(int period) {
    return problem.periods().get(period).cycleTime();
  }

  /** Rounds down, and keeps far within the range of an int. */
  private int lots(BigDecimal units) {
    BigDecimal far = BigDecimal.valueOf(1_000_000);
    return units
        .divide(BigDecimal.valueOf(stock.lot()), 0, RoundingMode.FLOOR)
        .min(far)
        .max(far.negate())
        .intValueExact();
  }
}
