package dev.reline.internal.formats.problem.builder;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/** Converts times to the unit of a draft's tasks. */
public final class Units {
  private Units() {}

  /**
   * Tasks of no stated unit are taken for seconds beside seconds; beside any other that is a fault.
   */
  public static BigDecimal convert(
      ProblemBuilder builder, BigDecimal value, Optional<ChronoUnit> unit, Supplier<String> place) {
    if (unit.isEmpty() || unit.equals(builder.unit)) {
      return value;
    }
    if (builder.unit.isEmpty()) {
      if (unit.get() == ChronoUnit.SECONDS) {
        builder.notes.add("the task times are taken to be seconds (see --time-unit)");
      } else {
        builder.faults.add(
            place.get(),
            "this time is in "
                + name(unit.get())
                + ", and the unit of the task times is not stated",
            Offer.timeUnits());
      }
      builder.unit = Optional.of(ChronoUnit.SECONDS);
    }
    return value
        .multiply(seconds(unit.get()))
        .divide(seconds(builder.unit.get()), MathContext.DECIMAL64);
  }

  /** Returns the available time that the options give a period, counted from 1. */
  public static BigDecimal available(ProblemBuilder builder, ReadOptions options, int period) {
    return convert(
        builder,
        options.availableTime().orElseThrow().at(period),
        options.availableUnit(),
        () -> "--available-time");
  }

  public static BigDecimal seconds(ChronoUnit unit) {
    return BigDecimal.valueOf(unit.getDuration().toMillis(), 3).stripTrailingZeros();
  }

  public static String name(ChronoUnit unit) {
    return unit == ChronoUnit.MILLIS ? "milliseconds" : unit.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the unit as {@code --time-unit} spells it. */
  public static String symbol(ChronoUnit unit) {
    return switch (unit) {
      case MILLIS -> "ms";
      case MINUTES -> "min";
      case HOURS -> "h";
      default -> "s";
    };
  }

  /** Returns the unit of a {@link #symbol}. */
  public static ChronoUnit of(String symbol) {
    return switch (symbol) {
      case "ms" -> ChronoUnit.MILLIS;
      case "min" -> ChronoUnit.MINUTES;
      case "h" -> ChronoUnit.HOURS;
      default -> ChronoUnit.SECONDS;
    };
  }
}
