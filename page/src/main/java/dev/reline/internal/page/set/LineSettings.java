package dev.reline.internal.page.set;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.reline.internal.formats.problem.Entries;
import dev.reline.model.LoadWindow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The single settings of a problem. */
final class LineSettings {
  /** Its entry goes first, since the times that are typed with it are read in it. */
  static final String TIME_UNIT = "time-unit";

  private LineSettings() {}

  static SetSection costs(ProblemDraft draft) {
    return new SetSection(
        "Costs",
        "A list such as 900; 700 prices the first station, the second and so on; its last figure repeats.",
        false,
        List.of(
            cost(draft, "wage", "Wage", "For each worker, in every period."),
            moveCost(draft),
            cost(draft, "opening", "Opening", "For each station opened or worker added."),
            cost(draft, "closingRefund", "Closing refund", "Received for each one closed."),
            cost(draft, "purchase", "Purchase", "For each workplace beyond those owned."),
            cost(draft, "recoverable", "Recoverable", "Paid on opening, returned on closing."),
            cost(
                draft,
                "deviation",
                "Not as agreed",
                "For each task and period. A list goes by period. At 0, the agreed plan only settles ties.")),
        List.of());
  }

  static SetSection workers(ProblemDraft draft) {
    return new SetSection(
        "Workers and stations",
        "A list gives workers by station.",
        false,
        List.of(
            SetField.setting(draft, "stations", "maxWorkers", "Most workers", ValueForm.COUNTS)
                .withHelp("At one station. They take turns, so a task may outlast the cycle.", "1"),
            cost(draft, "parallel", "Extra worker", "Besides the wage, in every period."),
            SetField.setting(draft, "stations", "workers", "Workers today", ValueForm.COUNTS)
                .withHelp("By station, as in 1; 2; 1.", "1"),
            SetField.setting(draft, "stations", "max", "Highest station", ValueForm.COUNT)
                .withHelp("How many stations the floor has room for.", "no limit"),
            SetField.setting(draft, "stations", "standby", "Standby stations", ValueForm.COUNT)
                .withHelp("Owned today, but not open.", "0"),
            SetField.setting(draft, "stations", "closing", "Stations close", ValueForm.TEXT)
                .withHelp("Work passes a closed station in mid-line.", "")
                .among(
                    new SetView.Alternative("end", "only at the end"),
                    new SetView.Alternative("anywhere", "anywhere"))),
        List.of());
  }

  static SetSection loadWindow(ProblemDraft draft) {
    List<SetField> fields = new ArrayList<>();
    fields.add(
        windowEnd(draft, true).withHelp("Of the cycle time. No open station has less.", "0"));
    fields.add(
        windowEnd(draft, false).withHelp("Of the cycle time. What is left is the reserve.", "100"));
    if (!draft.models().isEmpty() || draft.root().path("load").has("maxModel")) {
      SetField one =
          SetField.setting(draft, "load", "maxModel", "Any one model (%)", ValueForm.PERCENT);
      fields.add(
          one.withHelp(
                  "Its greatest load. It may exceed 100 %, as lighter ones follow.", "no limit")
              .withEntry(
                  (row, text) -> {
                    one.entry().accept(row, text);
                    setWindow(draft, window(draft).low(), window(draft).high());
                  }));
    }
    return new SetSection(
        "Load window",
        "How full a station may be, for each of its workers.",
        false,
        fields,
        List.of());
  }

  static SetSection rules(ProblemDraft draft) {
    return new SetSection(
        "Rules",
        "A limit, such as strain, is the most that a station's tasks may add up to. Each gets a column in the task list.",
        false,
        List.of(
            groups(draft, "together", "Tasks together")
                .withHelp("They share a station. One group a line, as in A; B.", ""),
            groups(draft, "apart", "Tasks apart")
                .withHelp("No two of them share a station. One group a line.", "")),
        List.of(new LimitGrid(draft)));
  }

