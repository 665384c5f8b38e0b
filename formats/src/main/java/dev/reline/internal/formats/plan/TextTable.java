package dev.reline.internal.formats.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Aligned columns for a terminal. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();
  private final Set<Integer> textColumns = new HashSet<>(Set.of(0));

  /** Starts a table whose first column is text, and whose others are figures, aligned right. */
  public TextTable(List<String> header) {
    row(header);
  }

  public TextTable(String... header) {
    this(List.of(header));
  }

  /** Aligns these columns, from 0, left as well. */
  public TextTable text(int... columns) {
    IntStream.of(columns).forEach(textColumns::add);
    return this;
  }

  public TextTable row(Object... cells) {
    return row(Arrays.asList(cells));
  }

  public TextTable row(List<?> cells) {
    rows.add(
        cells.stream()
            .map(
                cell ->
                    printable(
                        cell instanceof BigDecimal number
                            ? number.toPlainString()
                            : cell.toString()))
            .toList());
    return this;
  }

  /** Returns the lines, each ended by a line feed. */
  public String render() {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], width(row.get(column)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < row.size(); column++) {
        String cell = row.get(column);
        String padding = " ".repeat(widths[column] - width(cell));
        line.append(textColumns.contains(column) ? cell + padding : padding + cell).append("  ");
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** Returns users' text with spaces for the control characters that a terminal would obey. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return safe.toString();
  }

  private static int width(String text) {
    return text.codePoints().map(TextTable::width).sum();
  }

  /** Accents take no column of a terminal; Chinese, Japanese and Korean characters take two. */
  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        Character.isIdeographic(c)
            || (c >= 0x3000 && c <= 0x30ff)
            || (c >= 0xac00 && c <= 0xd7a3)
            || (c >= 0xff01 && c <= 0xff60);
    return wide ? 2 : 1;
  }
}
