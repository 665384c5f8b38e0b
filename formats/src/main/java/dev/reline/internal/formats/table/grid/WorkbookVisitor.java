package dev.reline.internal.formats.table.grid;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;

/** Receives what a workbook stores, in the order of its sheets. Rows and columns count from 0. */
interface WorkbookVisitor {
  /** Reads a workbook from its start, as often as it is asked to. */
  interface Source {
    void read(WorkbookVisitor visitor) throws IOException, XMLStreamException;
  }

  /** Says that dates count from 1904. It comes before the first sheet. */
  void countsDaysFrom1904();

  /** Says that a spreadsheet would not trust the stored results of formulas. */
  default void asksForCalculation() {}

  /** Names a range or a formula; {@code sheet} is -1 if the name holds in all sheets. */
  default void name(String name, int sheet, String formula) {}

  void sheet(String name, boolean hidden);

  void row(int row, boolean hidden);

  /** Gives a cell of the latest row. */
  void cell(int column, StoredCell cell);

  /** Says that the latest cell is struck through. */
  default void strike(int column) {}

  /** Gives merged cells of the latest sheet. */
  default void merge(CellRange range) {}
}
