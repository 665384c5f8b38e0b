package dev.reline.internal.exact.domain;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.CycleTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rates at which one period may work, and its capacities at each. Rates with equal capacities
 * share a level, and levels go from the shortest cycle time to the longest. A problem with no paces
 * has one level, and no rates.
 */
public final class PaceLevels {
  /** A shift pattern with a surplus, and the level of its capacities. */
  public record Rate(int shift, int surplus, int level) {}

  public final List<Rate> rates = new ArrayList<>();

  /** The most lots in stock at the period's end. */
  public final int mostStock;

  /** The most lots of its demand that are lost. */
  public final int mostShortage;

  /** By level. The same position holds the same capacity in each, the leading one first. */
  private final List<List<StationCapacity>> levels = new ArrayList<>();

  /** Lists the rates that a plan can reach which pays at most {@code room} for its paces. */
  public PaceLevels(CompiledProblem problem, int period, long room) {
    Cycles cycles = problem.paces.cycles;
    mostStock = mostStock(problem, period, room);
    mostShortage = affordable(cycles.mostShortage(period), problem.paces.shortage, room);
    if (!cycles.chosen()) {
      levels.add(problem.capacities.all(period));
      return;
    }
    List<Rate> byCycle = new ArrayList<>();
    for (int shift : cycles.shifts(period)) {
      for (int surplus = leastSurplus(problem, period, room); surplus <= mostStock; surplus++) {
        byCycle.add(new Rate(shift, surplus, 0));
      }
    }
    byCycle.sort(
        Comparator.comparingDouble(rate -> length(cycles.cycle(period, rate.shift, rate.surplus))));
    for (Rate rate : byCycle) {
      List<StationCapacity> level =
          new ArrayList<>(problem.capacities.window(period, rate.shift, rate.surplus));
      level.addAll(problem.capacities.standing());
      level = levels.isEmpty() ? level : aligned(level, levels.get(0));
      if (levels.isEmpty() || !alike(problem, level, levels.get(levels.size() - 1))) {
        levels.add(level);
      }
      rates.add(new Rate(rate.shift, rate.surplus, levels.size() - 1));
    }
    if (levels.isEmpty()) {
      levels.add(problem.capacities.all(period));
    }
  }

  /** Returns the number of a period's rates, without listing them. */
  public static long count(CompiledProblem problem, int period, long room) {
    Cycles cycles = problem.paces.cycles;
    long surpluses = mostStock(problem, period, room) + 1L - leastSurplus(problem, period, room);
    return cycles.chosen() ? cycles.shifts(period).length * Math.max(0, surpluses) : 0;
  }

  public int size() {
    return levels.size();
  }

  /** Returns how many capacities each level has. */
  public int capacities() {
    return levels.get(0).size();
  }

  public StationCapacity capacity(int position, int level) {
    return levels.get(level).get(position);
  }

  private static int mostStock(CompiledProblem problem, int period, long room) {
    return period < 0
        ? 0
        : affordable(problem.paces.cycles.mostStock(period), problem.paces.holding, room);
  }

  private static int leastSurplus(CompiledProblem problem, int period, long room) {
    Cycles cycles = problem.paces.cycles;
    int lost = affordable(cycles.mostShortage(period), problem.paces.shortage, room);
    return Math.max(cycles.leastSurplus(period), -lost - mostStock(problem, period - 1, room));
  }

  private static int affordable(int lots, long price, long room) {
    return price == 0 ? lots : (int) Math.min(lots, Math.max(0, room) / price);
  }

  private static double length(CycleTime cycle) {
    return cycle.time().doubleValue() / cycle.divisor().doubleValue();
  }

  /** A slower level lacks the capacities that no line can pass there, and gets them back. */
  private static List<StationCapacity> aligned(
      List<StationCapacity> level, List<StationCapacity> fastest) {
    List<StationCapacity> aligned = new ArrayList<>();
    int next = 0;
    for (StationCapacity capacity : fastest) {
      boolean held = next < level.size() && level.get(next).weights.equals(capacity.weights);
      aligned.add(
          held
              ? level.get(next++)
              : StationCapacity.byStation(
                  capacity.weights, capacity.measure, capacity.weights.total));
    }
    if (next < level.size()) {
      throw new IllegalStateException("a capacity binds only at a longer cycle time");
    }
    return aligned;
  }

  private static boolean alike(
      CompiledProblem problem, List<StationCapacity> one, List<StationCapacity> other) {
    return IntStream.range(0, one.size())
        .allMatch(
            i ->
                IntStream.rangeClosed(1, problem.workerLimits.mostWorkers)
                    .allMatch(
                        w ->
                            one.get(i).low(w) == other.get(i).low(w)
                                && one.get(i).high(1, w) == other.get(i).high(1, w)));
  }
}
