package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table of periods, down or across; a lone cycle time or demand is such a table of one row. */
final class PeriodTable {
  final Header header;
  final List<Row> rows = new ArrayList<>();

  private final Reading reading;
  private final int cycle;
  private final int demand;
  private final int name;

  /** Takes the columns of the cycle time and the demand; one that is missing is -1. */
  PeriodTable(Reading reading, Header header, int cycle, int demand) {
    this.reading = reading;
    this.header = header;
    this.cycle = cycle;
    this.demand = demand;
    int first = cycle < 0 || (demand >= 0 && demand < cycle) ? demand : cycle;
    name =
        periodColumns(reading, header).stream()
            .max(
                Comparator.comparingLong(
                    column ->
                        header.rows().stream()
                                    .limit(Limits.PERIODS)
                                    .map(row -> row.text(column))
                                    .distinct()
                                    .count()
                                * 2
                            + (header.rows().stream()
                                    .limit(1)
                                    .anyMatch(row -> row.cell(column).kind() == Cell.Kind.NUMBER)
                                ? 0
                                : 1)))
            .or(
                () ->
                    header.where(column -> column < first && isNames(column)).stream()
                        .reduce(Math::max))
            .orElse(-1);
    collect();
  }

  /** Across a sheet, the "Date" of a title block names no periods: they need a row of figures. */
  static List<Integer> periodColumns(Reading reading, Header header) {
    List<Row> first = header.rows().stream().limit(2).toList();
    boolean series =
        header.columns(Role.CYCLE, Role.DEMAND).stream()
            .anyMatch(
                column ->
                    first.stream()
                        .allMatch(
                            row ->
                                reading.isTime(row.cell(column))
                                    || Numbers.isNumber(row.cell(column))));
    return header.columns(Role.PERIOD).stream()
        .filter(
            column ->
                !header.sheet.turned()
                    || (series && first.stream().anyMatch(row -> !row.cell(column).isEmpty())))
        .toList();
  }

  boolean isNamed() {
    return name >= 0;
  }

  /** Returns the figures, by which two tables are compared. */
  List<String> figures() {
    return rows.stream().map(row -> cycle >= 0 ? row.text(cycle) : row.text(demand)).toList();
  }

  boolean hasCycleTime() {
    return cycle >= 0;
  }

  /** Names stand in a column with no title, or across a sheet in a row that any title starts. */
  private boolean isNames(int column) {
    return !header.isGiven(Role.PERIOD)
        && (header.role(column) == Role.UNKNOWN || header.role(column) == Role.NAME)
        && !header.label(column).has(Word.PRODUCT)
        && header.rows().size() > 1
        && header.rows().stream()
            .limit(2)
            .allMatch(row -> !row.cell(column).isEmpty() && hasFigure(row));
  }

  private boolean hasFigure(Row row) {
    return reading.isTime(row.cell(cycle)) || Numbers.isNumber(row.cell(demand));
  }

  private void collect() {
    List<Row> pending = new ArrayList<>();
    int previous = header.body == 0 ? 0 : header.sheet.rows().get(header.body - 1).number();
    for (Row row : header.rows()) {
      Label label = reading.label(row.cell(name));
      boolean gap = row.number() > previous + 1;
      previous = row.number();
      boolean empty = row.cell(cycle).isEmpty() && row.cell(demand).isEmpty();
      if (!isNamed() && (!hasFigure(row) || (gap && !rows.isEmpty()))) {
        break;
      }
      if (isTotal(row, label)
          || (empty && row.cell(name).isEmpty())
          || (!empty
              && row.text(Math.max(cycle, demand))
                  .equalsIgnoreCase(header.title(Math.max(cycle, demand))))) {
        continue;
      }
      if (!reading.own
          && !rows.isEmpty()
          && ((label.is(Word.TASK, Word.ID, Word.FROM, Word.AVAILABLE, Word.CYCLE, Word.WAGE)
                  && row.text(name).length() > 1)
              || (gap && !hasFigure(row)))) {
        break;
      }
      // A period with no figure is a fault between others, and unused below the last.
      pending.add(row);
      if (!empty || reading.own) {
        rows.addAll(pending);
        pending.clear();
      }
      if (rows.size() + pending.size() > Limits.PERIODS && isNamed()) {
        throw reading.draft.faults.fatal(
            header.place(), "the table is over the limit of " + Limits.PERIODS + " periods");
      }
    }
    if (!isNamed() && figures().stream().distinct().count() == 1 && header.has(Role.TIME)) {
      rows.subList(1, rows.size()).clear();
    }
  }

