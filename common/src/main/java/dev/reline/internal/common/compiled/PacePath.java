package dev.reline.internal.common.compiled;

import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The cheapest paces for given lines: a shortest path over periods, shift patterns and stock. */
public final class PacePath {
  /** The surpluses from {@code least} to {@code most}; none if {@code least} is the greater. */
  public record Surpluses(int least, int most) {}

  /** The cheapest way to a pattern and a stock. Of equal costs, fewer changes of pattern win. */
  private record Step(PeriodPace pace, long cost, int changes, @Nullable Step before) {
    boolean beats(@Nullable Step other) {
      return other == null || cost < other.cost || (cost == other.cost && changes < other.changes);
    }
  }

  /** Surpluses at which the station function is kept, and what it charges there. */
  private record Charged(Surpluses range, long charge) {}

  private PacePath() {}

  /**
   * Returns the lines with the cheapest paces at which every load lies in its window, if there are
   * any. Of the other rules, only a plant's that read the cycle time are heeded.
   */
  public static Optional<Schedule> best(CompiledProblem problem, List<Line> lines) {
    Paces paces = problem.paces;
    if (!paces.cycles.chosen()) {
      return Optional.of(new Schedule(lines));
    }
    @Nullable Step[][] steps = new Step[paces.shifts][1];
    steps[paces.today.shift()][0] = new Step(paces.today, 0, 0, null);
    for (int t = 0; t < lines.size(); t++) {
      @Nullable Step[][] next = new Step[paces.shifts][paces.cycles.mostStock(t) + 1];
      Map<Weights, long[]> sums = new HashMap<>();
      for (int shift : paces.cycles.shifts(t)) {
        Surpluses range = surpluses(problem, t, shift, lines.get(t), sums);
        for (Charged part : charged(problem, t, shift, lines.get(t), range)) {
          extend(
              paces,
              t,
              shift,
              part.range,
              part.charge + paces.premium(shift, lines.get(t)),
              steps,
              next[shift]);
        }
      }
      steps = next;
    }
    Step best = null;
    for (@Nullable Step[] byStock : steps) {
      for (Step step : byStock) {
        best = step != null && step.beats(best) ? step : best;
      }
    }
    List<PeriodPace> path = new ArrayList<>();
    for (Step step = best; step != null && step.before != null; step = step.before) {
      path.add(step.pace);
    }
    Collections.reverse(path);
    return best == null ? Optional.empty() : Optional.of(new Schedule(lines, path));
  }

  /** Returns the surpluses at which a line keeps its window in a period, under a pattern. */
  public static Surpluses surpluses(CompiledProblem problem, int period, int shift, Line line) {
    return surpluses(problem, period, shift, line, new HashMap<>());
  }

  private static Surpluses surpluses(
      CompiledProblem problem, int period, int shift, Line line, Map<Weights, long[]> sums) {
    Cycles cycles = problem.paces.cycles;
    int from = cycles.leastSurplus(period);
    int to = cycles.mostStock(period);
    Capacities capacities = problem.capacities;
    int least =
        first(
            from,
            to,
            surplus -> keeps(capacities.window(period, shift, surplus), line, sums, false));
    int over =
        first(
            least,
            to,
            surplus -> !keeps(capacities.window(period, shift, surplus), line, sums, true));
    return new Surpluses(least, over - 1);
  }

  /** Cuts a range where the verdict of a rule that reads the cycle time changes. */
  private static List<Charged> charged(
      CompiledProblem problem, int period, int shift, Line line, Surpluses range) {
    if (range.least > range.most) {
      return List.of();
    }
    if (!problem.has(Shape.STATION_FUNCTION)
        || !problem.stationFunction.dependsOnPace(line, period)) {
      return List.of(new Charged(range, 0));
    }
    List<Charged> parts = new ArrayList<>();
    for (int surplus = range.least; surplus <= range.most; surplus++) {
      StationFunction function = problem.stationFunction.atPace(period, shift, surplus);
      if (function.breach(line, period, period + 1) == 0) {
        long charge = function.cost(line, period, period + 1);
        Charged last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (last != null && last.charge == charge && last.range.most == surplus - 1) {
          parts.set(
              parts.size() - 1, new Charged(new Surpluses(last.range.least, surplus), charge));
        } else {
          parts.add(new Charged(new Surpluses(surplus, surplus), charge));
        }
      }
    }
    return parts;
  }

  /** Loses no more demand than the stock after calls for. */
  private static void extend(
      Paces paces,
      int period,
      int shift,
      Surpluses range,
      long premium,
      @Nullable Step[][] steps,
      @Nullable Step[] next) {
    for (int before = 0; before < steps[0].length; before++) {
      Step from = null;
      for (int was = 0; was < steps.length; was++) {
        Step step = steps[was][before];
        if (step != null) {
          long cost = step.cost + paces.shiftCost(was, shift) + premium;
          Step entered = new Step(step.pace, cost, step.changes + (was == shift ? 0 : 1), step);
          from = entered.beats(from) ? entered : from;
        }
      }
      int last = Math.min(next.length - 1, before + range.most + paces.cycles.mostShortage(period));
      for (int stock = Math.max(0, before + range.least); from != null && stock <= last; stock++) {
        int shortage = Math.max(0, stock - before - range.most);
        long cost = from.cost + stock * paces.holding + shortage * paces.shortage;
        Step known = next[stock];
        if (known == null
            || cost < known.cost
            || (cost == known.cost && from.changes < known.changes)) {
          next[stock] =
              new Step(new PeriodPace(shift, stock, shortage), cost, from.changes, from.before);
        }
      }
    }
  }

  private static boolean keeps(
      List<StationCapacity> window, Line line, Map<Weights, long[]> sums, boolean upper) {
    for (StationCapacity capacity : upper ? window : window.subList(0, 1)) {
      long[] at = sums.computeIfAbsent(capacity.weights, weights -> byStation(weights, line));
      for (int station : line.open) {
        int workers = line.workers(station);
        if (upper
            ? at[station] > capacity.high(station, workers)
            : at[station] < capacity.low(workers)) {
          return false;
        }
      }
    }
    return true;
  }

  private static long[] byStation(Weights weights, Line line) {
    long[] sums = new long[line.last() + 2];
    for (int i = 0; i < weights.jobs.length; i++) {
      sums[Math.min(line.station[weights.jobs[i]], sums.length - 1)] += weights.amounts[i];
    }
    return sums;
  }

  /**
   * Returns the first number at which a test that stays true holds, or the one after {@code to}.
   */
  private static int first(int from, int to, IntPredicate test) {
    int low = from;
    int high = to + 1;
    while (low < high) {
      int middle = Math.floorDiv(low + high, 2);
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
