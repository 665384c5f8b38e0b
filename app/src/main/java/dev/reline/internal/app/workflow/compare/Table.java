package dev.reline.internal.app.workflow.compare;

import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.Html;
import dev.reline.internal.formats.report.HtmlTable;
import dev.reline.internal.formats.report.Page;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table of a comparison, which the terminal, Markdown and HTML show alike.
 *
 * @param title its heading
 * @param textColumns how many of the first columns hold text; the others hold figures
 * @param header the columns' names
 * @param rows the cells
 */
record Table(String title, int textColumns, List<String> header, List<List<String>> rows) {
  String toText() {
    TextTable table = new TextTable(header).text(IntStream.range(0, textColumns).toArray());
    rows.forEach(table::row);
    return title + "\n" + table.render();
  }

  Html toHtml() {
    HtmlTable table = new HtmlTable(header).text(IntStream.range(0, textColumns).toArray());
    rows.forEach(row -> table.styledRow("", row));
    return Page.card(title, table.toHtml());
  }

  String toMarkdown() {
    String rule =
        "|" + "---|".repeat(textColumns) + "--:|".repeat(header.size() - textColumns) + "\n";
    return "### "
        + title
        + "\n\n"
        + markdown(header)
        + rule
        + rows.stream().map(Table::markdown).collect(Collectors.joining());
  }

  private static String markdown(List<String> cells) {
    return cells.stream()
        .map(cell -> TextTable.printable(cell).replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
