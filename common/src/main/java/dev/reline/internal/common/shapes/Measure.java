package dev.reline.internal.common.shapes;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/** What a station capacity measures, in the words and figures of the rule that stated it. */
public interface Measure {
  /** As a station: whichever holds the most. */
  int ANY_STATION = 0;

  /** Returns its name, such as "load", "load of model Lux" or "strain". */
  String name();

  /** Returns the whole units that make one of the user's. */
  BigDecimal steps();

  /** Returns the upper end as the user stated it, before any rounding to whole units. */
  BigDecimal high(int station, int workers);

  /** Returns the lower end for one worker likewise. */
  default BigDecimal low() {
    return BigDecimal.ZERO;
  }

  /** Words a figure, such as "7 of strain". */
  default String quantity(String figure) {
    return figure;
  }

  /** Where a station takes only one of the tasks, returns what they must do, as "keep apart". */
  default Optional<String> exclusion() {
    return Optional.empty();
  }

  /** Returns whole units in the user's; a fraction is rounded to 16 digits. */
  default BigDecimal figure(long units) {
    return BigDecimal.valueOf(units).divide(steps(), MathContext.DECIMAL64);
  }
}
