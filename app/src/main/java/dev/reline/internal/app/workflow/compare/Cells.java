package dev.reline.internal.app.workflow.compare;

import dev.reline.internal.formats.report.Figures;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** The figures of a comparison as people read them. A missing one is a dash. */
final class Cells {
  static final String NONE = "-";

  /** Marks a gap that is not measured against a proven optimum. */
  static final String MARK = "*";

  private Cells() {}

  static String word(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  static String money(Optional<BigDecimal> amount) {
    return amount.map(Figures::money).orElse(NONE);
  }

  static String gap(Optional<Double> share, boolean toOptimum) {
    return share.map(value -> Figures.gap(value) + (toOptimum ? "" : MARK)).orElse(NONE);
  }

  static String seconds(Optional<Duration> time) {
    return time.map(value -> String.format(Locale.ROOT, "%.2f", value.toMillis() / 1e3))
        .orElse(NONE);
  }
}