  private boolean isTotal(Row row, Label label) {
    if (row.cell(demand).kind() == Cell.Kind.SUM
        || (!row.text(name).startsWith("\"")
            && (label.has(Word.TOTAL) || (!reading.own && label.is(Word.SUMMARY))))) {
      return true;
    }
    return !reading.own
        && isNamed()
        && rows.size() > 1
        && row.cell(name).isEmpty()
        && demand >= 0
        && digits(row) > 0
        && digits(row) == rows.stream().mapToDouble(this::digits).sum();
  }

  private double digits(Row row) {
    return FigureLimits.parse(row.text(demand).replaceAll("\\D", ""))
        .map(BigDecimal::doubleValue)
        .orElse(0.0);
  }

  /**
   * Reads the periods into the draft. {@code elsewhere} is an available time that the file states
   * once.
   */
  void read(Optional<WorkingTime.Stated> elsewhere) {
    ProblemBuilder draft = reading.draft;
    WorkingTime working = new WorkingTime(reading, header, demand, rows, elsewhere);
    int maxMoves = header.columns(Role.MAX_MOVES).stream().findFirst().orElse(-1);
    for (Row row : rows) {
      String place = "periods[" + draft.periods.size() + "]";
      draft.origin(place + ".cycleTime", header.sheet.place(row, Math.max(0, cycle)));
      draft.origin(place + ".demand", header.sheet.place(row, Math.max(0, demand)));
      draft.origin(place + ".maxMoves", header.sheet.place(row, Math.max(0, maxMoves)));
      draft.origin(place + ".availableTime", working.place(row));
      Spot limit = header.spot(row, maxMoves);
      draft.periods.add(
          new Period(
              nameOf(row),
              cycleTime(row, working),
              limit.text().matches("\\p{Pd}?")
                  ? OptionalInt.empty()
                  : OptionalInt.of(reading.numbers.whole(limit))));
    }
    String columns =
        Stream.of(Map.entry("cycle time", cycle), Map.entry("demand", demand))
            .filter(entry -> rows.stream().anyMatch(row -> !row.cell(entry.getValue()).isEmpty()))
            .map(entry -> entry.getKey() + " " + header.describe(entry.getValue()))
            .collect(Collectors.joining(", "));
    reading.note(
        header.sheet,
        rows.size() == 1 && demand < 0
            ? "cycle time "
                + draft.periods.get(0).cycleTime().time().toPlainString()
                + " from "
                + (header.sheet.turned()
                    ? header.sheet.label(rows.get(0)) + header.sheet.label(cycle)
                    : header.sheet.label(cycle) + header.sheet.label(rows.get(0)))
            : rows.size()
                + (rows.size() == 1 ? " period; " : " periods; ")
                + columns
                + working.describe());
  }

  private CycleTime cycleTime(Row row, WorkingTime working) {
    int index = reading.draft.periods.size();
    boolean stated = !row.cell(cycle).isEmpty();
    if (demand < 0
        || (stated && (row.cell(demand).isEmpty() || !working.isKnown(row)))
        || (cycle >= 0 && row.cell(demand).isEmpty())) {
      reading.numbers.beginColumn(header.spots(rows.subList(0, Math.min(rows.size(), 50)), cycle));
      return CycleTime.of(
          reading.times.periodTime(header.spot(row, cycle), header.titleWithUnit(cycle), false));
    }
    CycleTime ofDemand = CycleTime.ofDemand(working.of(row, index), demandOf(row));
    if (stated
        && ofDemand.divisor().signum() > 0
        && reading.options.availableTime().isEmpty()
        && reading.draft.faults.isEmpty()) {
      double outright =
          reading
              .times
              .periodTime(header.spot(row, cycle), header.titleWithUnit(cycle), false)
              .doubleValue();
      if (Math.abs(outright - ofDemand.value().doubleValue()) > 0.02 * outright) {
        reading.fault(
            header.spot(row, cycle),
            "the cycle time is not the available time over the demand, which is "
                + ofDemand.value().round(new MathContext(4)).toPlainString()
                + "; give --column cycle-time=none or --column demand=none");
      }
    }
    return ofDemand;
  }

  private BigDecimal demandOf(Row row) {
    reading.numbers.beginColumn(header.spots(rows.subList(0, Math.min(rows.size(), 50)), demand));
    return reading.numbers.count(header.spot(row, demand));
  }

  private String nameOf(Row row) {
    boolean months =
        rows.stream()
            .limit(50)
            .allMatch(
                other ->
                    other.cell(name).kind() == Cell.Kind.DATE && other.text(name).endsWith("-01"));
    String text = row.text(name);
    return reading.own && !months
        ? Quoting.unquote(text)
        : months && text.endsWith("-01")
            ? text.substring(0, text.length() - 3)
            : text.replaceAll("\\s+", " ");
  }
}
