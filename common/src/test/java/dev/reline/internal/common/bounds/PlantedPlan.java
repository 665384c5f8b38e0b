package dev.reline.internal.common.bounds;

import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A seeded problem, too large to enumerate, built around a plan that fits it tightly. */
final class PlantedPlan {
  final Problem problem;
  final Plan plan;

  /** Each station gets from one up to so many workers. */
  PlantedPlan(long seed, int mostWorkers) {
    SplittableRandom random = new SplittableRandom(seed);
    int size = random.nextInt(20, 90);
    int periods = 3;
    double density = random.nextDouble(0.9);
    boolean varying = random.nextInt(4) == 0;
    int[][] time = new int[periods][size];
    for (int t = 0; t < periods; t++) {
      for (int i = 0; i < size; i++) {
        time[t][i] = t == 0 ? random.nextInt(10) : time[0][i] + (varying ? random.nextInt(2) : 0);
      }
    }
    int[] workersAt = random.ints(size, 1, mostWorkers + 1).toArray();
    Stations stations =
        Stations.DEFAULT
            .withMaxWorkers(Series.of(mostWorkers))
            .withWorkers(Series.of(Arrays.stream(workersAt).asDoubleStream().toArray()));
    int[] today = cut(time[0], random.nextInt(12, 60), workersAt);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int own = i;
      String[] after =
          IntStream.range(Math.max(0, i - 3), i)
              .filter(j -> random.nextDouble() < density)
              .mapToObj(j -> "T" + j)
              .toArray(String[]::new);
      Series times =
          new Series(Arrays.stream(time).map(row -> BigDecimal.valueOf(row[own])).toList());
      Task task = Task.of("T" + i, times).withAfter(after).withMoveCost(random.nextInt(5, 15));
      tasks.add(random.nextInt(40) == 0 ? task : task.withStation(today[i]));
    }
    List<Period> forecast = new ArrayList<>();
    List<Plan.Layout> layouts = new ArrayList<>();
    double leastShare = 1;
    for (int t = 0; t < periods; t++) {
      for (int change = random.nextInt(4); change > 0; change--) {
        workersAt[random.nextInt(6)] = random.nextInt(1, mostWorkers + 1);
      }
      int[] station = cut(time[t], random.nextInt(12, 60), workersAt);
      double[] load = new double[station[size - 1]];
      List<Plan.Station> line = new ArrayList<>();
      for (int k = 1; k <= load.length; k++) {
        int number = k;
        int[] here = IntStream.range(0, size).filter(i -> station[i] == number).toArray();
        int[] row = time[t];
        load[k - 1] = Arrays.stream(here).map(i -> row[i]).sum() / (double) workersAt[k - 1];
        line.add(
            new Plan.Station(
                k, Arrays.stream(here).mapToObj(i -> "T" + i).toList(), workersAt[k - 1]));
      }
      double cycle = Math.ceil(Arrays.stream(load).max().orElseThrow());
      leastShare = Math.min(leastShare, Arrays.stream(load).min().orElseThrow() / cycle);
      forecast.add(Period.of(cycle));
      layouts.add(new Plan.Layout(line));
    }
    problem =
        Problem.of("planted", tasks, forecast)
            .withStations(stations)
            .withLoad(LoadWindow.of(1, 0, Math.min(100, 101 - (int) (100 * leastShare)) / 100.0));
    plan = new Plan(layouts);
  }

  /** Cuts the tasks, in their order, into stations with about equal load for each worker. */
  private static int[] cut(int[] time, int load, int[] workersAt) {
    int total = Arrays.stream(time).sum();
    int[] stationOf =
        IntStream.range(0, workersAt.length)
            .flatMap(k -> IntStream.range(0, workersAt[k]).map(worker -> k + 1))
            .toArray();
    int count = Math.max(1, total / load);
    while (stationOf[count] == stationOf[count - 1]) {
      count++;
    }
    int[] station = new int[time.length];
    int done = 0;
    for (int i = 0; i < time.length; i++) {
      station[i] = stationOf[Math.min(count - 1, (2 * done + time[i]) * count / (2 * total))];
      done += time[i];
    }
    return station;
  }
}
