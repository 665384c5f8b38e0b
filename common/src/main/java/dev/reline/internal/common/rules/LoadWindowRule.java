package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A station's mean load over the mix lies in the window of its workers. */
record LoadWindowRule(Problem problem, TaskTimes times) implements Rule {
  @Override
  public void state(Statement statement) {
    statement.windows.add(
        (t, shortest, longest) -> {
          TaskTimes.Row mean = times.mean(t);
          LoadWindow load = problem.load();
          String whose = problem.models().isEmpty() ? "" : " on average";
          return List.of(
              StationCapacity.byWorkers(
                  mean.weights(),
                  new CycleShare(
                      "load", whose, mean.steps(), shortest, longest, load.low(), load.high()),
                  times.ends(shortest, mean, load.low(), RoundingMode.CEILING),
                  times.ends(longest, mean, load.high(), RoundingMode.FLOOR)));
        });
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {

    LoadWindow load = problem.load();
    List<Relaxation> all = new ArrayList<>(slowerCycles(jobs));
    all.addAll(
        Relaxation.raising(
            "an open station must be loaded to at least "
                + Phrases.percent(load.low())
                + " of the cycle time",
            load.maxSlack(),
            load.target(),
            Relaxation.SHARE_STEP,
            (variant, slack) ->
                variant.load =
                    variant.load.withShares(load.target(), variant.load.maxExcess(), slack),
            slack ->
                "lower Least load from "
                    + Phrases.percent(load.low())
                    + " to "
                    + Phrases.percent(load.target().subtract(slack))
                    + " (Max slack "
                    + Phrases.exact(slack)
                    + ")"));
    all.addAll(
        Relaxation.raising(
            "",
            load.maxExcess(),
            BigDecimal.ONE.subtract(load.target()),
            Relaxation.SHARE_STEP,
            (variant, excess) ->
                variant.load =
                    variant.load.withShares(load.target(), excess, variant.load.maxSlack()),
            excess ->
                "raise Greatest load from "
                    + Phrases.percent(load.high())
                    + " to "
                    + Phrases.percent(load.target().add(excess))
                    + " (Max excess "
                    + Phrases.exact(excess)
                    + ")"));
    return all;
  }

  /** Slows the periods in which something that cannot be split is too long for any station. */
  private List<Relaxation> slowerCycles(int[][] jobs) {
    Series allowed = problem.stations().maxWorkers();
    int workers =
        allowed.values().stream()
            .limit(problem.highestStation())
            .mapToInt(BigDecimal::intValueExact)
            .max()
            .orElseThrow();
    BigDecimal share = problem.load().high().multiply(BigDecimal.valueOf(workers));
    Map<Integer, CycleTime> slower = new TreeMap<>();
    List<String> advice = new ArrayList<>();
    for (int t = 0; t < problem.periods().size() && share.signum() > 0; t++) {
      TaskTimes.Row mean = times.mean(t);
      CycleTime now = problem.periods().get(t).cycleTime();
      if (mean.longest(jobs)
          > times
              .ends(times.cycles.longest(t), mean, problem.load().high(), RoundingMode.FLOOR)[
              workers - 1]) {
        BigDecimal cycle =
            BigDecimal.valueOf(mean.longest(jobs))
                .divide(
                    mean.steps().multiply(share),
                    Math.max(2, times.ticks.decimals()),
                    RoundingMode.CEILING);
        slower.put(
            t,
            problem.stock().isEmpty()
                ? CycleTime.of(cycle)
                : CycleTime.ofDemand(cycle.multiply(now.divisor()), now.divisor()));
        advice.add(
            "of "
                + Phrases.period(problem, t)
                + " to "
                + Phrases.exact(cycle)
                + demand(now, cycle));
      }
    }
    return slower.isEmpty()
        ? List.of()
        : List.of(
            Relaxation.toggle(
                "",
                "raise the cycle time " + Phrases.list(advice),
                variant ->
                    slower.forEach(
                        (t, cycle) ->
                            variant.periods.set(t, variant.periods.get(t).withCycleTime(cycle)))));
  }

  private static String demand(CycleTime now, BigDecimal cycle) {
    return now.demand().isEmpty()
        ? ""
        : " (a demand of about "
            + Phrases.exact(now.time().divide(cycle, 1, RoundingMode.FLOOR))
            + ")";
  }
}
