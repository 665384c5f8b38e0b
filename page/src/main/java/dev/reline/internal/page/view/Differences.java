package dev.reline.internal.page.view;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.PlanChanges;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Says in a few lines how one problem and plan differ from another. */
final class Differences {
  private static final int NAMES_SHOWN = 4;
  private static final int LETTERS_SHOWN = 40;
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  /** Keys of the problem file whose own words would be unclear. Others are spelled out. */
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("stations.max", "highest station"),
          Map.entry("stations.open", "stations open today"),
          Map.entry("stations.workers", "workers today"),
          Map.entry("stations.maxWorkers", "most workers at a station"),
          Map.entry("stations.maxKinds", "most kinds of equipment at a station"),
          Map.entry("stock.max", "most stock"),
          Map.entry("stock.today", "stock today"),
          Map.entry("costs.parallel", "cost of an extra worker"),
          Map.entry("load.maxModel", "greatest load of one model"),
          Map.entry("maxMoves", "most moves"),
          Map.entry("shifts", "shift patterns"),
          Map.entry("after", "predecessors"),
          Map.entry("needs", "equipment"),
          Map.entry("agreed", "agreed station"),
          Map.entry("station", "station today"));

  private final List<String> lines = new ArrayList<>();

  private Differences() {}

  static List<String> between(Work base, Work other) {
    List<String> lines = new ArrayList<>(ofProblems(base.problem(), other.problem()));
    if (base.isPlanned() && other.isPlanned()) {
      lines.addAll(PlanChanges.between(base.result(), other.result()).summary());
    }
    return lines.stream().distinct().toList();
  }

  /** Compares the problem files, so that a key added to the format is never passed over. */
  static List<String> ofProblems(Problem base, Problem other) {
    Differences found = new Differences();
    if (!base.equals(other)) {
      JsonNode was = tree(base);
      JsonNode now = tree(other);
      found.demand(base, other);
      if (!window(base).equals(window(other))) {
        found.lines.add("Load window: " + window(base) + " \u2192 " + window(other));
      }
      for (String key : keys(was, now)) {
        switch (key) {
          case "format" -> {}
          case "periods" -> found.rows("period", "name", was.path(key), now.path(key));
          case "tasks" -> found.rows("task", "id", was.path(key), now.path(key));
          case "shifts" -> found.rows("shift pattern", "name", was.path(key), now.path(key));
          case "load" ->
              found.value("load.maxModel", was.at("/load/maxModel"), now.at("/load/maxModel"));
          case "costs", "stations", "limits", "stock", "equipment" ->
              keys(was.path(key), now.path(key))
                  .forEach(
                      each ->
                          found.value(
                              key + "." + each,
                              was.path(key).path(each),
                              now.path(key).path(each)));
          default -> found.value(key, was.path(key), now.path(key));
        }
      }
    }
    return found.lines;
  }

  private void demand(Problem was, Problem now) {
    BigDecimal before = totalDemand(was);
    BigDecimal after = totalDemand(now);
    if (before.signum() > 0 && after.signum() > 0 && before.compareTo(after) != 0) {
      double share = after.doubleValue() / before.doubleValue() - 1;
      lines.add("Total demand " + (share > 0 ? "+" : "") + Figures.percent(share));
    }
  }

  private void value(String key, JsonNode was, JsonNode now) {
    if (!was.equals(now)) {
      lines.add(label(key) + ": " + shown(was) + " \u2192 " + shown(now));
    }
  }

  private void rows(String noun, String naming, JsonNode was, JsonNode now) {
    Map<String, JsonNode> before = byName(was, noun, naming);
    List<String> added = new ArrayList<>();
    Map<String, List<String>> changed = new LinkedHashMap<>();
    byName(now, noun, naming)
        .forEach(
            (name, row) -> {
              JsonNode old = before.remove(name);
              if (old == null) {
                added.add(name);
                return;
              }
              keys(old, row).stream()
                  .filter(key -> !old.path(key).equals(row.path(key)))
                  .forEach(
                      key -> changed.computeIfAbsent(key, absent -> new ArrayList<>()).add(name));
            });
    named(added, noun, "added");
    named(List.copyOf(before.keySet()), noun, "removed");
    changed.forEach(
        (key, names) ->
            lines.add(
                label(key)
                    + " changed for "
                    + (names.size() > NAMES_SHOWN
                        ? Phrases.count(names.size(), noun)
                        : String.join(", ", names))));
  }

  private void named(List<String> names, String noun, String verb) {
    if (!names.isEmpty()) {
      lines.add(Phrases.count(names.size(), noun) + " " + verb + ": " + Phrases.list(names));
    }
  }

  /** A name that recurs, as January does in a second year, gets the number of its row. */
  private static Map<String, JsonNode> byName(JsonNode rows, String noun, String naming) {
    Map<String, JsonNode> named = new LinkedHashMap<>();
    for (JsonNode row : rows) {
      String name = row.path(naming).asText(noun + " " + (named.size() + 1));
      named.put(named.containsKey(name) ? name + " (" + (named.size() + 1) + ")" : name, row);
    }
    return named;
  }

  private static String window(Problem problem) {
    return Phrases.percent(problem.load().low()) + " to " + Phrases.percent(problem.load().high());
  }

  private static BigDecimal totalDemand(Problem problem) {
    return problem.periods().stream()
        .flatMap(period -> period.cycleTime().demand().stream())
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static String label(String key) {
    String words =
        WORDS.getOrDefault(
            key,
            key.replaceFirst("^\\w+\\.", "")
                .replaceAll("(?<=[a-z])([A-Z])", " $1")
                .toLowerCase(Locale.ROOT));
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }

  private static String shown(JsonNode value) {
    String text =
        value.isMissingNode()
            ? "not set"
            : value.isNumber()
                ? Figures.plain(value.decimalValue())
                : value
                    .toString()
                    .replaceAll("^\\[|]$|[\"{}]", "")
                    .replace(",", ", ")
                    .replace(':', ' ');
    return text.length() > LETTERS_SHOWN ? text.substring(0, LETTERS_SHOWN) + "\u2026" : text;
  }

  private static Set<String> keys(JsonNode one, JsonNode other) {
    Set<String> keys = new LinkedHashSet<>();
    one.fieldNames().forEachRemaining(keys::add);
    other.fieldNames().forEachRemaining(keys::add);
    return keys;
  }

  private static JsonNode tree(Problem problem) {
    try {
      return JSON.readTree(ProblemJsonWriter.toBytes(problem));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
