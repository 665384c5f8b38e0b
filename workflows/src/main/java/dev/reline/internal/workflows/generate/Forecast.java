package dev.reline.internal.workflows.generate;

import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Today's line, the periods, and a line for each of them that proves the problem feasible. */
final class Forecast {
  private static final List<String> MONTHS =
      List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");

  /** Twenty shifts of eight hours, in seconds. */
  private static final long MONTH = 576_000;

  private static final int DAMPING_STEPS = 20;

  final List<Period> periods = new ArrayList<>();

  /**
   * Today's line and then, if the parameter set asks for a feasible problem, that of each period.
   */
  final List<Cut> lines = new ArrayList<>();

  private final GeneratorParameters parameters;
  private final Product product;

  /** The times at today's mix. */
  private final Workload work;

  private final boolean paper;
  private final BigDecimal availableTime;
  private int dampedPeriods;

  /** The mix of the latest line. */
  private Map<String, BigDecimal> mix;

  /** Cycle times here are doubles in ticks; only those rounded for the file are ever tested. */
  Forecast(GeneratorParameters parameters, Product product, Random random) {
    this.parameters = parameters;
    this.product = product;
    paper = parameters.style() == GeneratorParameters.Style.PAPER;
    double[] shape = shape(random);
    List<Map<String, BigDecimal>> mixes = mixes(random);
    mix = mixes.get(0);
    work = product.workload(mix);
    GeneratorParameters.require(work.total() > 0, "tasks", "the times must add up to more than 0");
    double shortest = Arrays.stream(shape).min().orElseThrow();
    int stations =
        parameters.stations().orElse(Math.max(1, Math.round(product.size() / (paper ? 3.5f : 5f))));
    double mean =
        Math.max(
            work.total() / (stations * aim()),
            1.02
                * work.longestTask()
                / (parameters.load().high().doubleValue()
                    * shortest
                    * parameters.additions().maxWorkers()));
    availableTime = availableTime(mean);
    mean = roomAtPeak(mean * shortest) / shortest;
    double now = placeToday(mean * shape[0]);
    mean = now / shape[0];
    for (int number = 1; number <= parameters.periods(); number++) {
      if (parameters.feasible()) {
        now = follow(now, mean * shape[number], mixes.get(number));
      } else {
        now = mean * shape[number];
        mix = mixes.get(number);
      }
      periods.add(new Period(periodName(number), cycleTime(now), parameters.maxMoves(), mix));
    }
  }

  int dampedPeriods() {
    return dampedPeriods;
  }

  /** Returns cycle times relative to the mean, today's first. */
  private double[] shape(Random random) {
    double[] shape = new double[parameters.periods() + 1];
    double phase = random.nextDouble();
    for (int t = 0; t < shape.length; t++) {
      double noise = 2 * random.nextDouble() - 1;

      shape[t] =
          paper
              ? 1 + parameters.swing() * noise
              : 1 / (1 + parameters.swing() * (0.85 * season(phase, t) + 0.15 * noise));
    }
    return shape;
  }

  /** Returns each model's percent, today's first. Earlier models sell more, each in its season. */
  private List<Map<String, BigDecimal>> mixes(Random random) {
    double[] phases =
        DoubleStream.generate(random::nextDouble).limit(product.models.size()).toArray();
    List<Map<String, BigDecimal>> mixes = new ArrayList<>();
    for (int t = 0; t <= parameters.periods(); t++) {
      double[] upTo = new double[phases.length + 1];
      for (int m = 0; m < phases.length; m++) {
        upTo[m + 1] = upTo[m] + (1 + 0.5 * season(phases[m], t)) / (m + 1);
      }
      double scale = Product.MIX_TOTAL / upTo[phases.length];
      Map<String, BigDecimal> percents = new LinkedHashMap<>();
      for (int m = 0; m < phases.length; m++) {
        percents.put(
            product.models.get(m),
            BigDecimal.valueOf(Math.round(upTo[m + 1] * scale) - Math.round(upTo[m] * scale)));
      }
      mixes.add(percents);
    }
    return mixes;
  }

