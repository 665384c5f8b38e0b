package dev.reline.internal.formats.table.values;

import dev.reline.internal.formats.problem.source.FigureLimits;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number written as text, read with either decimal mark. Only the likes of 1,250 read both ways.
 *
 * @param withPoint its value if a point marks decimals
 * @param withComma its value if a comma does
 * @param prefix what stands before the digits, such as a currency sign
 * @param suffix what stands after them, such as a unit
 */
record Numeral(
    Optional<BigDecimal> withPoint, Optional<BigDecimal> withComma, String prefix, String suffix) {
  private static final Pattern PARTS =
      Pattern.compile(
          "'?(-?)([\\p{L}\\p{Sc}]{0,3}+(?:(?<=\\p{L})\\.)?) ?([-+]?)([\\d.,' ]*\\d(?:[eE][-+]?\\d+)?)(?:[.,]-{0,2})? ?([^\\d]*)");
  private static final Pattern SIMPLE = Pattern.compile("\\d{1,18}+(?:\\.\\d{1,2}+)?");
  private static final Pattern POINT = notation("\\.", ",");
  private static final Pattern COMMA = notation(",", "\\.");

  /** No number has both thousands and an exponent. */
  private static Pattern notation(String mark, String group) {
    String fraction = "(" + mark + "\\d+)?";
    return Pattern.compile(
        "\\d*"
            + fraction
            + "([eE][-+]?\\d+)?|[1-9]\\d{0,2}(["
            + group
            + "' ]\\d{2})*(["
            + group
            + "' ]\\d{3})+"
            + fraction);
  }

  static Optional<Numeral> of(String text) {
    if (text.isEmpty() || text.length() > FigureLimits.LONGEST) {
      return Optional.empty();
    }
    if (SIMPLE.matcher(text).matches()) {
      Optional<BigDecimal> value = FigureLimits.parse(text);
      return Optional.of(
          new Numeral(value, text.indexOf('.') < 0 ? value : Optional.empty(), "", ""));
    }
    Matcher parts = PARTS.matcher(plain(text));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String sign = parts.group(1).isEmpty() ? parts.group(3) : "-";
    String digits = parts.group(4).strip();
    Optional<BigDecimal> point =
        POINT.matcher(digits).matches()
            ? FigureLimits.parse(sign + strip(digits, ','))
            : Optional.empty();
    Optional<BigDecimal> comma =
        COMMA.matcher(digits).matches()
            ? FigureLimits.parse(sign + strip(digits, '.').replace(',', '.'))
            : Optional.empty();
    return point.isEmpty() && comma.isEmpty()
        ? Optional.empty()
        : Optional.of(new Numeral(point, comma, parts.group(2), parts.group(5).strip()));
  }

  /** Replaces full-width digits, hard spaces and typographic signs. */
  static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replace('\u2212', '-')
        .replace('\u2019', '\'')
        .replace('\u2032', '\'')
        .replace("''", "\"")
        .replace('\u201d', '"');
  }

  boolean isAmbiguous() {
    return withPoint.isPresent()
        && withComma.isPresent()
        && withPoint.get().compareTo(withComma.get()) != 0;
  }

  /** Returns the decimal mark that this number proves. */
  Optional<Character> mark() {
    return withPoint.isPresent() == withComma.isPresent()
        ? Optional.empty()
        : Optional.of(withPoint.isPresent() ? '.' : ',');
  }

  BigDecimal value(char mark) {
    return (mark == '.' ? withPoint.or(() -> withComma) : withComma.or(() -> withPoint))
        .orElseThrow();
  }

  /** Returns the decimal mark under which the separator in this number marks thousands. */
  char groupingMark() {
    return value('.').abs().compareTo(value(',').abs()) > 0 ? '.' : ',';
  }

  private static String strip(String digits, char group) {
    return digits.replace(String.valueOf(group), "").replace("'", "").replace(" ", "");
  }
}
