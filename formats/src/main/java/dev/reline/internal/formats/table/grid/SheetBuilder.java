package dev.reline.internal.formats.table.grid;

import dev.reline.internal.formats.problem.source.InputFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Collects the rows of a file's sheets within limits that keep them in a small heap. */
final class SheetBuilder {
  static final int SHEETS = 1000;
  static final int ROWS = 2_100_000;
  static final int CELLS = 16_000_000;
  static final int COLUMNS = 16_384;
  static final int DISTINCT_CELLS = 1_000_000;

  private final InputFile file;
  private final Map<Cell, Cell> known = new HashMap<>();
  private final List<CellRange> merges = new ArrayList<>();
  private List<Row> rows = new ArrayList<>();
  private int rowCount;
  private int cellCount;
  private int mergedCount;

  SheetBuilder(InputFile file) {
    this.file = file;
  }

  void add(int number, List<Cell> cells, boolean hidden) {
    count(cells.size());
    require(++rowCount, ROWS, "rows");
    int width = width(cells);
    require(width, COLUMNS, "columns");
    if (width > 0) {
      Cell[] shared = new Cell[width];
      for (int i = 0; i < width; i++) {
        Cell cell = cells.get(i);
        shared[i] =
            cell.isEmpty()
                ? Cell.EMPTY
                : cell.struck() ? cell : known.computeIfAbsent(cell, Function.identity());
      }
      require(known.size(), DISTINCT_CELLS, "different values");
      rows.add(new Row(number, List.of(shared), hidden));
    }
  }

  /** Notes merged cells of the sheet that is being collected. */
  void merge(CellRange range) {
    countMerged(1);
    merges.add(range);
  }

  Sheet finish(String name, boolean hidden) {
    List<Row> shown = merges.isEmpty() ? rows : MergedCells.apply(rows, merges, this::countMerged);
    Sheet sheet = new Sheet(name, hidden, Collections.unmodifiableList(shown), false);
    merges.clear();
    rows = new ArrayList<>();
    return sheet;
  }

  /** Returns the number of cells up to the last that is not empty. */
  static int width(List<Cell> cells) {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  void require(long count, int limit, String what) {
    require(file, count, limit, what);
  }

  static void require(InputFile file, long count, int limit, String what) {
    if (count > limit) {
      throw file.refusal("", "the file is over the limit of " + limit + " " + what);
    }
  }

  private void count(int cells) {
    cellCount += cells;
    require(cellCount, CELLS, "cells");
  }

  private void countMerged(int cells) {
    mergedCount += cells;
    require(mergedCount, CELLS, "merged cells");
  }
}
