package dev.reline.internal.formats.table.layout;

import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Word;
import java.util.Map;

/** A small table with a row for each shift pattern, or for each kind of equipment. */
public final class NamedTable extends Table {
  public final Field name;
  private final Map<Word, Field> figures;

  /** Takes the column of each kind of figure. */
  public NamedTable(Field name, Map<Word, Field> figures) {
    super(name.header);
    this.name = use(name, "name");
    this.figures = figures;
    figures.forEach((word, column) -> use(column, Label.fold(word.name()).replace(' ', '-')));
  }

  /** Returns the column of a kind of figure, or none. */
  public Field column(Word word) {
    return figures.getOrDefault(word, header.none);
  }
}
