package dev.reline.internal.workflows.strategies;

import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.result.Evaluation;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What a strategy came to.
 *
 * @param result its plan at the true costs, with the bound that holds for every plan
 * @param reason why there is no plan; empty if there is one
 */
public record StrategyOutcome(
    Strategy strategy, Optional<Result> result, Parts parts, String reason) {
  public Optional<BigDecimal> cost() {
    return evaluation().map(checked -> checked.cost().total());
  }

  public Optional<Evaluation> evaluation() {
    return result.flatMap(Result::evaluation);
  }

  /** Returns how many times a task changes station. */
  public Optional<Integer> moves() {
    return evaluation().map(PlanFacts::moves);
  }
}
