package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.CaseColumns;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the periods into the draft, and a mix that stands apart from them. */
public record PeriodReader(Reading reading, PeriodTable table) {
  /** A stated cycle time may differ from that of the demand by this share. */
  private static final double ROUNDING = 0.02;

  /**
   * One period's figures.
   *
   * @param units empty if the row gives only shares, or nothing
   */
  private record Demand(Optional<BigDecimal> units, Map<String, BigDecimal> mix) {}

  public static void read(Reading reading, FileLayout layout) {
    layout.periods.ifPresent(table -> new PeriodReader(reading, table).periods());
    layout.mixes.ifPresent(table -> new PeriodReader(reading, table).mixes());
    layout.mix.ifPresent(
        spot -> {
          Offer.weights(spot.text())
              .orElseThrow()
              .forEach(
                  (name, weight) ->
                      reading.builder.mix.put(
                          reading.model(name, layout.models).orElse(name), weight));
          reading.builder.origin("mix", spot.place());
        });
  }

  private void periods() {
    ProblemBuilder builder = reading.builder;
    Field maxMoves = table.header.column(Role.MAX_MOVES);
    AllowanceReader allowances = new AllowanceReader(reading, table);
    List<String> shut = new ArrayList<>();
    for (int index = 0; index < table.rows.size(); index++) {
      Row row = table.rows.get(index);
      String name = table.nameOf(reading, row);
      Demand demand = demand(row);
      if (demand.units().filter(units -> units.signum() == 0).isPresent()) {
        builder.shutdowns.add(index);
        shut.add(name.isEmpty() ? "period " + (index + 1) : Faults.quote(name));
        continue;
      }
      String place = "periods[" + builder.periods.size() + "].";
      builder.origin(place + "cycleTime", place(table.cycle, row));
      builder.origin(
          place + "demand", place(table.hasUnits() ? table.demands().get(0) : table.cycle, row));
      builder.origin(place + "mix", table.header.sheet.place(row));
      builder.origin(place + "maxMoves", place(maxMoves, row));
      builder.origin(
          place + "availableTime",
          isWorkingTimeGiven()
              ? "--available-time"
              : table
                  .availableOnce
                  .map(once -> once.spot().place())
                  .orElse(place(table.available, row)));
      Spot moves = maxMoves.spot(row);
      OptionalInt limit =
          Numbers.isStated(moves)
              ? OptionalInt.of(reading.numbers.whole(moves))
              : OptionalInt.empty();
      builder.origin(place + "shifts", place(table.column(Role.SHIFTS), row));
      builder.periods.add(
          new Period(name, cycleTime(index, demand.units()), limit, demand.mix())
              .withShifts(allowances.patterns(row)));
    }
    allowances.read();
    for (PeriodTable.Case other : table.cases) {
      builder.cases.add(
          new CaseColumns(
              other.name(),
              String.join(",", map(other.columns(), table.header::reference)),
              other.weight().map(reading.numbers::amount)));
    }
    if (!shut.isEmpty() && builder.periods.isEmpty()) {
      throw reading.fatal(
          table.header.place(), "the demand is 0 in every period, so there is nothing to plan");
    }
    if (!shut.isEmpty()) {
      reading.note(
          table.header.sheet,
          "left out as a shutdown, since the demand is 0 and the line stands as it is: "
              + String.join(", ", shut));
    }
  }

  private String place(Field column, Row row) {
    return column.exists() ? column.spot(row).place() : table.header.sheet.place(row);
  }

  /** Gives each mix to the period of its name, or the only one to all. */
  private void mixes() {
    Map<String, Map<String, BigDecimal>> mixes = new HashMap<>();
    table.rows.forEach(row -> mixes.put(table.nameOf(reading, row), demand(row).mix()));
    if (table.rows.size() == 1) {
      mixes.values().forEach(reading.builder.mix::putAll);
    } else {
      reading.builder.periods.replaceAll(
          period -> period.withMix(mixes.getOrDefault(period.name(), period.mix())));
    }
  }

