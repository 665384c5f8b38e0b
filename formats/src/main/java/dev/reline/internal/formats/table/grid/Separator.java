package dev.reline.internal.formats.table.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds what divides the columns of a text table. */
final class Separator {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern SPACED_NUMBER = Pattern.compile("\\s[\\d.:]++(\\s|$)");
  private static final Pattern WORD = Pattern.compile("\\p{L}");
  private static final int LINES = 200;

  private Separator() {}

  /** Returns the separator, or nothing where spaces divide the columns. */
  static Optional<Character> of(String head) {
    List<String> lines =
        QUOTED
            .matcher(head)
            .replaceAll("q")
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES)
            .toList();
    Optional<Character> best = Optional.empty();
    double bestScore = 0;
    for (char mark : new char[] {'\t', ';', '|', ','}) {
      double score = score(lines, mark);
      if (score > bestScore) {
        best = Optional.of(mark);
        bestScore = score;
      }
    }
    return best;
  }

  /** A separator is in most lines, equally often, and in a header; a list's joiner is not. */
  private static double score(List<String> lines, char mark) {
    Pattern splitter = Pattern.compile(Pattern.quote(String.valueOf(mark)));
    List<String[]> split =
        lines.stream()
            .map(line -> splitter.split(line, -1))
            .filter(fields -> fields.length > 1)
            .toList();
    Map<Integer, Integer> widths = new TreeMap<>();
    split.forEach(fields -> widths.merge(fields.length, 1, Integer::sum));
    int regular = widths.values().stream().max(Integer::compare).orElse(0);
    long spaced =
        split.stream().filter(fields -> SPACED_NUMBER.matcher(fields[0].strip()).find()).count();
    boolean header = split.stream().anyMatch(Separator::isHeader);
    if ((spaced * 2 > split.size() && !header) || split.size() * (header ? 4 : 2) < lines.size()) {
      return 0;
    }
    return (split.size() + regular) * (header ? 1.5 : 1) * (mark == '\t' ? 1.5 : 1);
  }

  private static boolean isHeader(String[] fields) {
    return Arrays.stream(fields)
                .filter(
                    field ->
                        WORD.matcher(field).find() && !SPACED_NUMBER.matcher(field.strip()).find())
                .count()
            >= 2
        && !SPACED_NUMBER.matcher(fields[0].strip()).find()
        && Arrays.stream(fields).noneMatch(field -> field.strip().matches("\\d+[.,]\\d+"));
  }
}
