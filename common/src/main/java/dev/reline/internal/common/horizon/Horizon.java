package dev.reline.internal.common.horizon;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Equipment;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.result.EquipmentUse;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Cuts the forecast of a problem, and moves today forward along a plan. Periods count from 0. */
public final class Horizon {
  private Horizon() {}

  /** Returns periods {@code from} up to but not including {@code to}, from today's line. */
  public static Problem slice(Problem problem, int from, int to) {
    return series(problem, from, to).periods(problem.periods().subList(from, to)).build();
  }

  /** Returns periods {@code from} up to but not including {@code to} of a plan. */
  public static Plan slice(Plan plan, int from, int to) {
    return new Plan(plan.periods().subList(from, to));
  }

  /**
   * Returns what is left to plan after the first periods of a plan. Their cost plus the cost of any
   * plan of the result is the cost of the two plans joined.
   *
   * @throws InvalidInputException if those periods break a rule, or no period would be left
   */
  public static Problem advance(Problem problem, Plan plan, int periods) {
    int all = problem.periods().size();
    if (periods >= all) {
      throw new InvalidInputException(
          "", "", "advancing by " + periods + " leaves no period to plan: the problem has " + all);
    }
    return advance(problem, plan, periods, problem.periods().subList(Math.max(0, periods), all));
  }

  /**
   * As above, with a new forecast for the periods that follow. Figures by period keep their place
   * in time.
   */
  public static Problem advance(Problem problem, Plan plan, int periods, List<Period> forecast) {
    int most = Math.min(problem.periods().size(), plan.periods().size());
    if (periods < 0 || periods > most) {
      throw new InvalidInputException(
          "", "", "cannot advance by " + periods + " periods: only " + most + " are planned");
    }
    if (periods == 0) {
      return problem.withPeriods(forecast);
    }
    List<PeriodReport> past = checkedPast(problem, plan, periods);
    List<StationLoad> line = past.get(periods - 1).stations();
    Map<String, Integer> stationOf = new HashMap<>();
    line.forEach(station -> station.tasks().forEach(id -> stationOf.put(id, station.number())));
    List<Task> tasks =
        problem.tasks().stream()
            .map(
                task ->
                    slice(task, periods, Integer.MAX_VALUE)
                        .withStation(Objects.requireNonNull(stationOf.get(task.id()))))
            .toList();
    int owned = problem.ownedToday() + past.stream().mapToInt(PeriodReport::bought).sum();
    // The default highest number depends on today's line, so it is stated from now on.
    Stations stations =
        problem
            .stations()
            .withMax(problem.highestStation())
            .withOpen(line.stream().map(StationLoad::number).toList())
            .withWorkers(workers(line))
            .withStandby(owned - past.get(periods - 1).workers());
    PeriodReport last = past.get(periods - 1);
    Pace pace = last.production().pace();
    return series(problem, periods, Integer.MAX_VALUE)
        .tasks(tasks)
        .periods(forecast)
        .stations(stations)
        .shifts(
            problem.shifts().stream()
                .map(shift -> shift.withToday(pace.shift().equals(Optional.of(shift.name()))))
                .toList())
        .stock(
            stock(problem, periods, Integer.MAX_VALUE).map(stock -> stock.withToday(pace.stock())))
        .equipment(owned(problem, last))
        .build();
  }

  /**
   * Returns a new forecast with the move limits and the shift patterns of the periods that it
   * replaces, where it sets none itself. What all periods share also holds for those added.
   */
  public static List<Period> keepMoveLimits(Problem problem, int passed, List<Period> forecast) {
    List<Period> old = problem.periods();
    boolean oneLimit = old.stream().map(Period::maxMoves).distinct().count() == 1;
    boolean oneChoice = old.stream().map(Period::shifts).distinct().count() == 1;
    List<Period> kept = new ArrayList<>();
    for (Period period : forecast) {
      boolean replaces = passed + kept.size() < old.size();
      Period model = old.get(replaces ? passed + kept.size() : 0);
      Period next = period;
      if (period.maxMoves().isEmpty() && model.maxMoves().isPresent() && (replaces || oneLimit)) {
        next = next.withMaxMoves(model.maxMoves().getAsInt());
      }
      if (period.shifts().isEmpty() && (replaces || oneChoice)) {
        next = next.withShifts(model.shifts());
      }
      kept.add(next);
    }
    return kept;
  }