  private Demand demand(Row row) {
    Map<String, BigDecimal> units = weights(row, true);
    Optional<BigDecimal> total =
        table.totals.stream()
            .filter(column -> column.isFilled(row))
            .map(column -> figure(column.spot(row), true))
            .reduce(BigDecimal::add);
    if (units.isEmpty()) {
      return new Demand(total, weights(row, false));
    }
    BigDecimal sum = units.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    if (total.isEmpty()) {
      boolean shares =
          !reading.own
              && isNear(sum, 1)
              && any(units.values(), value -> value.stripTrailingZeros().scale() > 0);
      return new Demand(shares ? Optional.empty() : Optional.of(sum), units);
    }
    // Each model's figure may have been rounded.
    boolean adds = total.get().subtract(sum).abs().doubleValue() * 2 <= units.size();
    if (!adds && total.get().signum() > 0 && !isNear(sum, 1) && !isNear(sum, 100)) {
      String cause =
          "the total is "
              + total.get().toPlainString()
              + ", but the models "
              + String.join(", ", units.keySet())
              + " add up to "
              + sum.toPlainString();
      reading.fault(
          table.totals.get(0).spot(row),
          cause,
          table.header.offer(Role.DEMAND, table.modelColumns()));
    }
    return new Demand(adds ? Optional.of(sum) : total, units);
  }

  private static boolean isNear(BigDecimal sum, double whole) {
    return Math.abs(sum.doubleValue() / whole - 1) <= 0.015;
  }

  private Map<String, BigDecimal> weights(Row row, boolean ofUnits) {
    Map<String, BigDecimal> weights = new LinkedHashMap<>();
    table.byModel(row, ofUnits).forEach((model, spot) -> weights.put(model, figure(spot, ofUnits)));
    return weights;
  }

  private BigDecimal figure(Spot spot, boolean counted) {
    if (!Numbers.isStated(spot)) {
      return BigDecimal.ZERO;
    }
    learn(table.header.column(spot.column()));
    return counted ? reading.numbers.count(spot) : reading.numbers.amount(spot);
  }

  /** Learns a column's decimal mark from its first cells. */
  private void learn(Field column) {
    reading.numbers.beginColumn(column.spots(head(table.rows, Header.SAMPLE_ROWS)));
  }

  private CycleTime cycleTime(int index, Optional<BigDecimal> units) {
    Row row = table.rows.get(index);
    if (units.isEmpty() && !table.cycle.exists()) {
      boolean blank = table.byModel(row, true).isEmpty();
      reading.fault(
          table.demands().get(0).spot(row),
          blank
              ? "expected a number, found nothing"
              : "these are shares of the demand, and the demand itself is not given");
      return CycleTime.of(BigDecimal.ONE);
    }
    boolean stated = table.cycle.isFilled(row);
    if (units.isEmpty() || (stated && !isWorkingTimeGiven() && available(row).spot().isEmpty())) {
      return CycleTime.of(outright(row));
    }
    CycleTime ofDemand = CycleTime.ofDemand(workingTime(index), units.get());
    if (stated
        && units.get().signum() > 0
        && !isWorkingTimeGiven()
        && reading.builder.faults.isEmpty()) {
      double outright = outright(row).doubleValue();
      if (Math.abs(outright - ofDemand.value().doubleValue()) > ROUNDING * outright) {
        reading.fault(
            table.cycle.spot(row),
            "the cycle time is not the available time over the demand, which is "
                + Phrases.figure(ofDemand.value()),
            table.header.offer(Role.CYCLE, List.of()),
            table.header.offer(table.isByModel() ? Role.AVAILABLE : Role.DEMAND, List.of()));
      }
    }
    return ofDemand;
  }

  private BigDecimal outright(Row row) {
    learn(table.cycle);
    return reading.times.periodTime(
        table.cycle.spot(row), PeriodTable.stated(table.cycle, row).label(), false);
  }

  private boolean isWorkingTimeGiven() {
    return reading.options.availableTime().isPresent();
  }

  private PeriodTable.Stated available(Row row) {
    return table.availableOnce.orElseGet(() -> PeriodTable.stated(table.available, row));
  }

  /** Returns the available time of the period at this index, in the unit of the tasks. */
  private BigDecimal workingTime(int index) {
    if (isWorkingTimeGiven()) {
      return Units.available(reading.builder, reading.options, index + 1);
    }
    if (!table.available.exists() && table.availableOnce.isEmpty()) {
      throw reading.fatal(
          table.header.place(),
          "there is a demand but no available time",
          List.of(Offer.ofFigure("--available-time", "")));
    }
    Row row = table.rows.get(index);
    learn(table.available);
    BigDecimal time = reading.times.periodTime(available(row).spot(), available(row).label(), true);
    return table.factors.stream()
        .map(factor -> reading.numbers.count(factor.spot(row)))
        .reduce(time, BigDecimal::multiply);
  }
}
