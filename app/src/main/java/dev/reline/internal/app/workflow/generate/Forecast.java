package dev.reline.internal.app.workflow.generate;

import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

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
  private final boolean paper;
  private final BigDecimal availableTime;
  private int dampedPeriods;

  /** Cycle times here are doubles in ticks; only those rounded for the file are ever tested. */
  Forecast(GeneratorParameters parameters, Product product, Random random) {
    this.parameters = parameters;
    this.product = product;
    paper = parameters.style() == GeneratorParameters.Style.PAPER;
    double[] shape = shape(random);
    double shortest = Arrays.stream(shape).min().orElseThrow();
    int stations =
        parameters.stations().orElse(Math.max(1, Math.round(product.size() / (paper ? 3.5f : 5f))));
    double mean =
        Math.max(
            product.work() / (stations * aim()),
            1.02 * product.longestTask() / (parameters.load().high().doubleValue() * shortest));
    availableTime = availableTime(mean);
    mean = roomAtPeak(mean * shortest) / shortest;
    double now = placeToday(mean * shape[0]);
    mean = now / shape[0];
    for (int number = 1; number <= parameters.periods(); number++) {
      now = parameters.feasible() ? follow(now, mean * shape[number]) : mean * shape[number];
      periods.add(new Period(periodName(number), cycleTime(now), parameters.maxMoves()));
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
      double season = StrictMath.sin(2 * Math.PI * (phase + (double) t / parameters.season()));
      shape[t] =
          paper
              ? 1 + parameters.swing() * noise
              : 1 / (1 + parameters.swing() * (0.85 * season + 0.15 * noise));
    }
    return shape;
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
    Cut any = Cut.even(product, 1);
    for (double cycle = wanted; parameters.feasible() && cycle < 1.5 * wanted; cycle *= 1.02) {
      if (any.refit(product, parameters.load(), cycleTime(cycle)).isPresent()) {
        return cycle;
      }
    }
    return wanted;
  }

  /** Lengthens today's cycle until the order can be cut for it, and returns it. */
  private double placeToday(double wanted) {
    for (double cycle = wanted;
        cycle * aim() <= 2 * Math.max((double) product.work(), wanted);
        cycle *= 1.01) {
      Cut even = Cut.even(product, (int) Math.max(1, Math.round(product.work() / (cycle * aim()))));
      Optional<Cut> line = even.refit(product, parameters.load(), cycleTime(cycle));
      if (line.isPresent() || !parameters.feasible()) {
        lines.add(line.orElse(even));
        return cycle;
      }
    }
    // Only a single station is left to try: the shortest cycle that holds all the work.
    double cycle = product.work() / aim();
    lines.add(
        Cut.even(product, 1)
            .refit(product, parameters.load(), cycleTime(cycle))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "", "load", "found no line within so narrow a window; widen it")));
    return cycle;
  }

  /** Goes as far towards the wanted cycle as a line can follow. Standing still always works. */
  private double follow(double now, double wanted) {
    Cut standing = lines.get(lines.size() - 1);
    for (int step = DAMPING_STEPS; step > 0; step--) {
      double cycle = now + (wanted - now) * step / DAMPING_STEPS;
      Optional<Cut> line = standing.refit(product, parameters.load(), cycleTime(cycle));
      if (line.isPresent()
          && line.get().movesFrom(standing) <= parameters.maxMoves().orElse(Integer.MAX_VALUE)) {
        lines.add(line.get());
        dampedPeriods += step < DAMPING_STEPS ? 1 : 0;
        return cycle;
      }
    }
    lines.add(standing);
    dampedPeriods++;
    return now;
  }

  /** Returns a month, times ten until whole units of demand are fine enough. */
  private BigDecimal availableTime(double meanCycle) {
    BigDecimal time = BigDecimal.valueOf(MONTH);
    while (time.movePointRight(product.decimals).doubleValue() < 1000 * meanCycle) {
      time = time.movePointRight(1);
    }
    return time;
  }

  private CycleTime cycleTime(double ticks) {
    if (paper) {
      return CycleTime.of(BigDecimal.valueOf((long) Math.ceil(ticks), product.decimals));
    }
    double demand = availableTime.movePointRight(product.decimals).doubleValue() / ticks;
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
