package dev.reline.internal.formats.table.words;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The phrases of {@code words.txt}, and the spelling in which they are compared. */
final class Vocabulary {
  /** A phrase between the spaces that bound it; a space is missing where a word may run on. */
  private record Entry(String padded, Word word) {}

  private static final String UNUSUAL = "ıłđøæœ";
  private static final String USUAL = "ildoao";
  private static final Map<String, List<Entry>> BY_START =
      load().stream().collect(Collectors.groupingBy(entry -> entry.padded().substring(0, 2)));

  private Vocabulary() {}

  /** Returns the meanings of the phrases within folded text. */
  static Set<Word> within(String folded) {
    return find(" " + folded + " ", false);
  }

  /** Returns the meanings of the phrases that make up all of folded text. */
  static Set<Word> whole(String folded) {
    return find(" " + folded + " ", true);
  }

  private static Set<Word> find(String padded, boolean whole) {
    Set<Word> words = EnumSet.noneOf(Word.class);
    int last = padded.length() - 1;
    int starts = whole ? padded.indexOf(' ', 1) : last;
    for (int at = 0; at < starts; at++) {
      for (Entry entry : BY_START.getOrDefault(padded.substring(at, at + 2), List.of())) {
        if (padded.startsWith(entry.padded(), at)
            && (!whole || padded.indexOf(' ', at + entry.padded().length() - 1) == last)) {
          words.add(entry.word());
        }
      }
    }
    return words;
  }

  /** Returns lower-case words without accents, split also at camel case and at digits. */
  static String fold(String text) {
    String plain =
        Normalizer.normalize(
            text.replace("#", " no ")
                .replace("%", " percent ")
                .replace("∑", " sum ")
                .replace("Σ", " sum ")
                .replace("ß", "ss"),
            Normalizer.Form.NFKD);
    StringBuilder folded = new StringBuilder();
    char last = ' ';
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Character.getType(c) == Character.NON_SPACING_MARK) {
        continue;
      }
      if (Character.isLetterOrDigit(c)) {
        boolean starts =
            !Character.isLetterOrDigit(last)
                || Character.isDigit(c) != Character.isDigit(last)
                || (Character.isUpperCase(c) && Character.isLowerCase(last));
        char lower = Character.toLowerCase(c);
        int unusual = UNUSUAL.indexOf(lower);
        folded
            .append(starts && !folded.isEmpty() ? " " : "")
            .append(unusual < 0 ? lower : USUAL.charAt(unusual));
      }
      last = c;
    }
    return Normalizer.normalize(folded, Normalizer.Form.NFC);
  }

  private static List<Entry> load() {
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
      List<Entry> entries = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        int colon = line.indexOf(':');
        if (colon > 0 && !line.startsWith("#")) {
          Word word = Word.valueOf(line.substring(0, colon).toUpperCase(Locale.ROOT));
          for (String phrase : line.substring(colon + 2).split(", ", -1)) {
            entries.add(
                new Entry(
                    (phrase.startsWith("*") ? "" : " ")
                        + fold(phrase)
                        + (phrase.endsWith("*") ? "" : " "),
                    word));
          }
        }
      }
      return List.copyOf(entries);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
