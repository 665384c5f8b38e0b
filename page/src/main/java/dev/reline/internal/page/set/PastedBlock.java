package dev.reline.internal.page.set;

import dev.reline.internal.formats.problem.Entries;
import dev.reline.internal.formats.problem.Inspection;
import dev.reline.internal.formats.problem.Loaded;
import dev.reline.internal.page.work.PlainWords;
import dev.reline.internal.page.work.Refusals;
import dev.reline.internal.page.work.Work;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text from the clipboard, pasted at a cell. A table with titles, or whole rows, of the forecast or
 * the tasks is read as a file is. Any other block fills the cells from there on.
 *
 * @param table the id of the grid
 * @param row from 0; {@code column} likewise
 */
public record PastedBlock(String table, int row, int column, String text, Mode mode) {
  private static final int FAULTS_SHOWN = 10;

  /** What becomes of the rows that a table of whole rows does not name. */
  public enum Mode {
    /** As suits the block. */
    UNSAID,
    REPLACE,
    /** They stay; a pasted row takes the place of the one with its name, or else is added. */
    UPDATE,
    /** The block fills cells. */
    CELLS
  }

  /**
   * What a paste would save.
   *
   * @param mode the one that was taken
   * @param result the table as it would be; absent if there are faults
   * @param removed the names of the rows that it would no longer have
   */
  public record PasteView(
      Mode mode,
      SetView.@Nullable TableView result,
      List<String> removed,
      List<String> notes,
      List<String> faults) {}

  /** Returns the pasted problem, or throws its faults. */
  public ProblemDraft applyTo(Work work, char decimalMark) {
    ProblemDraft draft = new ProblemDraft(work, decimalMark);
    PastedBlock whole = withMonths(draft);
    whole.put(draft, whole.modeFor(draft));
    return draft;
  }

  public PasteView preview(Work work, char decimalMark) {
    ProblemDraft draft = new ProblemDraft(work, decimalMark);
    PastedBlock whole = withMonths(draft);
    Mode taken = whole.modeFor(draft);
    try {
      whole.put(draft, taken);
      Work pasted =
          Work.of(draft.toProblem(), work.context()).withUnits(draft.timeUnit(), draft.currency());
      SetGrid after = SetSection.table(new ProblemDraft(pasted, decimalMark), table);
      Set<String> kept = Set.copyOf(names(after));
      List<String> before = names(SetSection.table(new ProblemDraft(work, decimalMark), table));
      return new PasteView(
          taken,
          SetView.TableView.of(after),
          before.stream().filter(name -> !kept.contains(name)).toList(),
          draft.notes(),
          List.of());
    } catch (InvalidInputException refusal) {
      List<String> faults =
          refusal.faults().stream()
              .limit(FAULTS_SHOWN)
              .map(fault -> PlainWords.of(fault.toString()))
              .toList();
      return new PasteView(taken, null, List.of(), List.of(), faults);
    }
  }

  /**
   * A block takes the place of all rows if it is pasted at the top, and is not just some of them.
   */
  private Mode modeFor(ProblemDraft draft) {
    SetGrid grid = SetSection.table(draft, table);
    List<List<String>> cells = Entries.cells(text);
    if (cells.isEmpty()
        || row < 0
        || row > grid.size()
        || column < 0
        || column >= grid.columns().size()) {
      throw Refusals.of("there is nothing to paste, or no such cell");
    }
    boolean wholeRows = (column == 0 && cells.get(0).size() > 1) || draft.reader().hasTitles(text);
    if (!wholeRows || !(table.equals(ForecastGrid.ID) || table.equals(TaskGrid.ID))) {
      return Mode.CELLS;
    }
    if (mode != Mode.UNSAID) {
      return mode;
    }
    long named = names(grid).stream().filter(cellTexts()::contains).count();
    boolean some =
        named < grid.size()
            && Math.max(cells.size() - 1, named) < grid.size()
            && (named > 0 || table.equals(TaskGrid.ID));
    return row > 0 || some ? Mode.UPDATE : Mode.REPLACE;
  }

  private void put(ProblemDraft draft, Mode taken) {
    SetGrid grid = SetSection.table(draft, table);
    if (taken == Mode.CELLS) {
      fillCells(draft, grid);
      return;
    }
    Inspection inspection = inspect(draft, grid, taken);
    boolean lacksUnit =
        inspection.offers().stream()
            .flatMap(offer -> offer.options().stream())
            .anyMatch(each -> each.option().equals("--time-unit"));
    if (inspection.loaded().isEmpty() && lacksUnit) {
      throw Refusals.of(
          "the block's times have a unit, and the line's have none; choose its time unit below, and paste again");
    }
    Loaded read = inspection.orElseThrow();
    Stream.concat(read.warnings().stream(), read.notes().stream())
        .map(PlainWords::of)
        .forEach(draft.notes()::add);
    draft.setUnits(
        read.timeUnit().orElse(draft.timeUnit()), read.currency().orElse(draft.currency()));
    if (grid instanceof ForecastGrid forecast) {
      List<Period> periods = read.problem().periods();
      forecast.replace(taken == Mode.UPDATE ? updated(draft.before().periods(), periods) : periods);
    } else {
      draft.root().removeAll().setAll(ProblemDraft.treeOf(read.problem()));
    }
  }

