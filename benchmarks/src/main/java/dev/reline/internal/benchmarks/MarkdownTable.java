package dev.reline.internal.benchmarks;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A table whose first column is text, and whose others are figures. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(List<String> header) {
    row(header);
    text.append("|---|").append("--:|".repeat(header.size() - 1)).append('\n');
  }

  MarkdownTable(String... header) {
    this(List.of(header));
  }

  void row(Object... cells) {
    row(Arrays.asList(cells));
  }

  void row(List<?> cells) {
    for (Object cell : cells) {
      String shown = cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
      text.append("| ").append(shown.replace("|", "\\|")).append(' ');
    }
    text.append("|\n");
  }

  static String figure(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
