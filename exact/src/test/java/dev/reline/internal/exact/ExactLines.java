package dev.reline.internal.exact;

import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Problems too large to enumerate. */
public final class ExactLines {
  private ExactLines() {}

  /**
   * Returns loosely ordered tasks, three to a station today, under a demand that goes up and down.
   */
  public static Problem loose(int size, int periods) {
    SplittableRandom random = new SplittableRandom(size);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Task task =
          Task.of("T" + i, random.nextInt(10, 40))
              .withStation(1 + i / 3)
              .withMoveCost(random.nextInt(100, 300));
      tasks.add(i < 4 ? task : task.withAfter("T" + random.nextInt(i)));
    }
    List<Period> forecast =
        IntStream.range(0, periods).mapToObj(t -> Period.of(70 + 35 * (t % 3))).toList();
    return Problem.of("loose", tasks, forecast)
        .withLoad(LoadWindow.of(0.85, 0.15, 0.25))
        .withCosts(
            Costs.NONE
                .withOpening(Series.of(2000))
                .withClosingRefund(Series.of(1500))
                .withWage(Series.of(300)));
  }

  /** Returns 13 to 16 closely ordered tasks, some of which move for free, over 5 to 7 periods. */
  public static Problem ordered(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < 13 + seed % 4; i++) {
      double[] byStation = random.ints(seed % 3 == 0 ? 12 : 1, 50, 300).asDoubleStream().toArray();
      Task task =
          Task.of("T" + i, random.nextInt(10, 40))
              .withStation(1 + i / 3)
              .withMoveCost(i % 8 == 7 ? Series.of(0) : Series.of(byStation));
      tasks.add(i < 3 ? task : task.withAfter("T" + random.nextInt(i - 3, i)));
    }
    List<Period> forecast = random.ints(5 + seed % 3, 70, 120).mapToObj(Period::of).toList();
    return Problem.of("ordered", tasks, forecast)
        .withLoad(seed % 2 == 0 ? LoadWindow.DEFAULT : LoadWindow.of(0.85, 0.15, 0.25))
        .withCosts(
            Costs.NONE
                .withOpening(Series.of(900, 400, 1500))
                .withClosingRefund(Series.of(300))
                .withWage(Series.of(3000)));
  }
}
