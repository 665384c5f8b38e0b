package dev.reline.internal.formats.report;

import dev.reline.result.Charge;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.Training;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;

/** How one report writes its figures: every amount exact and with the same decimals, and units. */
final class Notation {
  final String currency;
  final String timeUnit;
  final int decimals;

  Notation(Result result, ReportContext context) {
    currency = context.currency();
    timeUnit = context.timeUnit();
    List<PeriodReport> periods = result.evaluation().map(Evaluation::periods).orElse(List.of());
    decimals =
        Stream.of(
                periods.stream().flatMap(Notation::amounts),
                result.evaluation().stream()
                    .flatMap(plan -> plan.charges().stream())
                    .map(Charge::cost),
                result.lowerBound().stream(),
                context.rivals().stream().flatMap(way -> way.cost().stream()))
            .flatMap(amounts -> amounts)
            .mapToInt(Figures::moneyDecimals)
            .max()
            .orElse(0);
  }

  /**
   * Returns an amount without its currency. One that needs more decimals than the rest gets them.
   */
  String money(BigDecimal amount) {
    return amount
        .setScale(Math.max(decimals, Figures.moneyDecimals(amount)), RoundingMode.UNNECESSARY)
        .toPlainString();
  }

  String inCurrency(BigDecimal amount) {
    return money(amount) + (currency.isEmpty() ? "" : "\u00a0" + currency);
  }

  /** Returns an amount for a headline, where its currency is set smaller. */
  Html headline(BigDecimal amount) {
    return Html.of(money(amount), currency.isEmpty() ? "" : Html.tag("span.unit", " ", currency));
  }

  String moneyHeading(String heading) {
    return heading(heading, currency);
  }

  String timeHeading(String heading) {
    return heading(heading, timeUnit);
  }

  private static String heading(String heading, String unit) {
    return unit.isEmpty() ? heading : heading + " (" + unit + ")";
  }

  private static Stream<BigDecimal> amounts(PeriodReport period) {
    return Stream.of(
            Stream.of(CostKind.values()).map(kind -> kind.of(period.cost())),
            period.moves().stream().map(Move::cost),
            period.training().stream().map(Training::cost))
        .flatMap(amounts -> amounts);
  }
}
