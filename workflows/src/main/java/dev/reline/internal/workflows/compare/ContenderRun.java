package dev.reline.internal.workflows.compare;

import dev.reline.result.Run;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * One solve of a comparison, without its plan.
 *
 * @param problem the problem's label
 * @param tasks its number of tasks
 * @param periods its number of periods
 * @param contender what solved it
 * @param status what this solve established by itself
 * @param cost the cost of its plan
 * @param lowerBound its own bound
 * @param reference what all solves of the problem established together
 * @param run its seed and times
 * @param mip the size and strength of the paper's model, if this solve used it
 * @param history how it came by its plan
 */
public record ContenderRun(
    String problem,
    int tasks,
    int periods,
    Contender contender,
    Status status,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> lowerBound,
    Optional<ReferenceCost> reference,
    Run run,
    Optional<Mip> mip,
    RunHistory history) {
  /** Variables before and after reduction, and the value of the linear relaxation. */
  public record Mip(
      long variables, Optional<Long> reducedVariables, Optional<BigDecimal> lpValue) {}

  /** Returns the plan's gap to the optimum, or to the best bound where none is proven. */
  public Optional<Double> gap() {
    return cost.flatMap(value -> reference.map(known -> known.gap(value)));
  }

  public boolean optimumKnown() {
    return reference.filter(ReferenceCost::proven).isPresent();
  }

  /**
   * Returns the gap of the linear relaxation to the optimum, or to this plan where none is proven.
   */
  public Optional<Double> lpGap() {
    Optional<BigDecimal> upper = optimumKnown() ? reference.map(ReferenceCost::value) : cost;
    return mip.flatMap(Mip::lpValue)
        .flatMap(lp -> upper.map(value -> Math.max(0, new ReferenceCost(lp, false).gap(value))));
  }
}
