package dev.reline.internal.workflows.balance;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The cycle times at which some station can be exactly full: a whole number of steps of the mean
 * load, or of one model's, over its share of the cycle and its workers. The shortest cycle time of
 * any line is one of them. All are exact fractions.
 */
public final class CycleGrid {
  /** So short that every capacity binds, and none is left out of the compiled problem. */
  private static final CycleTime INSTANT =
      CycleTime.ofDemand(
          BigDecimal.ONE.movePointLeft(Limits.DIGITS - 1), BigDecimal.TEN.pow(Limits.DIGITS - 1));

  /**
   * A load that must fit the cycle.
   *
   * @param step the greatest common divisor of its weights, as a time
   * @param room what one worker holds of it in one unit of cycle time
   */
  private record Load(Weights weights, BigDecimal step, BigDecimal room) {}

  /** Extra decimals for a cycle time that is no finite decimal. */
  private static final int FINE = 6;

  /** The period at so short a cycle time that it holds every capacity. */
  final CompiledProblem problem;

  private final List<Load> loads = new ArrayList<>();

  /** Takes a problem of one period. */
  CycleGrid(Problem period) {
    if (period.load().high().signum() == 0
        || period.load().maxModel().filter(share -> share.signum() == 0).isPresent()) {
      throw new InvalidInputException("", "load", "the window allows no work at all");
    }
    problem =
        new CompiledProblem(
            period.withPeriods(List.of(period.periods().get(0).withCycleTime(INSTANT))));
    add(problem.capacities.load(0), period.load().high());
    for (StationCapacity capacity : problem.capacities.further(0)) {
      if (capacity.perWorker) {
        add(capacity, period.load().maxModel().orElseThrow());
      }
    }
  }

  private void add(StationCapacity capacity, BigDecimal share) {
    long step =
        Arrays.stream(capacity.weights.amounts)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValueExact();
    if (step == 0) {
      throw new InvalidInputException("", "tasks", "all times are 0, so any cycle time will do");
    }
    BigDecimal parts = capacity.measure.steps().divide(problem.ticks.steps());
    loads.add(new Load(capacity.weights, problem.ticks.decimal(step), parts.multiply(share)));
  }

  /** Returns the cycle time at which one worker can do everything. */
  CycleTime longest() {
    return greatest(load -> cycle(load, load.weights.total, 1));
  }

  /** Returns a cycle time that no line of so many workplaces undercuts. */
  CycleTime bound(int workplaces) {
    int most = Math.min(workplaces, problem.workerLimits.mostWorkers);
    return atLeast(
        greatest(
            load ->
                later(
                    cycle(load, load.weights.total, workplaces),
                    cycle(load, load.weights.greatest(), most))));
  }

  /** Returns an even share plus the longest job: without rules, that always has a line. */
  CycleTime easy(int workplaces) {
    return atLeast(
        greatest(
            load ->
                cycle(
                    load,
                    Math.min(
                        load.weights.total,
                        load.weights.total / workplaces + load.weights.greatest()),
                    1)));
  }

  /** Returns the shortest cycle time that a valid line keeps. */
  CycleTime of(Plan plan) {
    return of(problem.encode(plan).line(0));
  }

  CycleTime of(Line line) {
    return greatest(
        load -> {
          long[] sums = new long[line.last() + 1];
          for (int i = 0; i < load.weights.jobs.length; i++) {
            sums[line.station[load.weights.jobs[i]]] += load.weights.amounts[i];
          }
          return Arrays.stream(line.open)
              .mapToObj(station -> cycle(load, sums[station], line.workers(station)))
              .max(Cycles.BY_LENGTH)
              .orElseThrow();
        });
  }

  /** Returns the mean work of one unit. */
  public double work() {
    return problem.capacities.load(0).measure.figure(problem.totalTime[0]).doubleValue();
  }

  /** Returns a cycle time with a few more decimals than the task times have. */
  public BigDecimal decimal(CycleTime cycle, RoundingMode rounding) {
    return cycle
        .time()
        .divide(cycle.divisor(), problem.ticks.decimals() + FINE, rounding)
        .stripTrailingZeros();
  }

  /** Returns the weights of the loads that must fit the cycle: the mean, then each model's. */
  List<Weights> weights() {
    return loads.stream().map(Load::weights).toList();
  }

  /** Returns the most that a station holds at a cycle time, by load and by its workers. */
  long[][] ends(CycleTime cycle) {
    long[][] ends = new long[loads.size()][problem.workerLimits.mostWorkers + 1];
    for (int i = 0; i < ends.length; i++) {
      Load load = loads.get(i);
      BigDecimal room = cycle.time().multiply(load.room).multiply(problem.ticks.steps());
      Arrays.setAll(
          ends[i],
          workers ->
              room.multiply(BigDecimal.valueOf(workers))
                  .divide(cycle.divisor(), 0, RoundingMode.FLOOR)
                  .min(BigDecimal.valueOf(load.weights.total))
                  .longValueExact());
    }
    return ends;
  }

  CycleTime above(CycleTime cycle) {
    return nearest(cycle, RoundingMode.FLOOR, 1).min(Cycles.BY_LENGTH).orElseThrow();
  }

  CycleTime below(CycleTime cycle) {
    return nearest(cycle, RoundingMode.CEILING, -1).max(Cycles.BY_LENGTH).orElseThrow();
  }

  /** Returns a cycle time that lies a share of the way down from {@code high} to {@code low}. */
  CycleTime between(CycleTime low, CycleTime high, double share) {
    if (share == 0) {
      return high;
    }
    BigDecimal way = high.value().subtract(low.value()).multiply(BigDecimal.valueOf(share));
    CycleTime aim = earlier(high, CycleTime.of(high.value().subtract(way)));
    return later(low, nearest(aim, RoundingMode.FLOOR, 0).max(Cycles.BY_LENGTH).orElseThrow());
  }

  static CycleTime later(CycleTime one, CycleTime other) {
    return less(one, other) ? other : one;
  }

  static CycleTime earlier(CycleTime one, CycleTime other) {
    return less(one, other) ? one : other;
  }

  static boolean less(CycleTime one, CycleTime other) {
    return Cycles.BY_LENGTH.compare(one, other) < 0;
  }

  private CycleTime atLeast(CycleTime cycle) {
    return nearest(cycle, RoundingMode.CEILING, 0).min(Cycles.BY_LENGTH).orElseThrow();
  }

  /** Rounds to whole steps for each load and number of workers, and goes some steps further. */
  private Stream<CycleTime> nearest(CycleTime cycle, RoundingMode rounding, int further) {
    List<CycleTime> found = new ArrayList<>();
    for (Load load : loads) {
      for (int workers = 1; workers <= problem.workerLimits.mostWorkers; workers++) {
        BigDecimal room = load.room.multiply(BigDecimal.valueOf(workers));
        BigDecimal steps =
            cycle.time().multiply(room).divide(cycle.divisor().multiply(load.step), 0, rounding);
        found.add(
            CycleTime.ofDemand(steps.add(BigDecimal.valueOf(further)).multiply(load.step), room));
      }
    }
    return found.stream();
  }

  private CycleTime greatest(Function<Load, CycleTime> needed) {
    return loads.stream().map(needed).max(Cycles.BY_LENGTH).orElseThrow();
  }

  private CycleTime cycle(Load load, long sum, int workers) {
    return CycleTime.ofDemand(
        problem.ticks.decimal(sum), load.room.multiply(BigDecimal.valueOf(workers)));
  }
}
