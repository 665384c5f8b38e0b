package dev.reline.internal.formats.table.grid;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of one sheet of an xlsx workbook. */
final class XlsxSheet {
  /** How a cell is shown. */
  record Style(NumberStyle number, boolean struck) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XmlPart xml;
  private final List<Style> styles;
  private final List<String> strings;
  private final LocalDate dayZero;
  private final Map<String, Formula> shared = new HashMap<>();

  /** By its first column, the latest range that one array formula fills. */
  private final TreeMap<Integer, CellRange> arrays = new TreeMap<>();

  private int row = -1;
  private int column = -1;

  XlsxSheet(XmlPart xml, List<Style> styles, List<String> strings, LocalDate dayZero) {
    this.xml = xml;
    this.styles = styles;
    this.strings = strings;
    this.dayZero = dayZero;
  }

  void read(WorkbookVisitor visitor) throws XMLStreamException {
    while (xml.next()) {
      switch (xml.name()) {
        case "row" -> {
          row = xml.number("r", row + 2) - 1;
          column = -1;
          visitor.row(row, xml.isTrue("hidden"));
        }
        case "c" -> {
          String reference = xml.attribute("r");
          column = reference.isEmpty() ? column + 1 : CellRange.column(reference);
          int index = xml.number("s", 0);
          Style style =
              index < styles.size() ? styles.get(index) : new Style(NumberStyle.PLAIN, false);
          visitor.cell(column, cell(style.number()));
          if (style.struck()) {
            visitor.strike(column);
          }
        }
        case "mergeCell" -> CellRange.parse(xml.attribute("ref")).ifPresent(visitor::merge);
        case "extLst", "controls", "oleObjects" -> xml.skip();
        default -> {}
      }
    }
  }

  /** Reads a string to its end tag: its runs, without the phonetic guides. */
  static String richText(XmlPart xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth, null); ) {
      if (xml.is("t")) {
        xml.append(text, xml.text(), 1);
      } else if (xml.is("rPh")) {
        xml.skip();
      }
    }
    return unescape(text.toString());
  }

  private StoredCell cell(NumberStyle style) throws XMLStreamException {
    String type = xml.attribute("t");
    Map.Entry<Integer, CellRange> array = arrays.floorEntry(column);
    Formula formula =
        array != null && array.getValue().contains(row, column) ? Formula.UNKNOWN : null;
    String value = "";
    for (int depth = xml.depth(); xml.nextWithin(depth, null); ) {
      switch (xml.name()) {
        case "v" -> value = unescape(xml.text());
        case "is" -> value = richText(xml);
        case "f" -> formula = formula();
        default -> {}
      }
    }
    if (value.isBlank() && !type.equals("str")) {
      return new StoredCell(StoredCell.Type.NONE, "", style, formula);
    }
    StoredCell stored =
        switch (type) {
          case "s" ->
              StoredCell.of(StoredCell.Type.TEXT, strings.get(Integer.parseInt(value.strip())));
          case "str", "inlineStr" -> new StoredCell(StoredCell.Type.TEXT, value, style, null);
          case "b" -> StoredCell.truth(!value.equals("0") && !value.equals("false"));
          case "e" -> StoredCell.of(StoredCell.Type.ERROR, value);
          case "d" -> IsoTimes.read(value.strip(), style, dayZero);
          default -> StoredCell.number(value.strip(), style);
        };
    return stored.withFormula(formula);
  }

  private Formula formula() throws XMLStreamException {
    String type = xml.attribute("t");
    String group = xml.attribute("si");
    if (type.equals("array") || type.equals("dataTable")) {
      CellRange.parse(xml.attribute("ref")).ifPresent(range -> arrays.put(column, range));
      return Formula.UNKNOWN;
    }
    String text = xml.text();
    if (text.isBlank()) {
      return shared.getOrDefault(group, Formula.UNKNOWN);
    }
    Formula formula = Formula.of(text, row, column);
    if (type.equals("shared")) {
      shared.put(group, formula);
    }
    return formula;
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(match.group(1), 16))))
        : text;
  }
}
