package dev.reline.internal.common.testing;

import dev.reline.internal.common.testing.Layouts.Layout;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.Pace;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves tiny problems exactly: the cheapest path through every valid line of every period. It
 * works on the model's decimals, and shares nothing with the compiled problem or the checker.
 */
public final class Enumerator {
  /**
   * The cheapest way to a line at a pace, with so much owned. Today's line has no step before it.
   */
  private record Step(
      Layout layout, Plant plant, Pace pace, BigDecimal cost, @Nullable Step before) {}

  /**
   * All that the next period's costs depend on, but for the tasks' stations. Its pace has no
   * shortage.
   */
  private record Plant(
      Map<Integer, Integer> workersAt, int owned, List<Integer> unitsOwned, Pace pace) {}

  private record State(Layout layout, Plant plant) {}

  /** Tests of one module share their seeded problems, and enumerating takes most of their time. */
  private static final Map<Problem, Optional<Step>> SOLVED = new ConcurrentHashMap<>();

  private final Problem problem;

  private final List<String> kinds;

  private Enumerator(Problem problem) {
    this.problem = problem;
    kinds = List.copyOf(problem.equipment().keySet());
  }

  /** Returns the least cost, or nothing if there is no plan. */
  public static Optional<BigDecimal> optimum(Problem problem) {
    return solve(problem).map(Step::cost);
  }

  /** Returns a plan of the least cost. A station lists its tasks in the problem's order. */
  public static Optional<Plan> bestPlan(Problem problem) {
    return solve(problem).map(new Enumerator(problem)::plan);
  }

  /** Returns the least cost of a plan whose first lines are these, at any pace. */
  public static Optional<BigDecimal> optimum(Problem problem, List<List<Plan.Station>> first) {
    Enumerator enumerator = new Enumerator(problem);
    return enumerator
        .cheapest(
            (period, layout) ->
                period > first.size()
                    || enumerator.line(layout).stations().equals(first.get(period - 1)))
        .map(Step::cost);
  }

  /**
   * Returns every line that keeps the rules of a period, from 1, at its stated cycle time, but for
   * its limit on moves.
   */
  public static List<Plan.Layout> lines(Problem problem, int period) {
    return lines(problem, period, problem.periods().get(period - 1).cycleTime());
  }

  /** Returns those at any cycle time that the first period's paces allow. */
  public static List<Plan.Layout> firstLines(Problem problem) {
    return PaceChoices.of(problem, 1, PaceChoices.today(problem)).stream()
        .map(PaceChoices.Choice::cycle)
        .distinct()
        .flatMap(cycle -> lines(problem, 1, cycle).stream())
        .distinct()
        .toList();
  }

  private static List<Plan.Layout> lines(Problem problem, int period, CycleTime cycle) {
    return Layouts.of(problem, period, cycle).stream().map(new Enumerator(problem)::line).toList();
  }

  private static Optional<Step> solve(Problem problem) {
    return SOLVED.computeIfAbsent(
        problem, key -> new Enumerator(key).cheapest((period, layout) -> true));
  }

  private Optional<Step> cheapest(BiPredicate<Integer, Layout> allowed) {
    int[] station = problem.tasks().stream().mapToInt(task -> task.station().orElse(0)).toArray();
    Map<Integer, Integer> workersAt = new TreeMap<>();
    problem
        .openToday()
        .forEach(
            number -> workersAt.put(number, problem.stations().workers().at(number).intValue()));
    Layout today = new Layout(station, workersAt);
    Plant plant =
        new Plant(
            workersAt,
            workplaces(workersAt) + problem.stations().standby(),
            kinds.stream()
                .map(
                    kind -> today.unitsInUse(problem, kind) + problem.equipment().get(kind).spare())
                .toList(),
            PaceChoices.today(problem));
    List<Step> steps = List.of(new Step(today, plant, plant.pace, BigDecimal.ZERO, null));
    for (int period = 1; period <= problem.periods().size(); period++) {
      int number = period;
      steps = advance(steps, period, layout -> allowed.test(number, layout));
    }
    return steps.stream().findFirst();
  }

  /**
   * Takes and returns steps in order of cost. It changes the line first, and then chooses the pace.
   */
  private List<Step> advance(List<Step> steps, int period, Predicate<Layout> allowed) {
    Map<Pace, List<PaceChoices.Choice>> choices = new LinkedHashMap<>();
    Map<CycleTime, Set<Layout>> valid = new LinkedHashMap<>();
    for (Step step : steps) {
      for (PaceChoices.Choice choice :
          choices.computeIfAbsent(
              step.plant.pace, before -> PaceChoices.of(problem, period, before))) {
        valid.computeIfAbsent(
            choice.cycle(), cycle -> new LinkedHashSet<>(Layouts.of(problem, period, cycle)));
      }
    }
    List<Layout> layouts =
        valid.values().stream().flatMap(Set::stream).distinct().filter(allowed).toList();
    Map<State, Step> next = new LinkedHashMap<>();
    for (Step step : changeLines(steps, period, layouts)) {
      Plant plant = step.plant;
      BigDecimal wages = BigDecimal.ZERO;
      for (int station : plant.workersAt.keySet()) {
        wages = wages.add(times(problem.costs().wage().at(station), plant.workersAt.get(station)));
      }
      BigDecimal cost = step.cost.add(deviationCost(step.layout, period));
      for (PaceChoices.Choice choice : choices.get(plant.pace)) {
        if (valid.get(choice.cycle()).contains(step.layout)) {
          Plant after =
              new Plant(
                  plant.workersAt,
                  plant.owned,
                  plant.unitsOwned,
                  choice.pace().withShortage(BigDecimal.ZERO));
          next.merge(
              new State(step.layout, after),
              new Step(
                  step.layout,
                  after,
                  choice.pace(),
                  cost.add(choice.cost()).add(wages.multiply(choice.wage())),
                  step.before),
              (one, other) -> other.cost.compareTo(one.cost) < 0 ? other : one);
        }
      }
    }
    return next.values().stream().sorted(Comparator.comparing(Step::cost)).toList();
  }

