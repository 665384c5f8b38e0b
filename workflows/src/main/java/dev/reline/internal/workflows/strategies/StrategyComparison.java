package dev.reline.internal.workflows.strategies;

import dev.reline.internal.formats.report.Figures;
import dev.reline.model.Problem;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The strategies side by side.
 *
 * @param window the periods that the rolling strategy sees
 * @param status what is established about the problem itself
 * @param outcomes one for each strategy, in their order
 */
public record StrategyComparison(
    Problem problem,
    int window,
    Status status,
    List<StrategyOutcome> outcomes,
    List<String> warnings) {
  public StrategyOutcome of(Strategy strategy) {
    return outcomes.stream()
        .filter(outcome -> outcome.strategy() == strategy)
        .findFirst()
        .orElseThrow();
  }

  /** Returns what looking ahead saves against an outcome, if both have a plan. */
  public Optional<BigDecimal> saving(StrategyOutcome other) {
    return other.cost().flatMap(cost -> of(Strategy.LOOKAHEAD).cost().map(cost::subtract));
  }

  /** Returns the saving over the larger of the two costs, signs aside, as a gap is defined. */
  public Optional<Double> savingShare(StrategyOutcome other) {
    return other
        .cost()
        .flatMap(cost -> of(Strategy.LOOKAHEAD).cost().map(best -> Figures.share(cost, best)));
  }
}
