package dev.reline.internal.formats.table.grid;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFEvaluationWorkbook;
import org.apache.poi.hssf.usermodel.HSSFFormulaEvaluator;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.IStabilityClassifier;
import org.apache.poi.ss.formula.ptg.AreaPtgBase;
import org.apache.poi.ss.formula.ptg.Ptg;
import org.apache.poi.ss.formula.ptg.RefPtgBase;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;

/** Calculates the formulas of a workbook of any format, in a copy that Apache POI holds. */
final class FormulaCalculator implements WorkbookVisitor {
  /** A cell's place in a workbook, counted from 0. */
  record Address(int sheet, int row, int column) {}

  private record Pending(Address address, HSSFCell cell, Formula formula) {}

  private record Name(String name, int sheet, String formula) {}

  private static final int CELLS = 1_000_000;
  private static final Duration LONGEST = Duration.ofSeconds(20);
  private static final SpreadsheetVersion GRID = SpreadsheetVersion.EXCEL97;

  /** A function that POI lacks. Unlike an error value, no IFERROR round it can hide the gap. */
  private static final String UNCALCULABLE = "INFO(\"\")";

  /** The functions of the calendar, whose days POI counts from 1900 only. */
  private static final Pattern CALENDAR = Pattern.compile("(?i)DATE|DAY|WEEK|MONTH|YEAR|NOW|TEXT");

  private static final Pattern RANGE_END =
      Pattern.compile("\"[^\"]*+\"|(:\\$?[A-Z]{1,2}\\$?)(\\d{5,7})");

  private final HSSFWorkbook book = new HSSFWorkbook();
  private final List<Pending> formulas = new ArrayList<>();
  private final List<Name> names = new ArrayList<>();
  private final Predicate<StoredCell> lacksResult;
  private int row;
  private boolean hiddenRow;
  private int cellCount;

  /** Whether some cell lies beyond the rows or columns that the copy can have. */
  private boolean overflows;

  private boolean from1904;

  private FormulaCalculator(Predicate<StoredCell> lacksResult) {
    this.lacksResult = lacksResult;
  }

  /** Returns the results of those formulas that lack one and can be calculated rightly. */
  static Map<Address, StoredCell> results(Source source, Predicate<StoredCell> lacksResult)
      throws IOException, XMLStreamException {
    FormulaCalculator calculator = new FormulaCalculator(lacksResult);
    source.read(calculator);
    return calculator.cellCount <= CELLS ? calculator.calculate() : Map.of();
  }

  @Override
  public void countsDaysFrom1904() {
    from1904 = true;
  }

  @Override
  public void name(String name, int sheet, String formula) {
    names.add(new Name(name, sheet, formula));
  }

  @Override
  public void sheet(String name, boolean hidden) {
    if (!succeeds(() -> book.createSheet(name))) {
      book.createSheet();
    }
  }

  @Override
  public void row(int number, boolean hidden) {
    row = number;
    hiddenRow = hidden;
  }

  @Override
  public void cell(int column, StoredCell stored) {
    Formula formula = stored.formula();
    if (formula == null && stored.type() == StoredCell.Type.NONE) {
      return;
    }
    boolean fits = row < GRID.getMaxRows() && column < GRID.getMaxColumns();
    overflows |= !fits;
    if (++cellCount <= CELLS && fits) {
      int index = book.getNumberOfSheets() - 1;
      HSSFSheet sheet = book.getSheetAt(index);
      HSSFRow cells = sheet.getRow(row) == null ? sheet.createRow(row) : sheet.getRow(row);
      cells.setZeroHeight(hiddenRow);
      HSSFCell cell = cells.createCell(column);
      if (formula == null || !lacksResult.test(stored)) {
        put(cell, stored);
      } else {
        formulas.add(new Pending(new Address(index, row, column), cell, formula));
      }
    }
  }