  private double season(double phase, int period) {
    return StrictMath.sin(2 * Math.PI * (phase + (double) period / parameters.season()));
  }

  /**
   * The share of the cycle that today's stations aim at: the target, clear of the window's ends.
   */
  private double aim() {
    double low = parameters.load().low().doubleValue();
    double high = parameters.load().high().doubleValue();
    double margin = (high - low) / 8;
    return Math.max(
        low + margin, Math.min(high - margin, parameters.load().target().doubleValue()));
  }

  /** Lengthens the shortest cycle by up to a half, so that long tasks do not flatten the peak. */
  private double roomAtPeak(double wanted) {
    Cut any = Cut.even(work, 1);
    for (double cycle = wanted; parameters.feasible() && cycle < 1.5 * wanted; cycle *= 1.02) {
      if (any.refit(work, parameters, cycleTime(cycle)).isPresent()) {
        return cycle;
      }
    }
    return wanted;
  }

  /** Lengthens today's cycle until the order can be cut for it, and returns it. */
  private double placeToday(double wanted) {
    for (double cycle = wanted;
        cycle * aim() <= 2 * Math.max((double) work.total(), wanted);
        cycle *= 1.01) {
      Cut even = Cut.even(work, (int) Math.max(1, Math.round(work.total() / (cycle * aim()))));
      Optional<Cut> line = even.refit(work, parameters, cycleTime(cycle));
      if (line.isPresent() || !parameters.feasible()) {
        lines.add(line.orElse(even));
        return cycle;
      }
    }
    // Only a single station is left to try: the shortest cycle that holds all the work.
    double cycle = work.total() / aim();
    lines.add(
        Cut.even(work, 1)
            .refit(work, parameters, cycleTime(cycle))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "", "load", "found no line within so narrow a window; widen it")));
    return cycle;
  }

  /**
   * Goes as far towards the wanted cycle and mix as a line can follow. Standing still always works.
   */
  private double follow(double now, double wanted, Map<String, BigDecimal> wantedMix) {
    Cut standing = lines.get(lines.size() - 1);
    for (Map<String, BigDecimal> tried : Stream.of(wantedMix, mix).distinct().toList()) {
      Workload times = product.workload(tried);
      for (int step = DAMPING_STEPS; step > 0; step--) {
        double cycle = now + (wanted - now) * step / DAMPING_STEPS;
        Optional<Cut> line = standing.refit(times, parameters, cycleTime(cycle));
        if (line.isPresent()
            && line.get().movesFrom(standing) <= parameters.maxMoves().orElse(Integer.MAX_VALUE)) {
          lines.add(line.get());
          dampedPeriods += step < DAMPING_STEPS || !tried.equals(wantedMix) ? 1 : 0;
          mix = tried;
          return cycle;
        }
      }
    }
    lines.add(standing);
    dampedPeriods++;
    return now;
  }

  /** Returns a month, times ten until whole units of demand are fine enough. */
  private BigDecimal availableTime(double meanCycle) {
    BigDecimal time = BigDecimal.valueOf(MONTH);
    while (time.movePointRight(work.decimals).doubleValue() < 1000 * meanCycle) {
      time = time.movePointRight(1);
    }
    return time;
  }

  private CycleTime cycleTime(double ticks) {
    if (paper) {
      return CycleTime.of(BigDecimal.valueOf((long) Math.ceil(ticks), work.decimals));
    }
    double demand = availableTime.movePointRight(work.decimals).doubleValue() / ticks;
    return CycleTime.ofDemand(availableTime, BigDecimal.valueOf(Math.max(1, (long) demand)));
  }

  private String periodName(int number) {
    if (paper || parameters.season() != MONTHS.size()) {
      return "";
    }
    String month = MONTHS.get((number - 1) % MONTHS.size());
    return parameters.periods() <= MONTHS.size()
        ? month
        : month + " Y" + ((number - 1) / MONTHS.size() + 1);
  }
}
