package dev.reline.internal.workflows.paces;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.StationLoad;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Says why no paces suit given lines. Each line runs as fast as its window lets it, for the longest
 * hours allowed, and builds ahead as far as stock may be held. No paces are short of fewer units in
 * all.
 */
final class Shortfall {
  /**
   * Coarser than the 16 digits of a mean load, so that a line that just fits is not a unit short.
   */
  private static final MathContext DIGITS = new MathContext(13);

  private final Problem problem;
  private final Evaluation plan;
  private final List<String> lines = new ArrayList<>();
  private BigDecimal stock;
  private BigDecimal lost = BigDecimal.ZERO;

  Shortfall(Problem problem, Evaluation plan) {
    this.problem = problem;
    this.plan = plan;
    stock = problem.stock().map(Stock::today).orElse(BigDecimal.ZERO);
  }

  List<String> describe() {
    plan.periods().forEach(this::add);
    String lead =
        lost.signum() > 0
            ? "These lines fall " + BestPaces.units(lost) + " short of the demand"
            : "No pace keeps these lines within the load window";
    return Stream.concat(
            Stream.of(lead + (lines.isEmpty() ? "." : ":")), lines.stream().map("  "::concat))
        .toList();
  }

  private void add(PeriodReport report) {
    Period period = problem.periods().get(report.number() - 1);
    String name = PlanFacts.periodName(problem, report.number());
    List<Shift> patterns =
        problem.shifts().isEmpty() ? List.of(Shift.of("", 1, 1)) : problem.shiftsOf(period);
    Shift longest = Collections.max(patterns, Comparator.comparing(Shift::time));
    BigDecimal time = period.cycleTime().time();
    BigDecimal most = time.multiply(longest.time());
    BigDecimal least =
        time.multiply(Collections.min(patterns, Comparator.comparing(Shift::time)).time());
    BigDecimal fastest = shortestCycle(period, report);
    Optional<BigDecimal> slowest =
        Optional.of(problem.load().low())
            .filter(low -> low.signum() > 0)
            .map(low -> report.leastLoad().divide(low, DIGITS));
    String hours = longest.name().isEmpty() ? "" : ", with " + Faults.quote(longest.name());
    BigDecimal room =
        problem
            .stock()
            .map(rules -> wholeLots(rules, rules.max().at(report.number())))
            .orElse(BigDecimal.ZERO);
    BigDecimal needed = period.cycleTime().divisor().subtract(stock);
    BigDecimal capacity =
        fastest.signum() == 0 ? needed.add(room) : most.divide(fastest, new MathContext(11));
    boolean inUnits = period.cycleTime().demand().isPresent();
    if (capacity.compareTo(needed) < 0) {
      BigDecimal built = capacity.setScale(0, RoundingMode.FLOOR);
      lost = inUnits ? lost.add(needed.subtract(built)) : lost;
      lines.add(
          inUnits
              ? BestPaces.units(needed.subtract(built))
                  + " short in "
                  + name
                  + ": the line builds at most "
                  + Figures.plain(built)
                  + " of "
                  + Figures.plain(period.cycleTime().divisor())
                  + hours
                  + (stock.signum() > 0 ? ", and " + Figures.plain(stock) + " come from stock" : "")
              : name
                  + " has a cycle time of "
                  + Phrases.figure(most, fastest)
                  + hours
                  + ", but the line needs "
                  + Phrases.figure(fastest, RoundingMode.CEILING));
    } else if (slowest.filter(cycle -> cycle.compareTo(fastest) < 0).isPresent()) {
      lines.add("in " + name + " the loads are too uneven for the window at any pace");
    } else if (slowest
        .filter(
            cycle ->
                cycle
                        .multiply(period.cycleTime().divisor().add(room))
                        .round(new MathContext(11))
                        .compareTo(least)
                    < 0)
        .isPresent()) {
      lines.add(
          "in "
              + name
              + " the line has too little to do: "
              + (inUnits
                  ? "it keeps its least load only from "
                      + BestPaces.units(
                          least
                              .divide(slowest.get(), new MathContext(11))
                              .setScale(0, RoundingMode.CEILING))
                  : "it keeps its least load only up to a cycle time of "
                      + Phrases.figure(slowest.get(), RoundingMode.FLOOR)));
    }
    stock =
        capacity.setScale(0, RoundingMode.FLOOR).subtract(needed).max(BigDecimal.ZERO).min(room);
  }

  /** Returns the cycle time below which a station, or one model at it, is overloaded. */
  private BigDecimal shortestCycle(Period period, PeriodReport report) {
    BigDecimal cycle = report.greatestLoad().divide(problem.load().high(), DIGITS);
    for (StationLoad station :
        problem.load().maxModel().isPresent() ? report.stations() : List.<StationLoad>of()) {
      BigDecimal share =
          problem.load().maxModel().orElseThrow().multiply(BigDecimal.valueOf(station.workers()));
      BigDecimal heaviest =
          station.modelLoads().entrySet().stream()
              .filter(
                  model -> period.mix().getOrDefault(model.getKey(), BigDecimal.ZERO).signum() > 0)
              .map(Map.Entry::getValue)
              .reduce(station.load(), BigDecimal::max);
      cycle = cycle.max(heaviest.divide(share, DIGITS));
    }
    return cycle;
  }

  private static BigDecimal wholeLots(Stock rules, BigDecimal units) {
    return units.subtract(units.remainder(BigDecimal.valueOf(rules.lot())));
  }
}
