package dev.reline.internal.formats.problem.salbp;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.FigureLimits;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tasks and arcs as both formats list them, each with its line. */
final class NumberedGraph {
  private static final Pattern PAIR_MARK = Pattern.compile("[\\s,;:]+");
  private static final Pattern TIME_MARK = Pattern.compile("\\s*[:;]\\s*|,?\\s+");
  private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2},\\d{3}");

  private record Entry(String id, BigDecimal time, int line) {}

  private record Arc(String before, String after, int line) {}

  private final ProblemBuilder builder;
  private final Optional<Character> decimalMark;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();
  private final Map<String, String> ids = new HashMap<>();

  NumberedGraph(ProblemBuilder builder, ReadOptions options) {
    this.builder = builder;
    this.decimalMark = options.decimalMark();
  }

  /** Hands on each line that holds something, trimmed, with its number. */
  static void forEachLine(InputFile file, Charset charset, ObjIntConsumer<String> action) {
    file.requireShortLines();
    try (BufferedReader reader = file.text(charset)) {
      int number = 0;
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        number++;
        String text = line.replace('\u001a', ' ').replace('\u00a0', ' ').strip();
        if (!text.isEmpty() && !text.startsWith("#")) {
          action.accept(text, number);
        }
      }
    } catch (IOException e) {
      throw file.refusal("", "cannot read the file: " + e.getMessage());
    }
  }

  boolean hasDecimalComma() {
    return decimalMark.equals(Optional.of(','));
  }

  int size() {
    return entries.size();
  }

  /** Adds a task from "id time" or "id:time". */
  void addTask(String text, int line) {
    String[] words = TIME_MARK.split(text, 3);
    if (words.length == 1) {
      words = text.split(",", 3);
    }
    if (words.length != 2) {
      fault(line, "expected a task and its time, found " + Faults.quote(text));
    }
    addTask(words[0], words.length == 2 ? words[1] : "0", line);
  }

  void addTask(String id, String time, int line) {
    requireRoom(entries.size(), Limits.TASKS, "tasks", line);
    entries.add(new Entry(id(id), number(time, line), line));
  }

  void addArc(String text, int line) {
    requireRoom(arcs.size(), Limits.ARCS, "precedence arcs", line);
    List<String> pair = ids(text, line);
    if (pair.size() != 2) {
      fault(line, "expected two tasks such as 1,2, found " + Faults.quote(text));
    } else if (!pair.equals(List.of("-1", "-1"))) {
      arcs.add(new Arc(pair.get(0), pair.get(1), line));
    }
  }

  List<String> ids(String text, int line) {
    String[] words = PAIR_MARK.split(text, Limits.TASKS + 2);
    requireRoom(words.length - 1, Limits.TASKS, "tasks", line);
    List<String> list = new ArrayList<>(words.length);
    for (String word : words) {
      if (!word.isEmpty()) {
        list.add(id(word));
      }
    }
    return list;
  }

  private String id(String word) {
    String id =
        word.startsWith("0") && WHOLE.matcher(word).matches()
            ? Integer.valueOf(word).toString()
            : word;
    return ids.size() < Limits.TASKS
        ? ids.computeIfAbsent(id, Function.identity())
        : ids.getOrDefault(id, id);
  }

  BigDecimal number(String text, int line) {
    if (text.indexOf(',') >= 0 && decimalMark.isEmpty() && GROUPED.matcher(text).matches()) {
      doubt(line, "the comma in " + text + " may mark decimals or thousands", Offer.decimalMarks());
    }
    String plain = decimalMark.map(mark -> text.replace(mark == '.' ? "," : ".", "")).orElse(text);
    return FigureLimits.parse(plain.replace(',', '.'))
        .orElseGet(
            () -> {
              fault(
                  line,
                  text.matches("[-+.,\\deE]*\\d") && text.length() > Limits.DIGITS
                      ? FigureLimits.TOO_MANY_DIGITS
                      : "expected a number within the limit of "
                          + Limits.DIGITS
                          + " digits, found "
                          + Faults.quote(text));
              return BigDecimal.ONE;
            });
  }

  /** Returns the stated number of tasks. */
  int count(String text, int line) {
    int count = FigureLimits.whole(number(text, line), cause -> fault(line, cause));
    requireRoom(count - 1, Limits.TASKS, "tasks", line);
    return count;
  }

  /** Refuses one more of something of which there are {@code count}. */
  void requireRoom(int count, int limit, String what, int line) {
    if (count >= limit) {
      throw builder.faults.fatal(
          "line " + line, "the file is over the limit of " + limit + " " + what);
    }
  }

  void fault(int line, String cause) {
    builder.faults.add("line " + line, cause);
  }

  void doubt(int line, String cause, List<Offer> offers) {
    builder.faults.add("line " + line, cause, offers);
  }

  /** Puts the tasks into the draft. */
  void finish() {
    Map<String, Set<String>> after = new HashMap<>();
    entries.forEach(entry -> after.put(entry.id(), new LinkedHashSet<>()));
    for (Arc arc : arcs) {
      Set<String> list = after.get(arc.after());
      if (list == null || !after.containsKey(arc.before())) {
        fault(
            arc.line(),
            "the arc names the unknown task "
                + Faults.quote(list == null ? arc.after() : arc.before()));
      } else {
        list.add(arc.before());
      }
    }
    for (Entry entry : entries) {
      builder.tasks.add(
          Task.of(entry.id(), Series.of(entry.time()))
              .withAfter(after.getOrDefault(entry.id(), Set.of()).toArray(String[]::new)));
    }
    builder.locator = this::locate;
  }

  private String locate(String place) {
    if (!place.startsWith("tasks[")) {
      return "";
    }
    Entry entry =
        entries.get(Integer.parseInt(place.substring("tasks[".length(), place.indexOf(']'))));
    Stream<Arc> into =
        place.endsWith(".after")
            ? arcs.stream().filter(arc -> arc.after().equals(entry.id()))
            : Stream.empty();
    return "line " + into.mapToInt(Arc::line).max().orElse(entry.line());
  }
}
