package dev.reline.internal.workflows.batch;

import dev.reline.internal.workflows.compare.ReferenceCost;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What came of one problem.
 *
 * @param verdict where it stands
 * @param reason why it did not succeed, or the empty string
 * @param cost the cost of its plan, if that plan is current
 * @param lowerBound a cost that no plan undercuts
 * @param elapsed the time that its solves took
 * @param heuristic the heuristic's result, if a comparison was asked for
 * @param deviations how many placings differ from the agreed plan, if there is one
 * @param notes how its file was read
 * @param warnings what reading and solving it warned of
 */
public record BatchOutcome(
    BatchStatus verdict,
    String reason,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> lowerBound,
    Duration elapsed,
    Optional<Heuristic> heuristic,
    Optional<Integer> deviations,
    List<String> notes,
    List<String> warnings) {
  /** The cost of the heuristic's plan, and what it is measured against. */
  public record Heuristic(BigDecimal cost, ReferenceCost reference) {
    public double gap() {
      return reference.gap(cost);
    }
  }

  static BatchOutcome without(BatchStatus verdict, String reason) {
    return new BatchOutcome(
        verdict,
        reason,
        Optional.empty(),
        Optional.empty(),
        Duration.ZERO,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        List.of());
  }

  static BatchOutcome failed(String reason) {
    return without(BatchStatus.FAILED, reason);
  }

  BatchOutcome warned(String warning) {
    List<String> all = Stream.concat(Stream.of(warning), warnings.stream()).toList();
    return new BatchOutcome(
        verdict, reason, cost, lowerBound, elapsed, heuristic, deviations, notes, all);
  }

  /** Returns the gap between the cost and the bound. */
  public Optional<Double> gap() {
    return cost.flatMap(
        value -> lowerBound.map(bound -> new ReferenceCost(bound, false).gap(value)));
  }
}
