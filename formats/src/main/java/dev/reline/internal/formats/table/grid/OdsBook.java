package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads an OpenDocument spreadsheet, zipped or flat, as a stream. */
final class OdsBook {
  /** Text, which stays; a reference in brackets; or the separator of arguments. */
  private static final Pattern FORMULA_TOKEN = Pattern.compile("\"[^\"]*+\"|\\[([^\\[\\]]*+)\\]|;");

  private static final Pattern SHOWN_CLOCK =
      Pattern.compile("\\D*(\\d{1,6}):(\\d\\d)(:\\d\\d)?\\D*");

  /** Equal cells side by side, each merged over the given numbers of rows and columns. */
  private record Run(
      int column, int count, StoredCell cell, int rows, int columns, boolean struck) {}

  private final InputFile file;
  private final XmlPart xml;
  private final WorkbookVisitor visitor;
  private final Set<String> struckStyles = new HashSet<>();
  private int row;

  OdsBook(InputFile file, XmlPart xml, WorkbookVisitor visitor) {
    this.file = file;
    this.xml = xml;
    this.visitor = visitor;
  }

  void read() throws XMLStreamException {
    Set<String> hiddenStyles = new HashSet<>();
    String style = "";
    while (xml.next()) {
      switch (xml.name()) {
        case "style" -> style = xml.attribute("name");
        case "text-properties" -> {
          if (!xml.attribute("text-line-through-style").matches("|none")) {
            struckStyles.add(style);
          }
        }
        case "table-properties" -> {
          if (xml.hasAttribute("display", "false")) {
            hiddenStyles.add(style);
          }
        }
        case "table" -> {
          visitor.sheet(xml.attribute("name"), hiddenStyles.contains(xml.attribute("style-name")));
          row = 0;
        }
        case "table-row" -> readRows();
        case "text", "presentation", "drawing" -> {
          if (xml.depth() == 3) {
            throw Workbooks.notRead(file, "an OpenDocument file that is no spreadsheet");
          }
        }
        case "shapes", "dde-links", "tracked-changes", "master-styles" -> xml.skip();
        default -> {}
      }
    }
  }

  /** Reads a row, which may stand for many equal ones. Most files end in a million empty rows. */
  private void readRows() throws XMLStreamException {
    int count = repeats("number-rows-repeated");
    boolean hidden = !xml.attribute("visibility").matches("|visible");
    List<Run> runs = new ArrayList<>();
    long column = 0;
    for (int depth = xml.depth(); xml.nextWithin(depth, null); ) {
      int repeats = repeats("number-columns-repeated");
      int rows = repeats("number-rows-spanned");
      int columns = repeats("number-columns-spanned");
      boolean struck = struckStyles.contains(xml.attribute("style-name"));
      StoredCell cell = cell((int) column);
      if (!cell.equals(StoredCell.BLANK) || rows > 1 || columns > 1) {
        SheetBuilder.require(file, column + repeats, SheetBuilder.COLUMNS, "columns");
        runs.add(new Run((int) column, repeats, cell, rows, columns, struck));
      }
      column += repeats;
    }
    for (int i = row; !runs.isEmpty() && i < row + count; i++) {
      SheetBuilder.require(file, i, SheetBuilder.ROWS, "rows");
      visitor.row(i, hidden);
      for (Run run : runs) {
        for (int at = run.column(); at < run.column() + run.count(); at++) {
          visitor.cell(at, run.cell());
          if (run.struck()) {
            visitor.strike(at);
          }
          if (run.rows() > 1 || run.columns() > 1) {
            visitor.merge(new CellRange(i, at, i + run.rows() - 1, at + run.columns() - 1));
          }
        }
      }
    }
    row = Math.min(row + count, SheetBuilder.ROWS + 1);
  }

  private int repeats(String attribute) {
    return Math.max(1, Math.min(xml.number(attribute, 1), SheetBuilder.ROWS + 2));
  }

  private StoredCell cell(int column) throws XMLStreamException {
    String type = xml.hasAttribute("value-type", "error") ? "error" : xml.attribute("value-type");
    String value =
        xml.attribute(type.matches("date|time|boolean|string") ? type + "-value" : "value");
    String source = xml.attribute("formula");
    Optional<String> content = paragraphs();
    String shown = content.orElse("");
    StoredCell cell =
        switch (type) {
          case "float", "percentage", "currency" ->
              value.isEmpty()
                  ? StoredCell.BLANK
                  : StoredCell.number(value, NumberStyle.plain(shown));
          case "date" -> IsoTimes.read(value, NumberStyle.DATE, StoredCell.DAY_ZERO);
          case "time" -> clock(value, shown);
          case "boolean" -> StoredCell.truth(value.equals("true"));
          case "error" -> StoredCell.of(StoredCell.Type.ERROR, shown.isEmpty() ? "#N/A" : shown);
          case "string" -> StoredCell.of(StoredCell.Type.TEXT, value.isEmpty() ? shown : value);
          // A formula whose result is an empty text has an empty paragraph, and no type.
          default ->
              shown.isEmpty() && (content.isEmpty() || source.isEmpty())
                  ? StoredCell.BLANK
                  : StoredCell.of(StoredCell.Type.TEXT, shown);
        };
    return source.isEmpty() ? cell : cell.withFormula(Formula.of(inExcel(source), row, column));
  }

  /** Knows a clock's style by what the cell shows: 01:30 may be hours or minutes. */
  private static StoredCell clock(String value, String shown) {
    StoredCell cell = IsoTimes.read(value, NumberStyle.SECONDS, StoredCell.DAY_ZERO);
    Matcher clock = SHOWN_CLOCK.matcher(shown);
    if (cell.type() != StoredCell.Type.NUMBER || !clock.matches()) {
      return cell;
    }
    if (clock.group(3) != null) {
      return StoredCell.number(cell.value(), NumberStyle.ELAPSED);
    }
    long minutes = Math.round(Double.parseDouble(cell.value()) * 86_400) / 60;
    long shownMinutes = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
    boolean hours = (minutes - shownMinutes) % (12 * 60) == 0;
    return hours ? StoredCell.number(cell.value(), NumberStyle.HOURS) : cell;
  }

  /** Reads a cell to its end tag, and returns its text without comments and drawings. */
  private Optional<String> paragraphs() throws XMLStreamException {
    boolean found = false;
    StringBuilder text = new StringBuilder();
    for (int cell = xml.depth(); xml.nextWithin(cell, null); ) {
      if (!xml.is("p")) {
        xml.skip();
        continue;
      }
      found = true;
      xml.append(text, "\n", text.isEmpty() ? 0 : 1);
      for (int paragraph = xml.depth(); xml.nextWithin(paragraph, text); ) {
        switch (xml.name()) {
          case "s" -> xml.append(text, " ", repeats("c"));
          case "tab" -> xml.append(text, "\t", 1);
          case "line-break" -> xml.append(text, "\n", 1);
          case "annotation", "ruby-text" -> xml.skip();
          default -> {}
        }
      }
    }
    return found ? Optional.of(text.toString()) : Optional.empty();
  }

  /** Turns of:=SUM([$Times.B2:.B5];1) into =SUM(Times!B2:B5,1). */
  private static String inExcel(String formula) {
    return FORMULA_TOKEN
        .matcher(formula.replaceFirst("^\\w+:=", "="))
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group(1) == null
                        ? token.group().replaceFirst("^;", ",")
                        : token
                            .group(1)
                            .replaceAll("(^|:)\\.", "$1")
                            .replaceFirst("^\\$?('[^']*+'|[^.']++)\\.", "$1!")));
  }
}
