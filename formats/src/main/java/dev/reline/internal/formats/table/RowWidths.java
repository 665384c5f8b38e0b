package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.words.Role;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Notices the rows of a text table whose cells are not under their own titles. */
record RowWidths(Reading reading, TaskTable table) {
  void check() {
    Header header = table.header;
    int last =
        header.where(column -> !header.title(column).isEmpty()).stream().reduce(-1, Math::max);
    List<Integer> lists = header.columns(Role.AFTER, Role.SUCCESSORS);
    if (!header.sheet.name().isEmpty()
        || header.sheet.turned()
        || last < 0
        || header.width() == Header.WIDEST
        || lists.contains(last)
        || endsWithSeparator(header)) {
      return;
    }
    List<Row> longer =
        table.found.rows.stream().filter(row -> !row.cell(last + 1).isEmpty()).toList();
    if (longer.size() == table.found.rows.size()
        && !header.title(0).isEmpty()
        && header.role(0) == Role.UNKNOWN) {
      throw reading.builder.faults.fatal(
          header.place(),
          "every row has more cells than the header, so one column has no header; give each column a title");
    }
    // A separator inside a value that lacks quotes pushes the rest of its row to the right.
    if (header.role(last) == Role.TIME
        || table.time.contains(last)
        || lists.stream().anyMatch(column -> column < last)) {
      longer.forEach(
          row ->
              reading.fault(
                  header.spot(row, last + 1),
                  "the row has more cells than the header; put quotes round a value that holds the separator, or give the column a title"));
    }
  }

  /** A spreadsheet pads the header to the width of the rows, and quotes whatever needs it. */
  private boolean endsWithSeparator(Header header) {
    return reading
        .file
        .head(Encodings.unicode(reading.file).orElse(StandardCharsets.ISO_8859_1))
        .lines()
        .skip(header.top.get(0).number() - 1L)
        .limit(1)
        .anyMatch(line -> line.matches(".*[,;\\t](\"\")? *"));
  }
}
