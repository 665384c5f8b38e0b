package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The available time of each period: from the options, a column, or a figure stated once. */
final class WorkingTime {
  /** An available time with the label that names its unit. */
  record Stated(Header header, Spot spot) {
    String label() {
      return header.titleWithUnit(spot.column());
    }
  }

  private final Reading reading;
  private final Header header;
  private final int demand;
  private final List<Row> rows;
  private final Optional<Stated> elsewhere;
  private final int column;
  private final int days;
  private final int shifts;

  WorkingTime(
      Reading reading, Header header, int demand, List<Row> rows, Optional<Stated> elsewhere) {
    this.reading = reading;
    this.header = header;
    this.demand = demand;
    this.rows = rows;
    this.elsewhere = elsewhere.filter(stated -> !header.isGiven(Role.AVAILABLE));
    List<Integer> named = header.columns(Role.AVAILABLE);
    List<Integer> columns =
        (named.isEmpty() && !header.isGiven(Role.AVAILABLE)
                ? header.where(
                    other ->
                        header.role(other) == Role.UNKNOWN
                            && header.title(other).length() > 2
                            && header.label(other).unit().isPresent()
                            && header.label(other).consistsOf())
                : named)
            .stream()
                .filter(other -> rows.stream().anyMatch(row -> !row.cell(other).isEmpty()))
                .toList();
    List<Integer> wholePeriod =
        columns.stream().filter(other -> !isPartial(header.label(other))).toList();
    List<Integer> rivals = wholePeriod.isEmpty() ? columns : wholePeriod;
    if (rivals.size() > 1 && demand >= 0 && reading.options.availableTime().isEmpty()) {
      throw reading.ambiguous(header, Role.AVAILABLE, rivals);
    }
    column = rivals.isEmpty() ? -1 : rivals.get(0);
    days =
        header
            .first(other -> header.role(other) == Role.OTHER && header.label(other).has(Word.DAYS))
            .orElse(-1);
    shifts =
        header
            .first(
                other -> header.role(other) == Role.OTHER && header.label(other).has(Word.SHIFTS))
            .orElse(-1);
  }

  boolean isKnown(Row row) {
    return reading.options.availableTime().isPresent() || stated(row).isPresent();
  }

  String place(Row row) {
    return reading.options.availableTime().isPresent()
        ? "--available-time"
        : stated(row).map(stated -> stated.spot().place()).orElse("");
  }

  /** Records the cells that the available times came from. */
  void account(CellLedger.Layout layout) {
    if (demand < 0 || reading.options.availableTime().isPresent()) {
      return;
    }
    rows.stream()
        .flatMap(row -> stated(row).stream())
        .findFirst()
        .ifPresent(
            stated -> {
              List<Integer> columns =
                  Stream.concat(Stream.of(column), factors(stated).stream())
                      .filter(used -> used >= 0)
                      .toList();
              columns.forEach(used -> layout.roles.put(used, Role.AVAILABLE.option()));
              reading.ledger.take(header, layout.rows, columns);
              if (column < 0) {
                reading.ledger.take(
                    stated.header(),
                    stated.header().rows().stream()
                        .limit(
                            stated.label().equals(stated.header().title(stated.spot().column()))
                                ? 1
                                : 2)
                        .toList(),
                    List.of(stated.spot().column()));
              }
            });
  }

  String describe() {
    if (demand < 0 || reading.options.availableTime().isPresent()) {
      return demand >= 0 && days >= 0
          ? "; --available-time is for a whole period, not multiplied by " + header.describe(days)
          : "";
    }
    return stated(rows.get(0))
        .map(
            stated ->
                ", available time "
                    + (column >= 0 ? header.describe(column) : "at " + stated.spot().place())
                    + factors(stated).stream()
                        .filter(factor -> factor >= 0)
                        .map(factor -> " times " + header.describe(factor))
                        .collect(Collectors.joining()))
        .orElse("");
  }

  /** Returns the available time of the period at this index, in the unit of the tasks. */
  BigDecimal of(Row row, int index) {
    if (reading.options.availableTime().isPresent()) {
      return Units.available(reading.builder, reading.options, index + 1);
    }
    if (column < 0 && elsewhere.isEmpty()) {
      throw reading.builder.faults.fatal(
          header.place(),
          "there is a demand but no available time; give --available-time",
          List.of(Offer.ofFigure("--available-time")));
    }
    Stated stated = stated(row).orElseGet(() -> new Stated(header, header.spot(row, column)));
    reading.numbers.beginColumn(header.spots(rows.subList(0, Math.min(rows.size(), 50)), column));
    BigDecimal time = reading.times.periodTime(stated.spot(), stated.label(), true);
    for (int factor : factors(stated)) {
      if (factor < 0) {
        throw reading.builder.faults.fatal(
            stated.spot().place(),
            Faults.quote(stated.label())
                + " is the time of a day or a shift, but the demand is that of a period; add a column of working days, or give --available-time for a whole period",
            List.of(Offer.ofFigure("--available-time")));
      }
      time = time.multiply(reading.numbers.count(header.spot(row, factor)));
    }
    return time;
  }

  /** Returns the columns that turn the time of a day or a shift into that of the demand's span. */
  private List<Integer> factors(Stated stated) {
    Label label = Label.of(stated.label());
    Label span = header.label(demand);
    List<Integer> factors = new ArrayList<>();
    if (label.mentions(Word.PER_SHIFT) && !span.mentions(Word.PER_SHIFT) && shifts >= 0) {
      factors.add(shifts);
    }
    boolean daily =
        header.columns(Role.PERIOD).stream()
            .anyMatch(period -> header.label(period).is(Word.PER_DAY));
    boolean longer = days >= 0 || span.has(Word.PERIOD) || (rows.size() > 1 && factors.isEmpty());
    if (isPartial(label) && !isPartial(span) && !daily && longer) {
      factors.add(days);
    }
    return factors;
  }

  private static boolean isPartial(Label label) {
    return label.mentions(Word.PER_DAY) || label.mentions(Word.PER_SHIFT);
  }

  /** A column that is filled in its first row alone holds for every period. */
  private Optional<Stated> stated(Row row) {
    if (column < 0) {
      return elsewhere;
    }
    boolean once =
        !reading.own && rows.stream().skip(1).allMatch(other -> other.cell(column).isEmpty());
    return Optional.of(new Stated(header, header.spot(once ? rows.get(0) : row, column)))
        .filter(stated -> !stated.spot().isEmpty());
  }
}
