package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;

/**
 * Reads an xlsx workbook, transitional or strict, as a stream. Apache POI's own reader of this
 * format refuses strict dates, skips styles under alternate content, and needs a heap of many times
 * the unpacked size.
 */
final class XlsxBook implements WorkbookVisitor.Source {
  private static final int LINKS = 10_000;
  private static final int STYLES = 100_000;

  private record Link(String type, String part) {}

  private record Tab(String name, boolean hidden, String link) {}

  private final InputFile file;
  private final WorkbookArchive archive;
  private final String book;

  XlsxBook(InputFile file, WorkbookArchive archive) throws IOException, XMLStreamException {
    this.file = file;
    this.archive = archive;
    book = part(links(""), "/officeDocument", "xl/workbook.xml");
  }

  boolean exists() throws IOException, XMLStreamException {
    if (!book.endsWith(".xml") || !archive.has(book)) {
      return false;
    }
    XmlPart xml = archive.open(book);
    return xml.next() && xml.is("workbook");
  }

  @Override
  public void read(WorkbookVisitor visitor) throws IOException, XMLStreamException {
    List<Tab> tabs = new ArrayList<>();
    LocalDate dayZero = StoredCell.DAY_ZERO;
    for (XmlPart xml = archive.open(book); xml.next(); ) {
      if (xml.is("sheet")) {
        boolean hidden = xml.attribute("state").endsWith("idden");
        tabs.add(new Tab(xml.attribute("name"), hidden, xml.attribute("id")));
        SheetBuilder.require(file, tabs.size(), SheetBuilder.SHEETS, "sheets");
      } else if (xml.is("workbookPr") && xml.isTrue("date1904")) {
        dayZero = StoredCell.DAY_ZERO_1904;
        visitor.countsDaysFrom1904();
      } else if (xml.is("calcPr") && xml.isTrue("fullCalcOnLoad")) {
        visitor.asksForCalculation();
      } else if (xml.is("definedName")) {
        visitor.name(xml.attribute("name"), xml.number("localSheetId", -1), xml.text());
      }
    }
    Map<String, Link> links = links(book);
    List<XlsxSheet.Style> styles = styles(part(links, "/styles", "xl/styles.xml"));
    List<String> strings = strings(part(links, "/sharedStrings", "xl/sharedStrings.xml"));
    Set<String> seen = new HashSet<>();
    for (Tab tab : tabs) {
      visitor.sheet(tab.name(), tab.hidden());
      Link link = links.get(tab.link());
      // A module of macros is listed among the sheets, but has no part or no cells.
      if (tab.link().isEmpty()
          || (link != null && link.type().matches("(?i).*(macro|dialog|chart)sheet"))) {
        continue;
      }
      if (link == null || !seen.add(WorkbookArchive.key(link.part()))) {
        throw new IOException("a sheet is missing");
      }
      new XlsxSheet(archive.open(link.part()), styles, strings, dayZero).read(visitor);
    }
  }

  private List<XlsxSheet.Style> styles(String part) throws IOException, XMLStreamException {
    List<XlsxSheet.Style> styles = new ArrayList<>();
    if (!archive.has(part)) {
      return styles;
    }
    Map<Integer, NumberStyle> formats = new HashMap<>();
    BitSet struck = new BitSet();
    for (XmlPart xml = archive.open(part); xml.next(); ) {
      if (xml.is("numFmt")) {
        formats.putIfAbsent(xml.number("numFmtId", 0), NumberStyle.of(xml.attribute("formatCode")));
        SheetBuilder.require(file, formats.size(), STYLES, "cell styles");
      } else if (xml.is("fonts")) {
        int font = -1;
        for (int depth = xml.depth(); xml.nextWithin(depth, null); ) {
          font += xml.is("font") ? 1 : 0;
          if (xml.is("strike") && (xml.attribute("val").isEmpty() || xml.isTrue("val"))) {
            struck.set(font);
          }
        }
      } else if (xml.is("cellXfs")) {
        for (int depth = xml.depth(); xml.nextWithin(depth, null); ) {
          if (xml.is("xf")) {
            NumberStyle number =
                formats.computeIfAbsent(xml.number("numFmtId", 0), NumberStyle::builtIn);
            styles.add(new XlsxSheet.Style(number, struck.get(xml.number("fontId", 0))));
            SheetBuilder.require(file, styles.size(), STYLES, "cell styles");
          }
        }
      }
    }
    return styles;
  }

  private List<String> strings(String part) throws IOException, XMLStreamException {
    List<String> strings = new ArrayList<>();
    if (archive.has(part)) {
      for (XmlPart xml = archive.open(part); xml.next(); ) {
        if (xml.is("si")) {
          strings.add(XlsxSheet.richText(xml));
          SheetBuilder.require(
              file, strings.size(), SheetBuilder.DISTINCT_CELLS, "different values");
        }
      }
    }
    return strings;
  }

  private Map<String, Link> links(String part) throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new TreeMap<>();
    if (archive.has(list)) {
      for (XmlPart xml = archive.open(list); xml.next(); ) {
        String target = xml.attribute("Target");
        links.put(
            xml.attribute("Id"),
            new Link(xml.attribute("Type"), target.startsWith("/") ? target : folder + target));
        SheetBuilder.require(file, links.size(), LINKS, "links between parts");
      }
    }
    return links;
  }

  private static String part(Map<String, Link> links, String type, String otherwise) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type))
        .map(Link::part)
        .findFirst()
        .orElse(otherwise);
  }
}