  private Inspection inspect(ProblemDraft draft, SetGrid grid, Mode taken) {
    int width = Entries.cells(text).get(0).size();
    List<String> titles =
        grid.columns().stream().skip(column).limit(width).map(SetField::label).toList();
    Entries reader = draft.reader();
    if (grid instanceof ForecastGrid) {
      return reader.forecast(text, titles);
    }
    return taken == Mode.UPDATE ? reader.moreTasks(text, titles) : reader.tasks(text, titles);
  }

  /**
   * Columns of the forecast that come with titles, but with no months, get those of the rows that
   * they are pasted on.
   */
  private PastedBlock withMonths(ProblemDraft draft) {
    if (!table.equals(ForecastGrid.ID)
        || column <= 0
        || row < 0
        || !draft.reader().hasTitles(text)) {
      return this;
    }
    List<Period> pasted =
        draft
            .reader()
            .forecast(text, List.of())
            .loaded()
            .map(read -> read.problem().periods())
            .orElse(List.of());
    List<String> lines = text.lines().toList();
    Set<String> texts = cellTexts();
    if (pasted.isEmpty()
        || pasted.size() >= lines.size()
        || pasted.stream()
            .map(Period::name)
            .anyMatch(name -> !name.isEmpty() && texts.contains(name))) {
      return this;
    }
    Iterator<String> names =
        Stream.concat(
                Stream.of("Period"), draft.before().periods().stream().skip(row).map(Period::name))
            .iterator();
    return new PastedBlock(
        table,
        row,
        column,
        lines.stream()
            .map(line -> (names.hasNext() ? names.next() : "") + "\t" + line)
            .collect(Collectors.joining("\n")),
        mode);
  }

  /** A period that the block names, and the reader left out, is a shutdown. */
  private List<Period> updated(List<Period> old, List<Period> pasted) {
    List<Period> waiting = new ArrayList<>(pasted);
    List<Period> periods = new ArrayList<>();
    Set<String> texts = cellTexts();
    for (Period period : old) {
      String name = period.name();
      Optional<Period> same =
          waiting.stream()
              .filter(each -> !name.isEmpty() && each.name().equalsIgnoreCase(name))
              .findFirst();
      same.ifPresent(waiting::remove);
      same.or(
              () ->
                  Optional.of(period).filter(kept -> !texts.contains(name) || name.matches("\\d*")))
          .ifPresent(periods::add);
    }
    periods.addAll(waiting);
    return periods;
  }

  /** One row that is too long for the grid runs down the column. */
  private void fillCells(ProblemDraft draft, SetGrid grid) {
    List<SetField> columns = grid.columns().stream().skip(column).toList();
    List<List<String>> block = Entries.cells(text);
    if (block.size() == 1 && block.get(0).size() > columns.size()) {
      block = block.get(0).stream().map(List::of).toList();
    }
    if (block.get(0).size() > columns.size()) {
      throw Refusals.of(
          "the block has "
              + block.get(0).size()
              + " columns, and the table only "
              + columns.size()
              + " from this cell on");
    }
    List<TypedEntry> entries = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      if (row + i >= grid.size()) {
        grid.insert(grid.size());
      }
      for (int j = 0; j < block.get(i).size(); j++) {
        entries.add(new TypedEntry(columns.get(j).id(), row + i, block.get(i).get(j)));
      }
    }
    Map<TypedEntry, String> faults = new LinkedHashMap<>();
    SetEdits.fill(draft, entries, faults);
    if (!faults.isEmpty()) {
      throw new InvalidInputException(
          "",
          faults.entrySet().stream()
              .map(each -> new Fault("row " + (each.getKey().row() - row + 1), each.getValue()))
              .toList());
    }
  }

  private Set<String> cellTexts() {
    return Entries.cells(text).stream()
        .flatMap(List::stream)
        .map(String::strip)
        .collect(Collectors.toSet());
  }

  private static List<String> names(SetGrid grid) {
    SetField first = grid.columns().get(0);
    return IntStream.range(0, grid.size())
        .mapToObj(first.shown())
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
