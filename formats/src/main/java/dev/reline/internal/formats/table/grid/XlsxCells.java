package dev.reline.internal.formats.table.grid;

import static dev.reline.internal.formats.table.grid.XlsxParts.attribute;

import dev.reline.internal.formats.problem.source.FigureLimits;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Turns a workbook's cell elements into cells, with its shared strings and number formats. */
final class XlsxCells {
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general|am/pm");
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern SUM =
      Pattern.compile(
          "(?i)=?\\+?(?:SUM\\(|SUBTOTAL\\(\\d+,)\\$?([A-Z]+)\\$?\\d+:\\$?\\1\\$?\\d+\\)");
  private static final Pattern ISO_DURATION =
      Pattern.compile(
          "(?:PT|(?:1899-12-3.|1900-01-00)?T?)(\\d{1,5})[H:](\\d\\d?)[M:](\\d\\d?(?:\\.\\d{1,9})?)[SZ]?");

  /** What a spreadsheet shows of a double; the digits after these are noise. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int TEXT_LENGTH = 1 << 20;
  private static final int STYLES = 100_000;
  private static final int LAST_DAY = 2_958_465;

  private final SheetBuilder limits;
  private final List<Cell> strings = new ArrayList<>();
  private final Map<String, Cell.Kind> formats = new HashMap<>();
  private final List<Cell.Kind> styles = new ArrayList<>();
  private boolean inCellStyles;
  private LocalDate dayZero = LocalDate.of(1899, 12, 30);

  XlsxCells(SheetBuilder limits) {
    this.limits = limits;
  }

  void countDaysFrom1904() {
    dayZero = LocalDate.of(1904, 1, 1);
  }

  void readStyle(XMLStreamReader xml) {
    switch (xml.getLocalName()) {
      case "numFmt" ->
          formats.putIfAbsent(attribute(xml, "numFmtId"), kindOf(attribute(xml, "formatCode")));
      case "cellXfs" -> inCellStyles = true;
      case "cellStyleXfs" -> inCellStyles = false;
      case "xf" -> {
        if (inCellStyles) {
          styles.add(formats.computeIfAbsent(attribute(xml, "numFmtId"), XlsxCells::builtIn));
        }
      }
      default -> {}
    }
    limits.require(Math.max(styles.size(), formats.size()), STYLES, "cell styles");
  }

  void readSharedString(XMLStreamReader xml) throws XMLStreamException {
    if (xml.getLocalName().equals("si")) {
      strings.add(text(content(xml).value()));
      limits.require(strings.size(), SheetBuilder.DISTINCT_CELLS, "different values");
    }
  }

  /** Reads from a cell's start tag to its end tag. */
  Cell read(XMLStreamReader xml) throws XMLStreamException {
    String type = attribute(xml, "t");
    String style = attribute(xml, "s");
    Content content = content(xml);
    String value = content.value();
    if (value.isBlank()) {
      return content.formula().isEmpty() || type.equals("str")
          ? Cell.EMPTY
          : new Cell("a formula with no stored result", Cell.Kind.ERROR);
    }
    return switch (type) {
      case "s" -> strings.get(Integer.parseInt(value.strip()));
      case "str", "inlineStr" -> text(value);
      case "b" -> Cell.of(value.equals("0") ? "FALSE" : "TRUE");
      case "e" -> new Cell(value, Cell.Kind.ERROR);
      case "d" -> isoDate(value);
      default -> {
        int index = style.isEmpty() ? 0 : Integer.parseInt(style);
        Cell.Kind kind = index < styles.size() ? styles.get(index) : Cell.Kind.NUMBER;
        boolean sum =
            kind == Cell.Kind.NUMBER
                && content.formula().filter(formula -> SUM.matcher(formula).matches()).isPresent();
        yield number(value.strip(), sum ? Cell.Kind.SUM : kind);
      }
    };
  }

  private record Content(String value, Optional<String> formula) {}

  private Content content(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder value = new StringBuilder();
    StringBuilder formula = null;
    StringBuilder target = null;
    boolean phonetic = false;
    for (int depth = 1; depth > 0; ) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        depth++;
        switch (xml.getLocalName()) {
          case "v", "t" -> target = phonetic ? null : value;
          case "f" -> {
            formula = new StringBuilder();
            target = formula;
          }
          case "rPh" -> phonetic = true;
          default -> target = null;
        }
      } else if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
        target = null;
      } else if (target != null
          && (event == XMLStreamReader.CHARACTERS || event == XMLStreamReader.CDATA)) {
        target.append(xml.getText());
        limits.require(target.length(), TEXT_LENGTH, "characters in one cell");
      }
    }
    return new Content(value.toString(), Optional.ofNullable(formula).map(StringBuilder::toString));
  }

  private static Cell text(String value) {
    return Cell.of(
        value.contains("_x")
            ? ESCAPE
                .matcher(value)
                .replaceAll(
                    match ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(match.group(1), 16))))
            : value);
  }

  private Cell number(String value, Cell.Kind kind) {
    if (value.length() > FigureLimits.LONGEST) {
      return Cell.of(value);
    }
    Optional<BigDecimal> parsed = FigureLimits.parse(new BigDecimal(value, SHOWN).toString());
    if (parsed.isEmpty()) {
      return Cell.of(Math.abs(Double.parseDouble(value)) < 1e-12 ? "0" : value);
    }
    BigDecimal number = parsed.get();
    if (kind == Cell.Kind.DATE && number.doubleValue() >= 0 && number.doubleValue() <= LAST_DAY) {
      return number.doubleValue() < 1
          ? new Cell(number.toPlainString(), Cell.Kind.CLOCK)
          : new Cell(dayZero.plusDays(number.longValue()).toString(), kind);
    }
    return new Cell(
        number.stripTrailingZeros().toPlainString(),
        kind == Cell.Kind.DATE ? Cell.Kind.NUMBER : kind);
  }

  private static Cell isoDate(String value) {
    Matcher time = ISO_DURATION.matcher(value);
    return time.matches()
        ? Cell.of(time.group(1) + ":" + time.group(2) + ":" + time.group(3))
        : new Cell(value.replaceFirst("T.*", ""), Cell.Kind.DATE);
  }

  private static Cell.Kind builtIn(String id) {
    return switch (id) {
      case "14",
          "15",
          "16",
          "17",
          "22",
          "27",
          "28",
          "29",
          "30",
          "31",
          "36",
          "55",
          "56",
          "57",
          "58" ->
          Cell.Kind.DATE;
      case "18", "20", "32" -> Cell.Kind.CLOCK_HOURS;
      case "19", "21", "33", "45", "46", "47" -> Cell.Kind.CLOCK;
      default -> Cell.Kind.NUMBER;
    };
  }

  private static Cell.Kind kindOf(String format) {
    String code =
        LITERAL
            .matcher(format.substring(0, Math.min(255, format.length())).toLowerCase(Locale.ROOT))
            .replaceAll("");
    // A unit typed after the digits, as in 0.0 s, does not make a clock.
    if (code.replaceAll("s\\]?[.,]0+", "s").matches(".*[0#?].*")) {
      return Cell.Kind.NUMBER;
    }
    if (code.contains("y") || code.contains("d") || code.contains("mmm")) {
      return Cell.Kind.DATE;
    }
    if (code.contains("s") || code.contains("[m")) {
      return Cell.Kind.CLOCK;
    }
    return code.contains("h") ? Cell.Kind.CLOCK_HOURS : Cell.Kind.NUMBER;
  }
}
