package dev.reline.internal.formats.table.values;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The ids of a table's tasks, and the lists that refer to them with any usual joiner. */
public final class TaskIds {
  private static final Pattern TOKEN =
      Pattern.compile("[^\\s\\p{Z},;|/\\\\&+.:~()\\[\\]{}<>'\"\\p{Pd}\u2212、，；·•→…∅Ø]++");

  private static final Pattern DASH = Pattern.compile(" ?[\\p{Pd}\u2212] ?");
  private static final Pattern RANGE = Pattern.compile(" ?(\\.{2,3}|…|~) ?");
  private static final Pattern WHOLE = Pattern.compile("0*(\\d{1,18})(?:\\.0+)?");
  private static final Pattern NUMBERED = Pattern.compile("\\D*+0*(\\d{1,18})");

  /** A project planner's finish-to-start, in its languages, with any lag. */
  private static final Pattern FINISH_TO_START =
      Pattern.compile(
          "(?:(?<=\\d) ?|(?<=\\p{L})(?::? |(?=\\()))[:(]? ?(?:FS|EA|FD|FC|TI|FI)(?![\\p{L}\\d])( ?[-+] ?\\d++(?:[.,]\\d++(?= ?\\p{L}{1,12}+(?<!FS|EA|FD|FC|TI|FI)))? ?[\\p{L}%]*+\\??)?\\)?");

  private static final int LONGEST_ID_TOKENS = 24;
  private static final int AMBIGUOUS = -1;

  /**
   * What a cell refers to.
   *
   * @param tasks positions in the table, from 0
   * @param unknown what names no task
   * @param dashed whether a dash stands between tasks that are not neighbours, as it would in a
   *     range
   * @param listed whether any other joiner occurs
   */
  public record References(
      List<Integer> tasks, List<String> unknown, boolean dashed, boolean listed) {}

  private final List<String> ids;
  private final boolean own;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();
  private final Map<String, Integer> byNumber = new HashMap<>();
  private final Map<String, Label> labels = new HashMap<>();
  private final boolean letters;
  private int idTokens = 1;

