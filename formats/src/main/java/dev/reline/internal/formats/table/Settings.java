package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Closing;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads costs, the load window and the stations from labels with a value to their right. */
final class Settings {
  private static final int EDGE_ROWS = 200;
  private static final List<Word> OTHERS =
      List.of(
          Word.OPEN_STATIONS, Word.CLOSING, Word.LINE_NAME, Word.LEAST_LOAD, Word.GREATEST_LOAD);

  private static final List<Word> WORDS =
      Stream.concat(Arrays.stream(Figure.values()).map(Settings::word), OTHERS.stream()).toList();

  /** In someone's own sheet these are more likely a count, or a result. */
  private static final Set<Word> ONLY_OURS = EnumSet.of(Word.OPEN_STATIONS, Word.WORKERS_TODAY);

  private final Reading reading;
  private final Map<Word, Spot> found = new LinkedHashMap<>();

  Settings(Reading reading) {
    this.reading = reading;
  }

  /** Returns the format that a workbook of ours states, if this is one. */
  static Optional<Spot> format(List<Sheet> sheets) {
    return sheets.stream()
        .filter(sheet -> !sheet.name().isEmpty())
        .flatMap(
            sheet ->
                sheet.rows().stream()
                    .limit(EDGE_ROWS)
                    .filter(
                        row ->
                            row.text(0).startsWith("Reline")
                                && Label.of(row.text(0)).is(Word.FORMAT))
                    .map(row -> new Spot(sheet, row, 1)))
        .findFirst();
  }

  /** Returns the first and last rows of a sheet, where labels stand if anywhere. */
  static Stream<Integer> edges(Sheet sheet) {
    return IntStream.range(0, sheet.rows().size())
        .filter(index -> index < EDGE_ROWS || index >= sheet.rows().size() - EDGE_ROWS)
        .boxed();
  }

  static boolean isOne(Label label) {
    return WORDS.stream()
        .anyMatch(word -> word != Word.CLOSING && word != Word.OPENING && label.is(word));
  }

  void read(List<Sheet> sheets, TaskTable table) {
    Set<Row> taskRows = Collections.newSetFromMap(new IdentityHashMap<>());
    taskRows.addAll(table.found.rows);
    for (Sheet sheet : sheets) {
      boolean home = sheet.name().equals(table.header.sheet.name());
      if (reading.own
          ? !sheet.name().equals("Costs") && !sheet.name().equals("Line")
          : home && table.header.sheet.turned()) {
        continue;
      }
      edges(sheet)
          .map(sheet.rows()::get)
          .forEach(
              row ->
                  search(
                      sheet,
                      row,
                      taskRows.contains(row)
                          ? table.header.where(table::uses).stream().reduce(0, Math::max) + 1
                          : 0));
      if (!home && !reading.own && sheet.rows().size() == 2) {
        Sheet turned = sheet.turn();
        turned.rows().stream().limit(EDGE_ROWS).forEach(row -> search(turned, row, 0));
      }
    }
    apply();
  }

  private void search(Sheet sheet, Row row, int from) {
    for (int column = from;
        column < Math.min(reading.own ? 1 : Header.WIDEST, row.width() - 1);
        column++) {
      Label label = reading.label(row.cell(column));
      Spot value = new Spot(sheet, row, column + 1);
      Optional<Word> word = WORDS.stream().filter(label::is).findFirst();
      // Elsewhere than in our workbook, "Wage (per hour)" or a label over text is something else.
      boolean usable =
          reading.own
              || (label.unit().isEmpty()
                  && (Numbers.isNumber(value.cell())
                      ? !label.is(Word.CLOSING)
                      : word.equals(Optional.of(Word.CLOSING))
                          && value.text().matches("(?i)end|anywhere")));
      if (word.isPresent()
          && usable
          && !value.isEmpty()
          && (reading.own || !ONLY_OURS.contains(word.get()))) {
        Spot earlier = found.putIfAbsent(word.get(), value);
        if (earlier != null && !earlier.text().equals(value.text())) {
          reading.fault(
              value,
              Faults.quote(row.text(column)) + " is given twice, also at " + earlier.place());
        }
      } else if (reading.own
          && word.isEmpty()
          && !value.isEmpty()
          && !label.is(Word.FORMAT)
          && !row.equals(sheet.rows().get(0))) {
        reading.fault(
            new Spot(sheet, row, column), "unknown setting " + Faults.quote(row.text(column)));
      }
    }
  }

