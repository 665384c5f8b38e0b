package dev.reline.internal.common.compiled;

import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A problem in dense indices and whole numbers. No sum of its times or costs passes 2^53. */
public final class CompiledProblem {
  /** In {@link #maxMoves}: no limit, or one that cannot bind. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  public final Problem source;
  public final int jobs;
  public final int periods;
  public final JobGraph graph;

  /** Ticks by period and job. Neighbouring periods with equal times share one array. */
  public final long[][] time;

  /** Ticks of all jobs, by period. */
  public final long[] totalTime;

  /** The least load by period, rounded up, which is exact since loads are whole. */
  public final long[] low;

  /** The greatest load by period, rounded down. Both ends are capped just above any total time. */
  public final long[] high;

  /** Most tasks that may move going into each period. */
  public final int[] maxMoves;

  /** The highest station number that a plan may use. */
  public final int highest;

  public final boolean closeAnywhere;
  public final Placement placement;
  public final StationCosts stationCosts;
  public final MoveCosts moveCosts;
  public final Scale ticks;
  public final Scale money;

  /**
   * Compiles a problem.
   *
   * @throws InvalidInputException if its figures are too large or too fine for exact arithmetic
   */
  public CompiledProblem(Problem source) {
    this.source = source;
    graph = new JobGraph(source);
    jobs = graph.members.length;
    periods = source.periods().size();
    highest = source.highestStation();
    closeAnywhere = source.stations().closing() == Closing.ANYWHERE;
    placement = new Placement(source, graph, highest);

    List<Series> times = source.tasks().stream().map(Task::time).toList();
    ticks = Scale.of(times);
    BigDecimal mostTime = sumOfGreatest(times);
    ticks.requireExact(mostTime, "tasks", "times");
    time = times(times, graph, ticks, periods);
    totalTime = Arrays.stream(time).mapToLong(row -> Arrays.stream(row).sum()).toArray();
    long cap = ticks.whole(mostTime) + 1;
    low = limits(source, ticks, source.load().low(), RoundingMode.CEILING, cap);
    high = limits(source, ticks, source.load().high(), RoundingMode.FLOOR, cap);
    maxMoves =
        source.periods().stream()
            .mapToInt(period -> period.maxMoves().orElse(UNLIMITED))
            .map(limit -> limit >= times.size() ? UNLIMITED : limit)
            .toArray();

    Costs costs = source.costs();
    List<Series> byStation =
        List.of(
            costs.opening(),
            costs.closingRefund(),
            costs.purchase(),
            costs.recoverable(),
            costs.wage());
    List<Series> byTask = source.tasks().stream().map(Task::moveCost).toList();
    int stations = source.openToday().stream().reduce(highest, Math::max);
    money = Scale.of(Stream.concat(byStation.stream(), byTask.stream()).toList());
    BigDecimal mostCost =
        sumOfGreatest(byStation).multiply(BigDecimal.valueOf(stations)).add(sumOfGreatest(byTask));
    money.requireExact(mostCost.multiply(BigDecimal.valueOf(periods)), "costs", "costs");
    stationCosts = new StationCosts(source, money, stations);
    moveCosts = new MoveCosts(source, graph, money);
  }

  /** Tells whether any period limits its moves. */
  public boolean limitsMoves() {
    return Arrays.stream(maxMoves).anyMatch(limit -> limit != UNLIMITED);
  }

  /** Returns a schedule's cost in whole units, whether or not it is valid. */
  public long cost(Schedule schedule) {
    long cost = 0;
    int owned = stationCosts.ownedToday;
    Line before = null;
    for (Line line : schedule.lines()) {
      cost +=
          stationCosts.period(
              before == null ? stationCosts.openToday : before.open, line.open, owned);
      cost += moveCosts.between(before, line);
      owned = Math.max(owned, line.open.length);
      before = line;
    }
    return cost;
  }

  /**
   * Returns the schedule in the user's terms, each station's tasks in an order that can be done.
   */
  public Plan decode(Schedule schedule) {
    List<Plan.Layout> layouts = new ArrayList<>();
    for (int t = 0; t < periods; t++) {
      boolean held = t > 0 && schedule.line(t).equals(schedule.line(t - 1));
      layouts.add(held ? layouts.get(t - 1) : decode(schedule.line(t)));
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
      lines.add(
          new Line(
              station,
              layout.stations().stream().mapToInt(Plan.Station::number).sorted().toArray()));
    }
    return new Schedule(lines);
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
            .mapToObj(i -> new Plan.Station(line.open[i], ids.get(i)))
            .toList());
  }

  private static long[][] times(List<Series> series, JobGraph graph, Scale ticks, int periods) {
    int longest = series.stream().mapToInt(times -> times.values().size()).max().orElseThrow();
    long[][] time = new long[periods][];
    for (int t = 0; t < periods; t++) {
      if (t >= longest) {
        time[t] = time[t - 1];
        continue;
      }
      long[] row = new long[graph.members.length];
      for (int task = 0; task < series.size(); task++) {
        row[graph.jobOfTask[task]] += ticks.whole(series.get(task).at(t + 1));
      }
      time[t] = t > 0 && Arrays.equals(row, time[t - 1]) ? time[t - 1] : row;
    }
    return time;
  }

  private static long[] limits(
      Problem source, Scale ticks, BigDecimal share, RoundingMode inward, long cap) {
    return source.periods().stream()
        .map(Period::cycleTime)
        .map(
            cycle ->
                cycle
                    .time()
                    .multiply(share)
                    .movePointRight(ticks.decimals())
                    .divide(cycle.divisor(), 0, inward))
        .mapToLong(limit -> limit.min(BigDecimal.valueOf(cap)).longValueExact())
        .toArray();
  }

  private static BigDecimal sumOfGreatest(List<Series> family) {
    return family.stream()
        .map(series -> Collections.max(series.values()))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
