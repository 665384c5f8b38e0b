package dev.reline.internal.formats.table.find;

import static dev.reline.internal.formats.table.layout.Lists.all;
import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.read.ReadOptions.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Completes the layout of the table of periods that was chosen. */
record PeriodColumns(Reading reading, FileLayout layout, PeriodTable table) {
  private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");
  private static final int MONTHS = 12;

  /** Makes it the file's forecast; {@code once} heads an available time that stands elsewhere. */
  void adopt(Optional<Field> once) {
    layout.periods = Optional.of(table);
    table.use(table.header.column(Role.MAX_MOVES), Role.MAX_MOVES.option());
    table.use(
        first(table.header.columns(Role.MAX_STOCK), this::isFilled).orElse(table.header.none),
        Role.MAX_STOCK.option());
    new CaseFinder(reading, layout, table).find();
    if (table.hasUnits() && reading.options.availableTime().isEmpty()) {
      workingTime(once);
    }
    allowances();
    claim();
    if (!reading.own && table.name.exists()) {
      requireConsecutive();
    }
  }

  /** Gives its columns their roles, and reports its faults. */
  void claim() {
    table.use(table.name, Role.PERIOD.option());
    table.use(table.cycle, Role.CYCLE.option());
    table.use(table.product, "model");
    table
        .demands()
        .forEach(column -> table.use(column, table.hasUnits() ? Role.DEMAND.option() : "mix"));
    layout.claim(table.allRows(), table.roles.keySet());
    // A lone figure beside its label is no table, and its neighbours are none of its columns.
    if (table.name.exists() || table.rows.size() > 1) {
      layout.tables.add(table);
    }
    table.faults.forEach((cause, spot) -> reading.fault(spot, cause));
    if (table.isByModel() && table.groups.isEmpty() && !table.header.isGiven(Role.DEMAND)) {
      requireKnownModels();
    }
  }

  private boolean isFilled(Field column) {
    return any(table.rows, column::isFilled);
  }

  /**
   * A plain "Overtime" or "Shifts" may say what is planned already. It is an allowance if its title
   * says so, or if the file prices one.
   */
  private void allowances() {
    Header header = table.header;
    boolean patterns =
        layout.patterns.isPresent() || reading.own || !reading.builder.shifts.isEmpty();
    boolean premium =
        layout.settings.containsKey(Word.OVERTIME_PREMIUM)
            || reading.options.figure(Figure.OVERTIME_PREMIUM).isPresent();
    Predicate<Field> free =
        column ->
            isFilled(column)
                && !table.uses(column)
                && !column.is(Role.SET_ASIDE)
                && !column.has(Word.COST, Word.PREMIUM, Word.WAGE);
    Predicate<Field> most =
        column ->
            column.has(Word.LIMIT, Word.ALLOWED, Word.AVAILABLE, Word.EXTRA)
                || column.label.mentions(Word.LIMIT);
    Predicate<Field> overtime =
        column ->
            column.has(Word.OVERTIME)
                && (patterns || premium || most.test(column))
                && (!isPartial(column.label) || !table.factors.isEmpty());
    // Where the available time counts the shifts already, more of them are no multiple of it.
    boolean counted = any(table.factors, factor -> factor.has(Word.SHIFTS));
    Predicate<Field> shifts =
        column ->
            column.has(Word.SHIFTS, Word.PATTERN)
                && !counted
                && (patterns || (most.test(column) && any(column.sample(), Numbers::isNumber)));
    table.use(
        header.isGiven(Role.OVERTIME)
            ? header.column(Role.OVERTIME)
            : header.column(free.and(overtime)),
        Role.OVERTIME.option());
    table.use(
        header.isGiven(Role.SHIFTS) ? header.column(Role.SHIFTS) : header.column(free.and(shifts)),
        Role.SHIFTS.option());
  }

  private void workingTime(Optional<Field> once) {
    Header header = table.header;
    boolean given = header.isGiven(Role.AVAILABLE);
    Predicate<Field> unit =
        column ->
            column.is(Role.UNKNOWN)
                && column.title.length() > 2
                && column.label.unit().isPresent()
                && column.label.consistsOf();
    List<Field> columns =
        where(
            given || header.has(Role.AVAILABLE)
                ? header.columns(Role.AVAILABLE)
                : header.columns(unit),
            column -> isFilled(column) && !table.uses(column));
    List<Field> whole = where(columns, column -> !isPartial(column.label));
    List<Field> rivals = whole.isEmpty() ? columns : whole;
    if (rivals.size() > 1) {
      throw reading.ambiguous(Role.AVAILABLE, rivals);
    }
    Field column =
        rivals.isEmpty() ? once.filter(other -> !given).orElse(header.none) : rivals.get(0);
    if (!column.exists()) {
      return;
    }
    PeriodTable.Stated stated =
        PeriodTable.stated(
            column, rivals.isEmpty() ? column.header.rows().get(0) : table.rows.get(0));
    if (rivals.isEmpty()) {
      layout.claim(
          head(column.header.rows(), stated.label().equals(column.title) ? 1 : 2), List.of(column));
    } else {
      table.available = table.use(column, Role.AVAILABLE.option());
    }
    // A column that is filled in its first row alone holds for every period.
    if (rivals.isEmpty()
        || (!reading.own
            && count(table.rows, column::isFilled) == 1
            && column.isFilled(table.rows.get(0)))) {
      table.availableOnce = Optional.of(stated);
    }
    factors(stated);
  }

