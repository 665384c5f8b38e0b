package dev.reline.internal.formats.problem;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.Allowances;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.model.Series;
import dev.reline.model.Stock;
import dev.reline.read.ReadOptions.Figure;
import dev.reline.result.Warning;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the rules on stock of the figures that are given, and chooses those that are not. */
public final class StockRules {
  /** A lot is about a period's demand over this: fine enough to matter, and quick to search. */
  private static final double LOTS_OF_DEMAND = 25;

  private static final double FEWEST_LOTS_OF_STOCK = 10;
  private static final double MOST_LOTS_OF_STOCK = 100;

  private StockRules() {}

  static void apply(ProblemBuilder builder) {
    Allowances given = builder.allowances;
    List<BigDecimal> demands =
        builder.periods.stream().flatMap(period -> period.cycleTime().demand().stream()).toList();
    boolean counted = !demands.isEmpty() && demands.size() == builder.periods.size();
    Optional<Figure> cause =
        Stream.of(Figure.MAX_STOCK, Figure.HOLDING_COST, Figure.SHORTAGE_COST)
            .filter(given.figures::containsKey)
            .findFirst();
    if (builder.stock.isEmpty()
        && cause.isEmpty()
        && !(counted && given.figures.containsKey(Figure.STOCK_TODAY))) {
      Stream.of(Figure.STOCK_TODAY, Figure.LOT)
          .filter(given.figures::containsKey)
          .forEach(
              figure ->
                  builder.warn(
                      Warning.Kind.UNUSED_DATA,
                      given.origin(figure) + " is not used, since no stock is planned"));
      return;
    }
    if (!counted) {
      cause.ifPresent(
          figure ->
              builder.faults.add(
                  given.origin(figure),
                  "with stock, every period needs a demand and an available time in place of a cycle time"));
      return;
    }
    Stock stock = builder.stock.orElse(Stock.ofLot(1));
    stock = given.value(Figure.STOCK_TODAY).map(stock::withToday).orElse(stock);
    stock = given.value(Figure.HOLDING_COST).map(stock::withHolding).orElse(stock);
    stock = given.value(Figure.SHORTAGE_COST).map(stock::withShortage).orElse(stock);
    stock = given.series(Figure.MAX_STOCK).map(stock::withMax).orElse(stock);
    if (stock.max().isZero()
        && given.figures.containsKey(Figure.HOLDING_COST)
        && !given.figures.containsKey(Figure.MAX_STOCK)) {
      stock = stock.withMax(Series.of(Collections.max(demands)));
      builder.notes.add(
          "the most stock is taken to be the greatest demand, "
              + stock.max().at(1).toPlainString()
              + " units (see --max-stock)");
    }
    Optional<BigDecimal> lot = given.value(Figure.LOT);
    if (lot.isPresent()) {
      stock =
          stock.withLot(
              FigureLimits.whole(
                  lot.get(), fault -> builder.faults.add(given.origin(Figure.LOT), fault)));
      builder.origin("stock.lot", given.origin(Figure.LOT));
    } else if (builder.stock.isEmpty()) {
      stock = stock.withLot(roundLot(demands, Collections.max(stock.max().values()).doubleValue()));
      builder.notes.add(
          "stock and shortage are planned in lots of " + stock.lot() + " units (see --lot)");
    }
    builder.stock = Optional.of(stock);
  }

  /** Returns one of 1, 2, 5, 10, 20, 50 and so on. */
  public static int roundLot(List<BigDecimal> demands, double mostStock) {
    DoubleSummaryStatistics demand =
        demands.stream().mapToDouble(BigDecimal::doubleValue).summaryStatistics();
    double aim =
        Math.min(
            demand.getAverage() / LOTS_OF_DEMAND,
            mostStock > 0 ? mostStock / FEWEST_LOTS_OF_STOCK : Double.MAX_VALUE);
    double least = Math.max(mostStock / MOST_LOTS_OF_STOCK, demand.getMax() / Limits.DEMAND_LOTS);
    int lot = 1;
    for (int step = 0; lot < Integer.MAX_VALUE / 5; step++) {
      int next = step % 3 == 1 ? lot * 5 / 2 : lot * 2;
      if (next > aim && lot >= least) {
        break;
      }
      lot = next;
    }
    return lot;
  }
}
