package dev.reline.internal.formats.problem.salbp;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.read.ReadOptions;
import dev.reline.result.Warning;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads {@code .alb}: sections headed by tags such as {@code <task times>}. */
public final class AlbReader {
  private static final Pattern TAG =
      Pattern.compile("(?i)<\\s*(number of tasks|task times|cycle time)\\s*>");

  /** Sections that describe the problem or its solution, and change neither. */
  private static final Pattern REMARK =
      Pattern.compile(
          "order strength|number of task attributes|comments?|name|author|source|(optimal|best|lower bound|upper bound).*");

  private static final int SECTIONS = 100;

  private final ProblemBuilder builder;
  private final NumberedGraph graph;
  private final Set<String> seen = new HashSet<>();
  private final Set<String> ignored = new LinkedHashSet<>();
  private String section = "comment";
  private int stated = -1;
  private int statedLine;
  private int stations;

  private AlbReader(InputFile file, ReadOptions options, ProblemBuilder builder) {
    this.builder = builder;
    builder.name = file.stem();
    graph = new NumberedGraph(builder, options);
  }

  public static boolean recognises(String head) {
    return TAG.matcher(head).find();
  }

  public static void read(
      InputFile file, Charset charset, ReadOptions options, ProblemBuilder builder) {
    AlbReader reader = new AlbReader(file, options, builder);
    NumberedGraph.forEachLine(file, charset, reader::line);
    reader.finish();
    if (reader.stations > 0
        && builder.periods.isEmpty()
        && options.cycleTimes().isEmpty()
        && options.demand().isEmpty()) {
      throw builder.faults.fatal(
          "",
          "the file gives a number of stations and no cycle time. For the shortest cycle time, run reline capacity on it with --stations "
              + reader.stations,
          List.of(Offer.ofFigure("--cycle-time", " to plan the line")));
    }
  }

  private void line(String text, int line) {
    int close = text.startsWith("<") ? text.indexOf('>') : -1;
    if (close > 0) {
      section =
          text.substring(1, close).strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " ");
      graph.requireRoom(seen.size(), SECTIONS, "sections", line);
      if (!seen.add(section) && !REMARK.matcher(section).matches()) {
        graph.fault(line, "the section " + Faults.quote(section) + " appears twice");
      }
    }
    String content = text.substring(close + 1).strip();
    if (!content.isEmpty()) {
      content(content, line);
    }
  }

  private void content(String text, int line) {
    switch (section) {
      case "number of tasks" -> {
        stated = graph.count(text, line);
        statedLine = line;
      }
      case "cycle time" -> {
        if (!builder.periods.isEmpty()) {
          graph.fault(line, "expected one cycle time, found also " + Faults.quote(text));
        }
        builder.origin("periods", "line " + line);
        builder.periods.clear();
        builder.periods.add(Period.of(CycleTime.of(graph.number(text, line))));
      }
      case "number of stations" -> {
        stations = graph.count(text, line);
        builder.notes.add(
            "the file's number of stations, " + stations + ", is not used (see --max-stations)");
      }
      case "task times" -> graph.addTask(text, line);
      case "precedence relations" -> graph.addArc(text, line);
      case "linked tasks" -> group("together", builder.together, text, line);
      case "incompatible tasks" -> group("apart", builder.apart, text, line);
      default -> {
        if (!ignored.contains(section)
            && !section.equals("end")
            && !REMARK.matcher(section).matches()) {
          ignored.add(section);
        }
      }
    }
  }

  private void group(String key, List<List<String>> groups, String text, int line) {
    graph.requireRoom(groups.size(), Limits.TASKS, "groups of tasks", line);
    builder.origin(key + "[" + groups.size() + "]", "line " + line);
    groups.add(graph.ids(text, line));
  }

  private void finish() {
    if (graph.size() == 0) {
      throw builder.faults.fatal("", "the section <task times> is missing or empty");
    }
    if (stated >= 0 && stated != graph.size()) {
      graph.fault(
          statedLine, stated + " tasks are announced, but <task times> lists " + graph.size());
    }
    graph.finish();
    if (!builder.together.isEmpty() || !builder.apart.isEmpty()) {
      builder.notes.add(
          "linked tasks share a station ("
              + builder.together.size()
              + " listed), and incompatible tasks do not ("
              + builder.apart.size()
              + " listed)");
    }
    for (String name : ignored) {
      builder.warn(
          Warning.Kind.UNUSED_DATA,
          "the section <"
              + name.replaceAll("\\p{Cc}", " ")
              + "> is not modelled and was ignored, so a plan may break it");
    }
    if (!seen.contains("end")) {
      builder.warn(
          Warning.Kind.DOUBTFUL_READING, "there is no <end> tag; check that the file is complete");
    }
  }
}
