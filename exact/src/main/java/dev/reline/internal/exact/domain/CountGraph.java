package dev.reline.internal.exact.domain;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The counts of workplaces over time as a layered graph, whose paths are the profiles of a plan. A
 * path's cost is what the workplaces cost; where the count does not fix them, each is taken at the
 * lowest wage and recoverable cost of any. Only arcs of paths within a cost ceiling are kept.
 */
public final class CountGraph {
  private static final long STEPS_PER_ARC = 300;
  private static final int USEFUL_ARCS = 100_000;

  /** Bytes of Java heap that an arc takes in a model, with room to spare. */
  private static final long HEAP_PER_ARC = 2_000;

  private static final long UNREACHED = Long.MAX_VALUE / 4;

  /**
   * The workplaces open and owned in a period. Owned ones count only where purchase costs money.
   */
  public record State(int count, int owned) {}

  /**
   * A change of the line.
   *
   * @param kept the workplaces that are open both before and after
   * @param excess what taking it adds to the cheapest way on from its start; never negative
   */
  public record Arc(State from, State to, int kept, long excess) {}

  private static final class Node {
    final State state;
    long reach = UNREACHED;
    long rest = UNREACHED;

    Node(State state) {
      this.state = state;
    }
  }

  private interface Visitor {
    void visit(Node from, Node to, int kept, long cost);
  }

  private final Domains domains;
  private final CompiledProblem problem;
  private final StationCosts costs;
  private final boolean swaps;
  private final long mostArcs;
  private final long lowestWage;
  private final long lowestRecoverable;

  /** Today, and then each period. */
  private final List<List<Node>> layers = new ArrayList<>();

  private final List<List<Arc>> arcs = new ArrayList<>();

  private CountGraph(Domains domains) {
    this.domains = domains;
    problem = domains.problem;
    costs = problem.stationCosts;
    swaps = problem.swapsWorkplaces();
    mostArcs = domains.sizeLimit.most(USEFUL_ARCS, HEAP_PER_ARC);
    lowestWage = lowest(costs::wageAt);
    lowestRecoverable = lowest(costs::recoverableAt);
  }

  /** Returns the graph of the profiles that cost at most the ceiling, unless it is too large. */
  public static Optional<CountGraph> of(Domains domains, long ceiling) {
    CountGraph graph = new CountGraph(domains);
    return graph.addLayers() && graph.addArcs(Math.min(ceiling, UNREACHED / 2))
        ? Optional.of(graph)
        : Optional.empty();
  }

  /** Tells whether no profile is left. */
  public boolean isEmpty() {
    return arcs.get(0).isEmpty();
  }

  /** Returns the cost of the cheapest profile. */
  public long floor() {
    return layers.get(0).get(0).rest;
  }

  /** Returns the changes going into a period. */
  public List<Arc> arcs(int period) {
    return arcs.get(period);
  }

  /** Returns what a station's 1st, 2nd, ... worker costs in a period on top of the path's cost. */
  public long surcharge(int period, int station, int worker) {
    if (!swaps) {
      return 0;
    }
    long held =
        period == problem.periods - 1 ? costs.recoverableAt(station) - lowestRecoverable : 0;
    return costs.wageAt(station) - lowestWage + held + (worker > 1 ? costs.parallelAt(station) : 0);
  }

  /** Returns the domains with the counts of the profiles that are left. */
  public Domains domains() {
    int[] least = new int[problem.periods];
    int[] most = new int[problem.periods];
    for (int t = 0; t < problem.periods; t++) {
      least[t] = arcs(t).stream().mapToInt(arc -> arc.to.count).min().orElse(1);
      most[t] = arcs(t).stream().mapToInt(arc -> arc.to.count).max().orElse(0);
    }
    long highest = (long) SpareStations.lastDistinct(problem) + mostOpenings();
    return domains.narrowed(least, most, (int) Math.min(problem.highest, highest));
  }

  /** Returns the path of a valid schedule, if the graph has it. */
  public Optional<List<Arc>> path(Schedule schedule) {
    List<Arc> path = new ArrayList<>();
    State state = layers.get(0).get(0).state;
    Line before = costs.today;
    for (int t = 0; t < problem.periods; t++) {
      Line line = schedule.line(t);
      int kept = line.sharedWorkplaces(before);
      State from = state;
      Optional<Arc> taken =
          arcs(t).stream()
              .filter(
                  arc ->
                      arc.from.equals(from) && arc.to.count == line.workplaces && arc.kept == kept)
              .findFirst();
      if (taken.isEmpty()) {
        return Optional.empty();
      }
      path.add(taken.get());
      state = taken.get().to;
      before = line;
    }
    return Optional.of(path);
  }

