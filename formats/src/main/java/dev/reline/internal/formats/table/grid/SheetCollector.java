package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Turns what a workbook stores into sheets of cells as the spreadsheet shows them. */
final class SheetCollector implements WorkbookVisitor {
  private final InputFile file;
  private final SheetBuilder builder;
  private final @Nullable Map<FormulaCalculator.Address, StoredCell> results;
  private final boolean distrustsZeros;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();
  private LocalDate dayZero = StoredCell.DAY_ZERO;
  private @Nullable String name;
  private boolean hiddenSheet;
  private int row;
  private boolean hiddenRow;
  private boolean asked;
  private boolean resultMissing;
  private int formulas;
  private int placeholders;

  private SheetCollector(
      InputFile file,
      @Nullable Map<FormulaCalculator.Address, StoredCell> results,
      boolean distrustsZeros) {
    this.file = file;
    this.results = results;
    this.distrustsZeros = distrustsZeros;
    builder = new SheetBuilder(file);
  }

  /** Reads the sheets, and calculates their formulas if no spreadsheet has done so. */
  static List<Sheet> collect(InputFile file, Source source) throws IOException, XMLStreamException {
    SheetCollector collector = new SheetCollector(file, null, false);
    source.read(collector);
    if (collector.needsCalculation()) {
      collector = new SheetCollector(file, FormulaCalculator.results(source), collector.asked);
      source.read(collector);
    }
    collector.endSheet();
    return collector.sheets;
  }

  private boolean needsCalculation() {
    return formulas > 0 && (asked || resultMissing || placeholders == formulas);
  }

  @Override
  public void countsDaysFrom1904() {
    dayZero = StoredCell.DAY_ZERO_1904;
  }

  @Override
  public void asksForCalculation() {
    asked = true;
  }

  @Override
  public void sheet(String sheet, boolean hidden) {
    endSheet();
    SheetBuilder.require(file, sheets.size() + 1L, SheetBuilder.SHEETS, "sheets");
    name = sheet;
    hiddenSheet = hidden;
  }

  @Override
  public void row(int number, boolean hidden) {
    endRow();
    row = number;
    hiddenRow = hidden;
  }

  @Override
  public void cell(int column, StoredCell stored) {
    SheetBuilder.require(file, column + 1L, SheetBuilder.COLUMNS, "columns");
    Cell cell = (stored.formula() == null ? stored : calculated(column, stored)).shown(dayZero);
    if (!cell.isEmpty()) {
      while (cells.size() <= column) {
        cells.add(Cell.EMPTY);
      }
      cells.set(column, cell);
    }
  }

  @Override
  public void merge(CellRange range) {
    builder.merge(range);
  }

  private StoredCell calculated(int column, StoredCell stored) {
    boolean placeholder = stored.isPlaceholder();
    formulas++;
    placeholders += placeholder ? 1 : 0;
    resultMissing |= stored.type() == StoredCell.Type.NONE;
    if (results == null) {
      return stored;
    }
    StoredCell result = results.get(new FormulaCalculator.Address(sheets.size(), row, column));
    if (result != null && (placeholder || result.type() != StoredCell.Type.ERROR)) {
      return stored.withValueOf(result);
    }
    return placeholder && distrustsZeros ? stored.withValueOf(StoredCell.BLANK) : stored;
  }

  private void endRow() {
    if (!cells.isEmpty()) {
      builder.add(row + 1, cells, hiddenRow);
      cells.clear();
    }
  }

  private void endSheet() {
    endRow();
    if (name != null) {
      sheets.add(builder.finish(name, hiddenSheet));
    }
  }
}
