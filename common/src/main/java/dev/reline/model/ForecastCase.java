package dev.reline.model;

import java.math.BigDecimal;

/**
 * One of several forecasts that may come true.
 *
 * @param name unique among the cases, such as "High"
 * @param weight how likely it is, beside the weights of the others; above 0
 * @param problem the problem under this forecast
 */
public record ForecastCase(String name, BigDecimal weight, Problem problem) {
  /** Drops trailing zeros. */
  public ForecastCase {
    weight = Decimals.plain(weight);
  }

  /** Returns a case of weight 1. */
  public static ForecastCase of(String name, Problem problem) {
    return new ForecastCase(name, BigDecimal.ONE, problem);
  }

  /** Returns this case with another weight. */
  public ForecastCase withWeight(BigDecimal weight) {
    return new ForecastCase(name, weight, problem);
  }
}
