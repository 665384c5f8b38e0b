package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Where the tasks stand, with all that belongs to them. A column that it lacks is none. */
public final class TaskTable extends Table {
  /** How many entries of a column of lists point up the table, and how many down. */
  public record Direction(int up, int down) {
    public boolean isClear() {
      return (up == 0) != (down == 0);
    }
  }

  /**
   * The cells that list tasks which share a station or keep apart, perhaps each with a row's task.
   */
  public record Group(boolean apart, OptionalInt task, List<Spot> lists) {}

  /** The advice for a table whose layout cannot be found. */
  public static final String USUAL_TITLES = "head the columns Task, Time and Predecessors";

  public final TimeColumns time;

  /** The model that all its times are for; empty if there is none such. */
  public final String model;

  /** Whether no header confirms the layout. */
  public final boolean guessed;

  /** The sheets, its own first, that may hold the rest of the problem. */
  public final List<Sheet> sheets;

  /** Further rows of a task, by the number of its first: each names one more arc. */
  public final Map<Integer, List<Row>> continued = new HashMap<>();

  /** Headings such as "Station 2" between the tasks, by the number of their row. */
  public final NavigableMap<Integer, Spot> headings = new TreeMap<>();

  /** The skipped rows that hold figures, and that nothing explains. */
  public final List<Row> lost = new ArrayList<>();

  /** The cell that names each task's station today. */
  public final List<Spot> today = new ArrayList<>();

  public final List<Link> links = new ArrayList<>();
  public final List<Group> groups = new ArrayList<>();

  /** The positions of the rows that look like tasks, but stand for a group of them. */
  public final BitSet totals = new BitSet();

  /** The positions of the tasks under each total that passes its arcs on to them. */
  public final Map<Integer, List<Integer>> summaries = new TreeMap<>();

  /** The columns of limits, and of attributes, by name. */
  public final Map<String, Field> limits = new LinkedHashMap<>();

  public final Map<String, Field> attributes = new LinkedHashMap<>();

  /** With no such column, a task's id is its position from 1. */
  public Field id;

  /** The ids of its rows, and then of the tasks that only other models' sheets list. */
  public TaskIds ids = new TaskIds(List.of(), false);

  public TaskTable(TimeColumns time, String model, boolean guessed, List<Sheet> sheets) {
    super(time.main().header);
    this.time = time;
    this.model = model;
    this.guessed = guessed;
    this.sheets = sheets;
    id = header.none;
  }

  /** Returns the positions of the rows that are tasks. */
  public List<Integer> tasks() {
    return where(indices(rows.size()), position -> !totals.get(position));
  }

  /** Returns what a cell lists; it reports nothing. */
  public TaskIds.References list(Cell cell) {
    return ids.read(cell, false);
  }

  /** Tells whether a cell holds nothing but ids. */
  public boolean isList(Cell cell) {
    return list(cell).unknown().isEmpty();
  }

  public boolean adjoins(Field column) {
    return adjoins(column, time.main());
  }

  /** Tells whether a cell is a decimal figure, which only a header could make a list. */
  public boolean isFigure(Cell cell) {
    return cell.text().matches("\\d*\\.\\d*[1-9]\\d*|0,\\d+")
        && ids.find(cell.text()).isEmpty()
        && (cell.text().contains(".") || ids.find("0").isEmpty());
  }

  /** Returns how often the tasks' lists point up the table, and how often down. */
  public Direction direction(List<Spot> lists) {
    int up = 0;
    int down = 0;
    for (int task = 0; task < lists.size(); task++) {
      for (int other : list(lists.get(task).cell()).tasks()) {
        up += other <= task ? 1 : 0;
        down += other >= task ? 1 : 0;
      }
    }
    return new Direction(up, down);
  }
}
