package dev.reline.internal.common.rules;

import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A copy of a problem, being changed by relaxations. */
public final class Variant {
  final List<Task> tasks;
  final List<Period> periods;
  final List<List<String>> together;
  final List<List<String>> apart;
  final Map<String, Series> limits;
  final Map<String, Equipment> equipment;
  Optional<Stock> stock;
  LoadWindow load;
  Stations stations;

  private final Problem original;

  public Variant(Problem problem) {
    original = problem;
    tasks = new ArrayList<>(problem.tasks());
    periods = new ArrayList<>(problem.periods());
    together = new ArrayList<>(problem.together());
    apart = new ArrayList<>(problem.apart());
    limits = new LinkedHashMap<>(problem.limits());
    load = problem.load();
    equipment = new LinkedHashMap<>(problem.equipment());
    stock = problem.stock();
    stations = problem.stations();
  }

  /** Returns the changed problem, without the groups that were emptied. */
  public Problem problem() {
    return original.toBuilder()
        .tasks(tasks)
        .periods(periods)
        .load(load)
        .stations(stations)
        .together(together.stream().filter(group -> !group.isEmpty()).toList())
        .apart(apart.stream().filter(group -> !group.isEmpty()).toList())
        .limits(limits)
        .equipment(equipment)
        .stock(stock)
        .build();
  }
}
