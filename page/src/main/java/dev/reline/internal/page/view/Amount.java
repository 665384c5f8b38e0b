package dev.reline.internal.page.view;

import dev.reline.internal.formats.report.Figures;
import java.math.BigDecimal;

/** A figure to draw, and the same as the report prints it, so that a browser rounds nothing. */
public record Amount(BigDecimal value, String text) {
  static Amount money(BigDecimal value) {
    return new Amount(value, Figures.money(value));
  }

  /** Returns a change of cost, with its sign. */
  public static Amount change(BigDecimal value) {
    return new Amount(value, (value.signum() > 0 ? "+" : "") + Figures.money(value));
  }

  static Amount time(BigDecimal value) {
    return new Amount(value, Figures.time(value));
  }
}
