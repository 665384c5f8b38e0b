package dev.reline.internal.formats.table.values;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the numbers of one file, learning its decimal mark on the way. */
public final class Numbers {
  /** Finer figures are a spreadsheet's noise or an endless fraction. */
  public static final int DECIMALS = 6;

  private static final Pattern CURRENCY =
      Pattern.compile("\\p{Lu}{0,2}\\p{Sc}|(?<!\\p{L})\\p{L}{2,5}(?!\\p{L})");

  private final ProblemBuilder builder;
  private final Optional<Character> givenMark;
  private final boolean exactText;
  private final boolean commaSeparated;
  private final Set<Character> fileMarks = new HashSet<>();
  private final Set<Character> columnMarks = new HashSet<>();
  private final Map<String, Label> affixes = new HashMap<>();
  private boolean noteRounding = true;
  private boolean noteGrouping = true;

  /** With {@code exactText}, as in our own workbook, numbers written as text are never rounded. */
  public Numbers(
      ProblemBuilder builder, ReadOptions options, boolean exactText, boolean commaSeparated) {
    this.builder = builder;
    this.givenMark = options.decimalMark();
    this.exactText = exactText;
    this.commaSeparated = commaSeparated;
  }

  /** Tells whether a cell holds a number, with any currency sign or unit after it. */
  public static boolean isNumber(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT
        ? Numeral.of(cell.text())
            .filter(
                number ->
                    number.suffix().length() <= 10
                        && (number.prefix().isEmpty()
                            || number.prefix().matches(".*\\p{Sc}|\\p{Lu}{3}|R[ps]\\.?")))
            .isPresent()
        : cell.number().isPresent();
  }

  /** Tells whether a cell holds more than a dash, with or without a currency sign. */
  public static boolean isStated(Spot spot) {
    return !spot.isEmpty() && !spot.text().matches("\\p{Sc}? ?\\p{Pd}? ?\\p{Sc}?");
  }

  /** Returns a number of things for comparing it with a sum, or 0; it reports nothing. */
  public static double roughCount(Cell cell) {
    return cell.number()
        .or(
            () ->
                Numeral.of(cell.text())
                    .filter(numeral -> isNumber(cell))
                    .map(numeral -> numeral.value(numeral.groupingMark())))
        .map(BigDecimal::doubleValue)
        .orElse(0.0);
  }

  /** Learns from a column before its cells are read. */
  public void beginColumn(List<Spot> spots) {
    columnMarks.clear();
    for (Spot spot : spots) {
      if (spot.cell().kind() == Cell.Kind.TEXT
          && (spot.text().contains(".") || spot.text().contains(","))) {
        Numeral.of(spot.text()).flatMap(Numeral::mark).ifPresent(columnMarks::add);
      }
    }
    fileMarks.addAll(columnMarks);
  }

  /** Reads a cost or a share, or in our own workbook several with semicolons between them. */
  public Series amounts(Spot spot) {
    List<BigDecimal> values = new ArrayList<>();
    for (String text : entries(spot)) {
      values.add(read(spot, text, false));
    }
    return new Series(values);
  }

  /** Reads one figure that need not be whole. */
  public BigDecimal amount(Spot spot) {
    return read(spot, spot.text(), false);
  }

  /** Reads a number of things, in which a separator before three digits marks thousands. */
  public BigDecimal count(Spot spot) {
    return read(spot, spot.text(), true);
  }

  public int whole(Spot spot) {
    return FigureLimits.whole(count(spot), cause -> builder.faults.add(spot.place(), cause));
  }

  boolean isSeries(String text) {
    return exactText && text.indexOf(';') > 0 && Character.isDigit(text.charAt(0));
  }

  List<String> entries(Spot spot) {
    return exactText
        ? Arrays.stream(spot.text().split(";", -1)).map(String::strip).toList()
        : List.of(spot.text());
  }

  private BigDecimal read(Spot spot, String text, boolean counted) {
    Optional<BigDecimal> stored = stored(spot, text);
    if (stored.isPresent()) {
      return tidy(spot, stored.get(), RoundingMode.HALF_EVEN);
    }
    Optional<Numeral> numeral =
        spot.cell().kind() == Cell.Kind.TEXT ? Numeral.of(text) : Optional.empty();
    if (numeral.isEmpty()
        || !isAffix(numeral.get().prefix(), counted)
        || !isAffix(numeral.get().suffix(), counted)) {
      return refuse(spot, "a number");
    }
    boolean percent = numeral.get().suffix().equals("%");
    noteCurrency(numeral.get().prefix() + numeral.get().suffix());
    boolean money = !percent && !(numeral.get().prefix() + numeral.get().suffix()).isEmpty();
    return tidy(
        spot,
        value(spot, numeral.get(), counted || money).movePointLeft(percent ? 2 : 0),
        RoundingMode.HALF_EVEN);
  }

