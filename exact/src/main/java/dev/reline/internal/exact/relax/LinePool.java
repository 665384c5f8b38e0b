package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.shapes.StationCapacity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The valid lines that the relaxation yielded last, by period. The cheapest way through them and
 * the best plan's lines is offered as a plan.
 */
final class LinePool {
  private static final int LINES = 24;
  private static final long NEVER = ChoiceGrid.NEVER;

  private final ChoiceGrid grid;
  private final CompiledProblem problem;
  private final Incumbent incumbent;
  private final StepMeter meter;
  private final List<Set<Line>> recent = new ArrayList<>();

  /** A line at the end of the cheapest way to it. */
  private record Label(Line line, long cost, int owned, @Nullable Label before) {}

  LinePool(ChoiceGrid grid, Incumbent incumbent, StepMeter meter) {
    this.grid = grid;
    this.incumbent = incumbent;
    this.meter = meter;
    problem = grid.problem;
    for (int t = 0; t < grid.periods; t++) {
      recent.add(new LinkedHashSet<>());
    }
  }

  /** Keeps the valid lines among values by cell. */
  void add(int[] values) {
    for (int t = 0; t < grid.periods; t++) {
      Line line = grid.line(values, t);
      Set<Line> lines = recent.get(t);
      if (lines.remove(line) || isValid(line, t)) {
        lines.add(line);
      }
      if (lines.size() > LINES) {
        lines.remove(lines.iterator().next());
      }
    }
    meter.add(30L * grid.cells());
  }

  /** Offers the plan that these values by cell make, if it is valid. */
  void offer(int[] values) {
    splice(t -> Stream.of(grid.line(values, t)).filter(line -> isValid(line, t)).toList());
  }

  /** Offers the cheapest way at the best plan's paces, and at the windows among these values. */
  void splice(int[] values) {
    Optional<Schedule> best = incumbent.schedule();
    IntFunction<Stream<Line>> lines =
        t -> Stream.concat(recent.get(t).stream(), best.map(plan -> plan.line(t)).stream());
    if (!grid.paced) {
      splice(t -> lines.apply(t).toList());
      return;
    }
    splice(t -> fitting(lines.apply(t), grid.capacities(t, values[grid.paceCell(t)])));
    best.map(plan -> problem.atPaces(plan.paces()))
        .ifPresent(paced -> splice(t -> fitting(lines.apply(t), paced.capacities.all(t))));
  }

  private static List<Line> fitting(Stream<Line> lines, List<StationCapacity> capacities) {
    return lines
        .filter(line -> capacities.stream().allMatch(capacity -> fits(line, capacity)))
        .toList();
  }

  /** Labels leave out paces and purchases of equipment, which the incumbent adds. */
  private void splice(IntFunction<List<Line>> linesOf) {
    StationCosts costs = problem.stationCosts;
    List<Label> labels = List.of(new Label(costs.today, 0, costs.ownedToday, null));
    for (int t = 0; t < grid.periods; t++) {
      List<Label> next = new ArrayList<>();
      for (Line line : linesOf.apply(t)) {
        reach(labels, line, t).ifPresent(next::add);
      }
      next.sort(Comparator.comparingLong(Label::cost));
      labels = next;
    }
    if (!labels.isEmpty() && labels.get(0).cost() < incumbent.cost()) {
      List<Line> lines = new ArrayList<>();
      for (Label label = labels.get(0); label.before() != null; label = label.before()) {
        lines.add(label.line());
      }
      Collections.reverse(lines);
      incumbent.offer(new Schedule(lines), Decomposition.SOURCE);
    }
  }

  private Optional<Label> reach(List<Label> labels, Line line, int t) {
    Label best = null;
    long least = NEVER;
    for (Label label : labels) {
      Line before = t == 0 ? null : label.line();
      long cost = label.cost() + problem.stationCosts.period(label.line(), line, label.owned());
      meter.add(5L * grid.stations);
      if (cost < least) {
        cost +=
            problem.moveCosts.between(before, line)
                + problem.setUps.between(before, line)
                + problem.placementCosts.cost(t, line);
        meter.add(3L * grid.jobs);
        if (cost < least
            && (problem.changeLimit[t] == CompiledProblem.UNLIMITED
                || problem.moveCosts.countBetween(before, line) <= problem.changeLimit[t])) {
          least = cost;
          best = label;
        }
      }
    }
    return best == null
        ? Optional.empty()
        : Optional.of(new Label(line, least, Math.max(best.owned(), line.workplaces), best));
  }

  private boolean isValid(Line line, int t) {
    if ((!problem.workerLimits.gaps && line.open.length != line.last())
        || Arrays.stream(line.open)
            .anyMatch(k -> line.workersAt[k] > problem.workerLimits.most(k))) {
      return false;
    }
    for (int job = 0; job < grid.jobs; job++) {
      if (line.workers(line.station[job]) == 0
          || !problem.placement.allows(job, line.station[job])) {
        return false;
      }
      for (int before : problem.graph.predecessors[job]) {
        if (line.station[before] > line.station[job]) {
          return false;
        }
      }
    }
    return problem.setUps.allows(line)
        && problem.capacities.all(t).stream().allMatch(capacity -> fits(line, capacity));
  }

  private static boolean fits(Line line, StationCapacity capacity) {
    long[] sums = new long[line.last() + 1];
    for (int i = 0; i < capacity.weights.jobs.length; i++) {
      sums[line.station[capacity.weights.jobs[i]]] += capacity.weights.amounts[i];
    }
    for (int k : line.open) {
      if (sums[k] < capacity.low(line.workersAt[k])
          || sums[k] > capacity.high(k, line.workersAt[k])) {
        return false;
      }
    }
    return true;
  }
}