  private void apply() {
    ProblemBuilder builder = reading.builder;
    Map<Figure, Series> figures = new LinkedHashMap<>();
    for (Figure figure : Figure.values()) {
      value(word(figure))
          .filter(
              spot ->
                  reading.options.figure(figure).isEmpty()
                      || (figure == Figure.LOAD_TARGET && found.containsKey(Word.GREATEST_LOAD)))
          .ifPresent(
              spot -> {
                reading.numbers.beginColumn(List.of(spot));
                figures.put(figure, reading.numbers.amounts(spot));
              });
    }
    Overrides.apply(figures, figure -> value(word(figure)).orElseThrow().place(), builder);
    for (Figure figure : Figure.values()) {
      value(word(figure))
          .ifPresent(spot -> Overrides.label(figure, Faults.quote(label(spot)), builder));
    }
    if (!reading.own) {
      Stream.of(Word.LEAST_LOAD, Word.GREATEST_LOAD)
          .forEach(
              word -> found.computeIfPresent(word, (key, spot) -> isShare(spot) ? spot : null));
    }
    if (found.containsKey(Word.LEAST_LOAD) || found.containsKey(Word.GREATEST_LOAD)) {
      applyLoadEnds();
    }
    for (Spot spot : found.values()) {
      reading.ledger.take(spot);
      reading.ledger.take(new Spot(spot.sheet(), spot.row(), spot.column() - 1));
      reading.numbers.noteCurrency(label(spot));
    }
    value(Word.LINE_NAME).ifPresent(spot -> builder.name = Quoting.unquote(spot.text()));
    value(Word.OPEN_STATIONS)
        .ifPresent(
            spot -> {
              builder.stations =
                  builder.stations.withOpen(
                      new StationNames(List.of(), builder, true).stations(spot));
              builder.origin("stations.open", spot.place());
            });
    value(Word.CLOSING)
        .ifPresent(
            spot -> {
              if (!spot.text().matches("(?i)end|anywhere")) {
                reading.fault(spot, "expected end or anywhere, found " + spot.shown());
              }
              builder.stations =
                  builder.stations.withClosing(
                      spot.text().equalsIgnoreCase("anywhere") ? Closing.ANYWHERE : Closing.END);
            });
    if (!reading.own) {
      found.values().stream()
          .collect(
              Collectors.groupingBy(
                  spot -> spot.sheet().name(), LinkedHashMap::new, Collectors.toList()))
          .values()
          .forEach(
              spots ->
                  reading.note(
                      spots.get(0).sheet(),
                      spots.stream()
                          .map(spot -> Faults.quote(label(spot)) + " " + spot.text())
                          .collect(Collectors.joining(", "))));
    }
  }

  private Optional<Spot> value(Word word) {
    return Optional.ofNullable(found.get(word));
  }

  private static String label(Spot value) {
    return value.row().text(value.column() - 1);
  }

  /** "Max load: 58" under a table of stations is a time, and no share. */
  private static boolean isShare(Spot spot) {
    return spot.text().matches("0?[.,]\\d+|[01]|\\d{1,3}([.,]\\d+)? ?%");
  }

  /**
   * Sets the load window by its ends. The target only shows in reports, so it gives way to them.
   */
  private void applyLoadEnds() {
    ProblemBuilder builder = reading.builder;
    BigDecimal least =
        end(Word.LEAST_LOAD, Word.MAX_SLACK)
            .orElse(found.containsKey(Word.MAX_SLACK) ? builder.load.low() : BigDecimal.ZERO);
    BigDecimal greatest =
        end(Word.GREATEST_LOAD, Word.MAX_EXCESS)
            .orElse(found.containsKey(Word.MAX_EXCESS) ? builder.load.high() : BigDecimal.ONE);
    if (least.compareTo(greatest) > 0) {
      reading.fault(
          value(Word.LEAST_LOAD).or(() -> value(Word.GREATEST_LOAD)).orElseThrow(),
          "the least load is above the greatest");
      least = greatest;
    }
    BigDecimal target = builder.load.target().max(least).min(greatest);
    if (target.compareTo(builder.load.target()) != 0 && found.containsKey(Word.LOAD_TARGET)) {
      builder.notes.add(
          "the load target lies outside the least and greatest load, and is taken as "
              + target.toPlainString());
    }
    builder.load =
        builder.load.withShares(target, greatest.subtract(target), target.subtract(least));
    builder.labels.putIfAbsent("maxSlack", "its distance from the least load");
    builder.labels.putIfAbsent("maxExcess", "its distance from the greatest load");
  }

  private Optional<BigDecimal> end(Word end, Word rival) {
    return value(end)
        .map(
            spot -> {
              value(rival)
                  .ifPresent(
                      other ->
                          reading.fault(
                              spot,
                              "give "
                                  + Faults.quote(label(spot))
                                  + " or "
                                  + Faults.quote(label(other))
                                  + ", not both"));
              BigDecimal share = reading.numbers.amount(spot);
              if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
                reading.fault(
                    spot,
                    Faults.quote(label(spot))
                        + " is a share of the cycle time from 0 to 100%, such as 0.9 or 90%, but this is "
                        + spot.text());
              }
              return share.max(BigDecimal.ZERO).min(BigDecimal.ONE);
            });
  }

  private static Word word(Figure figure) {
    return figure == Figure.WORKERS ? Word.WORKERS_TODAY : Word.valueOf(figure.name());
  }
}
