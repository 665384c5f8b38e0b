package dev.reline.internal.page.work;

import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where the parts of a changed problem come from, so that its plan can follow them.
 *
 * @param periods for each period, its index before the change, or {@link #NEW}
 * @param renamed the present id of each task that had another, by its earlier id
 */
public record Lineage(List<Integer> periods, Map<String, String> renamed) {
  public static final int NEW = -1;

  /** Takes periods by their places, and tasks by their ids. */
  public static Lineage byPlace(int periodsBefore, int periodsNow) {
    return new Lineage(
        IntStream.range(0, periodsNow).mapToObj(i -> i < periodsBefore ? i : NEW).toList(),
        Map.of());
  }

  /** Matches the periods of two problems by name. */
  public static Lineage byName(Problem before, Problem after) {
    Plan any = new Plan(Collections.nCopies(before.periods().size(), new Plan.Layout(List.of())));
    return of(PlanMatch.of(before, any, after), after.periods().size());
  }

  /** Takes periods as they were matched by name. */
  public static Lineage of(PlanMatch match, int periods) {
    return new Lineage(
        IntStream.rangeClosed(1, periods)
            .mapToObj(period -> match.sourceOf(period).orElse(0) - 1)
            .toList(),
        Map.of());
  }

  String idOf(String earlier) {
    return renamed.getOrDefault(earlier, earlier);
  }

  /** A new period gets the line of the one before it, and a new task has no station yet. */
  public Plan carry(Plan plan, Problem changed) {
    Set<String> known = changed.tasks().stream().map(Task::id).collect(Collectors.toSet());
    List<Plan.Layout> layouts = new ArrayList<>();
    int source = periods.stream().filter(old -> old != NEW).findFirst().orElse(0);
    for (int old : periods) {
      source = old == NEW ? source : old;
      Plan.Layout layout = plan.periods().get(source);
      layouts.add(
          layout.withStations(layout.stations().stream().map(at -> carry(at, known)).toList()));
    }
    return new Plan(layouts);
  }

  /** Returns how many of the first periods were frozen before. */
  int stillFrozen(int frozen) {
    return (int) periods.stream().takeWhile(old -> old != NEW && old < frozen).count();
  }

  private Plan.Station carry(Plan.Station station, Set<String> known) {
    List<String> tasks = station.tasks().stream().map(this::idOf).filter(known::contains).toList();
    return new Plan.Station(station.number(), tasks, station.workers());
  }
}
