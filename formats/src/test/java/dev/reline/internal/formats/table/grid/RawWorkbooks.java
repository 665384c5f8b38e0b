package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes workbooks from their XML, and spells what is read of them. */
final class RawWorkbooks {
  /** The cell styles 1 to 5: h:mm, [h]:mm:ss, mm:ss, a date, and h:mm:ss AM/PM. */
  static final String STYLES =
      "<cellXfs><xf/><xf numFmtId='20'/><xf numFmtId='46'/><xf numFmtId='45'/><xf numFmtId='14'/><xf numFmtId='19'/></cellXfs>";

  private RawWorkbooks() {}

  static byte[] xlsx(String book, String styles, String sheet) {
    return zip(
        Map.of(
            "xl/workbook.xml",
                "<workbook><sheets><sheet name='Line' id='a'/></sheets>" + book + "</workbook>",
            "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='s.xml'/></Relationships>",
            "xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>",
            "xl/s.xml", "<worksheet>" + sheet + "</worksheet>"));
  }

  static byte[] ods(String tables) {
    return zip(
        Map.of(
            "content.xml",
            "<document><body><spreadsheet>" + tables + "</spreadsheet></body></document>"));
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (var part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static List<Sheet> read(byte[] content) {
    return Grids.read(new InputFile(Path.of("book"), content), () -> StandardCharsets.UTF_8);
  }

  /** Spells the rows of the first sheet: cells between bars, with clocks in seconds. */
  static List<String> rows(byte[] content) {
    return rows(read(content).get(0));
  }

  static List<String> rows(Sheet sheet) {
    return sheet.rows().stream()
        .map(row -> row.cells().stream().map(RawWorkbooks::spell).collect(Collectors.joining("|")))
        .toList();
  }

  private static String spell(Cell cell) {
    return (cell.merged() ? "^" : "")
        + switch (cell.kind()) {
          case TEXT, NUMBER, DATE -> cell.text();
          case CLOCK, CLOCK_HOURS ->
              Math.round(Double.parseDouble(cell.text()) * 86_400) + " " + cell.kind();
          default -> cell.text() + " " + cell.kind();
        };
  }
}
