package dev.reline.internal.app.explain;

import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.List;

/** A copy of a problem being changed. It has no costs, so the first plan found ends a solve. */
final class Variant {
  final List<Task> tasks;
  final List<Period> periods;
  final List<List<String>> together;
  final List<List<String>> apart;
  LoadWindow load;
  Stations stations;

  Variant(Problem problem) {
    tasks = new ArrayList<>(problem.tasks());
    periods = new ArrayList<>(problem.periods());
    together = new ArrayList<>(problem.together());
    apart = new ArrayList<>(problem.apart());
    load = problem.load();
    stations = problem.stations();
  }

  /** Returns the problem, without the groups that were emptied. */
  Problem problem() {
    return new Problem(
        "",
        tasks.stream().map(task -> task.withMoveCost(Series.ZERO)).toList(),
        periods,
        load,
        Costs.NONE,
        stations,
        together.stream().filter(group -> !group.isEmpty()).toList(),
        apart.stream().filter(group -> !group.isEmpty()).toList());
  }
}
