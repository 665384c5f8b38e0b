package dev.reline.internal.formats.plan;

import dev.reline.internal.common.horizon.PlanMatch;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.model.Pace;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The paces of a plan as three columns of a table. A workbook has them on a sheet of their own; a
 * CSV file repeats them in every row of a period, where they must agree or be empty.
 */
final class PaceCells {
  static final String SHEET = "Pace";
  static final String SHIFT = "shift pattern";
  static final String STOCK = "stock";
  static final String SHORT = "short";
  static final List<String> HEADER = List.of(SHIFT, STOCK, SHORT);

  /** No three zeros after the mark: 1.000 may be a thousand. */
  private static final Pattern UNITS = Pattern.compile("(\\d{1,15})(?:[.,](?:00?|0{4,}))?");

  private final Faults faults;
  private final Map<Key, Stated> stated = new HashMap<>();

  private record Key(int period, String column) {}

  private record Stated(String value, String place) {}

  PaceCells(Faults faults) {
    this.faults = faults;
  }

  /** Returns the cells under {@link #HEADER}. */
  static List<@Nullable Object> of(Pace pace, UnaryOperator<String> nameCell) {
    return Arrays.asList(pace.shift().map(nameCell).orElse(null), pace.stock(), pace.shortage());
  }

  /** Takes what a row says of its period, under those of the columns that the headings have. */
  void read(Sheet sheet, Row row, List<String> headings, int period, UnaryOperator<String> name) {
    for (String heading : HEADER) {
      int column =
          heading.equals(SHIFT) && !headings.contains(SHIFT)
              ? headings.indexOf("shift")
              : headings.indexOf(heading);
      Cell cell = row.cell(column);
      if (cell.isEmpty()) {
        continue;
      }
      String place = sheet.place(row, column);
      Matcher units = UNITS.matcher(cell.text());
      if (cell.kind() == Cell.Kind.ERROR) {
        faults.add(place, "found an error or a formula with no stored result");
      } else if (heading.equals(SHIFT)) {
        state(new Key(period, heading), new Stated(name.apply(cell.text()), place));
      } else if (units.matches()) {
        state(
            new Key(period, heading),
            new Stated(new BigDecimal(units.group(1)).toPlainString(), place));
      } else {
        faults.add(
            place,
            "expected a whole number of units, with no mark between thousands, found "
                + Faults.quote(cell.text()));
      }
    }
  }

  /** Returns the pace of a period, from 1. */
  Pace paceOf(int period) {
    return new Pace(
        value(period, SHIFT),
        value(period, STOCK).map(BigDecimal::new).orElse(BigDecimal.ZERO),
        value(period, SHORT).map(BigDecimal::new).orElse(BigDecimal.ZERO));
  }

  private Optional<String> value(int period, String column) {
    return Optional.ofNullable(stated.get(new Key(period, column))).map(Stated::value);
  }

  private void state(Key key, Stated next) {
    Stated first = stated.putIfAbsent(key, next);
    if (first != null && !PlanMatch.key(first.value()).equals(PlanMatch.key(next.value()))) {
      faults.add(
          next.place(),
          "period "
              + key.period()
              + " has "
              + Faults.quote(next.value())
              + " under "
              + Faults.quote(key.column())
              + " here, but "
              + Faults.quote(first.value())
              + " in "
              + first.place()
              + "; give the same in each of its rows, or leave the cell empty");
    }
  }
}
