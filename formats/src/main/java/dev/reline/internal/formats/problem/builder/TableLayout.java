package dev.reline.internal.formats.problem.builder;

import java.util.List;

/**
 * How a table of tasks or periods was read.
 *
 * @param sheet empty in a text file
 * @param turned whether the table runs across, so that its rows are the sheet's columns
 * @param headerRow counted from 1; 0 where there is no header
 * @param unusedRows the sheet's rows with content of which nothing was used, counted from 1
 */
public record TableLayout(
    String file,
    String sheet,
    boolean turned,
    int headerRow,
    List<Column> columns,
    List<Integer> unusedRows) {
  /**
   * A column that has a title or was used.
   *
   * @param index counted from 0
   * @param role such as {@code time}; empty if it was not used
   */
  public record Column(int index, String title, String role) {}
}