  private int mostOpenings() {
    Map<State, Integer> opened = Map.of();
    for (List<Arc> changes : arcs) {
      Map<State, Integer> next = new HashMap<>();
      for (Arc arc : changes) {
        next.merge(arc.to, opened.getOrDefault(arc.from, 0) + arc.to.count - arc.kept, Math::max);
      }
      opened = next;
    }
    return opened.values().stream().reduce(0, Math::max);
  }

  private boolean addLayers() {
    boolean buys = costs.purchase(costs.mostWorkplaces) > 0;
    int all = problem.workerLimits.mostWorkplaces;
    int owned = buys ? Math.min(costs.ownedToday, all) : all;
    layers.add(List.of(new Node(new State(costs.today.workplaces, owned))));
    int mostOwned = owned;
    long steps = 0;
    for (int t = 0; t < problem.periods; t++) {
      owned = Math.max(owned, domains.leastWorkplaces(t));
      List<Node> layer = new ArrayList<>();
      for (int count = domains.leastWorkplaces(t); count <= domains.mostWorkplaces(t); count++) {
        for (int held = Math.max(owned, count); held <= Math.max(mostOwned, count); held++) {
          layer.add(new Node(new State(count, held)));
        }
        steps += (long) layers.get(t).size() * (swaps ? count + 1 : 1);
        if (steps > STEPS_PER_ARC * mostArcs || layer.size() > mostArcs) {
          return false;
        }
      }
      mostOwned = Math.max(mostOwned, domains.mostWorkplaces(t));
      layers.add(layer);
    }
    return true;
  }

  private boolean addArcs(long ceiling) {
    layers.get(0).get(0).reach = 0;
    for (int t = 0; t < problem.periods; t++) {
      forEachArc(t, (from, to, kept, cost) -> to.reach = Math.min(to.reach, from.reach + cost));
    }
    layers.get(problem.periods).forEach(node -> node.rest = 0);
    for (int t = problem.periods - 1; t >= 0; t--) {
      forEachArc(t, (from, to, kept, cost) -> from.rest = Math.min(from.rest, cost + to.rest));
    }
    long room = mostArcs;
    for (int t = 0; t < problem.periods && room >= 0; t++) {
      List<Arc> changes = new ArrayList<>();
      forEachArc(
          t,
          (from, to, kept, cost) -> {
            if (from.reach + cost + to.rest <= ceiling && changes.size() <= mostArcs) {
              changes.add(new Arc(from.state, to.state, kept, cost + to.rest - from.rest));
            }
          });
      arcs.add(changes);
      room -= changes.size();
    }
    return room >= 0;
  }

  private void forEachArc(int period, Visitor visitor) {
    Map<State, Node> targets = new HashMap<>();
    layers.get(period + 1).forEach(node -> targets.put(node.state, node));
    long returned =
        period == 0
            ? Arrays.stream(costs.openToday)
                .mapToLong(k -> costs.today.workers(k) * costs.recoverableAt(k))
                .sum()
            : 0;
    for (Node from : layers.get(period)) {
      int before = from.state.count;
      for (int count = domains.leastWorkplaces(period);
          count <= domains.mostWorkplaces(period);
          count++) {
        Node to = targets.get(new State(count, Math.max(count, from.state.owned)));
        if (to == null) {
          continue;
        }
        long cost = holding(period, count) + costs.purchase(count - from.state.owned) - returned;
        int reach = swaps ? problem.workerLimits.mostWorkplaces : count;
        int keepable =
            period == 0 ? keepableToday(swaps ? problem.highest : count) : Math.min(before, reach);
        for (int kept = Math.max(0, keepable + count - reach);
            kept <= Math.min(keepable, count);
            kept++) {
          visitor.visit(
              from, to, kept, cost + costs.opening(count - kept) - costs.refund(before - kept));
        }
      }
    }
  }

  /** Returns the wages; recoverable costs cancel out, but for today's and the last period's. */
  private long holding(int period, int count) {
    boolean last = period == problem.periods - 1;
    if (swaps) {
      return count * (lowestWage + (last ? lowestRecoverable : 0));
    }
    return costs.wages(count) + (last ? costs.change(0, count) - costs.opening(count) : 0);
  }

  /** Returns how many of today's workplaces a line that ends at a station can keep. */
  private int keepableToday(int last) {
    return Arrays.stream(costs.openToday)
        .filter(k -> k <= last)
        .map(k -> Math.min(costs.today.workers(k), problem.workerLimits.most(k)))
        .sum();
  }

  private long lowest(IntToLongFunction byStation) {
    return IntStream.rangeClosed(1, problem.highest).mapToLong(byStation).min().orElse(0);
  }
}
