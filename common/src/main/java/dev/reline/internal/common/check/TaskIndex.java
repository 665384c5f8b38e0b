package dev.reline.internal.common.check;

import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A problem's task ids resolved to positions, once for all periods and plans. */
final class TaskIndex {
  static final int UNKNOWN = -1;

  final int[][] predecessors;
  final int highestStation;
  private final Map<String, Integer> positions = new HashMap<>();

  TaskIndex(Problem problem) {
    List<Task> tasks = problem.tasks();
    tasks.forEach(task -> positions.put(task.id(), positions.size()));
    predecessors =
        tasks.stream()
            .map(task -> task.after().stream().mapToInt(this::of).distinct().toArray())
            .toArray(int[][]::new);
    highestStation = problem.highestStation();
  }

  int of(String id) {
    return positions.getOrDefault(id, UNKNOWN);
  }
}
