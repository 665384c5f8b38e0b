package dev.reline.result;

import java.math.BigDecimal;

/**
 * A cost by kind. The parts are signed, and add up to the total.
 *
 * @param opening paid for stations opened
 * @param closing refunds for stations closed; never positive
 * @param purchase paid for stations bought
 * @param recoverable paid on opening, less what closing returned
 * @param wages paid for open stations
 * @param moves paid for tasks moved, and for tasks taught to added workers
 * @param parallel paid for workers beyond a station's first
 * @param rules what the plant's own rules charge
 */
public record CostBreakdown(
    BigDecimal opening,
    BigDecimal closing,
    BigDecimal purchase,
    BigDecimal recoverable,
    BigDecimal wages,
    BigDecimal moves,
    BigDecimal parallel,
    BigDecimal rules) {
  /** No cost. */
  public static final CostBreakdown ZERO =
      new CostBreakdown(
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO);

  /** Makes the cost of a line with one worker a station, and no rules of the plant. */
  public CostBreakdown(
      BigDecimal opening,
      BigDecimal closing,
      BigDecimal purchase,
      BigDecimal recoverable,
      BigDecimal wages,
      BigDecimal moves) {
    this(opening, closing, purchase, recoverable, wages, moves, BigDecimal.ZERO, BigDecimal.ZERO);
  }

  /** Returns the sum of the parts. */
  public BigDecimal total() {
    return opening
        .add(closing)
        .add(purchase)
        .add(recoverable)
        .add(wages)
        .add(moves)
        .add(parallel)
        .add(rules);
  }

  /** Returns the sum of both costs, kind by kind. */
  public CostBreakdown plus(CostBreakdown other) {
    return new CostBreakdown(
        opening.add(other.opening),
        closing.add(other.closing),
        purchase.add(other.purchase),
        recoverable.add(other.recoverable),
        wages.add(other.wages),
        moves.add(other.moves),
        parallel.add(other.parallel),
        rules.add(other.rules));
  }
}
