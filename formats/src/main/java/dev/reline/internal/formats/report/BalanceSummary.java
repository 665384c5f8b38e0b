package dev.reline.internal.formats.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/**
 * A balanced line beside today's, and what is proven of it.
 *
 * @param before today's line, if every task has a station
 * @param availableTime the time that output is counted in
 * @param bound a cycle time that no line of this size undercuts
 */
public record BalanceSummary(
    Optional<Spread> before,
    Spread after,
    int moves,
    OptionalInt maxMoves,
    BigDecimal availableTime,
    BigDecimal bound,
    Proof proof) {
  /**
   * The loads of a line, for each worker.
   *
   * @param cycleTime the shortest at which the line keeps its greatest loads
   * @param output whole units in the available time
   */
  public record Spread(
      int workplaces,
      BigDecimal leastLoad,
      BigDecimal greatestLoad,
      double smoothness,
      BigDecimal cycleTime,
      BigDecimal output) {}

  /** Returns what is proven, in a sentence or two. */
  public String verdict() {
    String size =
        "no line of "
            + Figures.count(after.workplaces(), "workplace")
            + (maxMoves.isPresent()
                ? " and at most " + Figures.count(maxMoves.getAsInt(), "move")
                : "");
    return switch (proof) {
      case NOTHING ->
          "Not proven: "
              + size
              + " has a cycle time below "
              + Figures.time(bound)
              + ", and this has "
              + Figures.time(after.cycleTime())
              + ".";
      case CYCLE -> "Proven: " + size + " is faster. One as fast may be more even.";
      case SQUARES ->
          "Proven: "
              + size
              + " is faster, or as fast and more even. One as good may need fewer moves.";
      case MOVES ->
          "Proven: " + size + " is faster, or as fast and more even, or as good with fewer moves.";
    };
  }

  /** Returns a heading, and a row for each measure. */
  public List<List<String>> rows() {
    return List.of(
        row("", "Today", "Balanced"),
        row("Workplaces", line -> String.valueOf(line.workplaces())),
        row("Greatest load", line -> Figures.time(line.greatestLoad())),
        row("Least load", line -> Figures.time(line.leastLoad())),
        row("Spread", line -> Figures.time(line.greatestLoad().subtract(line.leastLoad()))),
        row("Smoothness", line -> Figures.time(rounded(line.smoothness()))),
        row("Shortest cycle time", line -> Figures.time(line.cycleTime())),
        row("Output in " + Figures.plain(availableTime), line -> Figures.plain(line.output())),
        row("Tasks moved", "", String.valueOf(moves)));
  }

  /** Returns each measure in one text, such as "89 today, 79 balanced". */
  public Map<String, String> changes() {
    Map<String, String> changes = new LinkedHashMap<>();
    for (List<String> row : rows().stream().skip(1).toList()) {
      boolean both = row.size() == 3 && !row.get(1).isEmpty();
      changes.put(
          row.get(0),
          both ? row.get(1) + " today, " + row.get(2) + " balanced" : row.get(row.size() - 1));
    }
    return changes;
  }

  Html toHtml() {
    List<List<String>> rows = rows();
    HtmlTable table = new HtmlTable(rows.get(0));
    rows.stream().skip(1).forEach(row -> table.styledRow("", row));
    return Page.card("How even the line is", table.toHtml()).with("id", "balance");
  }

  /** Writes the key {@code balance} of a plan file. */
  public void write(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("balance");
    json.writeStringField("proven", proof.name().toLowerCase(Locale.ROOT));
    number(json, "cycleTimeBound", bound);
    json.writeNumberField("moves", moves);
    number(json, "availableTime", availableTime);
    if (before.isPresent()) {
      write(json, "before", before.get());
    }
    write(json, "after", after);
    json.writeEndObject();
  }

  private static void write(JsonGenerator json, String key, Spread line) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeNumberField("workplaces", line.workplaces());
    number(json, "greatestLoad", line.greatestLoad());
    number(json, "leastLoad", line.leastLoad());
    number(json, "smoothness", rounded(line.smoothness()));
    number(json, "cycleTime", line.cycleTime());
    number(json, "output", line.output());
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String key, BigDecimal value) throws IOException {
    json.writeFieldName(key);
    json.writeNumber(Figures.plain(value));
  }

  private static BigDecimal rounded(double value) {
    return new BigDecimal(value, new MathContext(6));
  }

  private List<String> row(String label, Function<Spread, String> figure) {
    return row(label, before.map(figure).orElse(""), figure.apply(after));
  }

  private List<String> row(String label, String today, String balanced) {
    return before.isPresent() ? List.of(label, today, balanced) : List.of(label, balanced);
  }
}
