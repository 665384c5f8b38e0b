package dev.reline.internal.common.compiled;

import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.rules.Rules;
import dev.reline.internal.common.rules.TaskTimes;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.WorkerLimits;
import dev.reline.model.Costs;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.rules.StationRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem in dense indices and whole numbers. No sum of its times or costs passes 2^53.
 *
 * <p>Whoever ignores {@link #paces}, {@link #setUps} and {@link #placementCosts} sees a relaxation:
 * the widest window of any pace, the lowest wages, and no further cost.
 */
public final class CompiledProblem {
  /** In {@link #changeLimit}: no limit, or one that cannot bind. */
  public static final int UNLIMITED = Statement.UNLIMITED;

  /** For the checker and for messages. Engines and bounds read the shapes below instead. */
  public final Problem source;

  /** What the rules stated, by task. For messages, which speak of tasks. */
  public final Statement statement;

  public final int jobs;
  public final int periods;

  /** The shapes that this problem holds. */
  public final Set<Shape> shapes;

  /** Order. */
  public final JobGraph graph;

  /** Domains. */
  public final Placement placement;

  public final Capacities capacities;
  public final WorkerLimits workerLimits;

  /** Most tasks that may change station going into each period. */
  public final int[] changeLimit;

  /**
   * The weights of the leading capacity, by period and job. They are ticks on a line with one
   * product; with models, each period's mix has a finer unit of its own. Neighbouring periods with
   * equal times share one array.
   */
  public final long[][] time;

  /** The sum of those weights, by period. */
  public final long[] totalTime;

  /** The least load of one worker by period, rounded up, which is exact since loads are whole. */
  public final long[] low;

  /** The greatest such load, rounded down. Both ends are capped just above any total time. */
  public final long[] high;

  /** The highest station number that a plan may use. */
  public final int highest;

  public final StationCosts stationCosts;
  public final MoveCosts moveCosts;
  public final Paces paces;
  public final SetUps setUps;
  public final PlacementCosts placementCosts;

  /** The paces of a view made by {@link #atPaces}; else empty. */
  public final List<PeriodPace> fixedPaces;

  /** The problem that this is such a view of. */
  private final @Nullable CompiledProblem unfixed;

  /** For the checker and for Timefold. */
  public final PlantRules plantRules;

  public final StationFunction stationFunction;

  public final Scale ticks;
  public final Scale money;

  private final Map<Class<?>, Object> derived = new HashMap<>();

  /**
   * Compiles a problem.
   *
   * @throws InvalidInputException if its figures are too large or too fine for exact arithmetic
   */
  public CompiledProblem(Problem source) {
    this(source, PlantRules.of(source, List.of()));
  }

  public CompiledProblem(Problem source, PlantRules plantRules) {
    this(source, plantRules, plantRules.decimals());
  }

  private CompiledProblem(Problem source, PlantRules plantRules, int leastDecimals) {
    this.plantRules = plantRules;
    this.source = source;
    fixedPaces = List.of();
    unfixed = null;
    TaskTimes times = new TaskTimes(source);
    statement = Rules.state(source, times);
    ticks = times.ticks;
    graph = new JobGraph(statement);
    jobs = graph.members.length;
    periods = source.periods().size();
    workerLimits = statement.workerLimits();
    highest = workerLimits.highest;
    placement = new Placement(statement, graph, highest);
    changeLimit = statement.changeLimits;
    capacities = new Capacities(statement, graph);
    List<StationCapacity> loads = IntStream.range(0, periods).mapToObj(capacities::load).toList();
    time = loads.stream().map(load -> load.weights.byJob()).toArray(long[][]::new);
    totalTime = loads.stream().mapToLong(load -> load.weights.total).toArray();
    low = loads.stream().mapToLong(load -> load.low(1)).toArray();
    high = loads.stream().mapToLong(load -> load.high(1, 1)).toArray();

    Costs costs = source.costs();
    Cycles cycles = statement.cycles;
    List<Series> byStation = new ArrayList<>(Paces.wages(source, cycles));
    Collections.addAll(
        byStation,
        costs.opening(),
        costs.closingRefund(),
        costs.purchase(),
        costs.recoverable(),
        costs.parallel());
    byStation.addAll(SetUps.figures(source));
    List<Series> byTask = source.tasks().stream().map(Task::moveCost).toList();
    List<Series> byPeriod = Paces.figures(source, cycles);
    List<Series> deviation = List.of(costs.deviation());
    Line today = today(source);
    int stations = Math.max(highest, today.last());
    int workplaces = Math.max(stations, Math.max(workerLimits.mostWorkplaces, today.workplaces));
    Scale stated =
        Scale.of(Stream.of(byStation, byTask, byPeriod, deviation).flatMap(List::stream).toList());
    money = new Scale(Math.max(leastDecimals, stated.decimals()));
    BigDecimal mostCost =
        sumOfGreatest(byStation)
            .multiply(BigDecimal.valueOf(workplaces))
            .add(sumOfGreatest(byTask).multiply(BigDecimal.valueOf(workerLimits.mostWorkers)))
            .add(sumOfGreatest(byPeriod))
            .add(sumOfGreatest(deviation).multiply(BigDecimal.valueOf(source.tasks().size())));
    money.requireExact(mostCost.multiply(BigDecimal.valueOf(periods)), "costs", "costs");
    stationCosts =
        new StationCosts(
            source, Paces.lowestWages(source, cycles), today, money, stations, workplaces);
    moveCosts = new MoveCosts(source, graph, today, money);
    stationFunction =
        new StationFunction(plantRules, graph, cycles, money, (long) highest * periods);
    paces = new Paces(source, cycles, money);
    setUps = new SetUps(source, graph, today, money);
    placementCosts = new PlacementCosts(source, graph, money);
    shapes = Collections.unmodifiableSet(held());
  }

  private CompiledProblem(CompiledProblem whole, List<PeriodPace> fixed) {
    unfixed = whole;
    fixedPaces = List.copyOf(fixed);
    source = whole.source;
    statement = whole.statement;
    ticks = whole.ticks;
    graph = whole.graph;
    jobs = whole.jobs;
    periods = whole.periods;
    workerLimits = whole.workerLimits;
    highest = whole.highest;
    placement = whole.placement;
    changeLimit = whole.changeLimit;
    time = whole.time;
    totalTime = whole.totalTime;
    money = whole.money;
    stationCosts = whole.stationCosts;
    moveCosts = whole.moveCosts;
    paces = whole.paces;
    setUps = whole.setUps;
    placementCosts = whole.placementCosts;
    plantRules = whole.plantRules;
    stationFunction = whole.stationFunction.atPaces(fixed);
    capacities = new Capacities(whole.capacities, fixed);
    low = IntStream.range(0, periods).mapToLong(t -> capacities.load(t).low(1)).toArray();
    high = IntStream.range(0, periods).mapToLong(t -> capacities.load(t).high(1, 1)).toArray();
    shapes = Collections.unmodifiableSet(held());
  }

  /**
   * Returns a cheap view with the windows of these paces, which lacks {@link Shape#PACE}. It prices
   * and decodes a schedule that has no paces at these. Its station costs still hold the lowest
   * wages, and its statement the widest windows. With no paces, it returns the problem itself.
   */
  public CompiledProblem atPaces(List<PeriodPace> fixed) {
    if (fixed.equals(fixedPaces)) {
      return this;
    }
    CompiledProblem whole = unfixed == null ? this : unfixed;
    return fixed.isEmpty() ? whole : new CompiledProblem(whole, fixed);
  }

  /** Returns the schedule with this view's paces, unless it has its own. */
  public Schedule paced(Schedule schedule) {
    return schedule.paces().isEmpty() && !fixedPaces.isEmpty()
        ? schedule.withPaces(fixedPaces)
        : schedule;
  }

  /** Returns a relaxation in the same units, whose bounds and refutations hold for this problem. */
  public CompiledProblem withoutPlantRules() {
    return keeping(List.of());
  }

  /** Returns such a relaxation that still has the station function. */
  public CompiledProblem withoutPlanConstraints() {
    return keeping(plantRules.ofStations());
  }

  public boolean has(Shape shape) {
    return shapes.contains(shape);
  }

  /** Tells whether one change can both open and close workplaces, so that no count fixes them. */
  public boolean swapsWorkplaces() {
    return has(Shape.GAPS) || has(Shape.WORKERS);
  }

  /** Returns what follows from this problem alone, such as its station bounds, worked out once. */
  public synchronized <T> T derived(Class<T> type, Function<CompiledProblem, T> compute) {
    T value = type.cast(derived.get(type));
    if (value == null) {
      value = compute.apply(this);
      derived.put(type, value);
    }
    return value;
  }

  /** Returns a schedule's cost in whole units, valid or not, less what plan constraints charge. */
  public long cost(Schedule schedule) {
    long cost = stationFunction.cost(schedule) + setUps.purchases(schedule.lines());
    cost += paces.cost(schedule.lines(), paced(schedule).paces());
    int owned = stationCosts.ownedToday;
    Line before = null;
    for (int t = 0; t < schedule.lines().size(); t++) {
      Line line = schedule.line(t);
      cost += stationCosts.period(before == null ? stationCosts.today : before, line, owned);
      cost += moveCosts.between(before, line) + setUps.between(before, line);
      cost += placementCosts.cost(t, line);
      owned = Math.max(owned, line.workplaces);
      before = line;
    }
    return cost;
  }

  /**
   * Returns the schedule in the user's terms, each station's tasks in an order that can be done.
   */
  public Plan decode(Schedule schedule) {
    List<PeriodPace> path = paced(schedule).paces();
    List<Plan.Layout> layouts = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      boolean held = t > 0 && schedule.line(t).equals(schedule.line(t - 1));
      Plan.Layout layout = held ? layouts.get(t - 1) : decode(schedule.line(t));
      layouts.add(path.isEmpty() ? layout : layout.withPace(paces.decode(path.get(t))));
    }
    return new Plan(layouts);
  }

  /** Returns a plan that passed the checker as a schedule. */
  public Schedule encode(Plan plan) {
    List<Line> lines = new ArrayList<>();
    for (Plan.Layout layout : plan.periods()) {
      int[] station = new int[jobs];
      for (Plan.Station open : layout.stations()) {
        open.tasks().forEach(id -> station[graph.jobOfTask[graph.task(id)]] = open.number());
      }
      int[] workersAt =
          new int[layout.stations().stream().mapToInt(Plan.Station::number).max().orElse(0) + 1];
      layout.stations().forEach(open -> workersAt[open.number()] = open.workers());
      lines.add(Line.ofWorkers(station, workersAt));
    }
    return new Schedule(
        lines,
        paces.cycles.chosen()
            ? plan.periods().stream().map(layout -> paces.encode(layout.pace())).toList()
            : List.of());
  }

  /** A job at a station that is not open is left out, for the checker to find. */
  private Plan.Layout decode(Line line) {
    List<List<String>> ids = new ArrayList<>();
    for (int i = 0; i < line.open.length; i++) {
      ids.add(new ArrayList<>());
    }
    for (int job = 0; job < jobs; job++) {
      int position = Arrays.binarySearch(line.open, line.station[job]);
      for (int task : graph.members[job]) {
        if (position >= 0) {
          ids.get(position).add(source.tasks().get(task).id());
        }
      }
    }
    return new Plan.Layout(
        IntStream.range(0, ids.size())
            .mapToObj(i -> new Plan.Station(line.open[i], ids.get(i), line.workersAt[line.open[i]]))
            .toList());
  }

  private CompiledProblem keeping(List<StationRule> rules) {
    return rules.equals(plantRules.all())
        ? this
        : new CompiledProblem(source, plantRules.with(rules), money.decimals()).atPaces(fixedPaces);
  }

  private Set<Shape> held() {
    Set<Shape> held = EnumSet.noneOf(Shape.class);
    for (Shape shape : Shape.values()) {
      boolean holds =
          switch (shape) {
            case LOAD, ORDER -> true;
            case CAPACITY -> capacities.anyFurther();
            case DOMAIN -> placement.confined;
            case CHANGE_LIMIT -> Arrays.stream(changeLimit).anyMatch(limit -> limit != UNLIMITED);
            case GAPS -> workerLimits.gaps;
            case WORKERS -> workerLimits.mostWorkers > 1 || !stationCosts.today.single();
            case STATION_FUNCTION -> !plantRules.ofStations().isEmpty();
            case PLAN_CONSTRAINTS -> !plantRules.ofPlans().isEmpty();
            case PACE -> paces.cycles.chosen() && fixedPaces.isEmpty();
            case SET_UP -> setUps.any();
            case PLACEMENT_COST -> placementCosts.priced;
          };
      if (holds) {
        held.add(shape);
      }
    }
    return held;
  }

  private static Line today(Problem source) {
    List<Integer> open = source.openToday();
    int[] workersAt = new int[open.isEmpty() ? 1 : open.get(open.size() - 1) + 1];
    open.forEach(
        number -> workersAt[number] = source.stations().workers().at(number).intValueExact());
    return Line.ofWorkers(new int[0], workersAt);
  }

  private static BigDecimal sumOfGreatest(List<Series> family) {
    return family.stream()
        .map(series -> Collections.max(series.values()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
