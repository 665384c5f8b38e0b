package dev.reline.internal.formats.table.grid;

import static dev.reline.internal.formats.table.grid.XlsxParts.attribute;

import com.fasterxml.aalto.UncheckedStreamException;
import dev.reline.internal.formats.problem.source.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads the sheets of an xlsx workbook. It walks the XML itself, because the streaming libraries do
 * not show merged cells, and the others cannot stay within a small heap.
 */
final class XlsxReader {
  private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})(\\d{1,7})");
  private static final Pattern MERGED = Pattern.compile(REFERENCE + ":" + REFERENCE);
  private static final int SHEETS = 1000;

  private record Link(String type, String part) {}

  private record Tab(String name, boolean hidden, String link) {}

  private final XlsxParts parts;
  private final SheetBuilder builder;
  private final XlsxCells values;
  private final List<Cell> cells = new ArrayList<>();
  private int row;
  private int column;
  private boolean hiddenRow;

  private XlsxReader(InputFile file, XlsxParts parts) {
    this.parts = parts;
    builder = new SheetBuilder(file);
    values = new XlsxCells(builder);
  }

  static List<Sheet> read(InputFile file) {
    try (XlsxParts parts = new XlsxParts(file)) {
      List<Sheet> sheets = new XlsxReader(file, parts).sheets();
      if (sheets.isEmpty()) {
        throw file.refusal("", "this archive is not an xlsx workbook; save it as .xlsx or .csv");
      }
      return sheets;
    } catch (IOException
        | XMLStreamException
        | UncheckedStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw file.refusal(
          "",
          "the workbook is damaged or cut short; open it in a spreadsheet program and save it again");
    }
  }

  private List<Sheet> sheets() throws IOException, XMLStreamException {
    String book = part(links("", ""), "/officeDocument").orElse("xl/workbook.xml");
    if (!book.endsWith(".xml")) {
      return List.of();
    }
    int slash = book.lastIndexOf('/') + 1;
    Map<String, Link> links = links(book.substring(0, slash), book.substring(slash));
    List<Tab> tabs = new ArrayList<>();
    parts.read(
        book,
        xml -> {
          if (xml.getLocalName().equals("sheet")) {
            tabs.add(
                new Tab(
                    attribute(xml, "name"),
                    attribute(xml, "state").endsWith("idden"),
                    attribute(xml, "id")));
            builder.require(tabs.size(), SHEETS, "sheets");
          } else if (xml.getLocalName().equals("workbookPr")
              && isTrue(attribute(xml, "date1904"))) {
            values.countDaysFrom1904();
          }
        });
    parts.read(part(links, "/styles").orElse("xl/styles.xml"), values::readStyle);
    parts.read(
        part(links, "/sharedStrings").orElse("xl/sharedStrings.xml"), values::readSharedString);
    List<Sheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      Link link = links.get(tab.link());
      row = 0;
      if (link == null || !parts.read(link.part(), this::visit)) {
        throw new IOException("a sheet is missing");
      }
      endRow();
      sheets.add(builder.finish(tab.name(), tab.hidden()));
    }
    return sheets;
  }

  private Map<String, Link> links(String folder, String part)
      throws IOException, XMLStreamException {
    Map<String, Link> links = new TreeMap<>();
    parts.read(
        folder + "_rels/" + part + ".rels",
        xml -> {
          String target = attribute(xml, "Target");
          links.put(
              attribute(xml, "Id"),
              new Link(attribute(xml, "Type"), target.startsWith("/") ? target : folder + target));
          builder.require(links.size(), 10 * SHEETS, "links between parts");
        });
    return links;
  }

  private static Optional<String> part(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type))
        .map(Link::part)
        .findFirst();
  }

  private void visit(XMLStreamReader xml) throws XMLStreamException {
    switch (xml.getLocalName()) {
      case "row" -> {
        endRow();
        String number = attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        hiddenRow = isTrue(attribute(xml, "hidden"));
        column = -1;
      }
      case "c" -> {
        String reference = attribute(xml, "r");
        column = reference.isEmpty() ? column + 1 : columnOf(reference);
        builder.require(column + 1L, SheetBuilder.COLUMNS, "columns");
        Cell cell = values.read(xml);
        if (!cell.isEmpty()) {
          while (cells.size() <= column) {
            cells.add(Cell.EMPTY);
          }
          cells.set(column, cell);
        }
      }
      case "mergeCell" -> {
        endRow();
        Matcher range = MERGED.matcher(attribute(xml, "ref"));
        if (range.matches()) {
          builder.merge(
              Integer.parseInt(range.group(2)),
              Integer.parseInt(range.group(4)),
              columnOf(range.group(1)));
        }
      }
      default -> {}
    }
  }

  private void endRow() {
    if (!cells.isEmpty()) {
      builder.add(row, cells, hiddenRow);
      cells.clear();
    }
  }

  private static int columnOf(String reference) {
    int column = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      column = column * 26 + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
    }
    return column - 1;
  }

  private static boolean isTrue(String attribute) {
    return attribute.equals("1") || attribute.equals("true");
  }
}
