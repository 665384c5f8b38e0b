package dev.reline.internal.app.explain;

import dev.reline.internal.common.bounds.Wording;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.limits.Limits;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ways to ease a problem. With all of them at their last step, it has a plan. */
final class Relaxations {
  /** The load window widens in steps of this share of the cycle time. */
  private static final BigDecimal WINDOW_STEP = new BigDecimal("0.001");

  private final Problem problem;
  private final List<Relaxation> relaxations = new ArrayList<>();

  private Relaxations(Problem problem) {
    this.problem = problem;
  }

  /** Returns the relaxations: first the figures of the whole line, and then the single rules. */
  static List<Relaxation> of(Problem problem) {
    Relaxations all = new Relaxations(problem);
    all.addCycleTimes();
    all.addWindow();
    all.addStations();
    all.addMoveLimits();
    all.addPlacements();
    return List.copyOf(all.relaxations);
  }

  static String figure(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** Slows the periods in which something that cannot be split is too long for a station. */
  private void addCycleTimes() {
    BigDecimal share = problem.load().high();
    CompiledProblem compiled = new CompiledProblem(new Variant(problem).problem());
    Map<Integer, CycleTime> slower = new TreeMap<>();
    List<String> advice = new ArrayList<>();
    for (int t = 0; t < compiled.periods && share.signum() > 0; t++) {
      long longest = Arrays.stream(compiled.time[t]).max().orElseThrow();
      if (longest > compiled.high[t]) {
        int decimals = Math.max(2, compiled.ticks.decimals());
        BigDecimal cycle =
            compiled.ticks.decimal(longest).divide(share, decimals, RoundingMode.CEILING);
        slower.put(t, CycleTime.of(cycle));
        advice.add("of period " + (t + 1) + " to " + figure(cycle) + demand(t, cycle));
      }
    }
    if (!slower.isEmpty()) {
      relaxations.add(
          Relaxation.toggle(
              "",
              "raise the cycle time " + Wording.list(advice),
              variant ->
                  slower.forEach(
                      (t, cycle) ->
                          variant.periods.set(t, variant.periods.get(t).withCycleTime(cycle)))));
    }
  }

  private String demand(int period, BigDecimal cycle) {
    CycleTime now = problem.periods().get(period).cycleTime();
    return now.demand().isEmpty()
        ? ""
        : " (a demand of about " + figure(now.time().divide(cycle, 1, RoundingMode.FLOOR)) + ")";
  }

  private void addWindow() {
    LoadWindow load = problem.load();
    addEnd(
        "an open station must be loaded to at least "
            + figure(load.low().movePointRight(2))
            + " % of the cycle time",
        "maxSlack",
        load.maxSlack(),
        load.target(),
        (window, slack) -> new LoadWindow(window.target(), window.maxExcess(), slack));
    addEnd(
        "",
        "maxExcess",
        load.maxExcess(),
        BigDecimal.ONE.subtract(load.target()),
        (window, excess) -> new LoadWindow(window.target(), excess, window.maxSlack()));
  }

  private void addEnd(
      String rule,
      String key,
      BigDecimal now,
      BigDecimal most,
      BiFunction<LoadWindow, BigDecimal, LoadWindow> widen) {
    int steps = most.subtract(now).divide(WINDOW_STEP, 0, RoundingMode.CEILING).intValueExact();
    IntFunction<BigDecimal> value =
        step -> now.add(WINDOW_STEP.multiply(BigDecimal.valueOf(step))).min(most);
    if (steps > 0) {
      relaxations.add(
          new Relaxation(
              rule,
              steps,
              (variant, step) -> variant.load = widen.apply(variant.load, value.apply(step)),
              step ->
                  "widen the load window, with "
                      + key
                      + " "
                      + figure(value.apply(step))
                      + " instead of "
                      + figure(now)));
    }
  }

  private void addStations() {
    int highest = problem.highestStation();
    int named =
        problem.tasks().stream()
            .flatMapToInt(
                task ->
                    IntStream.concat(
                        task.station().stream(), task.allowedStations().stream().mapToInt(k -> k)))
            .max()
            .orElse(0);
    int steps = Math.min(Limits.STATION_NUMBER, named + problem.tasks().size()) - highest;
    if (steps > 0) {
      relaxations.add(
          new Relaxation(
              "the highest station is " + highest,
              steps,
              (variant, step) -> variant.stations = variant.stations.withMax(highest + step),
              step ->
                  "allow "
                      + (highest + step)
                      + " stations instead of "
                      + highest
                      + " (stations.max)"));
    }
  }

  private void addMoveLimits() {
    for (int period = 0; period < problem.periods().size(); period++) {
      int t = period;
      int limit = problem.periods().get(t).maxMoves().orElse(Integer.MAX_VALUE);
      if (limit < problem.tasks().size()) {
        relaxations.add(
            new Relaxation(
                (limit == 0 ? "no task" : "at most " + limit + (limit == 1 ? " task" : " tasks"))
                    + " may move going into period "
                    + (t + 1),
                problem.tasks().size() - limit,
                (variant, step) ->
                    variant.periods.set(t, variant.periods.get(t).withMaxMoves(limit + step)),
                step ->
                    "raise maxMoves of period "
                        + (t + 1)
                        + " from "
                        + limit
                        + " to "
                        + (limit + step)));
      }
    }
  }

  private void addPlacements() {
    for (int position = 0; position < problem.tasks().size(); position++) {
      int i = position;
      Task task = problem.tasks().get(i);
      List<Integer> allowed = task.allowedStations().stream().distinct().sorted().toList();
      if (!allowed.isEmpty()) {
        addRule(
            task.id()
                + " may only be at station"
                + (allowed.size() == 1 ? " " : "s ")
                + Wording.list(allowed),
            variant -> variant.tasks.set(i, task.withAllowedStations(List.of())));
      }
    }
    addGroups(problem.together(), " must share a station", variant -> variant.together);
    addGroups(problem.apart(), " must keep apart", variant -> variant.apart);
  }

  private void addGroups(
      List<List<String>> groups, String demand, Function<Variant, List<List<String>>> copy) {
    for (int position = 0; position < groups.size(); position++) {
      int i = position;
      if (groups.get(i).size() > 1) {
        addRule(
            Wording.list(groups.get(i)) + demand, variant -> copy.apply(variant).set(i, List.of()));
      }
    }
  }

  private void addRule(String rule, Consumer<Variant> drop) {
    relaxations.add(Relaxation.toggle(rule, "drop the rule that " + rule, drop));
  }
}
