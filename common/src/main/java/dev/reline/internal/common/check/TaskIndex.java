package dev.reline.internal.common.check;

import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A problem's task ids resolved to positions, once for all periods and plans. */
final class TaskIndex {
  static final int UNKNOWN = -1;

  final int[][] predecessors;
  final int highestStation;
  final Set<String> models;

  /** By task and model. */
  final Series[][] times;

  /** After so many periods, no model's time changes. */
  final int periodsOfOwnTimes;

  private final Map<String, Integer> positions = new HashMap<>();

  TaskIndex(Problem problem) {
    List<Task> tasks = problem.tasks();
    tasks.forEach(task -> positions.put(task.id(), positions.size()));
    predecessors =
        tasks.stream()
            .map(task -> task.after().stream().mapToInt(this::of).distinct().toArray())
            .toArray(int[][]::new);
    highestStation = problem.highestStation();
    models = new LinkedHashSet<>(problem.models());
    times =
        tasks.stream()
            .map(task -> models.stream().map(task::timeOf).toArray(Series[]::new))
            .toArray(Series[][]::new);
    periodsOfOwnTimes =
        Arrays.stream(times)
            .flatMap(Arrays::stream)
            .mapToInt(time -> time.values().size())
            .max()
            .orElse(0);
  }

  int of(String id) {
    return positions.getOrDefault(id, UNKNOWN);
  }
}
