package dev.reline.internal.formats.workbook;

import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Series;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Worksheet;

/** Fills a sheet from left to right and top to bottom, under a header that stays in view. */
final class SheetWriter {
  private static final int CELL_CHARACTERS = 32_767;
  private static final int DOUBLE_DIGITS = 15;
  private static final int COLUMNS = 16_384;
  private static final int SPARE_ROWS = 100;

  private final Worksheet sheet;
  private final String file;
  private int row;
  private int column;

  SheetWriter(Worksheet sheet, String file) {
    this.sheet = sheet;
    this.file = file;
    sheet.freezePane(0, 1);
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 999);
    sheet.pageOrientation("landscape");
  }

  /** Joins a list into as few texts as the size of a cell allows; always one at least. */
  static List<String> cells(List<String> entries) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    for (String entry : entries) {
      if (!cell.isEmpty() && cell.length() + 2 + entry.length() > CELL_CHARACTERS) {
        cells.add(cell.toString());
        cell.setLength(0);
      }
      cell.append(cell.isEmpty() ? "" : "; ").append(entry);
    }
    cells.add(cell.toString());
    return cells;
  }

  /** Adds a column to the header; its width is in characters. */
  SheetWriter column(String title, int width) {
    if (column == COLUMNS) {
      throw new InvalidInputException(
          file,
          "sheet \"" + sheet.getName() + '"',
          "the table is over a sheet's limit of "
              + COLUMNS
              + " columns; write this problem as .json");
    }
    sheet.width(column, width);
    sheet.style(0, column).bold().fillColor("DDE6F0").set();
    return text(title);
  }

  SheetWriter row() {
    row++;
    column = 0;
    return this;
  }

  SheetWriter text(String text) {
    if (text.length() > CELL_CHARACTERS) {
      throw new InvalidInputException(
          file,
          "sheet \"" + sheet.getName() + "\", row " + (row + 1),
          "a list or a name is over a cell's limit of "
              + CELL_CHARACTERS
              + " characters; write this problem as .json");
    }
    if (!text.isEmpty()) {
      sheet.value(row, column, text);
    }
    column++;
    return this;
  }

  /** A figure that a spreadsheet or our reader would round is written as text. */
  SheetWriter number(BigDecimal value) {
    if (value.scale() > Numbers.DECIMALS || value.precision() > DOUBLE_DIGITS) {
      return text(value.toPlainString());
    }
    // Aligned right, a figure would touch the text in the next column.
    sheet.style(row, column).horizontalAlignment("left").set();
    sheet.value(row, column++, value);
    return this;
  }

  SheetWriter number(Optional<BigDecimal> value) {
    return value.isPresent() ? number(value.get()) : text("");
  }

  /** Writes a share, shown as a percentage. */
  SheetWriter share(Optional<BigDecimal> value) {
    boolean fine = value.filter(share -> share.stripTrailingZeros().scale() > 2).isPresent();
    sheet.style(row, column).format(fine ? "0.00%" : "0%").horizontalAlignment("left").set();
    return number(value);
  }

  SheetWriter series(Optional<Series> series) {
    return series.isPresent() ? series(series.get()) : text("");
  }

  SheetWriter whole(OptionalInt value) {
    return value.isPresent() ? number(BigDecimal.valueOf(value.getAsInt())) : text("");
  }

  SheetWriter series(Series series) {
    return series.values().size() == 1
        ? number(series.at(1))
        : text(
            series.values().stream()
                .map(BigDecimal::toPlainString)
                .collect(Collectors.joining("; ")));
  }

  /** Formats columns as text, down to some rows below the last. */
  void textColumns(int... columns) {
    for (int text : columns) {
      sheet.range(1, text, row + SPARE_ROWS, text).style().format("@").set();
    }
  }
}
