package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.Arrays;
import java.util.List;

/** A column of a table, which is a row of the sheet where the table runs across. */
public final class Field {
  public final Header header;

  /** From 0; -1 in the field that stands for no column, whose cells are all empty. */
  public final int index;

  public final String title;
  public final Label label;
  Role role;

  Field(Header header, int index, String title, Label label, Role role) {
    this.header = header;
    this.index = index;
    this.title = title;
    this.label = label;
    this.role = role;
  }

  public boolean exists() {
    return index >= 0;
  }

  public boolean isTitled() {
    return !title.isEmpty();
  }

  public Role role() {
    return role;
  }

  public boolean is(Role... roles) {
    return Arrays.asList(roles).contains(role);
  }

  public boolean has(Word... words) {
    return label.has(words);
  }

  public Cell cell(Row row) {
    return row.cell(index);
  }

  public String text(Row row) {
    return row.text(index);
  }

  public boolean isFilled(Row row) {
    return !cell(row).isEmpty();
  }

  public Spot spot(Row row) {
    return new Spot(header.sheet, row, index);
  }

  public List<Spot> spots(List<Row> rows) {
    return map(rows, this::spot);
  }

  /** Returns the cells that are filled in its first rows. */
  public List<Cell> sample() {
    return where(map(header.sample(), this::cell), cell -> !cell.isEmpty());
  }

  /** Names it for a message: {@code C "Time (s)"}. */
  public String describe() {
    return header.sheet.label(index) + (isTitled() ? " " + Faults.quote(title) : "");
  }

  /** Names it with its kind: {@code column C "Time (s)"}. */
  @Override
  public String toString() {
    return header.describe(List.of(this), "");
  }
}
