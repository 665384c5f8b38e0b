package dev.reline.internal.formats.table.find;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the entries of a list that add up others. Equality alone is chance, so a sum must also
 * stand out.
 */
final class Sums {
  /** A total may differ from the sum by the rounding of its terms. */
  private static final double TOLERANCE = 0.002;

  /** So many totals may stand in a row, as a quarter's, a half's and a year's do. */
  private static final int NESTED = 8;

  private Sums() {}

  static boolean equal(double total, double sum) {
    return total > 0 && Math.abs(total - sum) <= TOLERANCE * sum;
  }

  /**
   * Returns those of the marked entries that equal the sum of all unmarked ones, or of the unmarked
   * ones on one side of them, up to a marked one or the end.
   */
  static BitSet among(double[] values, BitSet marked) {
    double all =
        IntStream.range(0, values.length)
            .filter(i -> !marked.get(i))
            .mapToDouble(i -> values[i])
            .sum();
    BitSet sums = new BitSet();
    BitSet ofOne = new BitSet();
    marked.stream()
        .forEach(
            i -> {
              int terms =
                  equal(values[i], all)
                      ? values.length - marked.cardinality()
                      : Math.max(terms(values, marked, i, 1), terms(values, marked, i, -1));
              sums.set(i, terms > 1);
              ofOne.set(i, terms == 1);
            });
    // A group of one is believed beside larger ones.
    if (!sums.isEmpty()) {
      sums.or(ofOne);
    }
    return sums;
  }

  private static int terms(double[] values, BitSet marked, int at, int step) {
    double sum = 0;
    int terms = 0;
    for (int i = at + step, nested = 0;
        nested < NESTED && sum <= values[at] * (1 + TOLERANCE);
        i += step) {
      boolean outside = i < 0 || i == values.length;
      if ((outside || marked.get(i)) && equal(values[at], sum)) {
        return terms;
      }
      if (outside) {
        break;
      }
      nested = marked.get(i) ? nested + 1 : 0;
      terms += marked.get(i) ? 0 : 1;
      sum += marked.get(i) ? 0 : values[i];
    }
    return 0;
  }

  /** Returns the positions whose form is not that of most entries. */
  static BitSet unusual(List<String> forms) {
    Map<String, Long> counts =
        forms.stream()
            .collect(Collectors.groupingBy(form -> form, TreeMap::new, Collectors.counting()));
    BitSet unusual = new BitSet();
    counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(usual -> usual.getValue() * 2 >= forms.size())
        .ifPresent(
            usual ->
                IntStream.range(0, forms.size())
                    .forEach(i -> unusual.set(i, !forms.get(i).equals(usual.getKey()))));
    return unusual;
  }

  /** Returns the form of a name, which is one for P1 and Q20, and one for all phrases. */
  static String form(String name) {
    if (RowSigns.isCode(name)) {
      return name.replaceAll("\\p{L}+", "a").replaceAll("\\d+", "9");
    }
    return name.isEmpty() ? "" : name.equals(name.toUpperCase(Locale.ROOT)) ? "PHRASE" : "phrase";
  }
}
