package dev.reline.internal.page.work;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Closing;
import dev.reline.model.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * One change that the user makes to a plan. It judges nothing: the checker does, afterwards.
 *
 * @param period the period edited, from 1
 * @param onward whether all later periods change too
 * @param station the station that the task goes to, or that gets the workers, or is added or
 *     removed
 * @param task the id of the task that moves; other kinds ignore it
 * @param workers how many workers the station gets; other kinds ignore it
 */
public record PlanEdit(
    Kind kind, int period, boolean onward, int station, String task, int workers) {

  /** What is changed. */
  public enum Kind {
    MOVE,
    WORKERS,
    ADD_STATION,
    REMOVE_STATION
  }

  /**
   * Returns the changed plan. A later period in which the station is closed stays as it is, except
   * that each gains exactly one station where one is added: the next that it has closed.
   */
  public Plan applyTo(Work work) {
    List<Plan.Layout> layouts = new ArrayList<>(work.plan().periods());
    requireSense(work, layouts);
    Map<String, List<String>> after = new HashMap<>();
    work.problem().tasks().forEach(each -> after.put(each.id(), each.after()));
    boolean gapless = work.problem().stations().closing() == Closing.END;
    for (int i = period - 1; i < (onward ? layouts.size() : period); i++) {
      TreeMap<Integer, Plan.Station> line = byNumber(layouts.get(i));
      if (kind == Kind.ADD_STATION) {
        int free = gapless ? 1 : station;
        while (line.containsKey(free)) {
          free++;
        }
        line.put(free, new Plan.Station(free, List.of()));
      } else if (line.containsKey(station)) {
        change(line, after, gapless);
      }
      layouts.set(i, layouts.get(i).withStations(List.copyOf(line.values())));
    }
    return new Plan(layouts);
  }

  /** Names the change, to follow "Undo". */
  public String wording() {
    return switch (kind) {
      case MOVE -> "the move of " + task + " to station " + station;
      case WORKERS -> "the change of workers at station " + station;
      case ADD_STATION -> "adding station " + station;
      case REMOVE_STATION -> "removing station " + station;
    };
  }

  private void requireSense(Work work, List<Plan.Layout> layouts) {
    work.requireEditable(period);
    String name = Phrases.period(work.problem(), period - 1);

    if (station < 1 || station > Limits.STATION_NUMBER) {
      throw Refusals.of("stations are numbered from 1 to " + Limits.STATION_NUMBER);
    }
    boolean open = byNumber(layouts.get(period - 1)).containsKey(station);
    if (open == (kind == Kind.ADD_STATION)) {
      throw Refusals.of("station " + station + (open ? " is open in " : " is closed in ") + name);
    }
    if (kind == Kind.MOVE) {
      work.task(task);
    }
    if (kind == Kind.WORKERS && (workers < 1 || workers > Limits.WORKERS)) {
      throw Refusals.of("an open station has from 1 to " + Limits.WORKERS + " workers");
    }
  }

  private void change(
      TreeMap<Integer, Plan.Station> line, Map<String, List<String>> after, boolean gapless) {
    Plan.Station target = Objects.requireNonNull(line.get(station));
    if (kind == Kind.WORKERS) {
      line.put(station, new Plan.Station(station, target.tasks(), workers));
    } else if (kind == Kind.REMOVE_STATION) {
      remove(line, target, after, gapless);
    } else if (!target.tasks().contains(task)) {
      line.replaceAll((number, old) -> old.tasks().contains(task) ? without(old) : old);
      line.put(station, joined(target, List.of(task), after));
    }
  }

  /** The tasks go to a neighbour. Where no gap may remain, the later stations close up. */
  private void remove(
      TreeMap<Integer, Plan.Station> line,
      Plan.Station removed,
      Map<String, List<String>> after,
      boolean gapless) {
    line.remove(station);
    Map.Entry<Integer, Plan.Station> neighbour =
        Optional.ofNullable(line.lowerEntry(station))
            .or(() -> Optional.ofNullable(line.higherEntry(station)))
            .orElseThrow(() -> Refusals.of("a line needs at least one station"));
    line.put(neighbour.getKey(), joined(neighbour.getValue(), removed.tasks(), after));
    if (gapless) {
      for (Plan.Station later : List.copyOf(line.tailMap(station).values())) {
        int number = later.number() - 1;
        line.remove(later.number());
        line.put(number, new Plan.Station(number, later.tasks(), later.workers()));
      }
    }
  }

  private Plan.Station without(Plan.Station old) {
    List<String> rest = old.tasks().stream().filter(id -> !id.equals(task)).toList();
    return new Plan.Station(old.number(), rest, old.workers());
  }

  /** Adds tasks to a station, and keeps its list in an order in which they can be done. */
  private static Plan.Station joined(
      Plan.Station old, List<String> added, Map<String, List<String>> after) {
    Set<String> waiting = new LinkedHashSet<>(old.tasks());
    waiting.addAll(added);
    List<String> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      String next =
          waiting.stream()
              .filter(id -> after.getOrDefault(id, List.of()).stream().noneMatch(waiting::contains))
              .findFirst()
              .orElseThrow();
      waiting.remove(next);
      ordered.add(next);
    }
    return new Plan.Station(old.number(), ordered, old.workers());
  }

  private static TreeMap<Integer, Plan.Station> byNumber(Plan.Layout layout) {
    TreeMap<Integer, Plan.Station> line = new TreeMap<>();
    layout.stations().forEach(each -> line.put(each.number(), each));
    return line;
  }
}
