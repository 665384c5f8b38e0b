package dev.reline.internal.common.testing;

import dev.reline.internal.common.testing.Layouts.Layout;
import dev.reline.model.Costs;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves tiny problems exactly: the cheapest path through every valid line of every period. It
 * works on the model's decimals, and shares nothing with the compiled problem or the checker.
 */
public final class Enumerator {
  /** The cheapest way to a line with so many stations owned. Today's line has no step before it. */
  private record Step(Layout layout, int owned, BigDecimal cost, @Nullable Step before) {}

  /** All that the next period's station costs depend on. */
  private record Plant(Map<Integer, Integer> workersAt, int owned) {}

  /** Tests of one module share their seeded problems, and enumerating takes most of their time. */
  private static final Map<Problem, Optional<Step>> SOLVED = new ConcurrentHashMap<>();

  private final Problem problem;

  private Enumerator(Problem problem) {
    this.problem = problem;
  }

  /** Returns the least cost, or nothing if there is no plan. */
  public static Optional<BigDecimal> optimum(Problem problem) {
    return solve(problem).map(Step::cost);
  }

  /** Returns a plan of the least cost. A station lists its tasks in the problem's order. */
  public static Optional<Plan> bestPlan(Problem problem) {
    return solve(problem).map(new Enumerator(problem)::plan);
  }

  /** Returns every line that keeps the rules of a period, from 1, but for its limit on moves. */
  public static List<Plan.Layout> lines(Problem problem, int period) {
    return Layouts.of(problem, period).stream().map(new Enumerator(problem)::line).toList();
  }

  private static Optional<Step> solve(Problem problem) {
    return SOLVED.computeIfAbsent(problem, key -> new Enumerator(key).cheapest());
  }

  private Optional<Step> cheapest() {
    int[] station = problem.tasks().stream().mapToInt(task -> task.station().orElse(0)).toArray();
    Map<Integer, Integer> workersAt = new TreeMap<>();
    problem
        .openToday()
        .forEach(
            number -> workersAt.put(number, problem.stations().workers().at(number).intValue()));
    int owned = workplaces(workersAt) + problem.stations().standby();
    List<Step> steps =
        List.of(new Step(new Layout(station, workersAt), owned, BigDecimal.ZERO, null));
    for (int period = 1; period <= problem.periods().size(); period++) {
      steps = advance(steps, period);
    }
    return steps.stream().findFirst();
  }

  /** Takes and returns steps in order of cost. */
  private List<Step> advance(List<Step> steps, int period) {
    int limit = problem.periods().get(period - 1).maxMoves().orElse(Integer.MAX_VALUE);
    Map<Plant, List<Step>> byPlant = new LinkedHashMap<>();
    for (Step step : steps) {
      byPlant
          .computeIfAbsent(new Plant(step.layout.workersAt(), step.owned), key -> new ArrayList<>())
          .add(step);
    }
    Map<List<Plant>, BigDecimal> stationCosts = new HashMap<>();
    List<Step> next = new ArrayList<>();
    for (Layout layout : Layouts.of(problem, period)) {
      Map<Integer, Step> byOwned = new TreeMap<>();
      byPlant.forEach(
          (from, candidates) -> {
            Plant to =
                new Plant(layout.workersAt(), Math.max(from.owned, workplaces(layout.workersAt())));
            BigDecimal fixed =
                stationCosts.computeIfAbsent(List.of(from, to), key -> stationCost(from, to));
            for (Step step : candidates) {
              BigDecimal least = step.cost.add(fixed);
              Step best = byOwned.get(to.owned);
              if (best != null && least.compareTo(best.cost) >= 0) {
                break;
              }
              BigDecimal moves = moveCost(step.layout, layout, limit);
              if (moves != null && (best == null || least.add(moves).compareTo(best.cost) < 0)) {
                byOwned.put(to.owned, new Step(layout, to.owned, least.add(moves), step));
              }
            }
          });
      next.addAll(byOwned.values());
    }
    next.sort(Comparator.comparing(Step::cost));
    return next;
  }

  private static int workplaces(Map<Integer, Integer> workersAt) {
    return workersAt.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Goes through the workplaces one by one. */
  private BigDecimal stationCost(Plant from, Plant to) {
    Costs costs = problem.costs();
    BigDecimal cost = BigDecimal.ZERO;
    int opened = 0;
    int closed = 0;
    for (int station : to.workersAt.keySet()) {
      for (int worker = 1; worker <= to.workersAt.get(station); worker++) {
        cost =
            cost.add(costs.wage().at(station))
                .add(worker > 1 ? costs.parallel().at(station) : BigDecimal.ZERO);
        if (worker > from.workersAt.getOrDefault(station, 0)) {
          cost = cost.add(costs.opening().at(++opened)).add(costs.recoverable().at(station));
        }
      }
    }
    for (int station : from.workersAt.keySet()) {
      for (int worker = from.workersAt.get(station);
          worker > to.workersAt.getOrDefault(station, 0);
          worker--) {
        cost =
            cost.subtract(costs.closingRefund().at(++closed))
                .subtract(costs.recoverable().at(station));
      }
    }
    for (int bought = 1; bought <= to.owned - from.owned; bought++) {
      cost = cost.add(costs.purchase().at(bought));
    }
    return cost;
  }

  /** Returns null if more tasks move than the limit allows. */
  private @Nullable BigDecimal moveCost(Layout from, Layout to, int limit) {
    BigDecimal cost = BigDecimal.ZERO;
    int moves = 0;
    for (int task = 0; task < from.station().length; task++) {
      int station = to.station()[task];
      if (from.station()[task] != 0) {
        boolean stays = from.station()[task] == station;
        moves += stays ? 0 : 1;
        for (int worker = to.workersAt().get(station);
            worker > (stays ? from.workersAt().getOrDefault(station, 1) : 0);
            worker--) {
          cost = cost.add(problem.tasks().get(task).moveCost().at(station));
        }
      }
    }
    return moves > limit ? null : cost;
  }

  private Plan plan(Step last) {
    List<Plan.Layout> layouts = new ArrayList<>();
    for (Step step = last; step.before != null; step = step.before) {
      layouts.add(0, line(step.layout));
    }
    return new Plan(layouts);
  }

  private Plan.Layout line(Layout layout) {
    return new Plan.Layout(
        layout.workersAt().keySet().stream().map(number -> station(layout, number)).toList());
  }

  private Plan.Station station(Layout layout, int number) {
    return new Plan.Station(
        number,
        IntStream.range(0, layout.station().length)
            .filter(task -> layout.station()[task] == number)
            .mapToObj(task -> problem.tasks().get(task).id())
            .toList(),
        layout.workersAt().get(number));
  }
}
