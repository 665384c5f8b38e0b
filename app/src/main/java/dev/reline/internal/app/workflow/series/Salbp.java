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
import java.util.stream.Stream;

/** The classical balancing problem that lies within a problem of one period. */
public final class Salbp {
  private Salbp() {}

  /**
   * Returns the problem of the fewest workplaces for a cycle time and a load window. Placement
   * rules, the mix, limits and the most workers stay; today's line and the costs go.
   */
  public static Problem of(Problem period, CycleTime cycle, LoadWindow load, int highestStation) {
    List<Task> tasks =
        period.tasks().stream().map(task -> task.withoutStation().withMoveCost(0)).toList();
    Series maxWorkers = period.stations().maxWorkers();
    // Gaps in the numbering gain nothing unless some rule tells one station from another.
    boolean numbered =
        tasks.stream().anyMatch(task -> !task.allowedStations().isEmpty())
            || Stream.concat(Stream.of(maxWorkers), period.limits().values().stream())
                .anyMatch(byStation -> byStation.values().size() > 1);
    Stations stations =
        Stations.DEFAULT
            .withMax(highestStation)
            .withMaxWorkers(maxWorkers)
            .withClosing(numbered ? period.stations().closing() : Closing.END);
    return period.toBuilder()
        .tasks(tasks)
        .periods(List.of(Period.of(cycle).withMix(period.periods().get(0).mix())))
        .load(load)
        .costs(Costs.STATION_COUNT)
        .stations(stations)
        .build();
  }
}
