package dev.reline.internal.formats.plan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams a table into a sheet, and goes on in "Name 2" when it outgrows one. */
public final class PagedSheetWriter {
  public static final String TEXT = "@";
  public static final String GENERAL = "General";
  static final String PERCENT = "0.0%";
  static final String MONEY = "#,##0.00####";
  static final String TIME = "0.00";

  private static final int ROWS_HELD = 2_000;
  private static final int CELL_CHARACTERS = 32_767;

  /** What XML cannot hold, and text that looks like the escape for it (ECMA-376, ST_Xstring). */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

  private final Workbook book;
  private final String name;
  private final List<SheetColumn> columns;
  private Worksheet sheet;
  private int sheets = 1;
  private int row;
  private int styledRows;

  /** A column: its heading, its width in characters, and the number format of its cells. */
  public record SheetColumn(String heading, int width, String format) {}

  public PagedSheetWriter(Workbook book, String name, List<SheetColumn> columns) {
    this.book = book;
    this.name = name;
    this.columns = columns;
    sheet = start(name);
  }

  /** Adds a row. A {@link Number} is a number, null is an empty cell, and all else is text. */
  public void row(List<? extends @Nullable Object> cells) {
    try {
      if (row == Worksheet.MAX_ROWS - 1) {
        finish();
        sheet = start(name + " " + ++sheets);
        row = 0;
        styledRows = 0;
      } else if (row % ROWS_HELD == ROWS_HELD - 1) {
        styleNewRows();
        sheet.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row++;
    for (int column = 0; column < cells.size(); column++) {
      put(sheet, row, column, cells.get(column), GENERAL);
    }
  }

  public void finish() throws IOException {
    styleNewRows();
    sheet.setAutoFilter(0, 0, row, columns.size() - 1);
    sheet.finish();
  }

  static void put(Worksheet sheet, int row, int column, @Nullable Object value, String format) {
    if (value == null || "".equals(value)) {
      return;
    }
    if (value instanceof Number number) {
      sheet.value(row, column, number);
    } else {
      String text = value.toString();
      sheet.value(
          row,
          column,
          UNSAFE
              .matcher(text.substring(0, Math.min(text.length(), CELL_CHARACTERS)))
              .replaceAll(
                  match -> String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0))));
    }
    if (!format.equals(GENERAL)) {
      sheet.style(row, column).format(format).set();
    }
  }

  static void heading(Worksheet sheet, int row, int column, String text, boolean left) {
    put(sheet, row, column, text, GENERAL);
    sheet
        .style(row, column)
        .bold()
        .fontColor("FFFFFF")
        .fillColor("12304D")
        .horizontalAlignment(left ? "left" : "center")
        .set();
  }

  static void fitPrintToWidth(Worksheet sheet) {
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
  }

  /** Styles whole ranges, which is several times faster than cell by cell. */
  private void styleNewRows() {
    for (int i = 0; i < columns.size() && row > styledRows; i++) {
      String format = columns.get(i).format();
      sheet
          .range(styledRows + 1, i, row, i)
          .style()
          .format(format)
          .horizontalAlignment(format.equals(TEXT) ? "left" : "right")
          .indent(1)
          .set();
    }
    styledRows = row;
  }

  private Worksheet start(String title) {
    Worksheet next = book.newWorksheet(title);
    for (int i = 0; i < columns.size(); i++) {
      SheetColumn column = columns.get(i);
      next.width(i, column.width());
      heading(next, 0, i, column.heading(), column.format().equals(TEXT));
    }
    next.freezePane(0, 1);
    next.repeatRows(0);
    fitPrintToWidth(next);
    return next;
  }
}