  /** Returns today's line, if every task stands at an open station. It may break any rule. */
  public static Optional<Plan.Layout> today(Problem problem) {
    Map<Integer, List<String>> tasksAt = new TreeMap<>();
    problem.openToday().forEach(number -> tasksAt.put(number, new ArrayList<>()));
    for (Task task : problem.tasks()) {
      List<String> ids = tasksAt.get(task.station().orElse(0));
      if (ids == null) {
        return Optional.empty();
      }
      ids.add(task.id());
    }
    List<Plan.Station> stations = new ArrayList<>();
    Series workers = problem.stations().workers();
    tasksAt.forEach(
        (number, ids) ->
            stations.add(new Plan.Station(number, ids, workers.at(number).intValue())));
    return Optional.of(new Plan.Layout(stations));
  }

  /**
   * Returns the problem with every figure by period cut to a range, and its periods still whole.
   */
  private static Problem.Builder series(Problem problem, int from, int to) {
    return problem.toBuilder()
        .tasks(problem.tasks().stream().map(task -> slice(task, from, to)).toList())
        .costs(problem.costs().withDeviation(slice(problem.costs().deviation(), from, to)))
        .stock(stock(problem, from, to));
  }

  private static Optional<Stock> stock(Problem problem, int from, int to) {
    return problem.stock().map(stock -> stock.withMax(slice(stock.max(), from, to)));
  }

  /**
   * Returns the equipment with the units that are owned after a period, and idle in it, as spare.
   */
  private static Map<String, Equipment> owned(Problem problem, PeriodReport period) {
    Map<String, Equipment> kinds = new LinkedHashMap<>(problem.equipment());
    for (EquipmentUse use : period.equipment()) {
      kinds.computeIfPresent(use.kind(), (name, kind) -> kind.withSpare(use.owned() - use.units()));
    }
    return kinds;
  }

  private static List<PeriodReport> checkedPast(Problem problem, Plan plan, int periods) {
    Evaluation past = new Checker(slice(problem, 0, periods)).check(slice(plan, 0, periods));
    if (!past.valid()) {
      throw new InvalidInputException(
          "",
          past.violations().stream()
              .map(
                  broken ->
                      new Fault(
                          broken.period() == 0 ? "" : Phrases.period(problem, broken.period() - 1),
                          broken.message()))
              .toList());
    }
    return past.periods();
  }

  /**
   * Returns the workers by station; one at every station that is closed or lies beyond the line.
   */
  private static Series workers(List<StationLoad> line) {
    BigDecimal[] workers = new BigDecimal[line.get(line.size() - 1).number() + 1];
    Arrays.fill(workers, BigDecimal.ONE);
    line.forEach(station -> workers[station.number() - 1] = BigDecimal.valueOf(station.workers()));
    return Series.of(workers);
  }

  private static Task slice(Task whole, int from, int to) {
    int agreed = whole.agreed().size();
    Task task =
        agreed == 0
            ? whole
            : whole.withAgreed(
                whole.agreed().subList(Math.min(from, agreed), Math.min(to, agreed)));
    if (task.modelTimes().isEmpty()) {
      return task.withTime(slice(task.time(), from, to));
    }
    Map<String, Series> times = new LinkedHashMap<>(task.modelTimes());
    times.replaceAll((model, time) -> slice(time, from, to));
    return task.withModelTimes(times);
  }

  private static Series slice(Series byPeriod, int from, int to) {
    int size = byPeriod.values().size();
    return size == 1
        ? byPeriod
        : new Series(byPeriod.values().subList(Math.min(from, size - 1), Math.min(to, size)));
  }
}
