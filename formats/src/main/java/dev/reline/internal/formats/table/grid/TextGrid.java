package dev.reline.internal.formats.table.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.model.InvalidInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads CSV, TSV and tables drawn with bars or aligned with spaces. */
final class TextGrid {
  private static final Pattern DECLARED =
      Pattern.compile("(?i)\"?sep=([^\\w\"\\r\\n])\"?[,;\\t]*[\\r\\n]");
  private static final Pattern RULE = Pattern.compile("[-=+:| ]*+");

  private TextGrid() {}

  static Sheet read(InputFile file, Charset charset) {
    file.requireShortLines();
    SheetBuilder builder = new SheetBuilder(file);
    builder.require(lineCount(file.bytes()), SheetBuilder.ROWS, "rows");
    String head = file.head(charset);
    Matcher declared = DECLARED.matcher(head);
    boolean isDeclared = declared.lookingAt();
    Optional<Character> separator =
        isDeclared ? Optional.of(declared.group(1).charAt(0)) : Separator.of(head);
    try (BufferedReader text = file.text(charset)) {
      if (separator.isPresent()) {
        readSeparated(text, separator.get(), isDeclared ? 2 : 1, builder);
      } else {
        SpacedColumns columns = new SpacedColumns(head);
        int number = 0;
        for (String line = text.readLine(); line != null; line = text.readLine()) {
          add(++number, columns.split(line), builder);
        }
      }
    } catch (CsvParseException | IOException | UncheckedIOException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      if (cause instanceof InvalidInputException refusal) {
        throw refusal;
      }
      throw file.refusal(
          "",
          "cannot read the table: a quotation mark is not closed, or a row is over the limit of "
              + SheetBuilder.COLUMNS
              + " columns or 16 MB");
    }
    return builder.finish("", false);
  }

  private static void readSeparated(
      BufferedReader text, char separator, int firstLine, SheetBuilder builder) throws IOException {
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .trimWhitespacesAroundQuotes(separator != '\t' && separator != ' ')
            .allowUnclosedQuote(false)
            .ofCsvRecord(text)) {
      for (CsvRecord row : records) {
        if (row.getStartingLineNumber() >= firstLine) {
          add((int) row.getStartingLineNumber(), row.getFields(), builder);
        }
      }
    }
  }

  private static void add(int line, List<String> fields, SheetBuilder builder) {
    List<Cell> cells = new ArrayList<>(fields.size());
    boolean rule = true;
    for (String field : fields) {
      // Exports write ="007" to keep a spreadsheet from dropping the zeros.
      boolean guarded = field.length() > 2 && field.startsWith("=\"") && field.endsWith("\"");
      cells.add(Cell.of(guarded ? field.substring(2, field.length() - 1) : field));
      rule = rule && RULE.matcher(field).matches();
    }
    if (!rule) {
      builder.add(line, cells, false);
    }
  }

  private static int lineCount(byte[] bytes) {
    int feeds = 0;
    int returns = 0;
    for (byte b : bytes) {
      feeds += b == '\n' ? 1 : 0;
      returns += b == '\r' ? 1 : 0;
    }
    return Math.max(feeds, returns);
  }
}
