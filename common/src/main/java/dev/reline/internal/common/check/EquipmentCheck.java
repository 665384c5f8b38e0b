package dev.reline.internal.common.check;

import dev.reline.model.Equipment;
import dev.reline.model.Problem;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Counts, checks and prices the equipment of one plan's periods in turn, starting from today. */
final class EquipmentCheck {
  private final Problem problem;
  private final Map<String, Integer> owned = new HashMap<>();

  /** The units by kind and station. */
  private Map<String, Map<Integer, Integer>> before;

  EquipmentCheck(Problem problem, int[] stationOfTask, Map<Integer, Integer> workers) {
    this.problem = problem;
    before = units(stationOfTask, workers);
    problem
        .equipment()
        .forEach(
            (name, kind) ->
                owned.put(name, kind.spare() + sum(before.getOrDefault(name, Map.of()))));
  }

  /** Returns every kind of the problem, in its order. */
  List<EquipmentUse> next(int[] stationOfTask, Map<Integer, Integer> workers) {
    Map<String, Map<Integer, Integer>> now = units(stationOfTask, workers);
    List<EquipmentUse> uses = new ArrayList<>();
    problem
        .equipment()
        .forEach((name, kind) -> uses.add(use(name, kind, now.getOrDefault(name, Map.of()))));
    before = now;
    return uses;
  }

  /** Returns the limits on units and on kinds that a period passes. */
  static List<Violation> violations(Problem problem, int number, List<EquipmentUse> uses) {
    List<Violation> found = new ArrayList<>();
    Map<Integer, List<String>> kindsAt = new TreeMap<>();
    for (EquipmentUse use : uses) {
      int most =
          problem
              .equipment()
              .getOrDefault(use.kind(), Equipment.FREE)
              .max()
              .orElse(Integer.MAX_VALUE);
      if (use.units() > most) {
        String fault =
            "the line needs " + use.units() + " of " + use.kind() + ", over the limit of " + most;
        found.add(
            new Violation(
                Violation.Rule.EQUIPMENT_UNITS, number, OptionalInt.empty(), List.of(), fault));
      }
      use.places().stream()
          .filter(place -> place.units() > 0)
          .forEach(
              place ->
                  kindsAt
                      .computeIfAbsent(place.station(), key -> new ArrayList<>())
                      .add(use.kind()));
    }
    kindsAt.forEach(
        (station, kinds) ->
            problem
                .stations()
                .maxKinds()
                .map(series -> series.at(station))
                .filter(most -> most.compareTo(BigDecimal.valueOf(kinds.size())) < 0)
                .map(
                    most ->
                        "station "
                            + station
                            + " needs "
                            + String.join(", ", kinds)
                            + ", over its limit of "
                            + most
                            + (most.intValue() == 1 ? " kind" : " kinds")
                            + " of equipment")
                .ifPresent(
                    fault ->
                        found.add(
                            new Violation(
                                Violation.Rule.EQUIPMENT_KINDS,
                                number,
                                OptionalInt.of(station),
                                List.of(),
                                fault))));
    return found;
  }

  private EquipmentUse use(String name, Equipment kind, Map<Integer, Integer> now) {
    Map<Integer, Integer> was = before.getOrDefault(name, Map.of());
    SortedSet<Integer> stations = new TreeSet<>(was.keySet());
    stations.addAll(now.keySet());
    List<EquipmentUse.Place> places =
        stations.stream()
            .map(at -> new EquipmentUse.Place(at, was.getOrDefault(at, 0), now.getOrDefault(at, 0)))
            .toList();
    int installed =
        places.stream().mapToInt(place -> Math.max(0, place.units() - place.before())).sum();
    int bought = Math.max(0, sum(now) - owned.getOrDefault(name, 0));
    BigDecimal cost =
        kind.purchase()
            .multiply(BigDecimal.valueOf(bought))
            .add(kind.install().multiply(BigDecimal.valueOf(installed)))
            .add(kind.running().multiply(BigDecimal.valueOf(sum(now))));
    return new EquipmentUse(name, places, bought, owned.merge(name, bought, Integer::sum), cost);
  }

  /** A task at a closed station has one unit there. */
  private Map<String, Map<Integer, Integer>> units(
      int[] stationOfTask, Map<Integer, Integer> workers) {
    Map<String, Map<Integer, Integer>> units = new HashMap<>();
    for (int task = 0; task < stationOfTask.length && !problem.equipment().isEmpty(); task++) {
      int station = stationOfTask[task];
      for (String kind : station > 0 ? problem.tasks().get(task).needs() : List.<String>of()) {
        units
            .computeIfAbsent(kind, key -> new HashMap<>())
            .put(station, workers.getOrDefault(station, 1));
      }
    }
    return units;
  }

  private static int sum(Map<Integer, Integer> byStation) {
    return byStation.values().stream().mapToInt(Integer::intValue).sum();
  }
}
