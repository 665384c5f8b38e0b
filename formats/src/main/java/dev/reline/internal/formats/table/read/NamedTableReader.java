package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.map;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.Allowances;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.NamedTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.Times;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Equipment;
import dev.reline.model.Shift;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads the shift patterns and the kinds of equipment. */
public record NamedTableReader(Reading reading, NamedTable table) {
  /** Premiums that reach this are in per cent. */
  private static final BigDecimal PER_CENT = BigDecimal.valueOf(5);

  public static void read(Reading reading, FileLayout layout) {
    layout.patterns.ifPresent(table -> new NamedTableReader(reading, table).patterns());
    layout.equipment.ifPresent(table -> new NamedTableReader(reading, table).equipment());
  }

  /**
   * Hours are reckoned against those of today's pattern, and a premium is paid on the extra ones.
   */
  private void patterns() {
    Field today = table.column(Word.CURRENT);
    Row base = first(table.rows, row -> reading.isMark(today.cell(row))).orElse(table.rows.get(0));
    List<BigDecimal> premiums =
        map(table.rows, row -> figure(Word.PREMIUM, row).orElse(BigDecimal.ZERO));
    int percent = Collections.max(premiums).compareTo(PER_CENT) >= 0 ? 2 : 0;
    // Where today's pattern has 1 or 100%, the figures are rates and not surcharges.
    boolean rates =
        premiums.get(table.rows.indexOf(base)).movePointLeft(percent).compareTo(BigDecimal.ONE)
            == 0;
    List<Shift> shifts = reading.builder.shifts;
    shifts.clear();
    for (int i = 0; i < table.rows.size(); i++) {
      Row row = table.rows.get(i);
      BigDecimal time =
          table.column(Word.FACTOR).exists()
              ? figure(Word.FACTOR, row).orElse(BigDecimal.ONE)
              : ratio(hours(row), hours(base));
      BigDecimal premium =
          premiums
              .get(i)
              .movePointLeft(percent)
              .subtract(rates ? BigDecimal.ONE : BigDecimal.ZERO)
              .max(BigDecimal.ZERO);
      Optional<BigDecimal> wage = figure(Word.WAGE, row);
      // Wages in money are reckoned against today's too.
      Optional<BigDecimal> money =
          figure(Word.WAGE, base).filter(amount -> !reading.own && amount.compareTo(PER_CENT) >= 0);
      reading.builder.origin("shifts[" + i + "]", table.header.sheet.place(row));
      shifts.add(
          new Shift(
              reading.text(table.name.spot(row)),
              time,
              wage.map(paid -> money.map(now -> ratio(paid, now)).orElse(paid))
                  .orElse(Allowances.wage(time, premium)),
              amount(Word.COST, row),
              amount(Word.START_COST, row),
              reading.isMark(today.cell(row))));
    }
    if (!reading.own) {
      reading.note(table.header.sheet, Allowances.describe(shifts));
    }
  }

  /** Only the ratio counts, so the hours are read in a draft of their own, in any unit. */
  private BigDecimal hours(Row row) {
    Field column = table.column(Word.TIME);
    ProblemBuilder scratch = new ProblemBuilder("");
    scratch.unit = Optional.of(ChronoUnit.HOURS);
    reading.numbers.beginColumn(column.spots(table.rows));
    return new Times(scratch, reading.numbers, reading.options)
        .periodTime(column.spot(row), column.title, true);
  }

  private static BigDecimal ratio(BigDecimal figure, BigDecimal base) {
    return base.signum() == 0 ? BigDecimal.ZERO : figure.divide(base, 4, RoundingMode.DOWN);
  }

  private void equipment() {
    Word price = table.column(Word.PURCHASE).exists() ? Word.PURCHASE : Word.COST;
    reading.numbers.noteCurrency(table.column(price).title);
    for (Row row : table.rows) {
      String name = reading.text(table.name.spot(row));
      Equipment kind =
          new Equipment(
              amount(price, row),
              amount(Word.INSTALL, row),
              amount(Word.RUNNING, row),
              whole(Word.SPARE, row).orElse(0),
              whole(Word.LIMIT, row));
      OptionalInt owned = whole(Word.OWNED, row);
      if (owned.isPresent() && !table.column(Word.SPARE).exists()) {
        reading.builder.ownedUnits.put(name, owned.getAsInt());
      }
      // What has no price cannot be bought.
      boolean capped = owned.isPresent() && kind.max().isEmpty() && figure(price, row).isEmpty();
      if (reading.builder.equipment.put(name, capped ? kind.withMax(owned.getAsInt()) : kind)
          != null) {
        reading.fault(table.name.spot(row), "the kind " + Faults.quote(name) + " is listed twice");
      }
      reading.builder.origin("equipment." + name, table.header.sheet.place(row));
    }
    if (!reading.own) {
      List<String> columns =
          map(table.roles.entrySet(), role -> role.getValue() + " " + role.getKey().describe());
      reading.note(
          table.header.sheet,
          Phrases.count(table.rows.size(), "kind")
              + " of equipment; "
              + String.join(", ", columns));
    }
  }

  private OptionalInt whole(Word word, Row row) {
    Spot spot = table.column(word).spot(row);
    return Numbers.isStated(spot)
        ? OptionalInt.of(reading.numbers.whole(spot))
        : OptionalInt.empty();
  }

  private BigDecimal amount(Word word, Row row) {
    return figure(word, row).orElse(BigDecimal.ZERO);
  }

  private Optional<BigDecimal> figure(Word word, Row row) {
    reading.numbers.beginColumn(table.column(word).spots(table.rows));
    return Optional.of(table.column(word).spot(row))
        .filter(Numbers::isStated)
        .map(reading.numbers::amount);
  }
}
