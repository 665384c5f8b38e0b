package dev.reline.internal.common.shapes;

import dev.reline.model.CycleTime;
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

  /**
   * Capacities whose ends grow with the cycle time: the lower ends are those of the shortest, and
   * the upper ones those of the longest.
   */
  @FunctionalInterface
  public interface Window {
    List<StationCapacity> at(int period, CycleTime shortest, CycleTime longest);
  }

  /** The cycle times that each period may have. */
  public final Cycles cycles;

  /** The capacities that depend on the cycle time. The first window gives the leading one. */
  public final List<Window> windows = new ArrayList<>();

  /** Further capacities that hold in all periods. They have no lower end. */
  public final List<StationCapacity> capacities = new ArrayList<>();

  /** The most tasks that may change station going into each period. */
  public final int[] changeLimits;

  /** Workers: the highest station. */
  public int highest = 1;

  /** Workers: whether a station may be closed while later ones are open. */
  public boolean gaps;

  /** Workers: the most workers at stations 1, 2, ...; the last entry repeats. */
  public int[] mostWorkers = {1};

  private final Map<String, Integer> positions = new HashMap<>();

  public Statement(List<String> taskIds, int periods, Cycles cycles) {
    this.cycles = cycles;
    taskIds.forEach(id -> positions.put(id, positions.size()));
    predecessors = new int[taskIds.size()][0];
    changeLimits = new int[periods];
    Arrays.fill(changeLimits, UNLIMITED);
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

  /** Returns the capacities that depend on a period's cycle time, the leading one first. */
  public List<StationCapacity> window(int period, CycleTime shortest, CycleTime longest) {
    return windows.stream()
        .flatMap(window -> window.at(period, shortest, longest).stream())
        .toList();
  }

  /** Returns a period's leading capacity, with the widest ends of any pace. */
  public StationCapacity load(int period) {
    return windows.get(0).at(period, cycles.shortest(period), cycles.longest(period)).get(0);
  }

  /** Returns all capacities of a period likewise, the leading one first. */
  public List<StationCapacity> capacities(int period) {
    List<StationCapacity> all =
        new ArrayList<>(window(period, cycles.shortest(period), cycles.longest(period)));
    all.addAll(capacities);
    return all;
  }
}