  static SetSection names(ProblemDraft draft) {
    SetField name =
        SetField.of(
            "name",
            "Name of the line",
            ValueForm.TEXT,
            row -> draft.root().path("name").asText(""),
            (row, text) -> draft.root().put("name", text.strip()));
    SetField time =
        SetField.of(
                TIME_UNIT,
                "Time unit",
                ValueForm.TEXT,
                row -> draft.timeUnit(),
                (row, text) -> draft.setUnits(text, draft.currency()))
            .among(
                new SetView.Alternative("", "not stated"),
                new SetView.Alternative("ms", "milliseconds"),
                new SetView.Alternative("s", "seconds"),
                new SetView.Alternative("min", "minutes"),
                new SetView.Alternative("h", "hours"));
    SetField currency =
        SetField.of(
            "currency",
            "Currency",
            ValueForm.TEXT,
            row -> draft.currency(),
            (row, text) -> draft.setUnits(draft.timeUnit(), text.strip()));
    return new SetSection(
        "Name and units",
        "They label the page and the report. Changing a unit converts no figure.",
        false,
        List.of(
            name.withHelp("The title of the report.", ""),
            time.withHelp("Of all times.", ""),
            currency.withHelp("A sign or a code, such as EUR.", "not stated")),
        List.of());
  }

  static SetField cost(ProblemDraft draft, String key, String label, String help) {
    return SetField.setting(
            draft, "costs", key, SetField.heading(label, draft.currency()), ValueForm.AMOUNTS)
        .withHelp(help, "0");
  }

  private static SetField moveCost(ProblemDraft draft) {
    IntFunction<String> shared =
        row -> {
          List<JsonNode> costs =
              draft.rows("tasks").stream()
                  .map(task -> task.path("moveCost"))
                  .distinct()
                  .limit(2)
                  .toList();
          return costs.size() > 1
              ? ""
              : costs.get(0).isMissingNode() ? "0" : ValueForm.AMOUNTS.show(costs.get(0), draft);
        };
    return SetField.of(
            "moveCost",
            SetField.heading("Moving a task", draft.currency()),
            ValueForm.AMOUNTS,
            shared,
            (row, text) -> {
              JsonNode cost = ValueForm.AMOUNTS.read(text, draft);
              draft.rows("tasks").forEach(task -> ProblemDraft.put(task, "moveCost", cost));
            })
        .withHelp(
            "Teaching and refitting. A figure here sets it for every task.", "as in the task list");
  }

  /** The file states the window around a target; people think of its two ends. */
  private static SetField windowEnd(ProblemDraft draft, boolean least) {
    return SetField.of(
        least ? "low-load" : "high-load",
        least ? "Least load (%)" : "Greatest load (%)",
        ValueForm.PERCENT,
        row ->
            ValueForm.PERCENT.show(
                DecimalNode.valueOf(least ? window(draft).low() : window(draft).high()), draft),
        (row, text) -> {
          BigDecimal end =
              draft
                  .reader()
                  .figure(text, Entries.Kind.PERCENT)
                  .orElse(least ? BigDecimal.ZERO : BigDecimal.ONE);
          setWindow(draft, least ? end : window(draft).low(), least ? window(draft).high() : end);
        });
  }

  private static LoadWindow window(ProblemDraft draft) {
    JsonNode load = draft.root().path("load");
    return load.has("target")
        ? LoadWindow.DEFAULT.withShares(
            load.path("target").decimalValue(),
            load.path("maxExcess").decimalValue(),
            load.path("maxSlack").decimalValue())
        : LoadWindow.DEFAULT;
  }

  private static void setWindow(ProblemDraft draft, BigDecimal low, BigDecimal high) {
    BigDecimal target = window(draft).target().max(low).min(high);
    draft
        .root()
        .withObjectProperty("load")
        .put("target", target)
        .put("maxExcess", high.subtract(target))
        .put("maxSlack", target.subtract(low));
  }

  private static SetField groups(ProblemDraft draft, String key, String label) {
    return SetField.of(
            key,
            label,
            ValueForm.TASKS,
            row ->
                ProblemDraft.items(draft.root().path(key))
                    .map(group -> ValueForm.TASKS.show(group, draft))
                    .collect(Collectors.joining("\n")),
            (row, text) -> {
              List<JsonNode> groups =
                  text.lines()
                      .map(line -> ValueForm.TASKS.read(line, draft))
                      .filter(JsonNode::isArray)
                      .toList();
              draft.root().putArray(key).addAll(groups);
            })
        .inLines();
  }
}
