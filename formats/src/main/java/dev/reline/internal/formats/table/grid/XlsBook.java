package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads an Excel 97-2003 workbook with Apache POI. */
final class XlsBook implements WorkbookVisitor.Source {
  private final HSSFWorkbook book;
  private final Map<Short, NumberStyle> styles = new HashMap<>();

  private XlsBook(HSSFWorkbook book) {
    this.book = book;
  }

  static XlsBook open(InputFile file) throws IOException {
    try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()))) {
      if (container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
        throw Workbooks.locked(file);
      }
      if (Stream.of("Workbook", "Book").noneMatch(container.getRoot()::hasEntryCaseInsensitive)) {
        throw Workbooks.notRead(file, "an Office file that is no workbook");
      }
      return new XlsBook(new HSSFWorkbook(container, false));
    } catch (EncryptedDocumentException e) {
      throw Workbooks.locked(file);
    } catch (OldFileFormatException e) {
      throw Workbooks.notRead(file, "a workbook of Excel 95 or earlier");
    }
  }

  @Override
  public void read(WorkbookVisitor visitor) {
    if (book.getInternalWorkbook().isUsing1904DateWindowing()) {
      visitor.countsDaysFrom1904();
    }
    for (HSSFName name : book.getAllNames()) {
      visitor.name(name.getNameName(), name.getSheetIndex(), spelling(name::getRefersToFormula));
    }
    for (int index = 0; index < book.getNumberOfSheets(); index++) {
      HSSFSheet sheet = book.getSheetAt(index);
      visitor.sheet(
          sheet.getSheetName(), book.getSheetVisibility(index) != SheetVisibility.VISIBLE);
      if (sheet.getForceFormulaRecalculation()) {
        visitor.asksForCalculation();
      }
      for (var row : sheet) {
        visitor.row(row.getRowNum(), row.getZeroHeight());
        for (var cell : row) {
          visitor.cell(cell.getColumnIndex(), stored((HSSFCell) cell));
          if (book.getFontAt(cell.getCellStyle().getFontIndex()).getStrikeout()) {
            visitor.strike(cell.getColumnIndex());
          }
        }
      }
      for (CellRangeAddress range : sheet.getMergedRegions()) {
        visitor.merge(
            new CellRange(
                range.getFirstRow(),
                range.getFirstColumn(),
                range.getLastRow(),
                range.getLastColumn()));
      }
    }
  }

  private StoredCell stored(HSSFCell cell) {
    boolean calculated = cell.getCellType() == CellType.FORMULA;
    StoredCell value =
        switch (calculated ? cell.getCachedFormulaResultType() : cell.getCellType()) {
          case NUMERIC ->
              StoredCell.of(StoredCell.Type.NUMBER, Double.toString(cell.getNumericCellValue()));
          case STRING -> StoredCell.of(StoredCell.Type.TEXT, cell.getStringCellValue());
          case BOOLEAN -> StoredCell.truth(cell.getBooleanCellValue());
          case ERROR ->
              StoredCell.of(
                  StoredCell.Type.ERROR, FormulaError.forInt(cell.getErrorCellValue()).getString());
          default -> StoredCell.BLANK;
        };
    NumberStyle style = styles.computeIfAbsent(cell.getCellStyle().getDataFormat(), this::style);
    return new StoredCell(value.type(), value.value(), style, calculated ? formula(cell) : null);
  }

  private NumberStyle style(short format) {
    String code = book.createDataFormat().getFormat(format);
    return code == null || code.equals(BuiltinFormats.getBuiltinFormat(format))
        ? NumberStyle.builtIn(format)
        : NumberStyle.of(code);
  }

  private static Formula formula(HSSFCell cell) {
    return cell.isPartOfArrayFormulaGroup()
        ? Formula.UNKNOWN
        : Formula.of(spelling(cell::getCellFormula), cell.getRowIndex(), cell.getColumnIndex());
  }

  /** POI cannot spell every formula, and such a one's stored result is still of use. */
  private static String spelling(Supplier<@Nullable String> formula) {
    try {
      return Objects.requireNonNullElse(formula.get(), "");
    } catch (RuntimeException e) {
      return "";
    }
  }
}
