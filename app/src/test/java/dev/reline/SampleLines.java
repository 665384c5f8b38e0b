package dev.reline;

import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Problems for the tests of the API and the command line. */
public final class SampleLines {
  private SampleLines() {}

  /**
   * Three tasks of 30 in a chain: two stations at cycle time 60, then three at 40. It costs 525.
   */
  public static Problem chain() {
    List<Task> tasks =
        List.of(
            Task.of("A", 30).withStation(1).withMoveCost(10),
            Task.of("B", 30).withAfter("A").withStation(1).withMoveCost(10),
            Task.of("C", 30).withAfter("B").withStation(2).withMoveCost(15));
    return Problem.of("chain", tasks, List.of(Period.of(60), Period.of(40)))
        .withCosts(Costs.NONE.withWage(Series.of(100)));
  }

  /** A line on which a first plan is easy, and a proof out of reach from about 60 tasks on. */
  public static Problem busy(int size) {
    Random random = new Random(size);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Task task =
          Task.of("T" + i, 5 + random.nextInt(25))
              .withStation(1 + i / 5)
              .withMoveCost(20 + random.nextInt(60));
      tasks.add(i < 8 ? task : task.withAfter("T" + (i - 1 - random.nextInt(8))));
    }
    List<Period> periods = IntStream.of(90, 70, 110, 60, 100, 75).mapToObj(Period::of).toList();
    return Problem.of("busy", tasks, periods)
        .withCosts(Costs.NONE.withWage(Series.of(300)).withOpening(Series.of(250)));
  }
}
