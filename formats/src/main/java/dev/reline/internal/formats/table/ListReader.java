package dev.reline.internal.formats.table;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.read.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the lists of tasks in a column, and reports what is unknown or ambiguous in them. */
record ListReader(Reading reading, TaskIds ids) {
  /** Returns the positions of the tasks that each cell lists. */
  List<List<Integer>> read(List<Spot> spots) {
    boolean ranges = reading.options.dash().equals(Optional.of(ReadOptions.Dash.RANGE));
    List<List<Integer>> lists = new ArrayList<>();
    Optional<Spot> dashed = Optional.empty();
    boolean otherJoiner = false;
    long entries = 0;
    for (Spot spot : spots) {
      TaskIds.References list = ids.read(spot.cell(), ranges);
      reading.ledger.take(spot);
      list.unknown().forEach(unknown -> reading.fault(spot, cause(spot, unknown)));
      dashed = dashed.or(() -> Optional.of(spot).filter(first -> list.dashed()));
      otherJoiner |= list.listed();
      lists.add(List.copyOf(list.tasks()));
      entries += list.tasks().size();
      if (entries > 2L * Limits.ARCS) {
        throw reading.builder.faults.fatal(
            spot.place(), "the file is over the limit of " + Limits.ARCS + " precedence arcs");
      }
    }
    spots.stream()
        .filter(spot -> TaskIds.hasLag(spot.text()))
        .findFirst()
        .ifPresent(
            spot ->
                reading.builder.warnings.add(
                    "the lag in "
                        + spot.shown()
                        + " at "
                        + spot.place()
                        + " is not used, nor is any other"));
    if (dashed.isPresent() && reading.options.dash().isEmpty()) {
      if (otherJoiner) {
        reading.builder.faults.add(
            dashed.get().place(),
            "the dash in " + dashed.get().shown() + " may join two tasks or span a range",
            List.of(
                Offer.of("A dash joins two tasks", "--dash", "and"),
                Offer.of("A dash spans a range of tasks", "--dash", "range")));
      } else {
        reading.builder.notes.add(
            "the dash in "
                + dashed.get().shown()
                + " at "
                + dashed.get().place()
                + " is read as \"and\" (see --dash)");
      }
    }
    return lists;
  }

  private static String cause(Spot spot, String unknown) {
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
    return spot.cell().kind() == Cell.Kind.TEXT || spot.cell().isNumber()
        ? "unknown task " + Faults.quote(unknown)
        : "expected tasks, found " + spot.shown();
  }
}
