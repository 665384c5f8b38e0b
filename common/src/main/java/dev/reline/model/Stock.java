package dev.reline.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How far the plant may build ahead of demand, or fall short of it. Units of all models count
 * alike.
 *
 * @param lot stock and shortage are planned in whole lots of so many units
 * @param today the units in stock today; any number
 * @param max by period: the most units at its end
 * @param holding paid for each unit in stock at the end of a period
 * @param shortage paid for each unit of demand that is lost; empty if none may be
 */
public record Stock(
    int lot, BigDecimal today, Series max, BigDecimal holding, Optional<BigDecimal> shortage) {
  /** Drops trailing zeros. The problem that takes the stock checks its values. */
  public Stock {
    today = Decimals.plain(today);
    holding = Decimals.plain(holding);
    shortage = shortage.map(Decimals::plain);
  }

  /** Returns rules with this lot, under which there is as yet neither stock nor shortage. */
  public static Stock ofLot(int lot) {
    return new Stock(lot, BigDecimal.ZERO, Series.ZERO, BigDecimal.ZERO, Optional.empty());
  }

  /** Returns these rules with another lot. */
  public Stock withLot(int lot) {
    return new Stock(lot, today, max, holding, shortage);
  }

  /** Returns these rules with other units in stock today. */
  public Stock withToday(BigDecimal today) {
    return new Stock(lot, today, max, holding, shortage);
  }

  /** Returns these rules with another most stock. */
  public Stock withMax(Series max) {
    return new Stock(lot, today, max, holding, shortage);
  }

  /** Returns these rules with another holding cost. */
  public Stock withHolding(BigDecimal holding) {
    return new Stock(lot, today, max, holding, shortage);
  }

  /** Returns these rules with a cost for each unit lost, which allows losing it. */
  public Stock withShortage(BigDecimal cost) {
    return new Stock(lot, today, max, holding, Optional.of(cost));
  }
}
