package dev.reline.internal.formats.table.values;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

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

  public Spot beside(int columns) {
    return new Spot(sheet, row, column + columns);
  }

  /** Returns a part of the cell's text as a cell of its own, in the same place. */
  public Spot holding(String text) {
    List<Cell> cells = new ArrayList<>(Collections.nCopies(column, Cell.EMPTY));
    cells.add(Cell.of(text));
    return new Spot(sheet, new Row(row.number(), cells, false), column);
  }
}
