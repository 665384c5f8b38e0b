package dev.reline.internal.formats.table.read;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.map;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.layout.Link;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.read.ReadOptions;
import dev.reline.result.Warning;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the cells that list tasks: a table's arcs and its groups. */
final class ArcReader {
  /**
   * What a spreadsheet makes of 2-3, as a text file then holds it: 3-Feb, 03.02.2031 or 2/3/2031.
   */
  private static final Pattern DATE =
      Pattern.compile(
          "\\d{1,2}[-. /]+(\\p{L}{3,9})\\.?(?:[-. /]+\\d+)?|(\\p{L}{3,9})[-. /]\\d{1,2}|\\d{1,2}[-./]\\d{1,2}[-./]\\d{4}|\\d{4}-\\d\\d-\\d\\d.*");

  private final Reading reading;
  private final TaskTable table;
  private Optional<Spot> dashed = Optional.empty();
  private boolean otherJoiner;
  private boolean lagged;
  private long entries;

  ArcReader(Reading reading, TaskTable table) {
    this.reading = reading;
    this.table = table;
  }

  /** Returns the ids of each task's predecessors. A summary row's arcs go to its tasks. */
  List<List<String>> predecessors() {
    // Our own workbook keeps even a predecessor that a problem lists twice.
    List<Collection<Integer>> before =
        map(
            indices(table.ids.size()),
            task -> reading.own ? new ArrayList<>() : new LinkedHashSet<>());
    long arcs = 0;
    for (Link link : table.links) {
      List<Integer> earlier = tasks(link.earlier());
      List<Integer> later = link.isPair() ? List.of() : tasks(link.later());
      if (link.isPair() && earlier.size() == 2) {
        later = earlier.subList(1, 2);
        earlier = earlier.subList(0, 1);
      } else if (link.isPair()
          && (earlier.size() > 2 || (earlier.size() == 1 && reading.builder.faults.isEmpty()))) {
        link.spots()
            .forEach(
                spot ->
                    reading.fault(
                        spot, "expected two tasks, the earlier one first, found " + spot.shown()));
      }
      for (int second : members(later)) {
        for (int first : members(earlier)) {
          arcs += before.get(second).add(first) ? 1 : 0;
        }
        reading.requireAtMost(arcs, Limits.ARCS, "precedence arcs", table.header.sheet);
      }
    }
    return map(before, tasks -> map(tasks, table.ids::get));
  }

  private List<Integer> members(List<Integer> tasks) {
    return table.summaries.isEmpty()
        ? tasks
        : tasks.stream()
            .flatMap(task -> table.summaries.getOrDefault(task, List.of(task)).stream())
            .toList();
  }

  /** Reads the groups into the draft, and settles what a dash in any of the lists meant. */
  void groups() {
    for (TaskTable.Group group : table.groups) {
      List<Integer> listed = group.lists().stream().flatMap(spot -> read(spot).stream()).toList();
      List<List<String>> groups = group.apart() ? reading.builder.apart : reading.builder.together;
      for (List<Integer> tasks :
          group.task().isEmpty()
              ? List.of(listed)
              : map(listed, other -> List.of(group.task().getAsInt(), other))) {
        reading.builder.origin(
            (group.apart() ? "apart[" : "together[") + groups.size() + "]",
            group.lists().get(0).place());
        groups.add(map(tasks, table.ids::get));
        reading.requireAtMost(groups.size(), Limits.TASKS, "groups of tasks", table.header.sheet);
      }
    }
    if (dashed.isPresent() && reading.options.dash().isEmpty()) {
      String dash = "the dash in " + dashed.get().shown();
      if (otherJoiner) {
        reading.fault(
            dashed.get(),
            dash + " may join two tasks or span a range",
            Offer.of("A dash joins two tasks", "--dash", "and"),
            Offer.of("A dash spans a range of tasks", "--dash", "range"));
      } else {
        reading.builder.notes.add(
            dash + " at " + dashed.get().place() + " is read as \"and\" (see --dash)");
      }
    }
  }

  private List<Integer> tasks(Link.End end) {
    return end.list().map(this::read).orElse(List.of(end.task()));
  }

  private List<Integer> read(Spot spot) {
    TaskIds.References list =
        table.ids.read(
            spot.cell(), reading.options.dash().equals(Optional.of(ReadOptions.Dash.RANGE)));
    list.unknown().forEach(unknown -> reading.fault(spot, cause(spot, unknown)));
    dashed = dashed.or(() -> Optional.of(spot).filter(first -> list.dashed()));
    otherJoiner |= list.listed();
    entries += list.tasks().size();
    reading.requireAtMost(entries / 2, Limits.ARCS, "precedence arcs", spot.sheet());
    if (!lagged && TaskIds.hasLag(spot.text())) {
      lagged = true;
      reading.builder.warn(
          Warning.Kind.UNUSED_DATA,
          "the lag in " + spot.shown() + " at " + spot.place() + " is not used, nor is any other");
    }
    return list.tasks();
  }

  private String cause(Spot spot, String unknown) {
    if (unknown.matches("(.*\\d)?(SS|FF|SF)")) {
      return "the link "
          + Faults.quote(unknown)
          + " is not finish-to-start (FS), the only kind that a line has";
    }
    if (spot.cell().isNumber() && unknown.contains(".")) {
      return "the number "
          + unknown
          + " names no task, or is a list that lost a final 0; format the cell as text and type it again";
    }
    if (spot.cell().kind() != Cell.Kind.TEXT && !spot.cell().isNumber()) {
      return "expected tasks, found " + spot.shown();
    }
    if (DATE.matcher(spot.text()).matches()
        && (spot.text().matches("\\P{L}*") || reading.label(spot.cell()).has(Word.MONTH))) {
      return "expected tasks, found the date "
          + spot.shown()
          + ", which a spreadsheet made of a list; format the column as text and type it again";
    }
    boolean struck =
        any(table.skipped, row -> row.isStruck() && table.id.text(row).equals(unknown));
    return struck
        ? "the task " + Faults.quote(unknown) + " is struck through, and so left out"
        : "unknown task " + Faults.quote(unknown);
  }
}
