package dev.reline.result;

import java.math.BigDecimal;

/**
 * A cost by kind. The parts are signed, and add up to the total.
 *
 * @param opening paid for stations opened
 * @param closing refunds for stations closed; never positive
 * @param purchase paid for stations bought
 * @param recoverable paid on opening, less what closing returned
 * @param wages paid for open stations, before a shift pattern's factor
 * @param moves paid for tasks moved, and for tasks taught to added workers
 * @param parallel paid for workers beyond a station's first
 * @param rules what the plant's own rules charge
 * @param shifts what shift patterns add to the wages or take off them, and their own costs
 * @param holding paid for units in stock
 * @param shortage paid for demand lost
 * @param equipment paid to buy, install and run equipment
 * @param deviation paid for tasks that stand elsewhere than agreed
 */
public record CostBreakdown(
    BigDecimal opening,
    BigDecimal closing,
    BigDecimal purchase,
    BigDecimal recoverable,
    BigDecimal wages,
    BigDecimal moves,
    BigDecimal parallel,
    BigDecimal rules,
    BigDecimal shifts,
    BigDecimal holding,
    BigDecimal shortage,
    BigDecimal equipment,
    BigDecimal deviation) {
  /** No cost. */
  public static final CostBreakdown ZERO =
      new CostBreakdown(
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO,
          BigDecimal.ZERO);

  /** Makes a cost with no shift patterns, stock, equipment or agreed plan. */
  public CostBreakdown(
      BigDecimal opening,
      BigDecimal closing,
      BigDecimal purchase,
      BigDecimal recoverable,
      BigDecimal wages,
      BigDecimal moves,
      BigDecimal parallel,
      BigDecimal rules) {
    this(
        opening,
        closing,
        purchase,
        recoverable,
        wages,
        moves,
        parallel,
        rules,
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        BigDecimal.ZERO,
        BigDecimal.ZERO);
  }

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
        .add(rules)
        .add(shifts)
        .add(holding)
        .add(shortage)
        .add(equipment)
        .add(deviation);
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
        rules.add(other.rules),
        shifts.add(other.shifts),
        holding.add(other.holding),
        shortage.add(other.shortage),
        equipment.add(other.equipment),
        deviation.add(other.deviation));
  }
}
