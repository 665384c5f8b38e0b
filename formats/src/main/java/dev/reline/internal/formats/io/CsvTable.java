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
  /**
   * Text that a spreadsheet would compute, also behind apostrophes, so that the guard is
   * reversible.
   */
  private static final Pattern FORMULA =
      Pattern.compile("'*+(?:[\\t\\r\\n]|[\\s\\u00a0]*+[-=+@\\uff1d\\uff0b\\uff0d\\uff20])");

  /** A spreadsheet set to another separator cuts an unquoted cell there, and computes the rest. */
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

  /** Returns the text that a cell was written from, without the apostrophe that guarded it. */
  public static String unguard(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof Number number) {
      boolean finite = number instanceof BigDecimal || Double.isFinite(number.doubleValue());
      return finite ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString() : "";
    }
    String text = Objects.toString(value, "");
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  private static final class Quoting implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return OTHER_SEPARATOR.matcher(value).find();
    }
  }
}
