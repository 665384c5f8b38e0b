package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.Times;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.InvalidInputException;
import dev.reline.read.ReadOptions;
import dev.reline.result.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** What every step knows while one file is read: its options, its words, and where to report. */
public final class Reading {
  private static final int CACHED_LABELS = 20_000;

  public final InputFile file;
  public final ProblemBuilder builder;
  public final ReadOptions options;
  public final Numbers numbers;
  public final Times times;

  /** Whether the file is a workbook that Reline wrote, perhaps edited since. */
  public final boolean own;

  /** The columns that {@code --column} names among the tasks, and among the periods. */
  public final Map<Role, String> taskColumns = new LinkedHashMap<>();

  public final Map<Role, String> periodColumns = new LinkedHashMap<>();
  private final Map<String, String> modelKeys = new HashMap<>();
  private final Map<String, Label> labels = new HashMap<>();

  /** The models last asked about, and the first of them for each key. */
  private final Map<String, String> byKey = new HashMap<>();

  private List<String> indexed = List.of();

  public Reading(InputFile file, ProblemBuilder builder, ReadOptions options, boolean own) {
    this.file = file;
    this.builder = builder;
    this.options = options;
    this.own = own;
    numbers = new Numbers(builder, options, own, Grids.isCommaSeparated(file));
    times = new Times(builder, numbers, options);
    options.columns().forEach(this::give);
    builder.faults.throwIfAny();
  }

  private void give(String name, String column) {
    Optional<Role> role = Role.named(name);
    if (role.isPresent()) {
      (role.get().isOfPeriods() ? periodColumns : taskColumns).put(role.get(), column.strip());
    } else {
      List<String> roles =
          where(map(List.of(Role.values()), Role::option), option -> !option.isEmpty());
      builder.faults.add(
          "--column",
          "unknown role " + Faults.quote(name) + "; the roles are " + String.join(", ", roles));
    }
  }

  public Label label(Cell cell) {
    return cached(labels, cell.kind() == Cell.Kind.TEXT ? cell.text() : "", Label::of);
  }

  public String modelKey(String title) {
    return cached(modelKeys, title, Titles::modelKey);
  }

  private static <T> T cached(Map<String, T> cache, String text, Function<String, T> meaning) {
    if (cache.size() > CACHED_LABELS) {
      cache.clear();
    }
    return cache.computeIfAbsent(text, meaning);
  }

  /** Returns the one of these models that a title names. */
  public Optional<String> model(String title, List<String> models) {
    if (title.isEmpty() || models.isEmpty()) {
      return Optional.empty();
    }
    if (!indexed.equals(models)) {
      indexed = new ArrayList<>(models);
      byKey.clear();
      models.forEach(model -> byKey.putIfAbsent(modelKey(model), model));
    }
    String key = modelKey(title);
    return Optional.ofNullable(byKey.get(key))
        .map(model -> models.contains(title) ? title : key.isEmpty() ? null : model);
  }

  /** Tells whether one of a row's cells is a label that passes a test. */
  public boolean says(Row row, Predicate<Label> test) {
    return any(head(row.cells(), Header.WIDEST), cell -> test.test(label(cell)));
  }

  public boolean isTime(Cell cell) {
    return times.isTime(cell);
  }

  public boolean isFigure(Cell cell) {
    return Numbers.isNumber(cell) || isTime(cell);
  }

  /** Tells whether a cell says yes, as 1, x or a tick does. */
  public boolean isMark(Cell cell) {
    return cell.text().matches("\\+?1([.,]0+)?|[×✓✔√●•*+]") || label(cell).is(Word.YES);
  }

  /** Returns a time in seconds for comparing it with others, or 0; it reports nothing. */
  public double seconds(Field column, Row row) {
    double seconds = times.roughly(column.cell(row), column.label);
    return Double.isNaN(seconds) ? 0 : seconds;
  }

  /** Returns a name as it was meant: on one line, or exactly as our own workbook quotes it. */
  public String text(Spot spot) {
    return own
        ? Quoting.unquote(spot.text())
        : String.join(
            " ", where(spot.text().lines().map(String::strip).toList(), line -> !line.isEmpty()));
  }

  public void fault(Spot spot, String cause, Offer... offers) {
    if (offers.length == 0) {
      builder.faults.add(spot.place(), cause);
    } else {
      builder.faults.add(spot.place(), cause, List.of(offers));
    }
  }

  /** Returns the refusal after which reading cannot go on. */
  public InvalidInputException fatal(String place, String cause) {
    return builder.faults.fatal(place, cause);
  }

  public InvalidInputException fatal(String place, String cause, List<Offer> offers) {
    return builder.faults.fatal(place, cause, offers);
  }

  /** Returns the refusal of a table in which several columns could play a role. */
  public InvalidInputException ambiguous(Role role, List<Field> rivals, Offer... others) {
    Header header = rivals.get(0).header;
    return fatal(
        header.place(), header.ambiguity(role, rivals), header.offers(role, rivals, others));
  }

  /** Refuses a file that has more of something than its limit. */
  public void requireAtMost(long count, long limit, String what, Sheet sheet) {
    if (count > limit) {
      throw fatal(sheet.place(), "the table is over the limit of " + limit + " " + what);
    }
  }

  /** Says what was taken from a sheet. */
  public void note(Sheet sheet, String text) {
    builder.notes.add(on(sheet, text));
  }

  /** Warns of something that the plan will know nothing of. */
  public void unused(Sheet sheet, String text, Offer... offers) {
    builder.warn(Warning.Kind.UNUSED_DATA, on(sheet, text), offers);
  }

  /** Warns of something that may have been meant otherwise. */
  public void doubt(Sheet sheet, String text, Offer... offers) {
    builder.warn(Warning.Kind.DOUBTFUL_READING, on(sheet, text), offers);
  }

  private static String on(Sheet sheet, String text) {
    return sheet.name().isEmpty() ? text : sheet.place() + ": " + text;
  }
}
