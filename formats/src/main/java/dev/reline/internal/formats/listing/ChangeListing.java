package dev.reline.internal.formats.listing;

import dev.reline.internal.formats.plan.TextTable;
import dev.reline.internal.formats.report.ChangeTables;
import dev.reline.internal.formats.report.Page;
import java.util.List;
import java.util.stream.Stream;

/** The answer of {@code reline diff}, as text and as files. */
public final class ChangeListing {
  public static final ListingFormats<ChangeTables> FORMATS =
      ListingFormats.of(
          ChangeListing::entries,
          2,
          (tables, json) -> entries(tables).writeJson(json, "changes"),
          tables ->
              new Page("What changed", tables.changes().problemName())
                  .section("From the earlier plan to the later", tables.toHtml()));

  private ChangeListing() {}

  public static String toText(ChangeTables tables) {
    List<String> summary = tables.changes().summary();
    StringBuilder text = new StringBuilder();
    if (!summary.isEmpty()) {
      List<List<String>> runs = tables.byTask();
      text.append(runs.size() == 1 ? "" : table(runs).text(1).render() + "\n");
      text.append(table(tables.byPeriod()).render()).append('\n');
    }
    Stream.concat(
            summary.isEmpty()
                ? Stream.of(ChangeTables.ALIKE)
                : summary.stream().map(line -> line + "."),
            tables.changes().notes().stream())
        .forEach(line -> text.append(TextTable.printable(line)).append('\n'));
    return text.toString();
  }

  private static TextTable table(List<List<String>> rows) {
    TextTable table = new TextTable(rows.get(0));
    rows.stream().skip(1).forEach(table::row);
    return table;
  }

  private static Listing<ChangeTables.Entry> entries(ChangeTables tables) {
    return new Listing<>(
        List.of(
            Column.optionalField("period", ChangeTables.Entry::period),
            Column.field("periodName", ChangeTables.Entry::periodName),
            Column.field("change", ChangeTables.Entry::what),
            Column.field("task", ChangeTables.Entry::task),
            Column.optionalField("before", ChangeTables.Entry::before),
            Column.optionalField("now", ChangeTables.Entry::now)),
        tables.entries());
  }
}
