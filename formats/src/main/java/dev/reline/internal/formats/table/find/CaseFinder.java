package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds forecasts that stand side by side, such as Low, Base and High, or "Possible order". */
record CaseFinder(Reading reading, FileLayout layout, PeriodTable table) {
  private static final Pattern CHANCE =
      Pattern.compile("[(\\[](?:\\p{L}+\\.? ?[=:]? ?)?(\\d{1,2}(?:[.,]\\d)? ?%|0[.,]\\d+)[)\\]]");

  /** Tells whether a column is a demand that departs from the forecast, or is one scenario. */
  static boolean isCase(Field column) {
    Label label = Label.of(Titles.bare(column.title));
    boolean named =
        label.has(Word.LOW, Word.HIGH, Word.CASE)
            || (label.has(Word.EXTRA) && !label.is(Word.DEMAND, Word.SEQUENCE));
    return named
        && !column.is(Role.SET_ASIDE)
        && !label.has(Word.OVERTIME)
        && column.header.sample().stream().map(column::cell).anyMatch(Numbers::isNumber)
        && (label.is(Word.HIGH)
            || label.consistsOf(
                Word.LOW, Word.HIGH, Word.MIDDLE, Word.CASE, Word.EXTRA, Word.DEMAND));
  }

  /**
   * Returns the forecast to plan on, if these demands are cases of one: the plain or the middle.
   */
  Optional<Field> middle(List<Field> demands) {
    List<Field> plain = where(demands, column -> !isCase(column) || column.has(Word.MIDDLE));
    List<Field> whole = new ArrayList<>(where(demands, column -> !isExtra(column)));
    whole.sort(Comparator.comparingDouble(column -> PeriodTable.sum(column.spots(table.rows))));
    if (table.isByModel()
        || plain.size() > 1
        || plain.size() == demands.size()
        || whole.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(plain.isEmpty() ? whole.get(whole.size() / 2) : plain.get(0));
  }

  /** Lays out the cases beside a table's one demand. */
  void find() {
    Header header = table.header;
    if (table.totals.size() != 1
        || table.isByModel()
        || table.cycle.exists()
        || header.isGiven(Role.DEMAND)) {
      return;
    }
    Field middle = table.totals.get(0);
    List<Field> columns =
        header.columns(
            column -> column.equals(middle) || (isCase(column) && !column.equals(table.name)));
    for (Field column : columns.size() > 1 ? columns : List.<Field>of()) {
      boolean extra = isExtra(column) && !column.equals(middle);
      table.cases.add(
          new PeriodTable.Case(
              Titles.bare(column.title),
              extra ? List.of(middle, column) : List.of(column),
              weight(column)));
      table.use(column, column.equals(middle) ? Role.DEMAND.option() : "case");
    }
  }

  private static boolean isExtra(Field column) {
    return isCase(column) && !column.has(Word.LOW, Word.HIGH, Word.CASE);
  }

  /** A weight stands in the title, in a row of the column, or beside the case's name elsewhere. */
  private Optional<Spot> weight(Field column) {
    Matcher title = CHANCE.matcher(column.title);
    if (title.find()) {
      return Optional.of(column.spot(table.header.top.get(0)).holding(title.group(1)));
    }
    Sheet home = table.header.sheet;
    Predicate<Row> ofWeights = row -> reading.says(row, label -> label.is(Word.PROBABILITY));
    Optional<Spot> weight =
        first(
            column.spots(where(home.edgeRows(), ofWeights)), spot -> Numbers.isNumber(spot.cell()));
    List<Sheet> sheets = layout.tasks.isEmpty() ? List.of(home) : layout.tasks.get(0).sheets;
    for (Sheet sheet : where(sheets, sheet -> any(sheet.edgeRows(), ofWeights))) {
      Predicate<Row> named =
          row ->
              row.text(0).equalsIgnoreCase(Titles.bare(column.title))
                  && Numbers.isNumber(row.cell(1))
                  && !Numbers.isNumber(row.cell(2));
      weight = weight.or(() -> first(sheet.edgeRows(), named).map(row -> new Spot(sheet, row, 1)));
    }
    weight.ifPresent(spot -> layout.claim(spot.sheet(), spot.row()));
    return weight;
  }
}
