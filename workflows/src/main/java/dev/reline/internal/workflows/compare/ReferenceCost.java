package dev.reline.internal.workflows.compare;

import dev.reline.result.Result;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What the plans of one problem are measured against.
 *
 * @param value the optimum, or else the highest lower bound
 * @param proven whether it is the optimum
 */
public record ReferenceCost(BigDecimal value, boolean proven) {
  /**
   * Pools what several solves of one problem established: one's bound may prove another's plan.
   *
   * @throws IllegalStateException if one solve's plan refutes another's bound or verdict
   */
  public static Optional<ReferenceCost> of(List<Result> results) {
    Optional<BigDecimal> best =
        results.stream().flatMap(result -> result.cost().stream()).min(Comparator.naturalOrder());
    Optional<BigDecimal> bound =
        results.stream()
            .flatMap(result -> result.lowerBound().stream())
            .max(Comparator.naturalOrder());
    boolean infeasible = results.stream().anyMatch(result -> result.status() == Status.INFEASIBLE);
    int order = best.isPresent() && bound.isPresent() ? bound.get().compareTo(best.get()) : -1;
    if (order > 0 || (infeasible && best.isPresent())) {
      throw new IllegalStateException(
          "on '"
              + results.get(0).problem().name()
              + "' a checked plan of cost "
              + best.orElseThrow()
              + " refutes another solve's bound or verdict");
    }
    return infeasible ? Optional.empty() : bound.map(value -> new ReferenceCost(value, order == 0));
  }

  /** Returns (cost - value) / max(|cost|, |value|), as for every gap, or 0 when they are equal. */
  public double gap(BigDecimal cost) {
    BigDecimal distance = cost.subtract(value);
    return distance.signum() == 0
        ? 0
        : distance.doubleValue() / cost.abs().max(value.abs()).doubleValue();
  }

  /** Returns {@code optimum} or {@code bound}. */
  public String kind() {
    return proven ? "optimum" : "bound";
  }
}
