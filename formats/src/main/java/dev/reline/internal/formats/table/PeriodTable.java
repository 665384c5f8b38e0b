package dev.reline.internal.formats.table;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table of periods, down or across; a lone cycle time, demand or mix is such a table of one row.
 */
final class PeriodTable {
  /** A stated cycle time may differ from that of the demand by this share. */
  private static final double ROUNDING = 0.02;

  final Header header;
  final PeriodDemand demand;
  final PeriodRows periods;
  final List<Row> rows;
  private final Reading reading;
  private final int cycle;

  /** Takes the column of the cycle time, or -1. */
  PeriodTable(Reading reading, int cycle, PeriodDemand demand) {
    this.reading = reading;
    this.cycle = cycle;
    this.demand = demand;
    header = demand.byModel.header;
    periods = new PeriodRows(reading, header, columns(), demand.byModel);
    periods.dropSums(demand::roughly, demand.columns());
    rows = periods.rows;
  }

  List<Integer> columns() {
    return Stream.concat(Stream.of(cycle), demand.columns().stream())
        .filter(column -> column >= 0)
        .toList();
  }

  boolean isNamed() {
    return periods.name >= 0;
  }

  /** Tells whether its names are headed as periods, or read like them. */
  boolean isDated() {
    return PeriodNames.columns(reading, header, columns()).contains(periods.name);
  }

  boolean hasCycleTime() {
    return cycle >= 0;
  }

  /** Returns the figures, by which two tables are compared. */
  List<String> figures() {
    return rows.stream()
        .map(row -> cycle >= 0 ? row.text(cycle) : String.valueOf(demand.roughly(row)))
        .toList();
  }

