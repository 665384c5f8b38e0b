package dev.reline.internal.common.bounds;

import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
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

  PlantedPlan(long seed) {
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
    int[] today = cut(time[0], random.nextInt(12, 60));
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
      int[] station = cut(time[t], random.nextInt(12, 60));
      int[] load = new int[station[size - 1]];
      List<Plan.Station> stations = new ArrayList<>();
      for (int k = 1; k <= load.length; k++) {
        int number = k;
        int[] here = IntStream.range(0, size).filter(i -> station[i] == number).toArray();
        int[] row = time[t];
        load[k - 1] = Arrays.stream(here).map(i -> row[i]).sum();
        stations.add(new Plan.Station(k, Arrays.stream(here).mapToObj(i -> "T" + i).toList()));
      }
      double cycle = Arrays.stream(load).max().orElseThrow();
      leastShare = Math.min(leastShare, Arrays.stream(load).min().orElseThrow() / cycle);
      forecast.add(Period.of(cycle));
      layouts.add(new Plan.Layout(stations));
    }
    problem =
        Problem.of("planted", tasks, forecast)
            .withLoad(LoadWindow.of(1, 0, Math.min(100, 101 - (int) (100 * leastShare)) / 100.0));
    plan = new Plan(layouts);
  }

  /** Cuts the tasks, in their order, into stations of about equal load. */
  private static int[] cut(int[] time, int load) {
    int total = Arrays.stream(time).sum();
    int count = Math.max(1, total / load);
    int[] station = new int[time.length];
    int done = 0;
    for (int i = 0; i < time.length; i++) {
      station[i] = Math.min(count, 1 + (2 * done + time[i]) * count / (2 * total));
      done += time[i];
    }
    return station;
  }
}