  /** In our {@code own} workbook an id may stand in quotes. */
  public TaskIds(List<String> ids, boolean own) {
    this.ids = ids;
    this.own = own;
    letters = ids.stream().allMatch(id -> id.length() == 1 && Character.isLetter(id.charAt(0)));
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      List<MatchResult> tokens = TOKEN.matcher(id).results().limit(LONGEST_ID_TOKENS + 1).toList();
      if (!id.isEmpty()
          && exact.putIfAbsent(id, i) == null
          && !tokens.isEmpty()
          && tokens.size() <= LONGEST_ID_TOKENS) {
        idTokens = Math.max(idTokens, tokens.size());
        loose.merge(
            key(id.substring(tokens.get(0).start(), tokens.get(tokens.size() - 1).end())),
            i,
            (a, b) -> AMBIGUOUS);
        Matcher number = NUMBERED.matcher(id);
        if (number.matches()) {
          byNumber.merge(number.group(1), i, (a, b) -> AMBIGUOUS);
        }
      }
    }
  }

  public int size() {
    return ids.size();
  }

  public String get(int task) {
    return ids.get(task);
  }

  /** Finds a task, whatever the case and leading zeros; 20 finds OP20 if nothing else has a 20. */
  public OptionalInt find(String text) {
    Integer task = exact.get(text);
    if (task == null && !text.isEmpty()) {
      String key = key(text);
      task = loose.getOrDefault(key, byNumber.get(key));
    }
    return task == null || task == AMBIGUOUS ? OptionalInt.empty() : OptionalInt.of(task);
  }

  /** Reads a list; with {@code ranges}, 2-5 holds the tasks between too. */
  public References read(Cell cell, boolean ranges) {
    References list = readPlain(cell, ranges);
    return (list.unknown().isEmpty() && !letters) || cell.kind() != Cell.Kind.TEXT
        ? list
        : readPlain(Cell.of(FINISH_TO_START.matcher(cell.text()).replaceAll("")), ranges);
  }

  /** Tells whether a list holds a project planner's link with a lag other than 0. */
  public static boolean hasLag(String text) {
    return FINISH_TO_START
        .matcher(text)
        .results()
        .anyMatch(link -> link.group(1) != null && link.group(1).matches(".*[1-9].*"));
  }

  private References readPlain(Cell cell, boolean ranges) {
    String text = cell.text();
    Reader reader = new Reader(ranges);
    if (cell.kind() == Cell.Kind.DATE
        || cell.kind() == Cell.Kind.ERROR
        || cell.kind() == Cell.Kind.CLOCK
        || cell.kind() == Cell.Kind.CLOCK_HOURS) {
      reader.unknown.add(text);
    } else if (exact.containsKey(text) && !(own && text.matches("(?s).*[;\"].*"))) {
      reader.tasks.add(exact.get(text));
    } else if (own) {
      Quoting.entries(text).forEach(reader::piece);
    } else if (cell.kind() == Cell.Kind.NUMBER
        && text.contains(".")
        && find(text.substring(text.indexOf('.') + 1) + "0").isPresent()) {
      reader.unknown.add(text);
    } else {
      reader.piece(text);
    }
    return new References(reader.tasks, reader.unknown, reader.dashed, reader.listed);
  }

  /** Tells whether a text says that there is nothing: a dash, a zero, or a word for none. */
  public static boolean isNone(String text) {
    return !TOKEN.matcher(text).find()
        || text.matches("0+([.,]0+)?|-1|_+|\\*")
        || (text.length() < 20
            && text.chars().noneMatch(Character::isDigit)
            && Label.of(text.replace("#", "")).is(Word.NONE));
  }

  private static String key(String text) {
    Matcher whole = WHOLE.matcher(text);
    return whole.matches()
        ? whole.group(1)
        : text.toLowerCase(Locale.ROOT).replaceAll("[\\s\\p{Z}]+", " ");
  }

  /** Takes the longest run of tokens that is an id, so that ids may hold joiners themselves. */
  private final class Reader {
    final List<Integer> tasks = new ArrayList<>();
    final List<String> unknown = new ArrayList<>();
    final boolean ranges;
    boolean dashed;
    boolean listed;

    Reader(boolean ranges) {
      this.ranges = ranges;
    }

    void piece(String text) {
      if (exact.containsKey(text)) {
        tasks.add(exact.get(text));
        return;
      }
      List<MatchResult> tokens = TOKEN.matcher(text).results().limit(2L * Limits.TASKS).toList();
      boolean plainList =
          tokens.size() > 1
              && tokens.stream().allMatch(token -> exact.containsKey(token.group()))
              && !text.equalsIgnoreCase("n/a")
              && !text.equalsIgnoreCase("n.a.");
      if (!plainList && isNone(text) && (text.equals("-1") || find(text).isEmpty())) {
        return;
      }
      for (int at = 0; at < tokens.size() && unknown.size() < 10; ) {
        at = next(text, tokens, at);
      }
    }

    private int next(String text, List<MatchResult> tokens, int at) {
      MatchResult first = tokens.get(at);
      String gap = at == 0 ? "" : text.substring(tokens.get(at - 1).end(), first.start());
      if (isAnd(text, tokens, at)) {
        listed = true;
        return at + 1;
      }
      for (int end = Math.min(tokens.size(), at + idTokens + 1); end > at; end--) {
        OptionalInt task = find(text.substring(first.start(), tokens.get(end - 1).end()));
        if (task.isPresent()) {
          join(gap, task.getAsInt());
          return end;
        }
      }
      if (letters
          && first.group().length() <= 6
          && first.group().chars().allMatch(c -> exact.containsKey(Character.toString(c)))) {
        first.group().chars().forEach(c -> tasks.add(exact.get(Character.toString(c))));
        return at + 1;
      }
      int end = at + 1;
      while (end < tokens.size()
          && idTokens > 1
          && text.substring(tokens.get(end - 1).end(), tokens.get(end).start()).matches("[-. ]")) {
        end++;
      }
      if (!first.group().equals("0")) {
        unknown.add(text.substring(first.start(), tokens.get(end - 1).end()));
      }
      return end;
    }

    private boolean isAnd(String text, List<MatchResult> tokens, int at) {
      MatchResult token = tokens.get(at);
      return at > 0
          && at + 1 < tokens.size()
          && token.group().length() <= 3
          && !exact.containsKey(token.group())
          && text.charAt(token.start() - 1) == ' '
          && text.charAt(token.end()) == ' '
          && (find(token.group()).isEmpty() || exact.containsKey(tokens.get(at + 1).group()))
          && labels.computeIfAbsent(token.group(), Label::of).is(Word.AND);
    }

    private void join(String gap, int task) {
      int last = tasks.isEmpty() ? task : tasks.get(tasks.size() - 1);
      boolean dash = DASH.matcher(gap).matches();
      dashed |= dash && task > last + 1;
      listed |= !dash && !tasks.isEmpty();
      if ((dash && ranges) || RANGE.matcher(gap).matches()) {
        IntStream.range(last + 1, task)
            .limit(Math.max(0, Limits.TASKS - tasks.size()))
            .forEach(tasks::add);
      }
      tasks.add(task);
    }
  }
}