  /**
   * Reads the periods into the draft; {@code elsewhere} is an available time that the file states
   * once.
   */
  void read(Optional<WorkingTime.Stated> elsewhere) {
    ProblemBuilder builder = reading.builder;
    CellLedger.Layout layout = account();
    periods.requireConsecutive();
    demand.requireKnownModels(periods);
    int units = demand.hasUnits() ? demand.columns().get(0) : -1;
    WorkingTime working = new WorkingTime(reading, header, units, rows, elsewhere);
    int maxMoves = header.columns(Role.MAX_MOVES).stream().findFirst().orElse(-1);
    List<String> shut = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      PeriodDemand.Built figures = demand.read(row, periods);
      if (figures.units().filter(all -> all.signum() == 0).isPresent()) {
        builder.shutdowns.add(index);
        shut.add(
            row.cell(periods.name).isEmpty()
                ? "period " + (index + 1)
                : Faults.quote(periods.nameOf(row)));
        continue;
      }
      String place = "periods[" + builder.periods.size() + "]";
      builder.origin(place + ".cycleTime", header.sheet.place(row, Math.max(0, cycle)));
      builder.origin(place + ".demand", header.sheet.place(row, Math.max(0, units)));
      builder.origin(place + ".mix", header.sheet.place(row));
      builder.origin(place + ".maxMoves", header.sheet.place(row, Math.max(0, maxMoves)));
      builder.origin(place + ".availableTime", working.place(row));
      Spot limit = header.spot(row, maxMoves);
      builder.periods.add(
          new Period(
              periods.nameOf(row),
              cycleTime(index, figures.units(), working),
              limit.text().matches("\\p{Pd}?")
                  ? OptionalInt.empty()
                  : OptionalInt.of(reading.numbers.whole(limit)),
              figures.mix()));
    }
    if (!shut.isEmpty() && builder.periods.isEmpty()) {
      throw builder.faults.fatal(
          header.place(), "the demand is 0 in every period, so there is nothing to plan");
    }
    header.columns(Role.MAX_MOVES).stream()
        .limit(1)
        .forEach(column -> layout.roles.put(column, Role.MAX_MOVES.option()));
    working.account(layout);
    reading.note(header.sheet, describe(working));
    if (!shut.isEmpty()) {
      reading.note(
          header.sheet,
          "left out as a shutdown, since the demand is 0 and the line stands as it is: "
              + String.join(", ", shut));
    }
  }

  /**
   * Gives its mix to the periods of another table: each to its namesake, or its only one to all.
   */
  void lendMix() {
    account();
    demand.requireKnownModels(periods);
    Map<String, Map<String, BigDecimal>> mixes = new HashMap<>();
    rows.forEach(row -> mixes.put(periods.nameOf(row), demand.read(row, periods).mix()));
    if (rows.size() == 1) {
      reading.builder.mix.putAll(mixes.values().iterator().next());
    } else {
      reading.builder.periods.replaceAll(
          period -> period.withMix(mixes.getOrDefault(period.name(), period.mix())));
    }
    reading.note(
        header.sheet, "the mix is taken from " + header.describe(demand.columns(), " and "));
  }

  private CellLedger.Layout account() {
    List<Row> used = demand.byModel.groups.isEmpty() ? rows : demand.byModel.members;
    Map<Integer, String> roles = new HashMap<>();
    roles.put(periods.name, Role.PERIOD.option());
    roles.put(cycle, Role.CYCLE.option());
    roles.put(demand.byModel.product, "model");
    demand
        .columns()
        .forEach(column -> roles.put(column, demand.hasUnits() ? Role.DEMAND.option() : "mix"));
    roles.remove(-1);
    reading.ledger.take(header, used, roles.keySet());
    // A lone figure beside its label is no table, and its neighbours are none of its columns.
    CellLedger.Layout layout =
        isNamed() || rows.size() > 1
            ? reading.ledger.layout(header)
            : new CellLedger().layout(header);
    layout.rows.addAll(used);
    layout.roles.putAll(roles);
    return layout;
  }

  private String describe(WorkingTime working) {
    if (rows.size() == 1 && !demand.hasUnits()) {
      Sheet sheet = header.sheet;
      return "cycle time "
          + reading.builder.periods.get(0).cycleTime().time().toPlainString()
          + " from "
          + (sheet.turned()
              ? sheet.label(rows.get(0)) + sheet.label(cycle)
              : sheet.label(cycle) + sheet.label(rows.get(0)));
    }
    IntPredicate filled = column -> rows.stream().anyMatch(row -> !row.cell(column).isEmpty());
    List<String> parts = new ArrayList<>();
    if (filled.test(cycle)) {
      parts.add("cycle time " + header.describe(cycle));
    }
    List<Integer> demands = TaskHeaders.having(demand.columns(), filled);
    if (!demands.isEmpty()) {
      parts.add(
          (demand.hasUnits() ? "demand " : "mix ")
              + demands.stream()
                  .limit(8)
                  .map(header::describe)
                  .collect(Collectors.joining(" and ")));
    }
    return Phrases.count(reading.builder.periods.size(), "period")
        + "; "
        + String.join(", ", parts)
        + working.describe();
  }

  private CycleTime cycleTime(int index, Optional<BigDecimal> units, WorkingTime working) {
    Row row = rows.get(index);
    Spot stated = header.spot(row, cycle);
    if (units.isEmpty() && cycle < 0) {
      reading.fault(
          header.spot(row, demand.columns().get(0)),
          demand.byModel.spots(row, true).isEmpty()
              ? "expected a number, found nothing"
              : "these are shares of the demand, and the demand itself is not given");
      return CycleTime.of(BigDecimal.ONE);
    }
    if (units.isEmpty() || (!stated.isEmpty() && !working.isKnown(row))) {
      return CycleTime.of(outright(stated));
    }
    CycleTime ofDemand = CycleTime.ofDemand(working.of(row, index), units.get());
    if (!stated.isEmpty()
        && ofDemand.divisor().signum() > 0
        && reading.options.availableTime().isEmpty()
        && reading.builder.faults.isEmpty()) {
      double outright = outright(stated).doubleValue();
      if (Math.abs(outright - ofDemand.value().doubleValue()) > ROUNDING * outright) {
        reading.builder.faults.add(
            stated.place(),
            "the cycle time is not the available time over the demand, which is "
                + Phrases.figure(ofDemand.value()),
            List.of(
                header.offer(Role.CYCLE, List.of()),
                header.offer(demand.byModel.isEmpty() ? Role.DEMAND : Role.AVAILABLE, List.of())));
      }
    }
    return ofDemand;
  }

  private BigDecimal outright(Spot spot) {
    reading.numbers.beginColumn(periods.sample(cycle));
    return reading.times.periodTime(spot, header.titleWithUnit(cycle), false);
  }
}
