package dev.reline.internal.common.rules;

import dev.reline.internal.common.text.Phrases;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Each period builds its demand in its available time. It is eased where something that cannot be
 * split is too long for any station, and each change keeps the period's other figures.
 */
record ForecastRule(Problem problem, TaskTimes times) implements Rule {
  /** A period's longest job takes {@code needed / offered} times what a station has for it. */
  private record Overload(int period, BigDecimal needed, BigDecimal offered) {}

  /** A period after a change, and the words for it. */
  private record Change(Period period, String verb, String detail) {}

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.FORECAST;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    List<Overload> overloads =
        IntStream.range(0, problem.periods().size())
            .mapToObj(t -> overload(t, jobs))
            .filter(each -> each.offered.signum() > 0 && each.needed.compareTo(each.offered) > 0)
            .toList();
    List<Relaxation> all = new ArrayList<>();
    if (!overloads.isEmpty()) {
      all.add(toggle(overloads, this::moreTime));
    }
    if (overloads.stream().anyMatch(each -> stated(each.period).demand().isPresent())) {
      all.add(toggle(overloads, this::lessDemand));
    }
    return all;
  }

  /** Stock is not counted on, since it may be out of reach; demand that may be lost is. */
  private Overload overload(int t, int[][] jobs) {
    int workers =
        problem.stations().maxWorkers().values().stream()
            .limit(problem.highestStation())
            .mapToInt(BigDecimal::intValueExact)
            .max()
            .orElseThrow();
    List<BigDecimal> factors =
        problem.shiftsOf(problem.periods().get(t)).stream().map(Shift::time).toList();
    BigDecimal time =
        stated(t).time().multiply(factors.isEmpty() ? BigDecimal.ONE : Collections.max(factors));
    TaskTimes.Row mean = times.mean(t);
    boolean mayLose = times.cycles.stock.shortage().isPresent();
    return new Overload(
        t,
        BigDecimal.valueOf(mayLose ? 0 : mean.longest(jobs)).multiply(stated(t).divisor()),
        time.multiply(problem.load().high())
            .multiply(BigDecimal.valueOf(workers))
            .multiply(mean.steps()));
  }

  private Relaxation toggle(List<Overload> overloads, BiFunction<Period, Overload, Change> change) {
    Map<String, List<String>> details = new TreeMap<>();
    for (Overload overload : overloads) {
      Change made = change.apply(problem.periods().get(overload.period), overload);
      details
          .computeIfAbsent(made.verb, verb -> new ArrayList<>())
          .add("of " + Phrases.period(problem, overload.period) + " " + made.detail);
    }
    List<String> advice = new ArrayList<>();
    details.forEach((verb, those) -> advice.add(verb + " " + Phrases.list(those)));
    return Relaxation.toggle(
        "",
        String.join("; and ", advice),
        variant ->
            overloads.forEach(
                each ->
                    variant.periods.set(
                        each.period, change.apply(variant.periods.get(each.period), each).period)));
  }

  private Change moreTime(Period period, Overload overload) {
    CycleTime now = stated(overload.period);
    int decimals =
        now.demand().isPresent()
            ? Math.max(0, now.time().scale() + Math.max(0, 3 - now.time().precision()))
            : Math.max(2, times.ticks.decimals());
    BigDecimal time =
        now.time()
            .multiply(overload.needed)
            .divide(overload.offered, decimals, RoundingMode.CEILING);
    Period slower = period.withCycleTime(new CycleTime(time, period.cycleTime().demand()));
    return now.demand().isPresent()
        ? new Change(slower, "raise the available time", fromTo(now.time(), time))
        : new Change(slower, "raise the cycle time", "to " + Phrases.exact(time));
  }

  /** Where the demand is given by model, each is cut in proportion and rounded down. */
  private Change lessDemand(Period period, Overload overload) {
    if (period.cycleTime().demand().isEmpty()) {
      return moreTime(period, overload);
    }
    BigDecimal now = period.cycleTime().divisor();
    Period lower =
        period.withCycleTime(CycleTime.ofDemand(period.cycleTime().time(), cut(now, overload)));
    if (sum(period.mix()).compareTo(now) == 0) {
      Map<String, BigDecimal> units = new LinkedHashMap<>(period.mix());
      units.replaceAll((model, demand) -> cut(demand, overload));
      lower =
          period
              .withMix(units)
              .withCycleTime(CycleTime.ofDemand(period.cycleTime().time(), sum(units)));
    }
    return new Change(lower, "lower the demand", fromTo(now, lower.cycleTime().divisor()));
  }

  /** Returns whole units, unless less than one is left. */
  private static BigDecimal cut(BigDecimal units, Overload overload) {
    BigDecimal product = units.multiply(overload.offered);
    return product.compareTo(overload.needed) >= 0
        ? product.divide(overload.needed, 0, RoundingMode.FLOOR)
        : product.divide(overload.needed, new MathContext(2, RoundingMode.FLOOR));
  }

  private static BigDecimal sum(Map<String, BigDecimal> units) {
    return units.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String fromTo(BigDecimal now, BigDecimal then) {
    return "from " + Phrases.exact(now) + " to " + Phrases.exact(then);
  }

  private CycleTime stated(int period) {
    return problem.periods().get(period).cycleTime();
  }
}
