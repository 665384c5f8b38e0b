package dev.reline.internal.common.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The shapes that the rules of a problem state, by task. Tasks and periods count from 0. */
public final class Statement {
  /** As a change limit: none, or one that cannot bind. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The stations that a task may take, and the rule that says so in a planner's words. */
  public record Domain(int task, List<Integer> stations, String wording) {}

  /** Order: the tasks that each task is not before. */
  public final int[][] predecessors;

  /** Order: groups of tasks of which none is before another. */
  public final List<int[]> shared = new ArrayList<>();

  public final List<Domain> domains = new ArrayList<>();

  /** The leading capacity of each period. */
  public final List<StationCapacity> loads = new ArrayList<>();

  /** Further capacities that hold in all periods. They have no lower end. */
  public final List<StationCapacity> capacities = new ArrayList<>();

  /** Such capacities that hold in one period. */
  public final List<List<StationCapacity>> capacitiesByPeriod = new ArrayList<>();

  /** The most tasks that may change station going into each period. */
  public final int[] changeLimits;

  /** Workers: the highest station. */
  public int highest = 1;

  /** Workers: whether a station may be closed while later ones are open. */
  public boolean gaps;

  /** Workers: the most workers at stations 1, 2, ...; the last entry repeats. */
  public int[] mostWorkers = {1};

  private final Map<String, Integer> positions = new HashMap<>();

  public Statement(List<String> taskIds, int periods) {
    taskIds.forEach(id -> positions.put(id, positions.size()));
    predecessors = new int[taskIds.size()][0];
    changeLimits = new int[periods];
    Arrays.fill(changeLimits, UNLIMITED);
    for (int t = 0; t < periods; t++) {
      capacitiesByPeriod.add(new ArrayList<>());
    }
  }

  /** Returns a task's position in the problem, or -1 for an unknown id. */
  public int task(String id) {
    return positions.getOrDefault(id, -1);
  }

  public int[] tasks(List<String> ids) {
    return ids.stream().mapToInt(this::task).toArray();
  }

  public WorkerLimits workerLimits() {
    return new WorkerLimits(highest, gaps, mostWorkers);
  }

  /** Returns all capacities of a period, the leading one first. */
  public List<StationCapacity> capacities(int period) {
    List<StationCapacity> all = new ArrayList<>(List.of(loads.get(period)));
    all.addAll(capacitiesByPeriod.get(period));
    all.addAll(capacities);
    return all;
  }
}