  /** Finds the columns that turn the time of a day or a shift into that of the demand's span. */
  private void factors(PeriodTable.Stated stated) {
    Header header = table.header;
    Label label = Label.of(stated.label());
    Label span = table.demands().get(0).label;
    Field shifts =
        header.column(
            column ->
                column.is(Role.OTHER)
                    && column.has(Word.SHIFTS)
                    && !column.has(Word.LIMIT, Word.ALLOWED));
    Field days = header.column(column -> column.is(Role.OTHER) && column.has(Word.DAYS));
    if (label.mentions(Word.PER_SHIFT) && !span.mentions(Word.PER_SHIFT) && shifts.exists()) {
      table.factors.add(shifts);
    }
    boolean daily = any(header.columns(Role.PERIOD), period -> period.label.is(Word.PER_DAY));
    boolean longer =
        days.exists()
            || span.has(Word.PERIOD)
            || (table.rows.size() > 1 && table.factors.isEmpty());
    if (isPartial(label) && !isPartial(span) && !daily && longer) {
      if (!days.exists()) {
        throw reading.fatal(
            stated.spot().place(),
            Faults.quote(stated.label())
                + " is the time of a day or a shift, but the demand is that of a period; add a column of working days",
            List.of(Offer.ofFigure("--available-time", " for a whole period")));
      }
      table.factors.add(days);
    }
    table.factors.forEach(factor -> table.use(factor, Role.AVAILABLE.option()));
  }

  private static boolean isPartial(Label label) {
    return label.mentions(Word.PER_DAY) || label.mentions(Word.PER_SHIFT);
  }

  /** A demand that no column of times answers would be left out of the cycle time. */
  private void requireKnownModels() {
    Header header = table.header;
    List<Field> models = table.modelColumns();
    if (!table.totals.isEmpty()
        && all(
            table.rows,
            row ->
                table.roughly(row) == 0
                    || Sums.equal(
                        table.roughly(row), PeriodTable.sum(table.byModel(row, true).values())))) {
      return;
    }
    for (int index = models.get(0).index - 1;
        index <= models.get(models.size() - 1).index + 1;
        index++) {
      Field column = header.column(index);
      boolean other =
          table.uses(column)
              || column.has(Word.TOTAL)
              || column.label.is(Word.SUMMARY)
              || (column.label.unit().isPresent() && column.label.consistsOf());
      if (!other
          && column.isTitled()
          && column.is(Role.UNKNOWN, Role.DEMAND)
          && reading.model(column.title, layout.models).isEmpty()
          && PeriodTable.sum(column.spots(table.rows)) > 0) {
        reading.fault(
            column.spot(header.top.get(0)),
            ModelFigures.unknown(column.title, layout.models),
            header.offer(Role.DEMAND, models));
      }
    }
  }

  /** A name may come round again after a year, as January does, but not once for each market. */
  private void requireConsecutive() {
    Field name = table.name;
    List<Field> keys = new ArrayList<>(PeriodNames.columns(reading, table.header, table.figures()));
    keys.add(name);
    Map<List<String>, Row> seen = new HashMap<>();
    for (int i = 0; i < table.rows.size(); i++) {
      Row row = table.rows.get(i);
      Row earlier = seen.put(map(keys, key -> key.text(row)), row);
      if (earlier == null || !all(keys, key -> key.isFilled(row))) {
        continue;
      }
      Field other =
          table.header.column(
              column ->
                  !table.uses(column)
                      && column.isFilled(row)
                      && column.isFilled(earlier)
                      && !reading.isFigure(column.cell(row))
                      && !column.text(row).equals(column.text(earlier)));
      boolean tooSoon =
          seen.size() < MONTHS
              && (reading.isFigure(name.cell(row))
                  || reading.label(name.cell(row)).has(Word.MONTH));
      if (other.exists()
          || tooSoon
          || earlier.equals(table.rows.get(i - 1))
          || YEAR.matcher(name.text(row)).find()) {
        throw reading.fatal(
            name.spot(row).place(),
            "the period "
                + Faults.quote(table.nameOf(reading, row))
                + " is listed again, after "
                + name.spot(earlier).place()
                + (other.exists() ? ", with another entry in " + other : "")
                + (other.has(Word.CASE) ? "; give each case a column" : "; add up its figures")
                + ", so that each period is listed once");
      }
    }
  }
}
