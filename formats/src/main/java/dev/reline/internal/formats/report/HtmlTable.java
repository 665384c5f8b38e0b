package dev.reline.internal.formats.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A table of a page. It scrolls sideways on a narrow screen. */
public final class HtmlTable {
  private final List<String> header;
  private final Set<Integer> textColumns = new HashSet<>(Set.of(0));
  private final List<Html> rows = new ArrayList<>();

  /** Starts a table whose first column is text, and whose others are figures, aligned right. */
  public HtmlTable(List<String> header) {
    this.header = List.copyOf(header);
  }

  public HtmlTable(String... header) {
    this(List.of(header));
  }

  /** Makes these columns, from 0, text as well. Call it before adding rows. */
  public HtmlTable text(int... columns) {
    IntStream.of(columns).forEach(textColumns::add);
    return this;
  }

  /** Adds a row; each cell is a part as {@link Html#of} takes it. */
  public HtmlTable row(Object... cells) {
    return styledRow("", Arrays.asList(cells));
  }

  /** Adds a row in a style: {@code total}, {@code bad}, {@code best}, or the empty string. */
  public HtmlTable styledRow(String style, List<?> cells) {
    rows.add(Html.tag(style.isEmpty() ? "tr" : "tr." + style, cells("td", cells)));
    return this;
  }

  public Html toHtml() {
    Html head = Html.tag("thead", Html.tag("tr", cells("th", header)));
    return Html.tag("div.scroll", Html.tag("table", head, Html.tag("tbody", rows)))
        .with("tabindex", "0");
  }

  private List<Html> cells(String tag, List<?> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            column ->
                Html.tag(textColumns.contains(column) ? tag : tag + ".number", cells.get(column)))
        .toList();
  }
}
