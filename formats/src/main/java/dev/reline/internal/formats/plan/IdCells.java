package dev.reline.internal.formats.plan;

import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.table.grid.Cell;
import java.util.regex.Pattern;

/** Spells task ids so that they come back unchanged from a spreadsheet. Most need nothing. */
final class IdCells {
  /** What a spreadsheet reads as a number, date or time, also behind apostrophes. */
  private static final Pattern NUMERIC =
      Pattern.compile("'*+\\.?\\d[-\\d.,:/%]*+(?:[eE][-+]?\\d++)?");

  /** The numbers that it saves again as they were. */
  private static final Pattern STABLE =
      Pattern.compile("'*+(?:0|[1-9]\\d{0,10})(?:\\.\\d{0,3}[1-9])?");

  private IdCells() {}

  /** Puts an id with spaces round it in quotation marks, since cells are read trimmed. */
  static String inWorkbook(String id) {
    return isPadded(id) ? '"' + id + '"' : id;
  }

  static String fromWorkbook(String cell) {
    return isQuoted(cell) && isPadded(cell) ? cell.substring(1, cell.length() - 1) : cell;
  }

  /** Also puts an apostrophe before an id such as 010 or 1-2, since CSV has no text cells. */
  static String inCsv(String id) {
    return isFragile(id) ? "'" + id : inWorkbook(id);
  }

  static String fromCsv(String cell) {
    return cell.startsWith("'") && isFragile(cell)
        ? cell.substring(1)
        : fromWorkbook(CsvTable.unguard(cell));
  }

  private static boolean isFragile(String id) {
    return NUMERIC.matcher(id).matches() && !STABLE.matcher(id).matches();
  }

  /** Looks inside quotation marks, so that adding a pair can be undone. */
  private static boolean isPadded(String id) {
    int pairs = 0;
    while (2 * pairs + 2 <= id.length()
        && id.charAt(pairs) == '"'
        && id.charAt(id.length() - 1 - pairs) == '"') {
      pairs++;
    }
    String core = id.substring(pairs, id.length() - pairs);
    return !Cell.of(core).text().equals(core);
  }

  private static boolean isQuoted(String text) {
    return text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
  }
}
