package dev.reline.internal.formats.table.words;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The name of a model or a limit within a title: "Time Lux (s)" and "Lux units" both name Lux. */
public final class Titles {
  private static final Pattern BRACKETS = Pattern.compile("[(\\[（]([^)\\]）]*+)[)\\]）]");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s_:/()\\[\\]]++(?:\\p{Pd} )?");
  private static final Pattern JOINERS = Pattern.compile("[\\s_.=\\p{Pd}]");
  private static final int LONGEST = 100;

  private Titles() {}

  /** Returns what is left of a title without the kind of its figures and their unit. */
  public static String model(String title) {
    if (title.length() > LONGEST) {
      return title;
    }
    String text =
        BRACKETS
            .matcher(title)
            .replaceAll(
                group ->
                    isUnit(Label.of(group.group(1))) || group.group(1).equals("%")
                        ? " "
                        : Matcher.quoteReplacement(group.group()))
            .replaceFirst("\\s*%$", "")
            .strip();
    List<String> words = words(text);
    List<String> rest = without(words, Word.TIME, Word.DEMAND, Word.MIX);
    if (rest.size() == words.size()) {
      return text;
    }
    rest =
        without(
            rest.stream().filter(word -> !word.equals("%")).toList(),
            Word.TASK,
            Word.CYCLE,
            Word.UNIT_FILLER);
    boolean endsInUnit =
        without(rest, Word.PRODUCT).size() > 1 && isUnit(Label.of(rest.get(rest.size() - 1)));
    return String.join(" ", endsInUnit ? rest.subList(0, rest.size() - 1) : rest);
  }

  /** Returns what is left of a sheet's name, such as "Tasks Lux", without the word for tasks. */
  public static String modelOfSheet(String name) {
    List<String> words = words(model(name));
    List<String> rest = without(words, Word.TASK);
    return rest.isEmpty()
        ? name
        : rest.size() == words.size() ? model(name) : String.join(" ", rest);
  }

  /** Returns the spelling in which two titles of one model are equal; empty if it names none. */
  public static String modelKey(String title) {
    return key(without(words(model(title)), Word.PRODUCT));
  }

  /** Returns a title without what stands in brackets. */
  public static String bare(String title) {
    return BRACKETS.matcher(title).replaceAll(" ").strip().replaceAll("\\s+", " ");
  }

  /** Tells whether a title is a limit's: "Max strain per station" is that of "Strain (points)". */
  public static boolean isLimit(String title, String name) {
    return title.equalsIgnoreCase(name)
        || (!limitKey(name).isEmpty() && limitKey(title).equals(limitKey(name)));
  }

  private static String limitKey(String title) {
    return key(without(words(bare(title)), Word.LIMIT, Word.STATION, Word.UNIT_FILLER));
  }

  private static boolean isUnit(Label label) {
    return (label.unit().isPresent() && label.consistsOf()) || label.is(Word.DEMAND);
  }

  private static List<String> words(String text) {
    return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static List<String> without(List<String> words, Word... meanings) {
    return words.stream().filter(word -> !Label.of(word).is(meanings)).toList();
  }

  private static String key(List<String> words) {
    return JOINERS.matcher(String.join("", words)).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
