package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.Times;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.InvalidInputException;
import dev.reline.read.ReadOptions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the parts of the table reader share while they read one file. */
final class Reading {
  private static final int CACHED_LABELS = 20_000;

  final ProblemBuilder builder;
  final ReadOptions options;
  final Numbers numbers;
  final Times times;

  /** Whether the file is a workbook that Reline wrote, perhaps edited since. */
  final boolean own;

  /** The columns that {@code --column} names among the tasks, and among the periods. */
  final Map<Role, String> taskColumns = new LinkedHashMap<>();

  final Map<Role, String> periodColumns = new LinkedHashMap<>();
  final CellLedger ledger = new CellLedger();
  final InputFile file;
  private final Map<String, String> modelKeys = new HashMap<>();

  private final Map<String, Label> labels = new HashMap<>();

  Reading(InputFile file, ProblemBuilder builder, ReadOptions options, boolean own) {
    this.file = file;
    this.builder = builder;
    this.options = options;
    this.own = own;
    numbers = new Numbers(builder, options, own, Grids.isCommaSeparated(file));
    times = new Times(builder, numbers, options);
    options
        .columns()
        .forEach(
            (name, column) ->
                Role.named(name)
                    .ifPresentOrElse(
                        role ->
                            (role.isOfPeriods() ? periodColumns : taskColumns)
                                .put(role, column.strip()),
                        () ->
                            builder.faults.add(
                                "--column",
                                "unknown role "
                                    + Faults.quote(name)
                                    + "; the roles are "
                                    + Arrays.stream(Role.values())
                                        .map(Role::option)
                                        .filter(option -> !option.isEmpty())
                                        .collect(Collectors.joining(", ")))));
    builder.faults.throwIfAny();
  }

  Label label(Cell cell) {
    String text = cell.kind() == Cell.Kind.TEXT ? cell.text() : "";
    if (labels.size() > CACHED_LABELS) {
      labels.clear();
    }
    return labels.computeIfAbsent(text, Label::of);
  }

  String modelKey(String title) {
    if (modelKeys.size() > CACHED_LABELS) {
      modelKeys.clear();
    }
    return modelKeys.computeIfAbsent(title, Titles::modelKey);
  }

  /** Returns the one of these models that a title names. */
  Optional<String> model(String title, List<String> models) {
    if (title.isEmpty() || models.isEmpty()) {
      return Optional.empty();
    }
    String key = modelKey(title);
    return models.contains(title)
        ? Optional.of(title)
        : models.stream()
            .filter(model -> !key.isEmpty() && modelKey(model).equals(key))
            .findFirst();
  }

  boolean isFigure(Cell cell) {
    return Numbers.isNumber(cell) || isTime(cell);
  }

  /** Returns the refusal of a table in which several columns could play a role. */
  InvalidInputException ambiguous(Header header, Role role, List<Integer> columns) {
    return builder.faults.fatal(
        header.place(), header.ambiguity(role, columns), header.offers(role, columns));
  }

  boolean isTime(Cell cell) {
    return times.isTime(cell);
  }

  void fault(Spot spot, String cause) {
    builder.faults.add(spot.place(), cause);
  }

  /** Says what was taken from a sheet. */
  void note(Sheet sheet, String text) {

    builder.notes.add(sheet.name().isEmpty() ? text : sheet.place() + ": " + text);
  }

  void warn(Sheet sheet, String text, List<Offer> offers) {
    builder.warn(sheet.name().isEmpty() ? text : sheet.place() + ": " + text, offers);
  }

  /** Tells whether a cell says yes, as 1, x or a tick does. */
  boolean isMark(Cell cell) {
    return cell.text().matches("\\+?1([.,]0+)?|[×✓✔√●•*+]") || label(cell).is(Word.YES);
  }
}