  /** Returns the cheapest change to each line. Its plant still has the pace before. */
  private List<Step> changeLines(List<Step> steps, int period, List<Layout> layouts) {
    int limit = problem.periods().get(period - 1).maxMoves().orElse(Integer.MAX_VALUE);
    Map<Plant, List<Step>> byPlant = new LinkedHashMap<>();
    steps.forEach(step -> byPlant.computeIfAbsent(step.plant, key -> new ArrayList<>()).add(step));
    Map<List<Plant>, BigDecimal> stationCosts = new HashMap<>();
    List<Step> next = new ArrayList<>();
    for (Layout layout : layouts) {
      Map<Plant, Step> cheapest = new LinkedHashMap<>();
      Map<Layout, Optional<BigDecimal>> changes = new HashMap<>();
      int[] units = kinds.stream().mapToInt(kind -> layout.unitsInUse(problem, kind)).toArray();
      byPlant.forEach(
          (from, candidates) -> {
            Plant to =
                new Plant(
                    layout.workersAt(),
                    Math.max(from.owned, workplaces(layout.workersAt())),
                    IntStream.range(0, units.length)
                        .mapToObj(kind -> Math.max(units[kind], from.unitsOwned.get(kind)))
                        .toList(),
                    from.pace);
            BigDecimal fixed =
                stationCosts.computeIfAbsent(List.of(from, to), key -> stationCost(from, to));
            Step best = cheapest.get(to);
            for (Step step : candidates) {
              BigDecimal least = step.cost.add(fixed);
              if (best != null && least.compareTo(best.cost) >= 0) {
                break;
              }
              Optional<BigDecimal> change =
                  changes.computeIfAbsent(
                      step.layout,
                      before ->
                          Optional.ofNullable(moveCost(before, layout, limit))
                              .map(moves -> moves.add(equipmentCost(before, layout))));
              if (change.isPresent()
                  && (best == null || least.add(change.get()).compareTo(best.cost) < 0)) {
                best = new Step(layout, to, from.pace, least.add(change.get()), step);
                cheapest.put(to, best);
              }
            }
          });
      next.addAll(cheapest.values());
    }
    return next;
  }

  private BigDecimal equipmentCost(Layout from, Layout to) {
    BigDecimal cost = BigDecimal.ZERO;
    for (String kind : kinds) {
      Equipment prices = problem.equipment().get(kind);
      Map<Integer, Integer> before = from.units(problem, kind);
      for (Map.Entry<Integer, Integer> place : to.units(problem, kind).entrySet()) {
        for (int unit = 1; unit <= place.getValue(); unit++) {
          cost =
              cost.add(prices.running())
                  .add(
                      unit > before.getOrDefault(place.getKey(), 0)
                          ? prices.install()
                          : BigDecimal.ZERO);
        }
      }
    }
    return cost;
  }

  private BigDecimal deviationCost(Layout layout, int period) {
    long away =
        IntStream.range(0, layout.station().length)
            .filter(
                task ->
                    problem.tasks().get(task).agreedIn(period).stream()
                        .anyMatch(agreed -> agreed != layout.station()[task]))
            .count();
    return times(problem.costs().deviation().at(period), away);
  }

  private static BigDecimal times(BigDecimal figure, long count) {
    return figure.multiply(BigDecimal.valueOf(count));
  }

  private static int workplaces(Map<Integer, Integer> workersAt) {
    return workersAt.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** Goes through the workplaces one by one. Wages depend on the pace, and are left out. */
  private BigDecimal stationCost(Plant from, Plant to) {
    Costs costs = problem.costs();
    BigDecimal cost = BigDecimal.ZERO;
    int opened = 0;
    int closed = 0;
    for (int station : to.workersAt.keySet()) {
      for (int worker = 1; worker <= to.workersAt.get(station); worker++) {
        cost = cost.add(worker > 1 ? costs.parallel().at(station) : BigDecimal.ZERO);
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
    for (int kind = 0; kind < kinds.size(); kind++) {
      cost =
          cost.add(
              times(
                  problem.equipment().get(kinds.get(kind)).purchase(),
                  to.unitsOwned.get(kind) - from.unitsOwned.get(kind)));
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
      layouts.add(0, line(step.layout).withPace(step.pace));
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
