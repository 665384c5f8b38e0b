package dev.reline.internal.exact.mip;

import static dev.reline.internal.exact.mip.LinearModel.ONE;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_LEAST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.AT_MOST;
import static dev.reline.internal.exact.mip.LinearModel.Sense.EQUAL;
import static dev.reline.internal.exact.mip.LinearModel.ZERO;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.exact.domain.PaceLevels;
import dev.reline.internal.exact.domain.PaceLevels.Rate;
import dev.reline.internal.exact.mip.LinearModel.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One period's pace. A binary r chooses a rate, which is a shift pattern with a surplus. Each
 * workplace is split among the rates, so that its window and its wage are linear.
 */
final class PaceColumns {
  /** A figure of an open station that depends on its workers and on one capacity. */
  interface Figure {
    long of(StationCapacity capacity, int workers);
  }

  final PaceLevels levels;
  private final LinearModel linear;
  private final Paces paces;
  private final WorkplaceColumns workers;
  private final int period;

  /** By rate. */
  private final int[] works;

  /** By station, worker from 0 and rate: whether the workplace is open at that rate. */
  private final int[][][] split;

  /** One binary for each lot. */
  private final int[] stock;

  private final int[] shortage;

  PaceColumns(
      LinearModel linear,
      CompiledProblem problem,
      int period,
      WorkplaceColumns workers,
      @Nullable PaceColumns before) {
    this.linear = linear;
    this.workers = workers;
    this.period = period;
    paces = problem.paces;
    levels = new PaceLevels(problem, period, Limits.EXACT_SUM);
    works =
        IntStream.range(0, levels.rates.size())
            .map(i -> linear.binary("r", i + 1, period + 1))
            .toArray();
    stock = lots("stock", levels.mostStock, paces.holding);
    shortage = lots("short", levels.mostShortage, paces.shortage);
    split = new int[workers.stations + 1][][];
    if (paces.cycles.chosen()) {
      linear.row(EQUAL, 1, "rate", period + 1).addAll(1, works);
      Row balance =
          linear.row(EQUAL, 0, "balance", period + 1).addAll(-1, stock).addAll(1, shortage);
      balance.addAll(1, before == null ? new int[0] : before.stock);
      for (int i = 0; i < works.length; i++) {
        balance.add(levels.rates.get(i).surplus(), works[i]);
      }
      addShifts(before);
      Arrays.setAll(
          split,
          k ->
              IntStream.rangeClosed(1, workers.mostWorkers(k))
                  .mapToObj(w -> split(k, w))
                  .toArray(int[][]::new));
    }
  }

  /** Adds a figure of one of the period's capacities at a station, as each worker changes it. */
  Row add(Row row, int position, int k, Figure figure) {
    for (int w = 1; w <= workers.mostWorkers(k); w++) {
      if (levels.size() == 1) {
        row.add(step(figure, levels.capacity(position, 0), w), workers.at(k, w));
        continue;
      }
      for (int i = 0; i < works.length; i++) {
        StationCapacity capacity = levels.capacity(position, levels.rates.get(i).level());
        row.add(step(figure, capacity, w), split[k][w - 1][i]);
      }
    }
    return row;
  }

  PeriodPace decode(IntPredicate holds) {
    return new PeriodPace(
        IntStream.range(0, works.length)
            .filter(i -> holds.test(works[i]))
            .map(i -> levels.rates.get(i).shift())
            .findFirst()
            .orElse(0),
        (int) Arrays.stream(stock).filter(holds).count(),
        (int) Arrays.stream(shortage).filter(holds).count());
  }

  void encode(List<PeriodPace> path, Map<Integer, Boolean> values) {
    PeriodPace pace = path.get(period);
    for (int i = 0; i < works.length; i++) {
      Rate rate = levels.rates.get(i);
      values.put(
          works[i], rate.shift() == pace.shift() && rate.surplus() == Paces.surplus(path, period));
    }
    IntStream.range(0, stock.length).forEach(i -> values.put(stock[i], i < pace.stock()));
    IntStream.range(0, shortage.length).forEach(i -> values.put(shortage[i], i < pace.shortage()));
  }

  private static long step(Figure figure, StationCapacity capacity, int w) {
    return figure.of(capacity, w) - (w == 1 ? 0 : figure.of(capacity, w - 1));
  }

  private int[] lots(String symbol, int most, long price) {
    return linear.counters(symbol, symbol + "_order", period + 1, most, lots -> lots * price);
  }

  private void addShifts(@Nullable PaceColumns before) {
    for (int shift : paces.cycles.shifts(period)) {
      long running = paces.shiftCost(shift, shift);
      long start = paces.shiftCost(-1, shift) - running;
      Arrays.stream(ofShift(shift)).forEach(rate -> linear.charge(running, rate));
      if (start > 0) {
        int starts = linear.continuous("starts", shift + 1, period + 1);
        linear.charge(start, starts);
        int[] today = {paces.today.shift() == shift ? ONE : ZERO};
        linear
            .row(AT_LEAST, 0, "start", shift + 1, period + 1)
            .add(1, starts)
            .addAll(-1, ofShift(shift))
            .addAll(1, before == null ? today : before.ofShift(shift));
      }
    }
  }

  private int[] ofShift(int shift) {
    return IntStream.range(0, works.length)
        .filter(i -> levels.rates.get(i).shift() == shift)
        .map(i -> works[i])
        .toArray();
  }

  private int[] split(int k, int w) {
    int open = workers.at(k, w);
    int[] parts = works.clone();
    for (int i = 0; i < parts.length; i++) {
      if (open != ONE) {
        parts[i] = linear.continuous("q", k, w, i + 1, period + 1);
        linear
            .row(AT_MOST, 0, "at_rate", k, w, i + 1, period + 1)
            .add(1, parts[i])
            .add(-1, works[i]);
      }
      linear.charge(paces.premiumAt(levels.rates.get(i).shift(), k), parts[i]);
    }
    if (open != ONE) {
      linear.row(EQUAL, 0, "split", k, w, period + 1).addAll(1, parts).add(-1, open);
    }
    return parts;
  }
}
