package dev.reline.internal.formats.problem.source;

import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The faults of one file, collected so that the user sees them all at once. */
public final class Faults {
  private static final int MOST = 1000;
  private static final int QUOTED = 60;

  private final String source;
  private final Set<Fault> found = new LinkedHashSet<>();

  private final Map<Fault, List<Offer>> offers = new HashMap<>();

  public Faults(String source) {
    this.source = source;
  }

  /** Adds a fault, and gives up on a file that has very many. */
  public void add(String place, String cause) {
    found.add(new Fault(place, cause));
    if (found.size() >= MOST) {
      throwIfAny();
    }
  }

  /** Adds a fault after which reading cannot go on, and returns all faults for throwing. */
  public InvalidInputException fatal(String place, String cause) {
    found.add(new Fault(place, cause));
    return new InvalidInputException(source, List.copyOf(found));
  }

  /** Adds a fault that an option may settle. The message names only those that turn out to. */
  public void add(String place, String cause, List<Offer> options) {
    offers.put(new Fault(place, cause), options);
    add(place, cause);
  }

  public InvalidInputException fatal(String place, String cause, List<Offer> options) {
    offers.put(new Fault(place, cause), options);
    return fatal(place, cause);
  }

  /** Returns the options that are worth trying on a fault. */
  public List<Offer> offers(Fault fault) {
    return offers.getOrDefault(fault, List.of());
  }

  /** Returns the first fault that no option is known to settle. */
  public Optional<Fault> firstUnsettled() {
    return found.stream().filter(fault -> !offers.containsKey(fault)).findFirst();
  }

  /** Returns one refusal in place of all the faults that followed from its cause. */
  public InvalidInputException instead(String place, String cause, List<Offer> options) {
    found.clear();
    return fatal(place, cause, options);
  }

  public Optional<Fault> first() {
    return found.stream().findFirst();
  }

  /** Takes over the faults of another draft of the same file. */
  public void addAll(Faults other) {
    found.addAll(other.found);
    offers.putAll(other.offers);
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InvalidInputException(source, List.copyOf(found));
    }
  }

  /** Quotes a user's text for a message: short, on one line, and with no control characters. */
  public static String quote(String text) {
    String shown = text.length() > QUOTED ? text.substring(0, QUOTED) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Returns the word that the fewest edits turn the given one into, whatever the case. */
  public static String nearest(String word, List<String> known) {
    String typed = word.substring(0, Math.min(word.length(), QUOTED)).toLowerCase(Locale.ROOT);
    return Collections.min(
        known,
        Comparator.comparingDouble(other -> distance(typed, other.toLowerCase(Locale.ROOT))));
  }

  /** Levenshtein distance as a share of the longer word; halved where one holds the other. */
  private static double distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    double share = (double) row[b.length()] / Math.max(a.length(), b.length());
    return a.contains(b) || b.contains(a) ? share / 2 : share;
  }
}
