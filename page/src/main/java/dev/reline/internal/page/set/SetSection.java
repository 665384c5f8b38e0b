package dev.reline.internal.page.set;

import dev.reline.internal.page.work.Refusals;
import java.util.List;

/**
 * One box of the step: settings, tables, or both.
 *
 * @param wide whether it takes the page's whole width
 */
record SetSection(
    String title, String help, boolean wide, List<SetField> fields, List<SetGrid> tables) {
  /** Returns all the boxes, in the order in which they are shown. */
  static List<SetSection> of(ProblemDraft draft) {
    return List.of(
        new SetSection(
            "Forecast",
            "Type over a cell, or paste a table from Excel. Give a demand and the time available for"
                + " it, such as 160h, or else a cycle time. Most moves limits the tasks that change"
                + " station going into a period.",
            true,
            List.of(),
            List.of(new ForecastGrid(draft))),
        LineSettings.costs(draft),
        LineSettings.workers(draft),
        LineSettings.loadWindow(draft),
        LineSettings.rules(draft),
        LineSettings.names(draft),
        new SetSection(
            "Models",
            "Products that share the line. Each gets a time in the task list, and units in the forecast.",
            false,
            List.of(),
            List.of(new ModelGrid(draft))),
        PaceSettings.section(draft),
        new EquipmentGrid(draft).section(),
        new SetSection(
            "Tasks",
            "Semicolons divide a list. A list of times goes by period, and one of move costs by the"
                + " station moved to. A single allowed station pins a task.",
            true,
            List.of(),
            List.of(new TaskGrid(draft))));
  }

  static SetGrid table(ProblemDraft draft, String id) {
    return of(draft).stream()
        .flatMap(section -> section.tables().stream())
        .filter(table -> table.id().equals(id))
        .findFirst()
        .orElseThrow(() -> Refusals.of("there is no such table"));
  }
}
