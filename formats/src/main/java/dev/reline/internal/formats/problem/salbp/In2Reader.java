package dev.reline.internal.formats.problem.salbp;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;

/** Reads {@code .IN2}: the number of tasks, a time a line, an arc a line, and perhaps -1,-1. */
public final class In2Reader {
  private static final Pattern START =
      Pattern.compile("\\s*\\d+[ \\t]*[\\r\\n]\\s*(\\d+[ \\t]+)?[\\d.,]+[ \\t]*([\\r\\n]|$)");
  private static final Pattern END_MARK = Pattern.compile("-1[\\s,;]+-1");

  private final NumberedGraph graph;
  private int count = -1;
  private boolean ended;

  private In2Reader(NumberedGraph graph) {
    this.graph = graph;
  }

  public static boolean recognises(String head) {
    return START.matcher(head).lookingAt();
  }

  /** Tells whether the first line counts the times below it, which pairs or nothing must follow. */
  public static boolean countsItsTimes(String head, boolean complete) {
    List<String> lines =
        head.lines()
            .map(String::strip)
            .filter(line -> line.length() > 1 || line.matches("\\d"))
            .toList();
    long count = lines.get(0).length() > 9 ? Long.MAX_VALUE : Long.parseLong(lines.get(0));
    if (count >= lines.size()) {
      return !complete
          || count > Limits.TASKS
          || lines.stream().anyMatch(END_MARK.asMatchPredicate());
    }
    return count == lines.size() - 1
        ? lines.get(1).matches("[\\d.,]+")
        : lines.get((int) count + 1).matches("-?\\d+[\\s,;]+-?\\d+");
  }

  public static void read(
      InputFile file, Charset charset, ReadOptions options, ProblemBuilder builder) {
    builder.name = file.stem();
    In2Reader reader = new In2Reader(new NumberedGraph(builder, options));
    NumberedGraph.forEachLine(file, charset, reader::line);
    if (reader.graph.size() < reader.count) {
      builder.faults.add(
          "", reader.count + " tasks are announced, but " + reader.graph.size() + " times follow");
    }
    reader.graph.finish();
    builder.notes.add(
        "read as .IN2: "
            + reader.graph.size()
            + " tasks, "
            + builder.tasks.stream().mapToInt(task -> task.after().size()).sum()
            + " arcs");
  }

  private void line(String text, int line) {
    ended |= END_MARK.matcher(text).matches();
    if (ended) {
      return;
    }
    if (count < 0) {
      count = Math.max(0, graph.count(text, line));
    } else if (graph.size() >= count) {
      graph.addArc(text, line);
    } else if (text.contains(" ") || text.contains("\t")) {
      graph.addTask(text, line);
    } else {
      // Read as a decimal, an arc would silently take the place of a missing time.
      if (text.indexOf(',') >= 0 && !graph.hasDecimalComma()) {
        graph.doubt(
            line,
            "expected time "
                + (graph.size() + 1)
                + " of "
                + count
                + ", found the pair "
                + Faults.quote(text),
            List.of(Offer.of("It is a time with a decimal comma", "--decimal", "comma")));
      }
      graph.addTask(String.valueOf(graph.size() + 1), text, line);
    }
  }
}
