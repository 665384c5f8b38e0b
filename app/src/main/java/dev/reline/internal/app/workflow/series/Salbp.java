package dev.reline.internal.app.workflow.series;

import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.util.List;
import java.util.OptionalInt;

/** The classical balancing problem that lies within a problem of one period. */
public final class Salbp {
  private Salbp() {}

  /**
   * Returns the problem of the fewest stations for a cycle time and a load window. Placement rules
   * stay; today's line and the costs go.
   */
  public static Problem of(Problem period, CycleTime cycle, LoadWindow load, int highestStation) {
    List<Task> tasks =
        period.tasks().stream()
            .map(
                task ->
                    new Task(
                        task.id(),
                        task.name(),
                        task.time(),
                        task.after(),
                        OptionalInt.empty(),
                        Series.ZERO,
                        task.allowedStations()))
            .toList();
    // Gaps in the numbering gain nothing unless some task is tied to a number.
    boolean numbered = tasks.stream().anyMatch(task -> !task.allowedStations().isEmpty());
    Stations stations =
        Stations.DEFAULT
            .withMax(highestStation)
            .withClosing(numbered ? period.stations().closing() : Closing.END);
    return new Problem(
        period.name(),
        tasks,
        List.of(Period.of(cycle)),
        load,
        Costs.STATION_COUNT,
        stations,
        period.together(),
        period.apart());
  }
}
