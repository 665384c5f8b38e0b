package dev.reline.internal.common.horizon;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.PacePath;
import dev.reline.model.CycleTime;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.result.Evaluation;
import dev.reline.result.Production;
import dev.reline.result.Violation;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Shift patterns and stock, for those who plan lines and paces apart. */
public final class Pacing {
  /** The rules that depend on how fast a line runs. */
  public static final Set<Violation.Rule> OF_PACE =
      Set.of(Violation.Rule.PACE, Violation.Rule.LOAD, Violation.Rule.MODEL_LOAD);

  private Pacing() {}

  /** Tells whether a plan of the problem states its paces. */
  public static boolean isChosen(Problem problem) {
    return !problem.shifts().isEmpty() || problem.stock().isPresent();
  }

  /** Returns a plan's lines at their cheapest paces, checked, if any paces make them valid. */
  public static Optional<Evaluation> best(Problem problem, Plan lines) {
    Checker checker = new Checker(problem);
    Evaluation given = checker.check(lines);
    if (!isChosen(problem)
        || !given.violations().stream().allMatch(broken -> OF_PACE.contains(broken.rule()))) {
      return Optional.of(given).filter(Evaluation::valid);
    }
    return cheapest(problem, lines).map(checker::check).filter(Evaluation::valid);
  }

  /** Does the same, unchecked, for lines that break no rule but those {@link #OF_PACE}. */
  public static Optional<Plan> cheapest(Problem problem, Plan lines) {
    CompiledProblem compiled = new CompiledProblem(problem);
    return PacePath.best(compiled, compiled.encode(lines).lines())
        .map(schedule -> compiled.decode(schedule).periods())
        .map(
            paced ->
                new Plan(
                    IntStream.range(0, paced.size())
                        .mapToObj(t -> lines.periods().get(t).withPace(paced.get(t).pace()))
                        .toList()));
  }

  /**
   * Returns the problem in which only the line may change. Each period works today's pattern, if it
   * may; no demand is lost, and no stock is held but what is left of today's.
   */
  public static Problem unchanged(Problem problem) {
    List<Period> periods =
        problem.periods().stream()
            .map(
                period ->
                    problem
                        .shiftToday()
                        .filter(problem.shiftsOf(period)::contains)
                        .map(shift -> period.withShifts(List.of(shift.name())))
                        .orElse(period))
            .toList();
    return problem.toBuilder()
        .periods(periods)
        .stock(problem.stock().map(stock -> drawnDown(stock, periods)))
        .build();
  }

  /** Returns the pace of the first period, where it is to stay as it is as far as it can. */
  public static Pace usual(Problem problem) {
    Problem first = unchanged(Horizon.slice(problem, 0, 1));
    return new Pace(
        first.shiftsOf(first.periods().get(0)).stream().findFirst().map(Shift::name),
        first.stock().map(stock -> stock.max().at(1)).orElse(BigDecimal.ZERO),
        BigDecimal.ZERO);
  }

  /**
   * Returns a problem of one period with neither patterns nor stock, at the cycle time of a period
   * that was checked.
   */
  public static Problem fixed(Problem period, Production worked) {
    Period only = period.periods().get(0);
    BigDecimal factor =
        period.shifts().stream()
            .filter(shift -> worked.pace().shift().equals(Optional.of(shift.name())))
            .map(Shift::time)
            .findAny()
            .orElse(BigDecimal.ONE);
    CycleTime cycle = new CycleTime(only.cycleTime().time().multiply(factor), worked.built());
    return period.toBuilder()
        .shifts(List.of())
        .stock(Optional.empty())
        .periods(List.of(only.withShifts(List.of()).withCycleTime(cycle)))
        .build();
  }

  /** Returns the first period likewise, at its {@link #usual} pace. */
  public static Problem fixed(Problem period) {
    Plan bare = new Plan(List.of(new Plan.Layout(List.of(), usual(period))));
    return isChosen(period)
        ? fixed(period, new Checker(period).check(bare).periods().get(0).production())
        : period;
  }

  /** A period must build something, so stock that outlasts its demand grows to whole lots. */
  private static Stock drawnDown(Stock stock, List<Period> periods) {
    BigDecimal lot = BigDecimal.valueOf(stock.lot());
    List<BigDecimal> most = new ArrayList<>();
    BigDecimal left = stock.today();
    for (Period period : periods) {
      BigDecimal over = left.subtract(period.cycleTime().divisor());
      BigDecimal lots = over.divide(lot, 0, RoundingMode.FLOOR).add(BigDecimal.ONE);
      left = lots.max(BigDecimal.ZERO).multiply(lot).min(stock.max().at(most.size() + 1));
      most.add(left);
    }
    return new Stock(
        stock.lot(), stock.today(), new Series(most), stock.holding(), Optional.empty());
  }
}
