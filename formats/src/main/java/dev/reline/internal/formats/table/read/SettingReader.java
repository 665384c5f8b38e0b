package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.map;

import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Closing;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions.Figure;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the labelled figures, such as costs and the load window, and those by station. */
public record SettingReader(Reading reading, FileLayout layout) {
  public void read() {
    ProblemBuilder builder = reading.builder;
    Map<Figure, Series> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.values()) {
      boolean wanted =
          reading.options.figure(figure).isEmpty()
              || (figure == Figure.LOAD_TARGET && has(Word.GREATEST_LOAD));
      value(word(figure))
          .filter(spot -> wanted && (reading.own || figure != Figure.OVERTIME))
          .ifPresent(spot -> figures.put(figure, figure(spot)));
      value(word(figure)).ifPresent(spot -> Overrides.label(figure, label(spot), builder));
    }
    value(Word.MAX_OVERTIME)
        .filter(spot -> !reading.own)
        .ifPresent(
            spot ->
                AllowanceReader.overtime(
                    reading,
                    List.of(spot),
                    spot.beside(-1).text(),
                    "hours",
                    any -> BigDecimal.ONE));
    Overrides.apply(figures, figure -> value(word(figure)).orElseThrow().place(), builder);
    if (has(Word.LEAST_LOAD) || has(Word.GREATEST_LOAD)) {
      loadEnds();
    }
    layout.settings.values().forEach(spot -> reading.numbers.noteCurrency(spot.beside(-1).text()));
    value(Word.LINE_NAME).ifPresent(spot -> builder.name = Quoting.unquote(spot.text()));
    value(Word.OPEN_STATIONS).ifPresent(this::open);
    value(Word.CLOSING).ifPresent(this::closing);
    layout.limits.forEach(
        (name, spots) -> {
          builder.limits.put(name, series(spots));
          builder.origin("limits." + name, spots.values().iterator().next().place());
        });
    layout.workers.forEach(
        (figure, spots) -> {
          List<BigDecimal> workers =
              new ArrayList<>(Collections.nCopies(Collections.max(spots.keySet()), BigDecimal.ONE));
          spots.forEach((station, spot) -> workers.set(station - 1, reading.numbers.count(spot)));
          Overrides.apply(
              Map.of(figure, new Series(workers)),
              any -> spots.values().iterator().next().place(),
              builder);
        });
  }

  /** After a label such as "Premium (%)", 50 is a half. */
  private Series figure(Spot spot) {
    Series series = series(Map.of(1, spot));
    boolean percent =
        spot.beside(-1).text().contains("%")
            && !spot.text().contains("%")
            && series.at(1).doubleValue() > 2;
    return percent ? new Series(map(series.values(), value -> value.movePointLeft(2))) : series;
  }

  /** One cell may list the stations' figures; of several, one left out takes that of the next. */
  private Series series(Map<Integer, Spot> spots) {
    reading.numbers.beginColumn(List.copyOf(spots.values()));
    if (spots.size() == 1) {
      return reading.numbers.amounts(spots.values().iterator().next());
    }
    List<BigDecimal> values = new ArrayList<>();
    spots.forEach(
        (station, spot) ->
            values.addAll(
                Collections.nCopies(station - values.size(), reading.numbers.amount(spot))));
    return new Series(values);
  }

  private void open(Spot spot) {
    ProblemBuilder builder = reading.builder;
    builder.stations =
        builder.stations.withOpen(new StationNames(List.of(), builder, true).stations(spot));
    builder.origin("stations.open", spot.place());
  }

  private void closing(Spot spot) {
    if (!spot.text().matches("(?i)end|anywhere")) {
      reading.fault(spot, "expected end or anywhere, found " + spot.shown());
    }
    Closing closing = spot.text().equalsIgnoreCase("anywhere") ? Closing.ANYWHERE : Closing.END;
    reading.builder.stations = reading.builder.stations.withClosing(closing);
  }

  /** Sets the load window by its ends. The target only shows in reports, so it gives way. */
  private void loadEnds() {
    ProblemBuilder builder = reading.builder;
    BigDecimal least =
        end(Word.LEAST_LOAD, Word.MAX_SLACK)
            .orElse(has(Word.MAX_SLACK) ? builder.load.low() : BigDecimal.ZERO);
    BigDecimal greatest =
        end(Word.GREATEST_LOAD, Word.MAX_EXCESS)
            .orElse(has(Word.MAX_EXCESS) ? builder.load.high() : BigDecimal.ONE);
    if (least.compareTo(greatest) > 0) {
      reading.fault(
          value(has(Word.LEAST_LOAD) ? Word.LEAST_LOAD : Word.GREATEST_LOAD).orElseThrow(),
          "the least load is above the greatest");
      least = greatest;
    }
    BigDecimal target = builder.load.target().max(least).min(greatest);
    if (target.compareTo(builder.load.target()) != 0 && has(Word.LOAD_TARGET)) {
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
    if (!has(end)) {
      return Optional.empty();
    }
    Spot spot = value(end).orElseThrow();
    value(rival)
        .ifPresent(
            other ->
                reading.fault(spot, "give " + label(spot) + " or " + label(other) + ", not both"));
    BigDecimal share = reading.numbers.amount(spot);
    if (share.signum() < 0 || share.compareTo(BigDecimal.ONE) > 0) {
      reading.fault(
          spot,
          label(spot)
              + " is a share of the cycle time from 0 to 100%, such as 0.9 or 90%, but this is "
              + spot.text());
    }
    return Optional.of(share.max(BigDecimal.ZERO).min(BigDecimal.ONE));
  }

  private boolean has(Word word) {
    return layout.settings.containsKey(word);
  }

  private Optional<Spot> value(Word word) {
    return Optional.ofNullable(layout.settings.get(word));
  }

  private static String label(Spot value) {
    return value.beside(-1).shown();
  }

  private static Word word(Figure figure) {
    return switch (figure) {
      case WORKERS -> Word.WORKERS_TODAY;
      case OVERTIME -> Word.MAX_OVERTIME;
      default -> Word.valueOf(figure.name());
    };
  }
}
