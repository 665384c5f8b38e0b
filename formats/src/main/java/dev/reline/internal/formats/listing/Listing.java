package dev.reline.internal.formats.listing;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Figures;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.HtmlTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table with a row for each item. Text, Markdown and HTML show the columns that have a heading,
 * of which the first is aligned left; CSV and JSON hold those that have a key.
 */
public final class Listing<T> {
  final List<Column<T>> shown;
  private final List<Column<T>> stored;
  final List<T> items;

  /** Writes the fields of an item that are no cell, such as a whole plan. */
  @FunctionalInterface
  public interface Details<T> {
    void write(T item, JsonGenerator json) throws IOException;
  }

  public Listing(List<Column<T>> columns, List<T> items) {
    shown = columns.stream().filter(column -> !column.heading().isEmpty()).toList();
    stored = columns.stream().filter(column -> !column.key().isEmpty()).toList();
    this.items = items;
  }

  /** Returns the columns that people see. */
  public List<Column<T>> columns() {
    return shown;
  }

  /** Returns the cells as people read them. */
  public List<List<String>> rows() {
    return items.stream()
        .map(item -> shown.stream().map(column -> column.wording().apply(item)).toList())
        .toList();
  }

  public String toText() {
    TextTable table = new TextTable(headings()).text(textColumns());
    rows().forEach(table::row);
    return table.render();
  }

  public String toMarkdown() {
    return markdown(headings())
        + shown.stream()
            .map(column -> column.figures() ? "--:" : "---")
            .collect(Collectors.joining("|", "|", "|\n"))
        + rows().stream().map(Listing::markdown).collect(Collectors.joining());
  }

  public Html toHtml() {
    return toHtml(item -> "");
  }

  /** Returns the table with each row in a style that {@link HtmlTable#styledRow} knows. */
  public Html toHtml(Function<T, String> style) {
    HtmlTable table = new HtmlTable(headings()).text(textColumns());
    for (T item : items) {
      table.styledRow(
          style.apply(item), shown.stream().map(column -> column.markup().apply(item)).toList());
    }
    return table.toHtml();
  }

  public byte[] toCsv() {
    CsvTable table = new CsvTable(stored.stream().map(Column::key).toList());
    for (T item : items) {
      table.row(stored.stream().map(column -> column.value().apply(item).orElse(null)).toList());
    }
    return table.toBytes();
  }

  /** Writes a field that holds an object for each item. */
  public void writeJson(JsonGenerator json, String key) throws IOException {
    writeJson(json, key, (item, same) -> {});
  }

  /** Writes a field that holds an object for each item: its cells, and then its details. */
  public void writeJson(JsonGenerator json, String key, Details<T> details) throws IOException {
    json.writeArrayFieldStart(key);
    for (T item : items) {
      json.writeStartObject();
      for (Column<T> column : stored) {
        json.writeFieldName(column.key());
        Object value = column.value().apply(item).orElse(null);
        if (value instanceof Number) {
          json.writeNumber(Figures.plain(new BigDecimal(value.toString())));
        } else if (value instanceof Boolean truth) {
          json.writeBoolean(truth);
        } else {
          json.writeString(Objects.toString(value, null));
        }
      }
      details.write(item, json);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private List<String> headings() {
    return shown.stream().map(Column::heading).toList();
  }

  private int[] textColumns() {
    return IntStream.range(0, shown.size()).filter(i -> !shown.get(i).figures()).toArray();
  }

  private static String markdown(List<String> cells) {
    return cells.stream()
        .map(cell -> TextTable.printable(cell).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
