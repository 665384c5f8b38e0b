package dev.reline.internal.formats.report;

import dev.reline.result.CostBreakdown;
import dev.reline.result.Evaluation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of cost, in the order in which every output lists them. */
public enum CostKind {
  OPENING("Opening"),
  CLOSING("Closing refunds"),
  PURCHASE("Purchase"),
  RECOVERABLE("Recoverable"),
  WAGES("Wages"),
  MOVES("Moves"),
  PARALLEL("Extra workers"),
  SHIFTS("Shift patterns"),
  HOLDING("Holding stock"),
  SHORTAGE("Units short"),
  EQUIPMENT("Equipment"),
  DEVIATION("Not as agreed"),
  RULES("Plant rules");

  private final String label;

  CostKind(String label) {
    this.label = label;
  }

  /** Returns the kinds that are not zero in every period. */
  public static List<CostKind> occurringIn(Evaluation evaluation) {
    return Stream.of(values())
        .filter(
            kind ->
                evaluation.periods().stream()
                    .anyMatch(period -> kind.of(period.cost()).signum() != 0))
        .toList();
  }

  public String label() {
    return label;
  }

  /** Returns its key in a plan file. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public BigDecimal of(CostBreakdown cost) {
    return switch (this) {
      case OPENING -> cost.opening();
      case CLOSING -> cost.closing();
      case PURCHASE -> cost.purchase();
      case RECOVERABLE -> cost.recoverable();
      case WAGES -> cost.wages();
      case MOVES -> cost.moves();
      case PARALLEL -> cost.parallel();
      case SHIFTS -> cost.shifts();
      case HOLDING -> cost.holding();
      case SHORTAGE -> cost.shortage();
      case EQUIPMENT -> cost.equipment();
      case DEVIATION -> cost.deviation();
      case RULES -> cost.rules();
    };
  }
}