  /** Returns a number whose spelling is beyond doubt: the spreadsheet's, or one that we wrote. */
  Optional<BigDecimal> stored(Spot spot, String text) {
    // We write a lone figure as text only if it is long, so 1.250 is someone's own.
    boolean ours =
        exactText
            && givenMark.isEmpty()
            && spot.cell().kind() == Cell.Kind.TEXT
            && !spot.text().matches("[1-9]\\d{0,2}\\.\\d{3}");
    return ours ? FigureLimits.parse(text) : spot.cell().number();
  }

  BigDecimal refuse(Spot spot, String expected) {
    boolean overLimit = spot.text().matches("-?[\\d.]{31,}|-?[\\d.]+[eE][-+]?\\d+");
    builder.faults.add(
        spot.place(),
        overLimit
            ? FigureLimits.TOO_MANY_DIGITS
            : "expected " + expected + ", found " + spot.shown());
    return BigDecimal.ONE;
  }

  private boolean isAffix(String affix, boolean counted) {
    if (affix.isEmpty() || affix.equals("%")) {
      return true;
    }
    Label label = affixes.computeIfAbsent(affix, Label::of);
    return affix.matches("\\p{Sc}")
        || label.is(Word.CURRENCY)
        || affix.matches("\\p{Lu}\\p{Sc}")
        || (counted && label.is(Word.DEMAND, Word.UNIT_FILLER, Word.DAYS));
  }

  /**
   * Settles 1,250 by the option, the column, the nature of the figure and the file, in that order.
   */
  BigDecimal value(Spot spot, Numeral numeral, boolean usuallyWhole) {
    if (!numeral.isAmbiguous()) {
      return numeral.value('.');
    }
    Optional<Character> mark =
        givenMark
            .or(() -> only(columnMarks))
            .or(() -> Optional.of(numeral.groupingMark()).filter(grouping -> usuallyWhole))
            .or(() -> only(fileMarks))
            .or(
                () ->
                    Optional.of('.')
                        .filter(point -> commaSeparated && numeral.groupingMark() == ','));
    if (mark.isEmpty()) {
      builder.faults.add(
          spot.place(),
          spot.shown()
              + " may be "
              + numeral.value('.').toPlainString()
              + " or "
              + numeral.value(',').toPlainString(),
          Offer.decimalMarks());
      return BigDecimal.ONE;
    }
    fileMarks.add(mark.get());
    BigDecimal value = numeral.value(mark.get());
    if (noteGrouping && givenMark.isEmpty() && mark.get() == numeral.groupingMark()) {
      noteGrouping = false;
      builder.notes.add(
          spot.shown()
              + " at "
              + spot.place()
              + " is read as "
              + value.toPlainString()
              + " (see --decimal)");
    }
    return value;
  }

  private static Optional<Character> only(Set<Character> marks) {
    return marks.size() == 1 ? marks.stream().findFirst() : Optional.empty();
  }

  /** Drops noise, and cuts an endless fraction in the given direction. */
  BigDecimal tidy(Spot spot, BigDecimal value, RoundingMode direction) {
    if (value.scale() <= DECIMALS
        || (exactText
            && spot.cell().kind() == Cell.Kind.TEXT
            && spot.text().chars().noneMatch(Character::isLetter))) {
      return value;
    }
    BigDecimal tidy =
        withoutNoise(value)
            .orElseGet(
                () ->
                    value.setScale(
                        Math.min(
                            2 * DECIMALS,
                            Math.max(DECIMALS, DECIMALS - value.precision() + value.scale())),
                        direction));
    if (noteRounding && tidy.compareTo(value) != 0) {
      noteRounding = false;
      builder.notes.add(
          "long fractions are rounded, as "
              + value.toPlainString()
              + " to "
              + tidy.stripTrailingZeros().toPlainString()
              + " at "
              + spot.place());
    }
    return tidy;
  }

  /** Noise is what little lies between a figure and a much shorter one, in double or in float. */
  private static Optional<BigDecimal> withoutNoise(BigDecimal value) {
    BigDecimal ofDouble =
        value.setScale(10, RoundingMode.HALF_EVEN).round(new MathContext(12)).stripTrailingZeros();
    BigDecimal ofFloat = value.round(new MathContext(7)).stripTrailingZeros();
    return ofDouble.scale() <= DECIMALS
        ? Optional.of(ofDouble)
        : Optional.of(ofFloat).filter(shorter -> shorter.precision() <= 4);
  }

  /** Records the first currency that a figure or its title names, as in "Wage (€)". */
  public void noteCurrency(String text) {
    if (builder.currency.isEmpty() && !text.isEmpty()) {
      builder.currency =
          CURRENCY
              .matcher(text)
              .results()
              .map(MatchResult::group)
              .filter(word -> word.matches(".*\\p{Sc}") || Label.of(word).is(Word.CURRENCY))
              .findFirst();
    }
  }
}
