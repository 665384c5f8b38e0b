package dev.reline.internal.formats.table.grid;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a cell's number format makes of its number.
 *
 * @param unit a word that the format puts after the digits, or the empty string
 */
record NumberStyle(Display display, String unit) {
  /** How a number is shown. */
  enum Display {
    PLAIN,
    DATE,
    /** A clock that shows seconds. */
    SECONDS,
    /** A clock that shows hours and minutes. */
    HOURS,
    /** [h]:mm:ss, which a spreadsheet also gives to a typed 30:00. */
    ELAPSED
  }

  static final NumberStyle PLAIN = new NumberStyle(Display.PLAIN, "");
  static final NumberStyle DATE = new NumberStyle(Display.DATE, "");
  static final NumberStyle SECONDS = new NumberStyle(Display.SECONDS, "");
  static final NumberStyle HOURS = new NumberStyle(Display.HOURS, "");
  static final NumberStyle ELAPSED = new NumberStyle(Display.ELAPSED, "");

  private static final Pattern UNIT =
      Pattern.compile("(?:[\\d#]|(?i:general))\\h*+(\\p{L}{1,12}+\\.?(?:/\\S{1,12})?)\\h*+$");
  private static final int LONGEST_CODE = 255;
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]|general|am/pm");

  /** Returns the style of a format that workbooks give by number, East Asian ones included. */
  static NumberStyle builtIn(int id) {
    return switch (id) {
      case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> DATE;
      case 18, 20, 32 -> HOURS;
      case 19, 21, 33, 45, 47 -> SECONDS;
      case 46 -> ELAPSED;
      default -> PLAIN;
    };
  }

  /** Returns the style of a plain number that is shown like this: 1.5 min. */
  static NumberStyle plain(String shown) {
    Matcher unit = UNIT.matcher(shown);
    return unit.find() ? new NumberStyle(Display.PLAIN, unit.group(1)) : PLAIN;
  }

  static NumberStyle of(String format) {
    String head = format.substring(0, Math.min(LONGEST_CODE, format.length()));
    String code = LITERAL.matcher(head.toLowerCase(Locale.ROOT)).replaceAll("");
    // A unit typed after the digits, as in 0.0 s, does not make a clock.
    if (code.replaceAll("s\\]?[.,]0+", "s").matches(".*[0#?].*") || code.isBlank()) {
      return plain(head.replaceAll(";.*|_.|[\"\\\\]", ""));
    }
    if (code.contains("y") || code.contains("d") || code.contains("mmm")) {
      return DATE;
    }
    if (code.contains("s") || code.contains("[m")) {
      return code.contains("[h") ? ELAPSED : SECONDS;
    }
    return code.contains("h") ? HOURS : PLAIN;
  }
}
