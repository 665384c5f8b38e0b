package dev.reline.internal.heuristics.anneal;

import dev.reline.model.Costs;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Lines too large for the enumerator. */
public final class KernelLines {
  private KernelLines() {}

  /**
   * Returns a line of five tasks a station today, under swinging demand and a window of 0.8 plus or
   * minus some share.
   */
  public static Problem seasonal(int tasks, int periods, double halfWindow, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Task> list = new ArrayList<>();
    for (int i = 0; i < tasks; i++) {
      String[] after =
          i == 0
              ? new String[0]
              : random
                  .ints(random.nextInt(3), Math.max(0, i - 12), i)
                  .distinct()
                  .mapToObj(j -> "t" + j)
                  .toArray(String[]::new);
      list.add(
          Task.of("t" + i, random.nextInt(4, 37))
              .withAfter(after)
              .withStation(1 + i / 5)
              .withMoveCost(random.nextInt(50, 150)));
    }
    List<Period> forecast =
        IntStream.range(0, periods)
            .mapToObj(t -> Period.of(Math.rint(120 + 25 * StrictMath.sin(t + 1.0))))
            .toList();
    Costs costs =
        Costs.NONE
            .withOpening(Series.of(900))
            .withClosingRefund(Series.of(500))
            .withWage(Series.of(200));
    return Problem.of("seasonal", list, forecast)
        .withLoad(LoadWindow.of(0.8, halfWindow, halfWindow))
        .withCosts(costs);
  }

  /** Returns a line on which every third task needs one of three kinds of equipment. */
  public static Problem equipped(Problem line, long purchase) {
    List<String> names = List.of("press", "tester", "driver");
    Map<String, Equipment> kinds = new LinkedHashMap<>();
    names.forEach(
        name ->
            kinds.put(
                name,
                new Equipment(
                    BigDecimal.valueOf(purchase),
                    BigDecimal.valueOf(300),
                    BigDecimal.valueOf(60),
                    0,
                    OptionalInt.empty())));
    List<Task> tasks = new ArrayList<>(line.tasks());
    for (int i = 0; i < tasks.size(); i += 3) {
      tasks.set(i, tasks.get(i).withNeeds(List.of(names.get(i / 6 % 3))));
    }
    return line.toBuilder().equipment(kinds).tasks(tasks).build();
  }
}
