package dev.reline.internal.page.set;

/**
 * Text that the user has put into a setting or a cell.
 *
 * @param field the id of the setting or column
 * @param row from 0; 0 for a setting
 */
public record TypedEntry(String field, int row, String text) {
  /** Returns the place by which a fault names it. */
  String place() {
    return field + "@" + row;
  }
}
