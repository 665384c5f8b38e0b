package dev.reline.internal.benchmarks;

import dev.reline.internal.workflows.generate.Additions;
import dev.reline.internal.workflows.generate.Generator;
import dev.reline.internal.workflows.generate.GeneratorParameters;
import dev.reline.model.Closing;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/**
 * Generated lines that differ in size, order strength, tasks a station, window, costs and horizon.
 */
final class DrawnLines {
  private static final int LEAST_TASKS = 50;
  private static final double[] ORDER_STRENGTHS = {0.2, 0.4, 0.6, 0.9};
  private static final int[] PERIODS = {6, 8, 12, 12, 12, 24};
  private static final List<LoadWindow> WINDOWS =
      List.of(
          LoadWindow.of(0.85, 0.15, 0.25),
          LoadWindow.of(0.85, 0.1, 0.1),
          LoadWindow.of(0.8, 0.2, 0.5));
  private static final List<GeneratorParameters.Formulation> COSTS =
      List.of(
          GeneratorParameters.Formulation.F2,
          GeneratorParameters.Formulation.F3,
          GeneratorParameters.Formulation.F4);

  private DrawnLines() {}

  /** Returns the line of a number, which is the same on every platform. */
  static Problem line(int number, int mostTasks) {
    SplittableRandom random = new SplittableRandom(number);
    int tasks = between(Math.min(LEAST_TASKS, mostTasks), mostTasks, random);
    int stations = Math.max(3, tasks / between(4, 25, random));
    double order = ORDER_STRENGTHS[random.nextInt(ORDER_STRENGTHS.length)];
    int periods = PERIODS[random.nextInt(PERIODS.length)];
    GeneratorParameters.Formulation costs = COSTS.get(random.nextInt(COSTS.size()));
    String name =
        String.format(
            Locale.ROOT,
            "%d-%dx%d-os%.0f-m%d-%s",
            number,
            tasks,
            periods,
            100 * order,
            stations,
            costs);
    Problem line =
        Generator.generate(
                new GeneratorParameters(
                    name.toLowerCase(Locale.ROOT),
                    number,
                    GeneratorParameters.Style.REALISTIC,
                    tasks,
                    order,
                    periods,
                    OptionalInt.of(stations),
                    random.nextDouble(0.1, 0.3),
                    12,
                    costs,
                    WINDOWS.get(random.nextInt(WINDOWS.size())),
                    Closing.END,
                    0,
                    OptionalInt.empty(),
                    Additions.NONE,
                    true))
            .problem();
    // On a third of the lines a month's wage outweighs many moves, so the count follows demand.
    return random.nextInt(3) == 0 ? line.withCosts(line.costs().withWage(Series.of(3000))) : line;
  }

  /** Draws evenly on a logarithmic scale. */
  private static int between(int least, int most, SplittableRandom random) {
    return (int) Math.round(least * StrictMath.pow((double) most / least, random.nextDouble()));
  }
}
