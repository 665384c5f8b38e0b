package dev.reline.internal.search;

import dev.reline.internal.compiled.CompiledProblem;
import dev.reline.internal.compiled.Line;
import dev.reline.internal.compiled.Schedule;
import dev.reline.internal.compiled.StationCosts;
import dev.reline.internal.construct.Aim;
import dev.reline.internal.construct.LineBuilder;
import dev.reline.internal.construct.PriorityRule;
import dev.reline.internal.construct.Reference;
import dev.reline.internal.construct.Span;
import dev.reline.internal.engine.Budget;
import dev.reline.internal.kernel.Crew;
import dev.reline.internal.kernel.Stages;
import dev.reline.internal.kernel.Tune;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses when to change the line, and to how many stations: a shortest path over periods whose
 * arcs are lines built on the spot, so that each change is priced by moves that really achieve it.
 */
final class ChangeoverPlanner {
  /** A plan up to some period. Its value adds the outlook, so that different counts compare. */
  private record Label(
      @Nullable Label before, @Nullable Line line, int end, int owned, double cost, double value) {}

  private static final double[] SLACKS = {0.04, 0.15, 0.4};

  private final Landscape landscape;
  private final CompiledProblem problem;
  private final double discount;
  private final int labels;
  private final List<List<Label>> reached = new ArrayList<>();

  /**
   * Prepares one pass.
   *
   * @param discount the share of a built line's move cost that is expected to survive the kernel
   * @param labels the plans kept for each period
   */
  ChangeoverPlanner(Landscape landscape, double discount, int labels) {
    this.landscape = landscape;
    this.problem = landscape.problem;
    this.discount = discount;
    this.labels = labels;
  }

  /** Returns the best plans found, best first. They may break move limits, but no other rule. */
  List<Schedule> plan(Crew crew, Budget budget) {
    for (int t = 0; t <= problem.periods; t++) {
      reached.add(new ArrayList<>());
    }
    reached.get(0).add(new Label(null, null, 0, problem.stationCosts.ownedToday, 0, 0));
    for (int end = 1; end <= problem.periods && !budget.exhausted(); end++) {
      if (landscape.frozenEnd(end - 1) == end) {
        arrive(
            end,
            crew,
            budget.part(
                1.0
                    / Math.min(4, problem.periods - end + 1)
                    * (problem.periods - end < 4 ? 1 : 6.0 / (problem.periods - end + 3))),
            budget);
      }
    }
    return reached.get(problem.periods).stream().map(ChangeoverPlanner::schedule).toList();
  }

  /**
   * A line to try: after a label, for periods up to {@code end}. Its value leaves out the moves.
   */
  private record Arc(Label from, Span span, Aim aim, double value) {}

  private void arrive(int end, Crew crew, Budget share, Budget whole) {
    List<Arc> arcs = new ArrayList<>();
    for (int first = end - 1;
        first >= 0 && landscape.least(first, end) <= landscape.most(first, end);
        first--) {
      for (Label label : reached.get(first)) {
        Line held = label.line();
        if (held != null && first == end - 1 && landscape.fits(held, first)) {
          admit(extend(label, held, end));
        }
        addArcs(label, end, arcs);
      }
      if (first > 0 && !Stages.sameTimes(problem, first)) {
        break;
      }
    }
    arcs.sort(Comparator.comparingDouble(Arc::value));
    List<Label> here = reached.get(end);
    for (int at = 0;
        at < arcs.size() && !whole.exhausted() && (here.isEmpty() || !share.exhausted());
        at += crew.size()) {
      if (here.size() == labels && arcs.get(at).value() > here.get(labels - 1).value()) {
        return;
      }
      List<Arc> batch = arcs.subList(at, Math.min(arcs.size(), at + crew.size()));
      Line[] lines = new Line[batch.size()];
      crew.run(batch.size(), i -> lines[i] = build(batch.get(i), here.isEmpty() ? whole : share));
      for (int i = 0; i < lines.length; i++) {
        if (lines[i] != null) {
          admit(extend(batch.get(i).from(), lines[i], end));
        }
      }
    }
  }

