package dev.reline.internal.formats.table.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits the lines of a table whose columns are divided by spaces. */
final class SpacedColumns {
  /** Words with single spaces between them. */
  private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");

  /** Text in quotes, or a word with any that a comma joins to it and any unit in brackets. */
  private static final Pattern WORD =
      Pattern.compile("\"[^\"]*+\"|\\S++(?:(?<=,) \\S++| [(\\[]\\p{L}++\\.?[)\\]])*+");

  /** The header's phrases where the columns are aligned; otherwise none. */
  private final List<MatchResult> header;

  SpacedColumns(String head) {
    List<List<MatchResult>> lines =
        head.lines()
            .limit(200)
            .map(line -> PHRASE.matcher(line).results().toList())
            .filter(line -> !line.isEmpty())
            .toList();
    int width = lines.stream().mapToInt(List::size).max().orElse(0);
    List<MatchResult> widest =
        lines.stream().filter(line -> line.size() == width).findFirst().orElse(List.of());
    boolean phrases = lines.stream().filter(line -> line.size() > 1).count() * 2 > lines.size();
    // A row of figures gives the columns where the first line, a header, lacks the first title.
    boolean indented =
        phrases
            && lines.get(0).size() == width - 1
            && lines.get(0).get(0).start() >= widest.get(0).end();
    boolean aligned =
        indented
            || (phrases
                && widest.stream().noneMatch(phrase -> phrase.group().matches("[\\d.,: ]+")));
    header = aligned ? widest : List.of();
  }

  List<String> split(String line) {
    List<MatchResult> fields =
        (header.isEmpty() ? WORD : PHRASE)
            .matcher(line)
            .results()
            .limit(SheetBuilder.COLUMNS + 1)
            .toList();
    if (fields.size() >= header.size()) {
      return fields.stream().map(field -> field.group().replaceAll("^\"(.*)\"$", "$1")).toList();
    }
    // Some cell is empty, or so wide that one space parts it from the next, so each word goes under
    // the header that it is nearest to. Within a phrase, only one that stands under it begins a
    // cell.
    List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
    int column = 0;
    int end = -2;
    for (MatchResult word : WORD.matcher(line).results().toList()) {
      boolean begins = word.start() > end + 1;
      while (column + 1 < header.size()
          && overlap(word, header.get(column + 1))
              > Math.max(overlap(word, header.get(column)), begins ? Integer.MIN_VALUE : 0)) {
        column++;
      }
      cells.set(column, cells.get(column) + " " + word.group());
      end = word.end();
    }
    return cells;
  }

  private static int overlap(MatchResult a, MatchResult b) {
    return Math.min(a.end(), b.end()) - Math.max(a.start(), b.start());
  }
}
