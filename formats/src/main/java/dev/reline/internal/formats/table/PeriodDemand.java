package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads what each period of a table must build: in all, and of each model. */
final class PeriodDemand {
  /**
   * One period's figures.
   *
   * @param units empty if the row gives only shares, or nothing
   */
  record Built(Optional<BigDecimal> units, Map<String, BigDecimal> mix) {}

  private static final List<BigDecimal> WHOLES = List.of(BigDecimal.ONE, BigDecimal.valueOf(100));

  final ModelFigures byModel;

  /** The columns that add up to the demand of all models together. */
  final List<Integer> totals;

  private final Reading reading;
  private final Header header;

  PeriodDemand(Reading reading, ModelFigures byModel, List<Integer> totals) {
    this.reading = reading;
    this.byModel = byModel;
    this.totals = totals;
    header = byModel.header;
  }

  List<Integer> columns() {
    return Stream.concat(totals.stream(), byModel.columns().stream()).sorted().toList();
  }

  boolean hasUnits() {
    return !totals.isEmpty() || byModel.hasUnits();
  }

  /** Returns a row's demand for comparing it with a sum; it reports nothing. */
  double roughly(Row row) {
    return totals.isEmpty()
        ? byModel.spots(row, true).values().stream()
            .mapToDouble(spot -> Numbers.roughCount(spot.cell()))
            .sum()
        : totals.stream().mapToDouble(column -> Numbers.roughCount(row.cell(column))).sum();
  }

  Built read(Row row, PeriodRows periods) {
    Map<String, BigDecimal> units = weights(byModel.spots(row, true), periods, true);
    Optional<BigDecimal> total =
        totals.stream()
            .map(column -> header.spot(row, column))
            .filter(spot -> !spot.isEmpty())
            .map(spot -> figure(spot, periods, true))
            .reduce(BigDecimal::add);
    if (units.isEmpty()) {
      return new Built(total, weights(byModel.spots(row, false), periods, false));
    }
    BigDecimal sum = units.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    boolean fractions =
        units.values().stream().anyMatch(value -> value.stripTrailingZeros().scale() > 0);
    if (total.isEmpty()) {
      return new Built(
          Optional.of(sum).filter(all -> reading.own || !fractions || !near(all, BigDecimal.ONE)),
          units);
    }
    // Each model's figure may have been rounded.
    boolean adds = total.get().subtract(sum).abs().doubleValue() * 2 <= units.size();
    if (!adds && total.get().signum() > 0 && WHOLES.stream().noneMatch(whole -> near(sum, whole))) {
      reading.builder.faults.add(
          header.sheet.place(row, totals.get(0)),
          "the total is "
              + total.get().toPlainString()
              + ", but the models "
              + String.join(", ", units.keySet())
              + " add up to "
              + sum.toPlainString(),
          List.of(header.offer(Role.DEMAND, byModel.columns())));
    }
    return new Built(adds ? Optional.of(sum) : total, units);
  }

  private static boolean near(BigDecimal sum, BigDecimal whole) {
    return Math.abs(sum.doubleValue() / whole.doubleValue() - 1) <= 0.015;
  }

  private Map<String, BigDecimal> weights(
      Map<String, Spot> spots, PeriodRows periods, boolean counted) {
    Map<String, BigDecimal> weights = new LinkedHashMap<>();
    spots.forEach((model, spot) -> weights.put(model, figure(spot, periods, counted)));
    return weights;
  }

  private BigDecimal figure(Spot spot, PeriodRows periods, boolean counted) {
    if (spot.text().matches("\\p{Pd}")) {
      return BigDecimal.ZERO;
    }
    reading.numbers.beginColumn(periods.sample(spot.column()));
    return counted ? reading.numbers.count(spot) : reading.numbers.amount(spot);
  }

  /** A demand that no column of times answers would be left out of the cycle time. */
  void requireKnownModels(PeriodRows periods) {
    String known = "; the tasks have times for " + String.join(", ", reading.builder.models);
    byModel.strangers.stream()
        .collect(
            Collectors.toMap(Spot::text, spot -> spot, (first, again) -> first, LinkedHashMap::new))
        .forEach(
            (name, spot) -> reading.fault(spot, "unknown model " + Faults.quote(name) + known));
    byModel.repeats.stream()
        .limit(1)
        .forEach(
            spot ->
                reading.fault(
                    spot,
                    spot.shown()
                        + " is listed again for one model and period; add up its figures"));
    if (byModel.isEmpty() || !byModel.groups.isEmpty() || header.isGiven(Role.DEMAND)) {
      return;
    }
    boolean confirmed =
        !totals.isEmpty()
            && periods.rows.stream()
                .allMatch(
                    row ->
                        Sums.equal(
                                roughly(row),
                                byModel.spots(row, true).values().stream()
                                    .mapToDouble(spot -> Numbers.roughCount(spot.cell()))
                                    .sum())
                            || roughly(row) == 0);
    List<Integer> models = byModel.columns();
    for (int column :
        header.where(
            other ->
                !confirmed
                    && other >= models.get(0) - 1
                    && other <= models.get(models.size() - 1) + 1
                    && mayBeModel(other, periods))) {
      reading.builder.faults.add(
          header.top.isEmpty() ? header.place() : header.sheet.place(header.top.get(0), column),
          "unknown model " + Faults.quote(header.title(column)) + known,
          List.of(header.offer(Role.DEMAND, models)));
    }
  }

  private boolean mayBeModel(int column, PeriodRows periods) {
    Label label = header.label(column);
    return column != periods.name
        && !columns().contains(column)
        && !header.title(column).isEmpty()
        && (header.role(column) == Role.UNKNOWN || header.role(column) == Role.DEMAND)
        && !label.has(Word.TOTAL)
        && !label.is(Word.SUMMARY)
        && !(label.unit().isPresent() && label.consistsOf())
        && reading.model(header.title(column), reading.builder.models).isEmpty()
        && periods.rows.stream().anyMatch(row -> Numbers.roughCount(row.cell(column)) > 0);
  }
}
