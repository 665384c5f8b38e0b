package dev.reline.internal.formats.table.values;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;

/** A cell with its position. */
public record Spot(Sheet sheet, Row row, int column) {
  public Cell cell() {
    return row.cell(column);
  }

  public String text() {
    return row.text(column);
  }

  public boolean isEmpty() {
    return cell().isEmpty();
  }

  public String place() {
    return sheet.place(row, column);
  }

  /** Returns the cell's content as a message shows it. */
  public String shown() {
    return switch (cell().kind()) {
      case DATE -> "the date " + text() + " (format the cell as text and type it again)";
      case ERROR ->
          text().startsWith("#")
              ? "the error " + Faults.quote(text())
              : text() + " (open the workbook and save it again)";
      default -> isEmpty() ? "nothing" : Faults.quote(text());
    };
  }
}
