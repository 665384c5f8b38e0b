package dev.reline.internal.formats.table.values;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How our own workbook writes text that a cell or a list would not keep as it is. */
public final class Quoting {
  private static final Pattern ENTRY = Pattern.compile("(?:\"[^\"]*+\"|[^;])++");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*+)\"");
  private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})");
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]|_(?=x\\p{XDigit}{4}_)");
  private static final Pattern ESCAPED = Pattern.compile(UNSAFE + "|[\"\\\\]");

  private Quoting() {}

  /** Returns a name as it is written. */
  public static String name(String text) {
    return text.startsWith("\"")
            || !Cell.of(text).text().equals(text)
            || UNSAFE.matcher(text).find()
        ? quote(text)
        : text;
  }

  /** Returns a text as it is written where an empty cell would mean that there is none. */
  public static String entry(String text) {
    return text.isEmpty() ? quote(text) : name(text);
  }

  /** Returns an id as it is written, alone or in a list. */
  public static String id(String text) {
    return text.contains(";") || text.contains("\"") || Label.of(text).has(Word.TOTAL)
        ? quote(text)
        : name(text);
  }

  /** Returns the name of a pattern or a kind as it is written, alone or in a list. */
  public static String listed(String text) {
    boolean word =
        text.matches("\\p{L}[\\p{L}\\d %-]+")
            && !Label.of(text).is(Word.NONE, Word.MANUAL, Word.UNIT_FILLER);
    return word ? id(text) : quote(text);
  }

  /** Returns the entries of a list that has semicolons between them. */
  public static List<String> entries(String text) {
    return ENTRY.matcher(text).results().map(entry -> unquote(entry.group().strip())).toList();
  }

  /** Returns the text that was written. */
  public static String unquote(String text) {
    Matcher quoted = QUOTED.matcher(text);
    return quoted.matches()
        ? ESCAPE
            .matcher(quoted.group(1))
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(match.group(1), 16))))
        : text;
  }

  private static String quote(String text) {
    return '"'
        + ESCAPED
            .matcher(text)
            .replaceAll(
                match -> String.format(Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)))
        + '"';
  }
}
