package dev.reline.internal.page.set;

import dev.reline.internal.page.work.Work;
import java.util.List;
import java.util.stream.IntStream;

/** What the step Set shows. Every figure is text, with the decimal mark of the user's browser. */
public record SetView(List<SectionView> sections) {
  /** How a field is typed. */
  public enum Control {
    TEXT,
    FIGURES,
    LINES,
    CHOICE
  }

  /** One value of a choice. */
  public record Alternative(String value, String label) {}

  /** A {@link SetSection}. */
  public record SectionView(
      String title, String help, boolean wide, List<FieldView> fields, List<TableView> tables) {}

  /** A single setting; {@code blank} stands in it while it is empty. */
  public record FieldView(
      String id,
      String label,
      String help,
      Control control,
      List<Alternative> options,
      String text,
      String blank) {}

  /** A {@link SetGrid}. */
  public record TableView(String id, String noun, List<ColumnView> columns, List<RowView> rows) {
    static TableView of(SetGrid table) {
      List<SetField> columns = table.columns();
      return new TableView(
          table.id(),
          table.noun(),
          columns.stream()
              .map(
                  each ->
                      new ColumnView(each.id(), each.label(), each.control() == Control.FIGURES))
              .toList(),
          IntStream.range(0, table.size())
              .mapToObj(
                  row ->
                      new RowView(
                          columns.stream().map(column -> column.shown().apply(row)).toList(),
                          columns.stream().map(column -> column.blank().apply(row)).toList()))
              .toList());
    }
  }

  /** The head of a column. */
  public record ColumnView(String id, String label, boolean figures) {}

  /** The text of each cell, and what stands in it while it is empty. */
  public record RowView(List<String> cells, List<String> blanks) {}

  public static SetView of(Work work, char decimalMark) {
    return new SetView(
        SetSection.of(new ProblemDraft(work, decimalMark)).stream().map(SetView::of).toList());
  }

  /** Returns the forecast's table alone. */
  public static TableView forecastOf(Work work, char decimalMark) {
    return TableView.of(new ForecastGrid(new ProblemDraft(work, decimalMark)));
  }

  private static SectionView of(SetSection section) {
    return new SectionView(
        section.title(),
        section.help(),
        section.wide(),
        section.fields().stream()
            .map(
                each ->
                    new FieldView(
                        each.id(),
                        each.label(),
                        each.help(),
                        each.control(),
                        each.options(),
                        each.shown().apply(0),
                        each.blank().apply(0)))
            .toList(),
        section.tables().stream().map(TableView::of).toList());
  }
}
