package dev.reline.internal.page;

import dev.reline.model.Plan;
import java.util.ArrayList;
import java.util.List;

/** Plans in short. */
public final class ShortPlans {
  private ShortPlans() {}

  /** Takes each period as "A B|C": tasks by station. */
  public static Plan of(String... periods) {
    List<Plan.Layout> layouts = new ArrayList<>();
    for (String period : periods) {
      List<Plan.Station> stations = new ArrayList<>();
      for (String tasks : period.split("\\|", -1)) {
        stations.add(
            new Plan.Station(
                stations.size() + 1, tasks.isEmpty() ? List.of() : List.of(tasks.split(" "))));
      }
      layouts.add(new Plan.Layout(stations));
    }
    return new Plan(layouts);
  }
}
