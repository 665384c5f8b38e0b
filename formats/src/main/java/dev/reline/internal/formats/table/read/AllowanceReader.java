package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;

import dev.reline.internal.formats.problem.builder.Allowances;
import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads what a forecast allows by period: overtime, shifts and stock. */
record AllowanceReader(Reading reading, PeriodTable table) {
  void read() {
    Allowances allowances = reading.builder.allowances;
    Field stock = table.column(Role.MAX_STOCK);
    if (stock.exists()) {
      Overrides.apply(
          Map.of(Figure.MAX_STOCK, series(stock, reading.numbers::count, BigDecimal.ZERO)),
          figure -> stock.spot(table.rows.get(0)).place(),
          reading.builder);
    }
    Field shifts = table.column(Role.SHIFTS);
    if (countsShifts()) {
      allowances.mostShifts = Optional.of(series(shifts, reading.numbers::count, BigDecimal.ONE));
    }
    Field overtime = table.column(Role.OVERTIME);
    if (overtime.exists()) {
      boolean partial =
          overtime.label.mentions(Word.PER_DAY) || overtime.label.mentions(Word.PER_SHIFT);
      Function<Spot, BigDecimal> times =
          spot ->
              table.factors.stream()
                  .filter(factor -> partial)
                  .map(factor -> reading.numbers.count(factor.spot(spot.row())))
                  .reduce(BigDecimal.ONE, BigDecimal::multiply);
      overtime(reading, overtime.spots(table.rows), overtime.title, table.available.title, times);
    }
  }

  /**
   * Reads the most overtime, which is a share if it is marked so or is below 1, and else a time.
   * With no unit of its own, it has that of the other title.
   */
  static void overtime(
      Reading reading,
      List<Spot> spots,
      String title,
      String otherTitle,
      Function<Spot, BigDecimal> times) {
    Allowances allowances = reading.builder.allowances;
    reading.numbers.beginColumn(spots);
    boolean unit =
        Label.of(title).unit().isPresent()
            || any(spots, spot -> spot.text().matches(".*[\\p{L}:].*"));
    boolean fractions =
        all(spots, spot -> spot.text().endsWith("%") || Numbers.roughCount(spot.cell()) < 1);
    boolean share = title.contains("%") || (!unit && fractions);
    List<BigDecimal> values =
        map(
            spots,
            spot ->
                !Numbers.isStated(spot)
                    ? BigDecimal.ZERO
                    : share
                        ? reading
                            .numbers
                            .amount(spot)
                            .movePointLeft(fractions || spot.text().endsWith("%") ? 0 : 2)
                        : reading
                            .times
                            .periodTime(spot, unit ? title : otherTitle, true)
                            .multiply(times.apply(spot)));
    allowances.origins.put(Figure.OVERTIME, spots.get(0).place());
    allowances.figures.remove(Figure.OVERTIME);
    if (share) {
      allowances.figures.put(Figure.OVERTIME, new Series(values));
    } else {
      allowances.overtimeHours = Optional.of(new Series(values));
    }
  }

  /** Returns the patterns that a period names, as the table of patterns spells them. */
  List<String> patterns(Row row) {
    Spot spot = table.column(Role.SHIFTS).spot(row);
    if (!Numbers.isStated(spot)
        || countsShifts()
        || (!spot.text().startsWith("\"") && spot.text().matches("(?i)all|any"))) {
      return List.of();
    }
    List<String> known = map(reading.builder.shifts, Shift::name);
    return Quoting.entries(spot.text()).stream()
        .flatMap(
            entry ->
                known.contains(entry) || spot.text().contains("\"")
                    ? Stream.of(entry)
                    : Stream.of(entry.split("[,/|]| or ", -1)).map(String::strip))
        .map(
            name -> known.contains(name) ? name : first(known, name::equalsIgnoreCase).orElse(name))
        .toList();
  }

  private boolean countsShifts() {
    List<Cell> cells = table.column(Role.SHIFTS).sample();
    return !cells.isEmpty() && all(head(cells, 2), cell -> cell.text().matches("\\d([.,]0+)?"));
  }

  private Series series(Field column, Function<Spot, BigDecimal> reader, BigDecimal blank) {
    List<Spot> spots = column.spots(table.rows);
    reading.numbers.beginColumn(spots);
    // A column that is filled in its first row alone holds for every period.
    boolean once = !spots.get(0).isEmpty() && count(spots, spot -> !spot.isEmpty()) == 1;
    return new Series(
        map(
            once ? head(spots, 1) : spots,
            spot -> Numbers.isStated(spot) ? reader.apply(spot) : blank));
  }
}
