package dev.reline.internal.common.testing;

import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded problems small enough for the {@link Enumerator}. About three in four have a plan. */
public final class RandomProblems {
  private final SplittableRandom random;
  private final boolean rules;
  private final int size;
  private final int stations;
  private final int periods;
  private final boolean decimals;

  /** A hidden line that precedence and most rules agree with, so that plans tend to exist. */
  private final int[] hidden;

  private RandomProblems(long seed, boolean rules, int mostTasks, int mostStations) {
    this.random = new SplittableRandom(seed);
    this.rules = rules;
    size = chance(0.1) ? between(1, 2) : between(3, mostTasks);
    stations = chance(0.05) ? 1 : between(2, mostStations);
    periods = between(1, 3);
    decimals = chance(0.4);
    int used = Math.min(size, between(Math.min(2, stations), stations));
    hidden = IntStream.range(0, size).map(task -> 1 + task * used / size).toArray();
  }

  /** Returns up to 6 tasks, 4 stations and 3 periods, under any mix of shop-floor rules. */
  public static Problem tiny(long seed) {
    return new RandomProblems(seed, true, 6, 4).problem("tiny-" + seed);
  }

  /** Returns such a problem with no shop-floor rule, whose stations close at the end. */
  public static Problem plain(long seed) {
    return new RandomProblems(seed, false, 6, 4).problem("plain-" + seed);
  }

  /**
   * Returns up to 5 tasks and 3 stations, with any mix of workers, models, limits and shop-floor
   * rules.
   */
  public static Problem real(long seed) {
    RandomProblems base = new RandomProblems(seed, true, 5, 3);
    return new RandomAdditions(base.random, base.stations).addTo(base.problem("real-" + seed));
  }

  /** Returns such a problem with any mix of shift patterns, stock, equipment and an agreed plan. */
  public static Problem whole(long seed) {
    RandomProblems base = new RandomProblems(seed, true, 5, 3);
    Problem problem = base.problem("whole-" + seed);
    return new RandomDecisions(base.random)
        .addTo(
            base.chance(0.5)
                ? new RandomAdditions(base.random, base.stations).addTo(problem)
                : problem.withStations(problem.stations().withMax(base.stations)));
  }

  private Problem problem(String name) {
    List<Task> tasks = tasks();
    List<Period> forecast =
        IntStream.rangeClosed(1, periods).mapToObj(t -> period(tasks, t)).toList();
    if (chance(0.5)) {
      Collections.shuffle(tasks, new Random(random.nextLong()));
    }
    return new Problem(
        name, tasks, forecast, window(), costs(), stations(), groups(true), groups(false));
  }

  private List<Task> tasks() {
    double density = random.nextDouble(0.15, 0.7);
    double placed = chance(0.15) ? 0 : chance(0.7) ? 1 : 0.6;
    double astray = chance(0.5) ? 0 : 0.4;
    double confined = rules && chance(0.3) ? 0.35 : 0;
    int timeEntries = chance(0.3) ? periods : 1;
    int costEntries = chance(0.35) ? stations : 1;
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String[] after =
          IntStream.range(0, i)
              .filter(before -> chance(density))
              .mapToObj(RandomProblems::id)
              .toArray(String[]::new);
      Task task =
          Task.of(id(i), series(timeEntries, 2, 9))
              .withAfter(after)
              .withMoveCost(series(costEntries, 1, 12));
      if (chance(placed)) {
        task = task.withStation(chance(astray) ? between(1, stations) : hidden[i]);
      }
      if (chance(confined)) {
        int sure = chance(0.85) ? hidden[i] : between(1, stations + 1);
        task =
            task.withAllowedStations(
                IntStream.rangeClosed(1, stations + 1)
                    .filter(k -> k == sure || chance(0.35))
                    .boxed()
                    .toList());
      }
      tasks.add(task);
    }
    return tasks;
  }

  private Period period(List<Task> tasks, int number) {
    double[] loads = new double[stations + 1];
    for (int i = 0; i < size; i++) {
      loads[hidden[i]] += tasks.get(i).time().at(number).doubleValue();
    }
    double pace =
        Math.max(1, Arrays.stream(loads).max().orElseThrow()) * random.nextDouble(0.92, 1.9);
    CycleTime cycle = CycleTime.of(BigDecimal.valueOf(Math.round(pace)));
    if (chance(0.3)) {
      int demand = between(3, 13);
      cycle =
          CycleTime.ofDemand(
              BigDecimal.valueOf(Math.round(pace * demand)), BigDecimal.valueOf(demand));
    }
    Period period = Period.of(cycle);
    return rules && chance(0.18) ? period.withMaxMoves(between(0, 3)) : period;
  }

  private LoadWindow window() {
    return switch (random.nextInt(6)) {
      case 0, 1 -> LoadWindow.DEFAULT;
      case 2 -> LoadWindow.of(0.8, 0.15, 0.8);
      case 3 -> LoadWindow.of(0.85, 0.15, 0.35);
      case 4 -> LoadWindow.of(0.7, 0.25, 0.35);
      default -> LoadWindow.of(0.75, 0.25, 0.55);
    };
  }

  private Costs costs() {
    return new Costs(cost(25), cost(25), cost(30), cost(20), cost(12));
  }

  private Series cost(int most) {
    return chance(0.35) ? Series.ZERO : series(chance(0.5) ? 1 : stations, 1, most);
  }

  private Stations stations() {
    Stations result =
        size <= stations && chance(0.4) ? Stations.DEFAULT : Stations.DEFAULT.withMax(stations);
    if (chance(0.25)) {
      result =
          result.withOpen(
              IntStream.rangeClosed(1, stations + (result.max().isPresent() ? 1 : 0))
                  .filter(k -> chance(0.6))
                  .boxed()
                  .toList());
    }
    if (chance(0.3)) {
      result = result.withStandby(between(1, 2));
    }
    return rules && chance(0.4) ? result.withClosing(Closing.ANYWHERE) : result;
  }

  private List<List<String>> groups(boolean together) {
    List<List<String>> groups = new ArrayList<>();
    while (rules && groups.size() < 2 && chance(0.3)) {
      List<Integer> group = new ArrayList<>(List.of(random.nextInt(size)));
      for (int tries = 0; tries < 4 && group.size() < 3; tries++) {
        int task = random.nextInt(size);
        boolean fits =
            group.stream().allMatch(other -> (hidden[other] == hidden[task]) == together);
        if (!group.contains(task) && (fits || chance(0.1))) {
          group.add(task);
        }
      }
      groups.add(group.stream().map(RandomProblems::id).toList());
    }
    return groups;
  }

  /** Entries in no order, one in ten of them 0. */
  private Series series(int entries, int least, int most) {
    List<BigDecimal> values = new ArrayList<>();
    for (int i = 0; i < entries; i++) {
      BigDecimal value =
          decimals
              ? BigDecimal.valueOf(between(10 * least, 10 * most), 1)
              : BigDecimal.valueOf(between(least, most));
      values.add(chance(0.1) ? BigDecimal.ZERO : value);
    }
    return new Series(values);
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private static String id(int task) {
    return String.valueOf((char) ('A' + task));
  }
}
