package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Turns what a workbook stores into sheets of cells as the spreadsheet shows them. */
final class SheetCollector implements WorkbookVisitor {
  private final InputFile file;
  private final SheetBuilder builder;
  private final Map<FormulaCalculator.Address, StoredCell> results;
  private final Predicate<StoredCell> lacksResult;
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
  private int zeros;

  private SheetCollector(
      InputFile file,
      Map<FormulaCalculator.Address, StoredCell> results,
      Predicate<StoredCell> lacksResult) {
    this.file = file;
    this.results = results;
    this.lacksResult = lacksResult;
    builder = new SheetBuilder(file);
  }

  /** Reads the sheets, and calculates those formulas that have no stored result. */
  static List<Sheet> collect(InputFile file, Source source) throws IOException, XMLStreamException {
    SheetCollector collector = new SheetCollector(file, Map.of(), cell -> false);
    source.read(collector);
    // A program that calculates nothing stores a 0 or an empty text for every formula.
    boolean distrustsZeros =
        collector.asked || (collector.placeholders == collector.formulas && collector.zeros > 0);
    if (collector.resultMissing || (distrustsZeros && collector.placeholders > 0)) {
      Predicate<StoredCell> lacksResult =
          cell -> cell.type() == StoredCell.Type.NONE || (distrustsZeros && cell.isPlaceholder());
      collector =
          new SheetCollector(file, FormulaCalculator.results(source, lacksResult), lacksResult);
      source.read(collector);
    }
    collector.endSheet();
    return collector.sheets;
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
  public void strike(int column) {
    if (column < cells.size() && !cells.get(column).isEmpty()) {
      cells.set(column, cells.get(column).struckThrough());
    }
  }

  @Override
  public void merge(CellRange range) {
    builder.merge(range);
  }

  private StoredCell calculated(int column, StoredCell stored) {
    formulas++;
    placeholders += stored.isPlaceholder() ? 1 : 0;
    zeros += stored.isPlaceholder() && stored.type() == StoredCell.Type.NUMBER ? 1 : 0;
    resultMissing |= stored.type() == StoredCell.Type.NONE;
    FormulaCalculator.Address address = new FormulaCalculator.Address(sheets.size(), row, column);
    return lacksResult.test(stored)
        ? stored.withValueOf(results.getOrDefault(address, StoredCell.BLANK))
        : stored;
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
