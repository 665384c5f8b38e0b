package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a workbook (xlsx, xls, ods) or a text table, known by its content. */
public final class Grids {
  private static final Pattern MARKUP = Pattern.compile("(?i)<(\\?xml|!doctype|html|table|tr)\\b");

  private Grids() {}

  /** Returns every sheet, hidden ones too. A text table is one sheet with no name. */
  public static List<Sheet> read(Path path) {
    InputFile file = InputFile.read(path);
    return read(file, () -> Encodings.detect(file));
  }

  /** Reads a file; the encoding is asked for only if it is text. */
  public static List<Sheet> read(InputFile file, Supplier<Charset> encoding) {
    if (isWorkbook(file)) {
      return Workbooks.read(file);
    }
    Charset charset = encoding.get();
    String head = file.head(charset).strip();
    if (head.isEmpty() && file.bytes().length < 1 << 16) {
      throw file.refusal("", "the file is empty");
    }
    if (head.chars().filter(c -> c == 0).count() * 20 > head.length()
        || head.startsWith("%PDF")
        || (head.matches("(?is)(<|MIME-Version:).*") && MARKUP.matcher(head).find())) {
      throw file.refusal(
          "", "this is neither a workbook nor a text table; save it as .xlsx or .csv");
    }
    return List.of(TextGrid.read(file, charset));
  }

  /** Tells whether a file has the container of an xlsx, ods or xls workbook. */
  public static boolean isWorkbook(InputFile file) {
    return Workbooks.recognises(file);
  }

  /** Tells whether commas divide a file's columns, so that a point in it marks decimals. */
  public static boolean isCommaSeparated(InputFile file) {
    return !isWorkbook(file) && Separator.of(head(file)).equals(Optional.of(','));
  }

  /** Tells whether a row of a text table was padded, as a spreadsheet does, which also quotes. */
  public static boolean endsWithSeparator(InputFile file, Row row) {
    return head(file)
        .lines()
        .skip(row.number() - 1L)
        .limit(1)
        .anyMatch(line -> line.matches(".*[,;\\t](\"\")? *"));
  }

  private static String head(InputFile file) {
    return file.head(Encodings.unicode(file).orElse(StandardCharsets.ISO_8859_1));
  }
}
