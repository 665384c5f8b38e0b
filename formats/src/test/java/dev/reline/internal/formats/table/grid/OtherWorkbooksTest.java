package dev.reline.internal.formats.table.grid;

import static dev.reline.internal.formats.table.grid.RawWorkbooks.ods;
import static dev.reline.internal.formats.table.grid.RawWorkbooks.read;
import static dev.reline.internal.formats.table.grid.RawWorkbooks.rows;
import static dev.reline.internal.formats.table.grid.RawWorkbooks.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.formats.io.LibreOffice;
import dev.reline.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherWorkbooksTest {
  private static final List<String> SHOWN =
      List.of(
          "Station|Task|Time|Clock",
          "1|Seat  base|12.5|90 CLOCK",
          "^1|Größe|25|5400 CLOCK_HOURS",
          "2031-02-01|Sum|37.5 SUM|108000 CLOCK_HOURS");

  /** Returns a workbook whose formulas were never calculated. */
  private static byte[] xls() throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      var sheet = book.createSheet("Line");
      Object[][] content = {
        {"Station", "Task", "Time", "Clock"},
        {1.0, "Seat  base", 12.5, 90.0 / 86_400},
        {7.0, "Größe", "=C2*'Old times'!A1", 0.0625},
        {47_880.0, "Sum", "=SUM(C2:C3)", 1.25}
      };
      for (Object[] values : content) {
        var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (Object value : values) {
          var cell = row.createCell(row.getPhysicalNumberOfCells());
          if (value instanceof Double number) {
            cell.setCellValue(number);
          } else if (value.toString().startsWith("=")) {
            if (book.getNumberOfSheets() == 1) {
              book.createSheet("Old times").createRow(0).createCell(0).setCellValue(2);
            }
            cell.setCellFormula(value.toString().substring(1));
          } else {
            cell.setCellValue(value.toString());
          }
        }
      }
      format(book, 1, 3, "mm:ss");
      format(book, 2, 3, "h:mm");
      format(book, 3, 3, "[h]:mm:ss");
      format(book, 3, 0, "mmm yyyy");
      sheet.addMergedRegion(new CellRangeAddress(1, 2, 0, 0));
      sheet.getRow(2).setZeroHeight(true);
      book.setSheetHidden(1, true);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      book.write(bytes);
      return bytes.toByteArray();
    }
  }

  private static void format(HSSFWorkbook book, int row, int column, String code) {
    var style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(code));
    book.getSheetAt(0).getRow(row).getCell(column).setCellStyle(style);
  }

  private static void assertShown(byte[] content) {
    List<Sheet> sheets = read(content);
    assertThat(rows(sheets.get(0))).isEqualTo(SHOWN);
    assertThat(sheets.get(0).rows()).map(Row::hidden).containsExactly(false, false, true, false);
    assertThat(sheets)
        .map(sheet -> sheet.name() + " " + sheet.hidden())
        .containsExactly("Line false", "Old times true");
  }

  private static void assertRefused(byte[] content, String cause) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void readsXls() throws IOException {
    assertShown(xls());
  }

  @Test
  void readsWhatLibreOfficeSaves(@TempDir Path folder) throws Exception {
    try (HSSFWorkbook book = new HSSFWorkbook(new ByteArrayInputStream(xls()))) {
      book.getCreationHelper().createFormulaEvaluator().evaluateAll();
      book.write(folder.resolve("line.xls").toFile());
    }
    for (String extension : List.of("ods", "fods")) {
      LibreOffice.saveAs(extension, folder, List.of("line.xls"));
      assertShown(Files.readAllBytes(folder.resolve("saved/line." + extension)));
    }
  }

  @Test
  void odsRepeatsCellsSkipsCommentsAndCalculates() {
    String table =
        """
        <table name='My line'><table-row number-rows-repeated='2'>
        <table-cell number-columns-repeated='2' value-type='float' value='3'><p>3,0</p></table-cell>
        <table-cell value-type='string'><annotation><p>ask Ops</p></annotation><p>a<s c='2'/><span>b</span></p><p>c</p></table-cell>
        <table-cell number-columns-repeated='16000'/></table-row>
        <table-row><table-cell formula="of:=IF([.A1]>1;SUM([$'My line'.$A$1:.B2]);&quot;;&quot;)"/></table-row>
        <table-row number-rows-repeated='1048000'><table-cell number-columns-repeated='16384'/></table-row></table>""";
    assertThat(rows(ods(table))).containsExactly("3|3|a  b\nc", "3|3|a  b\nc", "12");
  }

  @Test
  void odsKeepsAnEmptyResultAndKnowsAStruckCell() {
    String table =
        """
      <style name='gone'><text-properties text-line-through-style='solid'/></style>
      <table><table-row><table-cell formula='of:=STUDY()'><p/></table-cell>
      <table-cell style-name='gone' formula='of:=1+1' value-type='float' value='7'/></table-row></table>""";
    assertThat(rows(ods(table))).containsExactly("|7");
    assertThat(read(ods(table)).get(0).rows()).allMatch(Row::isStruck);
  }

  @Test
  void repeatsKeepTheLimits() {
    String row =
        "<table><table-row number-rows-repeated='%d'><table-cell number-columns-repeated='%d'><p>x<s c='%d'/></p></table-cell></table-row></table>";
    assertRefused(ods(row.formatted(1, 2_000_000_000, 1)), "16384 columns");
    assertRefused(ods(row.formatted(1, 1, 2_000_000_000)), "characters in one cell");
    assertRefused(ods(row.formatted(2_000_000_000, 1, 1)), "2100000 rows");
  }

  @Test
  void namesWhatItDoesNotRead() throws IOException {
    assertRefused(zip(Map.of("xl/workbook.bin", "")), ".xlsb");
    assertRefused(zip(Map.of("word/document.xml", "")), "Word");
    assertRefused(
        zip(Map.of("content.xml", "<document><body><text/></body></document>")), "no spreadsheet");
    assertRefused(
        zip(Map.of("META-INF/manifest.xml", "<manifest><encryption-data/></manifest>")),
        "password");
    try (POIFSFileSystem container = new POIFSFileSystem()) {
      container.createDocument(new ByteArrayInputStream(new byte[8]), "EncryptedPackage");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      container.writeFilesystem(bytes);
      assertRefused(bytes.toByteArray(), "password");
    }
  }

  @Test
  void aDamagedXlsIsReadOrRefused() throws IOException {
    byte[] sound = xls();
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] damaged =
          Arrays.copyOf(sound, i % 10 == 0 ? 8 + random.nextInt(sound.length - 8) : sound.length);
      for (int edit = 0; edit < 4; edit++) {
        damaged[4 + random.nextInt(damaged.length - 4)] = (byte) random.nextInt();
      }
      try {
        assertThat(read(damaged)).isNotEmpty();
      } catch (InvalidInputException e) {
        refused++;
      }
    }
    assertThat(refused).isBetween(10, 290);
  }
}
