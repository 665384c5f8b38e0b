package dev.reline.internal.heuristics.salbp;

import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded SALBP-1 problems, and their optima by a dynamic program over all sets of tasks. */
final class RandomLines {
  private RandomLines() {}

  /** Returns tasks in topological order; some are of no time, and many of equal time. */
  static Problem of(long seed, int size) {
    SplittableRandom random = new SplittableRandom(seed);
    int cycle = new int[] {12, 30, 200, 5_000, 90_000}[random.nextInt(5)];
    int shortest = random.nextBoolean() ? 0 : cycle / 5;
    int longest = (int) (cycle * random.nextDouble(0.45, 1));
    double density = random.nextDouble(5.0 / size);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      String[] after =
          IntStream.range(0, i)
              .filter(j -> random.nextDouble() < density)
              .mapToObj(Integer::toString)
              .toArray(String[]::new);
      tasks.add(
          Task.of(Integer.toString(i), random.nextInt(shortest, longest + 1)).withAfter(after));
    }
    return Problem.of("", tasks, List.of(Period.of(cycle)))
        .withCosts(Costs.NONE.withWage(Series.of(1)));
  }

  static int fewestStations(Problem problem) {
    List<Task> tasks = problem.tasks();
    long cycle = problem.periods().get(0).cycleTime().value().longValueExact();
    long[] time = tasks.stream().mapToLong(task -> task.time().at(1).longValueExact()).toArray();
    int[] before =
        tasks.stream()
            .mapToInt(task -> task.after().stream().mapToInt(id -> 1 << Integer.parseInt(id)).sum())
            .toArray();
    // The soonest that each set can be done, with idle time where a task would straddle stations.
    long[] finish = new long[1 << tasks.size()];
    Arrays.fill(finish, 1, finish.length, Long.MAX_VALUE);
    for (int set = 0; set < finish.length; set++) {
      for (int i = 0; i < time.length && finish[set] < Long.MAX_VALUE; i++) {
        if ((set & (1 << i)) == 0 && (before[i] & ~set) == 0) {
          long room = cycle - finish[set] % cycle;
          int next = set | (1 << i);
          finish[next] =
              Math.min(finish[next], finish[set] + time[i] + (time[i] > room ? room : 0));
        }
      }
    }
    return (int) Math.max(1, (finish[finish.length - 1] + cycle - 1) / cycle);
  }
}
