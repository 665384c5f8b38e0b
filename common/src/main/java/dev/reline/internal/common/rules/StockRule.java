package dev.reline.internal.common.rules;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.text.Phrases;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stock;
import dev.reline.result.Remedy;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A period ends with no more than the most units in stock. */
record StockRule(Problem problem) implements Rule {
  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.STOCK;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    return problem.stock().map(this::moreRoom).orElse(List.of());
  }

  /** Room for today's stock and for the greatest demand is as much as a planner would hold. */
  private List<Relaxation> moreRoom(Stock stock) {
    BigDecimal lot = BigDecimal.valueOf(stock.lot());
    BigDecimal least = Collections.min(stock.max().values());
    BigDecimal useful =
        problem.periods().stream()
            .map(period -> period.cycleTime().divisor())
            .reduce(BigDecimal.ZERO, BigDecimal::max)
            .add(stock.today())
            .divide(lot, 0, RoundingMode.CEILING)
            .min(BigDecimal.valueOf(Limits.STOCK_LOTS));
    return Relaxation.raising(
        stock.max().values().size() == 1
            ? "at most " + Phrases.exact(least) + " units may be in stock"
            : "the stock is limited",
        least.divide(lot, 0, RoundingMode.FLOOR).multiply(lot),
        useful.multiply(lot),
        lot,
        (variant, units) ->
            variant.stock =
                Optional.of(
                    stock.withMax(
                        new Series(stock.max().values().stream().map(units::max).toList()))),
        units -> "hold up to " + Phrases.exact(units) + " units in stock (Max stock)");
  }
}
