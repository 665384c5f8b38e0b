package dev.reline.internal.formats.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file in UTF-8 whose numbers are plain decimals and whose text is never a formula. */
public final class CsvTable {
  /** The rows of a sheet in Excel, which drops the rest of a longer file. */
  public static final int EXCEL_ROWS = 1_048_576;

  private static final String SIGN = "[-=+@\\uff1d\\uff0b\\uff0d\\uff20]";

  /**
   * Text that a spreadsheet would compute, also behind apostrophes, so that the guard is
   * reversible.
   */
  private static final String FORMULA = "'*+(?:[\\t\\r\\n]|[ \\x0b\\f\\u00a0]*+" + SIGN + ")";

  /**
   * A spreadsheet set to another separator cuts a cell here, and heeds no quotes that began
   * earlier.
   */
  private static final String CUT = "(?<=[;|\\t\\r\\n])";

  private static final String FORMULA_AFTER_CUT = "'*+[ \\x0b\\f\\u00a0\"]*+" + SIGN;

  private static final Pattern UNGUARDED =
      Pattern.compile("^(?=" + FORMULA + ")|" + CUT + "(?=" + FORMULA_AFTER_CUT + ")");
  private static final Pattern GUARD =
      Pattern.compile("^'(?=" + FORMULA + ")|" + CUT + "'(?=" + FORMULA_AFTER_CUT + ")");
  private static final Pattern OTHER_SEPARATOR = Pattern.compile("[;\\t]|^\\s|\\s$");

  private final StringWriter text = new StringWriter();
  private final CsvWriter writer = CsvWriter.builder().quoteStrategy(new Quoting()).build(text);

  public CsvTable(String... header) {
    this(List.of(header));
  }

  public CsvTable(List<String> header) {
    row(header);
  }

  /** Adds a row. A {@link Number} is a number, null is an empty cell, and all else is text. */
  public CsvTable row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row, likewise. */
  public CsvTable row(List<? extends @Nullable Object> cells) {
    writer.writeRecord(cells.stream().map(CsvTable::cell).toList());
    return this;
  }

  /** Returns the file. It has a byte-order mark only where Excel needs one: beyond ASCII. */
  public byte[] toBytes() {
    try {
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String csv = text.toString();
    String mark = csv.chars().allMatch(c -> c < 128) ? "" : "\ufeff";
    return (mark + csv).getBytes(StandardCharsets.UTF_8);
  }

  /** Returns the text that a cell was written from, without the apostrophes that guarded it. */
  public static String unguard(String cell) {
    return cell.indexOf('\'') < 0 ? cell : GUARD.matcher(cell).replaceAll("");
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      boolean finite = number instanceof BigDecimal || Double.isFinite(number.doubleValue());
      return finite ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString() : "";
    }
    return UNGUARDED.matcher(Objects.toString(value, "")).replaceAll("'");
  }

  private static final class Quoting implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return OTHER_SEPARATOR.matcher(value).find();
    }
  }
}
