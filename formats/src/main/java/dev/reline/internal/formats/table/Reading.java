package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.Times;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.read.ReadOptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the parts of the table reader share while they read one file. */
final class Reading {
  private static final int CACHED_LABELS = 20_000;

  final ProblemBuilder draft;
  final ReadOptions options;
  final Numbers numbers;
  final Times times;

  /** Whether the file is a workbook that Reline wrote, perhaps edited since. */
  final boolean own;

  /** The columns that {@code --column} names. */
  final Map<Role, String> given = new LinkedHashMap<>();

  /** The names of the sheets that something was taken from. */
  final Set<String> used = new HashSet<>();

  private final Map<String, Label> labels = new HashMap<>();

  Reading(InputFile file, ProblemBuilder draft, ReadOptions options, boolean own) {
    this.draft = draft;
    this.options = options;
    this.own = own;
    numbers = new Numbers(draft, options, own, Grids.isCommaSeparated(file));
    times = new Times(draft, numbers, options);
    options
        .columns()
        .forEach(
            (name, column) ->
                Role.named(name)
                    .ifPresentOrElse(
                        role -> given.put(role, column.strip()),
                        () ->
                            draft.faults.add(
                                "--column",
                                "unknown role "
                                    + Faults.quote(name)
                                    + "; the roles are "
                                    + Arrays.stream(Role.values())
                                        .map(Role::option)
                                        .filter(option -> !option.isEmpty())
                                        .collect(Collectors.joining(", ")))));
    draft.faults.throwIfAny();
  }

  Label label(Cell cell) {
    String text = cell.kind() == Cell.Kind.TEXT ? cell.text() : "";
    if (labels.size() > CACHED_LABELS) {
      labels.clear();
    }
    return labels.computeIfAbsent(text, Label::of);
  }

  boolean isTime(Cell cell) {
    return times.isTime(cell);
  }

  void fault(Spot spot, String cause) {
    draft.faults.add(spot.place(), cause);
  }

  /** Says what was taken from a sheet. */
  void note(Sheet sheet, String text) {
    used.add(sheet.name());
    draft.notes.add(sheet.name().isEmpty() ? text : sheet.place() + ": " + text);
  }
}
