package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Where the periods stand; a lone cycle time, demand or mix is such a table of one row. */
public final class PeriodTable extends Table {
  /** One of several forecasts: the columns that add up to it, and the cell of its weight. */
  public record Case(String name, List<Field> columns, Optional<Spot> weight) {}

  /** A figure with the label that names its unit. */
  public record Stated(Spot spot, String label) {}

  /** The columns that add up to the demand of all models together. */
  public final List<Field> totals = new ArrayList<>();

  /** The columns of each model's units, and of its share. */
  public final Map<String, Field> units = new LinkedHashMap<>();

  public final Map<String, Field> shares = new LinkedHashMap<>();

  /** Where each row is for one model: the first row of each period, with the cell of each model. */
  public final Map<Row, Map<String, Spot>> groups = new LinkedHashMap<>();

  /** The columns, such as the working days, by which the available time is multiplied. */
  public final List<Field> factors = new ArrayList<>();

  /** What is wrong with it, which matters only if it is the one that is taken. */
  public final Map<String, Spot> faults = new LinkedHashMap<>();

  /** The forecasts that stand side by side, of which the totals are the middle one. */
  public final List<Case> cases = new ArrayList<>();

  public Field name;
  public Field cycle;

  /** With groups: the column of the models' names, and that of their units or shares. */
  public Field product;

  public Field figure;
  public boolean ofShares;

  /** The available time stands in a column, or else once for all periods. */
  public Field available;

  public Optional<Stated> availableOnce = Optional.empty();

  public PeriodTable(Header header) {
    super(header);
    name = header.none;
    cycle = header.none;
    product = header.none;
    figure = header.none;
    available = header.none;
  }

  public List<Field> modelColumns() {
    return header.columns(
        column ->
            column.equals(figure) || units.containsValue(column) || shares.containsValue(column));
  }

  public List<Field> demands() {
    return Stream.concat(totals.stream(), modelColumns().stream())
        .sorted(Comparator.comparingInt(column -> column.index))
        .toList();
  }

  /** Returns the columns of which a period fills one at least. */
  public List<Field> figures() {
    return Stream.concat(Stream.of(cycle).filter(Field::exists), demands().stream()).toList();
  }

  public boolean isByModel() {
    return figure.exists() || !units.isEmpty() || !shares.isEmpty();
  }

  /** Tells whether there are counts of units, and not only shares. */
  public boolean hasUnits() {
    return !totals.isEmpty() || !units.isEmpty() || (figure.exists() && !ofShares);
  }

  /** Returns the filled cells of a period's units, or of its shares, by model. */
  public Map<String, Spot> byModel(Row period, boolean ofUnits) {
    Map<String, Spot> spots =
        new LinkedHashMap<>(
            ofUnits == ofShares || groups.isEmpty()
                ? Map.of()
                : groups.getOrDefault(period, Map.of()));
    (ofUnits ? units : shares).forEach((model, column) -> spots.put(model, column.spot(period)));
    spots.values().removeIf(Spot::isEmpty);
    return spots;
  }

  /** Returns a period's demand for comparing it with a sum; it reports nothing. */
  public double roughly(Row period) {
    return sum(
        totals.isEmpty()
            ? byModel(period, true).values()
            : map(totals, column -> column.spot(period)));
  }

  public static double sum(Collection<Spot> counts) {
    return counts.stream().mapToDouble(spot -> Numbers.roughCount(spot.cell())).sum();
  }

  /** Returns a figure of a column. In "Available time | 450 | min" its unit stands after it. */
  public static Stated stated(Field column, Row row) {
    List<Row> rows = column.header.rows();
    Cell next = rows.size() > 1 ? column.cell(rows.get(1)) : Cell.EMPTY;
    Label label = Label.of(next.text());
    boolean unit =
        label.unit().isPresent()
            && label.consistsOf(Word.PER_DAY, Word.PER_SHIFT)
            && !Numbers.isNumber(next);
    return new Stated(column.spot(row), column.title + (unit ? " " + next.text() : ""));
  }

  /** Returns a period's name; dates that are all the first of a month name months. */
  public String nameOf(Reading reading, Row row) {
    Predicate<Row> month =
        other -> name.cell(other).kind() == Cell.Kind.DATE && name.text(other).endsWith("-01");
    String text = reading.text(name.spot(row));
    return month.test(row) && all(head(rows, Header.SAMPLE_ROWS), month)
        ? text.replaceFirst("-01$", "")
        : text;
  }
}
