package dev.reline.result;

import dev.reline.model.ForecastCase;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * One decision for several forecasts: a plan for each, in which the first lines are the same.
 *
 * @param status what is established of the hedged plan
 * @param commit how many periods have the same stations, workers and tasks in all plans
 * @param cases in the order in which they were given
 * @param lowerBound a weighted mean cost that no hedged plan undercuts
 * @param reason why there is no hedged plan, and what change would give one
 * @param warnings what the user should know besides
 */
public record HedgeResult(
    Status status,
    int commit,
    List<Outcome> cases,
    Optional<BigDecimal> lowerBound,
    Optional<String> reason,
    List<String> warnings) {
  /** Copies the lists. */
  public HedgeResult {
    cases = List.copyOf(cases);
    warnings = List.copyOf(warnings);
  }

  /**
   * What happens if one case comes true. Each cost is that of the best plan found, if one was.
   *
   * @param forecast the case
   * @param hedged its plan from the committed lines, which is an ordinary plan of its problem
   * @param foreseen its cost had it been known in advance
   * @param afterMiddle its cost after building the first lines of the middle case's own plan
   * @param afterHighest its cost after building those of the highest case's own plan
   */
  public record Outcome(
      ForecastCase forecast,
      Result hedged,
      Optional<BigDecimal> foreseen,
      Optional<BigDecimal> afterMiddle,
      Optional<BigDecimal> afterHighest) {}

  /** Returns the weighted mean of the plans' costs, to two decimals. */
  public Optional<BigDecimal> cost() {
    return mean(outcome -> outcome.hedged().cost());
  }

  /** Returns the weighted mean of a cost to two decimals, if every case has that cost. */
  public Optional<BigDecimal> mean(Function<Outcome, Optional<BigDecimal>> cost) {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal weights = BigDecimal.ZERO;
    for (Outcome outcome : cases) {
      Optional<BigDecimal> one = cost.apply(outcome);
      if (one.isEmpty()) {
        return Optional.empty();
      }
      sum = sum.add(one.get().multiply(outcome.forecast().weight()));
      weights = weights.add(outcome.forecast().weight());
    }
    return Optional.of(sum.divide(weights, 2, RoundingMode.HALF_UP));
  }

  /** Returns what knowing the true case in advance would save on average. */
  public Optional<BigDecimal> valueOfPerfectForecast() {
    return cost().flatMap(cost -> mean(Outcome::foreseen).map(cost::subtract));
  }

  /** Returns the gap between cost and bound, as {@link Result#gap} does. */
  public OptionalDouble gap() {
    return status == Status.OPTIMAL ? OptionalDouble.of(0) : Result.gap(cost(), lowerBound);
  }
}
