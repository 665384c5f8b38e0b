package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;
import static dev.reline.internal.exact.cpsat.SatModel.TRUE;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import dev.reline.internal.exact.domain.CountArcs;
import dev.reline.internal.exact.domain.CountArcs.Arc;
import dev.reline.internal.exact.domain.CountArcs.State;
import dev.reline.internal.exact.domain.Domains;
import dev.reline.internal.exact.domain.SpareStations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A whole plan: a line for each period, a path through the count graph, and the moves. */
final class PlanModel {

  /** Whether the schedule that was offered as a hint is a solution. */
  final boolean hinted;

  private final SatModel model;
  private final CompiledProblem problem;
  private final CountArcs graph;
  private final Domains domains;
  private final Optional<Schedule> hint;
  private final Optional<List<Arc>> path;
  private final List<LineModel> lines = new ArrayList<>();

  private final PaceModel paces;
  private final long room;

  /** Takes the most that the plan may cost above the graph's floor. */
  PlanModel(SatModel model, CountArcs graph, Domains domains, Optional<Schedule> start, long room) {
    this.model = model;
    this.graph = graph;
    this.domains = domains;
    this.room = room;
    problem = domains.problem;
    hint = start.filter(domains::contains);
    path = hint.flatMap(graph::path);
    hinted = path.isPresent();
    paces = new PaceModel(model, problem.paces, hinted ? hint.orElseThrow().paces() : List.of());
  }

  /** Adds the variables and constraints; returns false if the budget ended first. */
  boolean build(Budget budget) {
    model.charge(graph.floor(), TRUE);
    MoveModel moves = new MoveModel(model, problem);
    Map<State, Integer> states = Map.of(graph.arcs(0).get(0).from(), TRUE);
    for (int t = 0; t < problem.periods; t++) {
      if (budget.exhausted()) {
        return false;
      }
      LineModel line = new LineModel(model, domains, t, room, hinted ? hint.orElseThrow() : null);
      lines.add(line);
      states = addChange(t, states, hinted ? path.orElseThrow().get(t) : null);
      addCount(t, states);
      paces.add(line);
      moves.addPlacements(t, line);
      if (t == 0) {
        moves.addFirst(line);
      } else {
        moves.add(t, lines.get(t - 1), line);
      }
    }
    SetUpModel.charge(lines.stream().map(line -> line.setUps).toList());
    return true;
  }

  LineModel line(int period) {
    return lines.get(period);
  }

  Schedule decode(IntPredicate holds) {
    return new Schedule(
        lines.stream().map(line -> line.decode(holds)).toList(), paces.decode(holds));
  }

  /** Adds the arcs that leave these states, and returns the literals of those that they reach. */
  private Map<State, Integer> addChange(
      int period, Map<State, Integer> before, @Nullable Arc hintedArc) {
    Map<State, List<Integer>> leaving = new LinkedHashMap<>();
    Map<State, List<Integer>> entering = new LinkedHashMap<>();
    Map<Long, List<Integer>> byExcess = new TreeMap<>();
    before.forEach((state, literal) -> leaving.put(state, new ArrayList<>(List.of(~literal))));
    Sum kept = new Sum();
    for (Arc arc : graph.arcs(period)) {
      int taken = model.newLiteral(arc.equals(hintedArc));
      leaving.computeIfAbsent(arc.from(), state -> new ArrayList<>(List.of(TRUE))).add(taken);
      entering.computeIfAbsent(arc.to(), state -> new ArrayList<>()).add(taken);
      byExcess.computeIfAbsent(arc.excess(), excess -> new ArrayList<>()).add(taken);
      kept.add(-arc.kept(), taken);
    }
    leaving.values().forEach(arcs -> model.exactlyOne(arcs.stream().mapToInt(i -> i).toArray()));
    chargeInSteps(byExcess);
    if (problem.swapsWorkplaces()) {
      LineModel line = lines.get(period);
      for (int k = 1; k <= line.stations; k++) {
        for (int w = 1; w <= line.mostWorkers(k); w++) {
          kept.add(1, model.both(hadWorkers(period, k, w), line.ofWorkers(k, w)));
          model.charge(graph.surcharge(period, k, w), line.ofWorkers(k, w));
        }
      }
      model.within(kept, 0, 0);
    }
    Map<State, Integer> after = new LinkedHashMap<>();
    entering.forEach((state, arcs) -> after.put(state, model.oneOf(arcs)));
    model.exactlyOne(after.values().stream().mapToInt(i -> i).toArray());
    return after;
  }

  /**
   * Charges "the excess is at least this" step by step, so that a core can raise it by one step.
   */
  private void chargeInSteps(Map<Long, List<Integer>> byExcess) {
    long charged = 0;
    int cheaper = FALSE;
    for (Map.Entry<Long, List<Integer>> step : byExcess.entrySet()) {
      model.charge(step.getKey() - charged, ~cheaper);
      charged = step.getKey();
      step.getValue().add(cheaper);
      cheaper = model.oneOf(step.getValue());
    }
    model.clause(cheaper);
  }

  /** Ties the workplaces to the state. */
  private void addCount(int period, Map<State, Integer> states) {
    LineModel line = lines.get(period);
    Sum count = new Sum();
    states.forEach((state, literal) -> count.add(-state.count(), literal));
    for (int k = 1; k <= line.stations; k++) {
      for (int w = 1; w <= line.mostWorkers(k); w++) {
        count.add(1, line.ofWorkers(k, w));
      }
      if (!problem.swapsWorkplaces()) {
        int last = k;
        IntStream ending =
            states.entrySet().stream()
                .filter(state -> state.getKey().count() == last)
                .mapToInt(Map.Entry::getValue);
        model.exactlyOne(
            IntStream.concat(ending, IntStream.of(~line.open(k), line.open(k + 1))).toArray());
      }
    }
    if (problem.swapsWorkplaces()) {
      model.within(count, 0, 0);
    }
  }

  private int hadWorkers(int period, int station, int workers) {
    if (period > 0) {
      return lines.get(period - 1).ofWorkers(station, workers);
    }
    return problem.stationCosts.today.workers(station) >= workers ? TRUE : FALSE;
  }

  /** Rules out the plans that differ from another only in the numbers of their spare stations. */
  void useSpareStationsInOrder() {
    for (int k = SpareStations.lastDistinct(problem) + 1; k < lines.get(0).stations; k++) {
      int[] clause = new int[problem.periods + 1];
      for (int t = 0; t < problem.periods; t++) {
        clause[t] = lines.get(t).open(k);
      }
      for (LineModel line : lines) {
        clause[problem.periods] = ~line.open(k + 1);
        model.clause(clause);
      }
    }
  }
}
