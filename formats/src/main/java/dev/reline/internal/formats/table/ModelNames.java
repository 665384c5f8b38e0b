package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Sheet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Tells which titles of columns or sheets are models: those that a demand, a mix or an option
 * names.
 */
record ModelNames(Reading reading, List<Sheet> sheets, UnaryOperator<List<String>> inForecast) {
  List<String> among(List<String> titles) {
    Set<String> named = new HashSet<>();
    reading
        .options
        .mix()
        .keySet()
        .forEach(typed -> reading.model(typed, titles).ifPresent(named::add));
    if (titles.size() > 1) {
      named.addAll(inForecast.apply(titles));
      named.addAll(ModelFigures.named(reading, sheets, titles, false));
    }
    return titles.stream().filter(named::contains).distinct().toList();
  }
}
