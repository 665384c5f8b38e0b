package dev.reline.internal.formats.problem.builder;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file and the options say of overtime, shifts and stock, in a plant's own terms. */
public final class Allowances {
  /** Each with the cell or the option that it came from. */
  public final Map<Figure, Series> figures = new EnumMap<>(Figure.class);

  public final Map<Figure, String> origins = new EnumMap<>(Figure.class);

  /** By period: the most overtime in the unit of the tasks, where no share is given. */
  public Optional<Series> overtimeHours = Optional.empty();

  /** By period: the most shifts. */
  public Optional<Series> mostShifts = Optional.empty();

  public Optional<Series> series(Figure figure) {
    return Optional.ofNullable(figures.get(figure));
  }

  public Optional<BigDecimal> value(Figure figure) {
    return series(figure).map(series -> series.at(1));
  }

  public String origin(Figure figure) {
    return origins.getOrDefault(figure, "");
  }

  /** Takes over what the file of a forecast says. */
  public void addAll(Allowances other) {
    figures.putAll(other.figures);
    origins.putAll(other.origins);
    overtimeHours = other.overtimeHours.or(() -> overtimeHours);
    mostShifts = other.mostShifts.or(() -> mostShifts);
  }

  /** Changes every figure that goes by period. */
  public void replaceByPeriod(UnaryOperator<Series> change) {
    Stream.of(Figure.OVERTIME, Figure.MAX_STOCK)
        .forEach(figure -> figures.computeIfPresent(figure, (key, series) -> change.apply(series)));
    overtimeHours = overtimeHours.map(change);
    mostShifts = mostShifts.map(change);
  }

  /** Returns the factor on wages of a factor on time; the premium is paid on the extra time. */
  public static BigDecimal wage(BigDecimal time, BigDecimal premium) {
    return time.add(
        premium.multiply(
            time.compareTo(BigDecimal.ONE) > 0 ? time.subtract(BigDecimal.ONE) : time));
  }

  /** Returns the note that says what the patterns came to. */
  public static String describe(List<Shift> shifts) {
    return "the shift patterns are "
        + shifts.stream()
            .map(
                shift ->
                    Faults.quote(shift.name())
                        + " (time x"
                        + shift.time().toPlainString()
                        + ", wages x"
                        + shift.wage().toPlainString()
                        + ")")
            .collect(Collectors.joining(", "));
  }
}