  private @Nullable Line build(Arc arc, Budget budget) {
    return new LineBuilder(
            problem,
            arc.span(),
            Reference.of(problem, arc.from().line()),
            arc.aim(),
            landscape.moveCost)
        .build(budget)
        .orElse(null);
  }

  private void addArcs(Label label, int end, List<Arc> arcs) {
    int first = label.end();
    Span span = new Span(problem, first, end);
    int before =
        label.line() == null ? problem.stationCosts.openToday.length : label.line().open.length;
    int least = landscape.least(first, end);
    int most = landscape.most(first, end);
    double meanTime = (double) span.total / problem.jobs;
    Set<Integer> counts = new LinkedHashSet<>();
    for (double slack : SLACKS) {
      // The slack is in mean jobs for each station, at either side of the window.
      int from =
          Math.max(
              least,
              (int)
                  Math.min(
                      most + 1.0,
                      Math.floor(0.7 + span.total / Math.max(1, span.high - slack * meanTime))));
      int to =
          span.low == 0
              ? most
              : Math.min(most, (int) Math.ceil(span.total / (span.low + slack * meanTime) - 0.7));
      if (from <= to) {
        counts.add(landscape.bestCount(first, end, before, label.owned(), from, to));
      }
    }
    if (before >= least && before <= most) {
      counts.add(before);
    }
    if (counts.isEmpty() && end == landscape.frozenEnd(first)) {
      counts.add((least + most) / 2);
    }
    for (int count : counts) {
      double value =
          label.cost()
              + landscape.outlook(first, end, before, count, label.owned())
              + discount
                  * landscape.moveCost
                  * Math.abs(count - before)
                  * problem.jobs
                  / Math.max(before, count);
      arcs.add(
          new Arc(
              label,
              span,
              new Aim(
                  count,
                  true,
                  Tune.of("pull", 3),
                  PriorityRule.values()[(int) Tune.of("rule", 1)],
                  (int) Tune.of("width", 2)),
              value));
      if (Tune.of("even", 0) > 0 || problem.closeAnywhere) {
        arcs.add(
            new Arc(
                label,
                span,
                new Aim(
                    count, false, Tune.of("pull2", 1), PriorityRule.DUE, (int) Tune.of("width", 2)),
                value));
      }
    }
  }

  private Label extend(Label label, Line line, int end) {
    StationCosts costs = problem.stationCosts;
    Line before = label.line();
    int owned = Math.max(label.owned(), line.open.length);
    double cost =
        label.cost()
            + costs.period(before == null ? costs.openToday : before.open, line.open, label.owned())
            + (end - label.end() - 1.0) * costs.period(line.open, line.open, owned)
            + discount * problem.moveCosts.between(before, line);
    int limit = problem.maxMoves[label.end()];
    if (limit != CompiledProblem.UNLIMITED) {
      cost +=
          20
              * landscape.moveCost
              * Math.max(0, discount * problem.moveCosts.countBetween(before, line) - limit);
    }
    return new Label(
        label, line, end, owned, cost, cost + landscape.outlook(end, line.open.length, owned));
  }

  /** Keeps the best labels, no two of which have the same count. */
  private void admit(Label label) {
    List<Label> here = reached.get(label.end());
    here.add(label);
    here.sort(Comparator.comparingDouble(Label::value));
    Set<Integer> counts = new HashSet<>();
    here.removeIf(
        other ->
            !counts.add(Objects.requireNonNull(other.line()).open.length)
                || counts.size() > labels);
  }

  private static Schedule schedule(Label last) {
    Deque<Line> lines = new ArrayDeque<>();
    for (Label label = last; label.before() != null; label = label.before()) {
      Collections.nCopies(label.end() - label.before().end(), label.line())
          .forEach(lines::addFirst);
    }
    return new Schedule(List.copyOf(lines));
  }
}