  private Map<Address, StoredCell> calculate() {
    names.forEach(this::define);
    for (Pending pending : formulas) {
      boolean misdated = from1904 && CALENDAR.matcher(pending.formula().text()).find();
      if (misdated || !succeeds(() -> pending.cell().setCellFormula(shifted(pending)))) {
        put(pending.cell(), StoredCell.BLANK);
      }
    }
    HSSFFormulaEvaluator evaluator =
        new HSSFFormulaEvaluator(book, IStabilityClassifier.TOTALLY_IMMUTABLE);
    Map<Address, StoredCell> results = new HashMap<>();
    long start = System.nanoTime();
    for (Pending pending : formulas) {
      if (System.nanoTime() - start < LONGEST.toNanos()) {
        succeeds(() -> results.put(pending.address(), result(evaluator.evaluate(pending.cell()))));
      }
    }
    return results;
  }

  private void define(Name name) {
    HSSFName defined = book.createName();
    Runnable definition =
        () -> {
          defined.setSheetIndex(name.sheet());
          defined.setNameName(name.name());
          defined.setRefersToFormula(clipped(name.formula()));
        };
    if (!succeeds(definition)) {
      book.removeName(defined);
    }
  }

  /** Returns a formula as it reads in a cell that shares it. */
  private String shifted(Pending pending) {
    String text = clipped(pending.formula().text().replace("_xlfn.", ""));
    int down = pending.address().row() - pending.formula().row();
    int right = pending.address().column() - pending.formula().column();

    HSSFEvaluationWorkbook view = HSSFEvaluationWorkbook.create(book);
    Ptg[] tokens = FormulaParser.parse(text, view, FormulaType.CELL, pending.address().sheet());
    if (!RangeUse.isSound(tokens, name -> view.getName(name).getNameDefinition(), overflows)) {
      throw new UnsupportedOperationException(text);
    }
    if (down == 0 && right == 0) {
      return text;
    }
    for (Ptg token : tokens) {
      if (token instanceof RefPtgBase cell) {
        cell.setRow(cell.getRow() + (cell.isRowRelative() ? down : 0));
        cell.setColumn(cell.getColumn() + (cell.isColRelative() ? right : 0));
      } else if (token instanceof AreaPtgBase area) {
        area.setFirstRow(area.getFirstRow() + (area.isFirstRowRelative() ? down : 0));
        area.setLastRow(area.getLastRow() + (area.isLastRowRelative() ? down : 0));
        area.setFirstColumn(area.getFirstColumn() + (area.isFirstColRelative() ? right : 0));
        area.setLastColumn(area.getLastColumn() + (area.isLastColRelative() ? right : 0));
        area.sortTopLeftToBottomRight();
      }
    }
    return FormulaRenderer.toFormulaString(view, tokens);
  }

  /** Ends a range, such as B2:B100000, at the last row that the copy can have. */
  private static String clipped(String formula) {
    return RANGE_END
        .matcher(formula)
        .replaceAll(
            end ->
                Matcher.quoteReplacement(
                    end.group(1) == null
                        ? end.group()
                        : end.group(1)
                            + Math.min(GRID.getMaxRows(), Integer.parseInt(end.group(2)))));
  }

  private static void put(HSSFCell cell, StoredCell stored) {
    Runnable value =
        () -> {
          switch (stored.type()) {
            case NUMBER -> cell.setCellValue(Double.parseDouble(stored.value()));
            case TEXT -> cell.setCellValue(stored.value());
            case BOOLEAN -> cell.setCellValue(Boolean.parseBoolean(stored.value()));
            case ERROR -> cell.setCellErrorValue(FormulaError.forString(stored.value()));
            case NONE -> cell.setCellFormula(UNCALCULABLE);
          }
        };
    if (!succeeds(value)) {
      cell.setCellFormula(UNCALCULABLE);
    }
  }

  private static StoredCell result(CellValue value) {
    return switch (value.getCellType()) {
      case NUMERIC ->
          StoredCell.of(StoredCell.Type.NUMBER, Double.toString(value.getNumberValue()));
      case STRING -> StoredCell.of(StoredCell.Type.TEXT, value.getStringValue());
      case BOOLEAN -> StoredCell.truth(value.getBooleanValue());
      default -> {
        FormulaError error = FormulaError.forInt(value.getErrorValue());
        yield StoredCell.of(StoredCell.Type.ERROR, error.getString().replace('~', '#'));
      }
    };
  }

  /** POI has no one exception for what it cannot parse or calculate, and it recurses on both. */
  private static boolean succeeds(Runnable step) {
    try {
      step.run();
      return true;
    } catch (RuntimeException | StackOverflowError e) {
      return false;
    }
  }
}
