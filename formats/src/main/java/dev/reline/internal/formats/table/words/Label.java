package dev.reline.internal.formats.table.words;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A header, a label or a short cell, with what it means. */
public final class Label {
  private static final int LONGEST = 100;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[（][^)\\]）]*+[)\\]）]");
  private static final Label BLANK = new Label("");
  private static final List<Word> UNIT_WORDS =
      List.of(Word.SECONDS, Word.MINUTES, Word.HOURS, Word.MILLISECONDS);
  private static final List<ChronoUnit> UNITS =
      List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.MILLIS);

  private final String folded;
  private final List<Set<Word>> tokens;
  private final Set<Word> within;
  private final Set<Word> outsideBrackets;
  private final Set<Word> whole;

  private Label(String text) {
    folded = Vocabulary.fold(text);
    tokens = tokens(folded);
    within = Vocabulary.within(folded);
    String core = Vocabulary.fold(BRACKETS.matcher(text).replaceAll(" "));
    outsideBrackets = core.equals(folded) ? within : Vocabulary.within(core);
    whole = Vocabulary.whole(core.isEmpty() ? folded : core);
    // "Cycle time in s" is a cycle time and no more.
    for (int cut = core.lastIndexOf(' ');
        cut > 0 && isUnitPart(Vocabulary.whole(core.substring(cut + 1)));
        cut = core.lastIndexOf(' ')) {
      core = core.substring(0, cut);
      whole.addAll(Vocabulary.whole(core));
    }
  }

  /** Returns the label of a text. A sentence, or a text with no letter, means nothing. */
  public static Label of(String text) {
    return text.length() > LONGEST
            || text.chars()
                .noneMatch(c -> Character.isLetter(c) || c == '#' || c == '№' || c == '∑')
        ? BLANK
        : new Label(text);
  }

  /** Returns the spelling in which headers are compared. */
  public static String fold(String text) {
    return Vocabulary.fold(text.substring(0, Math.min(text.length(), 2 * LONGEST)));
  }

  /** Tells whether a phrase of one of these meanings occurs outside any brackets. */
  public boolean has(Word... words) {
    return Arrays.stream(words).anyMatch(outsideBrackets::contains);
  }

  /** Tells whether such a phrase occurs anywhere. */
  public boolean mentions(Word word) {
    return within.contains(word);
  }

  /** Tells whether the text is such a phrase and no more, but for a unit or brackets. */
  public boolean is(Word... words) {
    return Arrays.stream(words).anyMatch(whole::contains);
  }

  /** Tells whether every word is a number, a letter, a unit, or has one of these meanings. */
  public boolean consistsOf(Word... words) {
    String[] spelled = folded.split(" ", -1);
    return IntStream.range(0, tokens.size())
        .allMatch(
            i ->
                spelled[i].matches("\\d+|[a-z]")
                    || isUnitPart(tokens.get(i))
                    || Arrays.stream(words).anyMatch(tokens.get(i)::contains));
  }

  public boolean endsInNumber() {
    return folded.matches(".* \\d+");
  }

  /**
   * Returns the unit of time named last. A first word counts only if it is written out or alone.
   */
  public Optional<ChronoUnit> unit() {
    boolean firstCounts = tokens.size() == 1 || folded.indexOf(' ') > 3;
    for (int i = tokens.size() - 1; i >= (firstCounts ? 0 : 1); i--) {
      for (int unit = 0; unit < UNITS.size(); unit++) {
        // "Std" is an hour in German, and otherwise short for "standard".
        if (tokens.get(i).contains(UNIT_WORDS.get(unit))
            && !isMetres(i)
            && !(tokens.get(i).contains(Word.AVERAGE)
                && has(Word.AVERAGE)
                && !has(Word.AVAILABLE)
                && tokens.size() > 1)) {
          return Optional.of(UNITS.get(unit));
        }
      }
    }
    return Optional.of(ChronoUnit.MINUTES).filter(minutes -> mentions(Word.STANDARD_MINUTES));
  }

  private static boolean isUnitPart(Set<Word> meanings) {
    return meanings.contains(Word.UNIT_FILLER) || UNIT_WORDS.stream().anyMatch(meanings::contains);
  }

  private static List<Set<Word>> tokens(String folded) {
    return Arrays.stream(folded.split(" ", -1)).map(Vocabulary::whole).toList();
  }

  /** In "Floor space (m2)" and "Length (m)" the letter is no minute. */
  private boolean isMetres(int token) {
    return tokens.size() > 1
        && folded.split(" ", -1)[token].equals("m")
        && !has(Word.TIME, Word.TIME_SYMBOL, Word.CYCLE, Word.AVAILABLE);
  }
}
