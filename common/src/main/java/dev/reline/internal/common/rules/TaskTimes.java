package dev.reline.internal.common.rules;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The task times of a problem in whole numbers, by model and as the mean over each period's mix.
 */
public final class TaskTimes {
  /** The name of the only model of a line with one product. */
  private static final String ONLY = "";

  /**
   * The times of all tasks.
   *
   * @param steps the whole units that make one unit of the user's time
   * @param cap a figure above any sum of these times
   */
  record Row(Weights weights, BigDecimal steps, long cap) {
    /** Returns the time of the longest of some sets of tasks. */
    long longest(int[][] jobs) {
      return Arrays.stream(jobs)
          .mapToLong(tasks -> Arrays.stream(tasks).mapToLong(weights::of).sum())
          .max()
          .orElseThrow();
    }
  }

  /** The scale on which every task time is whole. */
  public final Scale ticks;

  final Cycles cycles;

  private final Problem problem;
  private final BigDecimal mostTime;
  private final int mostWorkers;
  private final Map<String, List<Row>> byModel = new ConcurrentHashMap<>();
  private final List<Row> means = new ArrayList<>();

  /**
   * Scales the times.
   *
   * @throws InvalidInputException if they are too large or too fine for exact arithmetic
   */
  public TaskTimes(Problem problem) {
    this.problem = problem;
    cycles = new Cycles(problem);
    ticks = Scale.of(problem.tasks().stream().flatMap(TaskTimes::series).toList());
    mostTime =
        problem.tasks().stream()
            .map(
                task ->
                    series(task)
                        .flatMap(time -> time.values().stream())
                        .reduce(BigDecimal.ZERO, BigDecimal::max))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    ticks.requireExact(mostTime, "tasks", "times");
    mostWorkers = Collections.max(problem.stations().maxWorkers().values()).intValueExact();
    for (int t = 0; t < problem.periods().size(); t++) {
      Row row = problem.models().isEmpty() ? of(ONLY, t) : mixed(t);
      means.add(t > 0 && alike(row, means.get(t - 1)) ? means.get(t - 1) : row);
    }
  }

  /** Returns the mean times of a period. Neighbouring periods with equal ones share a row. */
  Row mean(int period) {
    return means.get(period);
  }

  /** Returns the models with a weight in a period. */
  List<String> built(int period) {
    Map<String, BigDecimal> mix = problem.periods().get(period).mix();
    return mix.isEmpty()
        ? List.of(ONLY)
        : problem.models().stream()
            .filter(model -> mix.getOrDefault(model, BigDecimal.ZERO).signum() > 0)
            .toList();
  }

  /** Returns one model's times in ticks. Neighbouring periods with equal ones share a row. */
  Row of(String model, int period) {
    List<Row> rows = byModel.computeIfAbsent(model, this::rows);
    return rows.get(Math.min(period, rows.size() - 1));
  }

  /** Returns a share of a cycle time for 1, 2, ... workers, in a row's units. */
  long[] ends(CycleTime cycle, Row row, BigDecimal share, RoundingMode inward) {

    BigDecimal one = cycle.time().multiply(share).multiply(row.steps());
    return IntStream.rangeClosed(1, mostWorkers)
        .mapToObj(
            workers -> one.multiply(BigDecimal.valueOf(workers)).divide(cycle.divisor(), 0, inward))
        .mapToLong(end -> end.min(BigDecimal.valueOf(row.cap())).longValueExact())
        .toArray();
  }

  private List<Row> rows(String model) {
    List<Series> times = problem.tasks().stream().map(task -> task.timeOf(model)).toList();
    int longest = times.stream().mapToInt(time -> time.values().size()).max().orElseThrow();
    List<Row> rows = new ArrayList<>();
    for (int t = 0; t < Math.min(longest, problem.periods().size()); t++) {
      int number = t + 1;
      Row row =
          new Row(
              Weights.of(times.stream().mapToLong(time -> ticks.whole(time.at(number))).toArray()),
              ticks.steps(),
              ticks.whole(mostTime) + 1);
      rows.add(t > 0 && alike(row, rows.get(t - 1)) ? rows.get(t - 1) : row);
    }
    return rows;
  }

  /** Weighs the models by the least whole numbers in their ratio, so that the mean is exact. */
  private Row mixed(int period) {
    Map<String, BigDecimal> mix = problem.periods().get(period).mix();
    List<String> models = built(period);
    int decimals = mix.values().stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    List<BigInteger> whole =
        models.stream()
            .map(
                model ->
                    Objects.requireNonNull(mix.get(model))
                        .movePointRight(decimals)
                        .toBigIntegerExact())
            .toList();
    BigInteger common = whole.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
    BigDecimal parts =
        new BigDecimal(whole.stream().reduce(BigInteger.ZERO, BigInteger::add).divide(common));
    BigDecimal most = parts.multiply(BigDecimal.valueOf(ticks.whole(mostTime)).max(BigDecimal.ONE));
    if (most.compareTo(BigDecimal.valueOf(Limits.EXACT_SUM)) > 0) {
      throw new InvalidInputException(
          "",
          "periods[" + period + "].mix",
          "the mix and the times together are too fine for exact arithmetic; round the weights to fewer digits");
    }
    long[] sums = new long[problem.tasks().size()];
    for (int i = 0; i < models.size(); i++) {
      long weight = whole.get(i).divide(common).longValueExact();
      long[] times = of(models.get(i), period).weights().byJob();
      for (int task = 0; task < sums.length; task++) {
        sums[task] += weight * times[task];
      }
    }
    return new Row(Weights.of(sums), parts.multiply(ticks.steps()), most.longValueExact() + 1);
  }

  private static boolean alike(Row one, Row other) {
    return one.steps().compareTo(other.steps()) == 0
        && Arrays.equals(one.weights().byJob(), other.weights().byJob());
  }

  private static Stream<Series> series(Task task) {
    return task.modelTimes().isEmpty()
        ? Stream.of(task.time())
        : task.modelTimes().values().stream();
  }
}
