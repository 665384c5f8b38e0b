package dev.reline.internal.exact.domain;

import dev.reline.internal.common.bounds.CostFloor;
import dev.reline.internal.common.bounds.CountGraph;
import dev.reline.internal.common.bounds.CountNodes;
import dev.reline.internal.common.bounds.CountPrices;
import dev.reline.internal.common.bounds.Counts;
import dev.reline.internal.common.bounds.StationBounds;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.compiled.StationCosts;
import dev.reline.internal.common.shapes.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The arcs of the {@link CountGraph} that lie on a path within a cost ceiling, listed for a model.
 * A path is the profile of a plan, and its cost is what the workplaces cost at the lowest wages.
 * Where the count does not fix them, each is taken at the lowest wage and recoverable cost of any.
 */
public final class CountArcs {
  private static final long STEPS_PER_ARC = 300;
  private static final int USEFUL_ARCS = 100_000;

  /** Bytes of Java heap that an arc takes in a model, with room to spare. */
  private static final long HEAP_PER_ARC = 2_000;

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

  private final Domains domains;
  private final CompiledProblem problem;
  private final CountPrices prices;
  private final long mostArcs;
  private final State today;
  private final List<List<Arc>> arcs = new ArrayList<>();
  private long floor = CountGraph.NEVER;

  private CountArcs(Domains domains) {
    this.domains = domains;
    problem = domains.problem;
    prices = CountPrices.atLowestRates(problem);
    mostArcs = domains.sizeLimit.most(USEFUL_ARCS, HEAP_PER_ARC);
    StationCosts costs = problem.stationCosts;
    int all = problem.workerLimits.mostWorkplaces;
    boolean buys = costs.purchase(costs.mostWorkplaces) > 0;
    today = new State(costs.today.workplaces, buys ? Math.min(costs.ownedToday, all) : all);
  }

  /** Returns the arcs of the profiles that cost at most the ceiling, unless they are too many. */
  public static Optional<CountArcs> of(Domains domains, long ceiling) {
    CountArcs graph = new CountArcs(domains);
    return graph.addArcs(Math.min(ceiling, CountGraph.FINITE / 2))
        ? Optional.of(graph)
        : Optional.empty();
  }

  /** Tells whether no profile is left. */
  public boolean isEmpty() {
    return arcs.stream().anyMatch(List::isEmpty);
  }

  /** Returns the cost of the cheapest profile. */
  public long floor() {
    return floor;
  }

  /** Returns the changes going into a period. */
  public List<Arc> arcs(int period) {
    return arcs.get(period);
  }

  /** Returns what a station's 1st, 2nd, ... worker costs in a period on top of the path's cost. */
  public long surcharge(int period, int station, int worker) {
    return prices.surcharge(period, station, worker);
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
    State state = today;
    Line before = problem.stationCosts.today;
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

  private boolean addArcs(long ceiling) {
    if (IntStream.range(0, problem.periods)
        .anyMatch(t -> domains.leastWorkplaces(t) > domains.mostWorkplaces(t))) {
      arcs.addAll(Collections.nCopies(problem.periods, List.of()));
      return true;
    }
    CountNodes nodes =
        CountNodes.of(
            problem.periods,
            t -> new Counts(domains.leastWorkplaces(t), domains.mostWorkplaces(t)));
    long mostSteps = STEPS_PER_ARC * mostArcs;
    CountGraph graph = new CountGraph(prices, nodes, 1, mostSteps);
    if (!graph.exact()
        || !prices.firstIsExact()
        || IntStream.range(0, problem.periods).mapToLong(nodes::size).sum() > mostSteps / 10) {
      return false;
    }
    floor = graph.solve(CountGraph.Charges.NONE);
    graph.lookAhead();
    // The ceiling leaves this much for stations and paces.
    long limit = ceiling - CostFloor.besideStations(problem, StationBounds.of(problem));
    CountGraph paced = graph;
    if (problem.has(Shape.PACE)) {
      paced =
          new CountGraph(
              CountPrices.of(problem, StationBounds.of(problem)), nodes, 1, mostSteps / 10);
      paced.solve(CountGraph.Charges.NONE);
      paced.lookAhead();
    }
    Set<State> states = Set.of(today);
    long room = mostArcs;
    for (int t = 0; t < problem.periods; t++) {
      List<Arc> changes = new ArrayList<>();
      for (int node = 0; node < nodes.size(t); node++) {
        if (paced.through(t, node) <= limit) {
          for (State from : states) {
            mostSteps -= addArcs(graph, t, from, nodes.count(t, node), limit, changes);
          }
        }
        if (changes.size() > room || mostSteps < 0) {
          return false;
        }
      }
      arcs.add(changes);
      room -= changes.size();
      states = new LinkedHashSet<>(changes.stream().map(Arc::to).toList());
    }
    return true;
  }

  /**
   * Adds the changes from a state to a count that lie on a path within the limit; returns its
   * steps.
   */
  private int addArcs(
      CountGraph graph, int t, State from, int count, long limit, List<Arc> changes) {
    State to = new State(count, Math.max(count, from.owned));
    long reach = t == 0 ? 0 : graph.upTo(t - 1, node(t - 1, from), bought(from));
    long rest = t == 0 ? floor : graph.toGo(t - 1, node(t - 1, from), bought(from));
    long onward =
        prices.hold(t, count, 0)
            + prices.purchase(count - from.owned)
            + graph.toGo(t, node(t, to), bought(to));
    Counts keeps = prices.kept(t, from.count, count);
    for (int kept = keeps.least(); kept <= keeps.most(); kept++) {
      long cost = prices.change(t, from.count, count, kept) + onward;
      if (reach + cost <= limit) {
        changes.add(new Arc(from, to, kept, cost - rest));
      }
    }
    return keeps.most() - keeps.least() + 1;
  }

  private int node(int period, State state) {
    return state.count - domains.leastWorkplaces(period);
  }

  private int bought(State state) {
    return state.owned - today.owned;
  }
}
