package dev.reline.internal.page.set;

import java.util.Collection;
import java.util.List;

/** A table of one draft, whose rows can be added and removed. The first column names a row. */
interface SetGrid {
  /** Returns the id of its grid on the page. */
  String id();

  /** Returns what a row is, such as "period". */
  String noun();

  int size();

  List<SetField> columns();

  /** Makes a row that is sound as it is, at an index from 0 to {@link #size}. */
  void insert(int row);

  /** Removes a row, and whatever refers to it. */
  void remove(int row);

  /** Names a row for a message. */
  default String nameOf(int row) {
    SetField first = columns().get(0);
    return first.shown().apply(row).isEmpty() ? first.blank().apply(row) : first.shown().apply(row);
  }

  /** Returns the stem with the first number, from a given one, that makes a name not yet taken. */
  static String freeName(String stem, int from, Collection<String> taken) {
    int number = from;
    while (taken.contains(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
