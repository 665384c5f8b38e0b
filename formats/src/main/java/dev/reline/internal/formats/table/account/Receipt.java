package dev.reline.internal.formats.table.account;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.count;
import static dev.reline.internal.formats.table.layout.Lists.joined;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.common.text.Phrases;
import dev.reline.internal.formats.problem.builder.TableLayout;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.Field;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Header;
import dev.reline.internal.formats.table.layout.PeriodTable;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.layout.Table;
import dev.reline.internal.formats.table.layout.TaskTable;
import dev.reline.internal.formats.table.layout.TimeColumns;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says what was taken from a file. */
public record Receipt(Reading reading, FileLayout layout) {
  /** Adds the notes; those on the tasks come first. */
  public void write() {
    List<String> notes = reading.builder.notes;
    int others = notes.size();
    layout.tasks.forEach(this::tasks);
    Collections.rotate(notes, notes.size() - others);
    if (!layout.tasks.isEmpty() && !layout.models.isEmpty()) {
      notes.add("the models are " + joined(layout.models, Faults::quote, ", "));
    }
    Map<String, List<Spot>> bySheet = new LinkedHashMap<>();
    layout
        .settings
        .values()
        .forEach(
            spot ->
                bySheet.computeIfAbsent(spot.sheet().name(), name -> new ArrayList<>()).add(spot));
    for (List<Spot> spots : reading.own ? List.<List<Spot>>of() : bySheet.values()) {
      reading.note(
          spots.get(0).sheet(),
          String.join(", ", map(spots, spot -> spot.beside(-1).shown() + " " + spot.text())));
    }
    layout.periods.ifPresent(this::periods);
    mix();
  }

  /** Says where a mix that stands apart from the periods came from. */
  public void mix() {
    layout.mixes.ifPresent(
        table ->
            reading.note(
                table.header.sheet,
                "the mix is taken from " + table.header.describe(table.demands(), " and ")));
    layout.mix.ifPresent(spot -> reading.note(spot.sheet(), "the mix is " + spot.text()));
  }

  private void tasks(TaskTable table) {
    Header header = table.header;
    Sheet sheet = header.sheet;
    List<Row> rows = table.rows;
    String span =
        rows.isEmpty()
            ? ""
            : " in "
                + (sheet.turned() ? "columns " : "rows ")
                + sheet.label(rows.get(0))
                + " to "
                + sheet.label(rows.get(rows.size() - 1));
    int hidden = count(rows, Row::hidden);
    Map<String, List<Field>> byRole = new LinkedHashMap<>();
    table.roles.forEach(
        (column, role) -> byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(column));
    byRole.keySet().removeAll(List.of("uses", "attribute"));
    String joiner = table.time.form() == TimeColumns.Form.SUM ? " plus " : " and ";
    List<String> columns =
        map(
            byRole.entrySet(),
            role ->
                role.getKey().replace('-', ' ')
                    + " "
                    + joined(role.getValue(), Field::describe, joiner));
    reading.note(
        sheet,
        Phrases.count(table.tasks().size(), "task")
            + span
            + (hidden > 0 ? " (" + hidden + " of them hidden)" : "")
            + "; "
            + (table.id.exists() ? "" : "id by position, ")
            + String.join(", ", columns)
            + (table.skipped.isEmpty() ? "" : "; skipped " + header.describe(table.skipped))
            + (layout.tasks.size() > 1
                ? ""
                : "; "
                    + Phrases.count(
                        reading.builder.tasks.stream().mapToLong(task -> task.after().size()).sum(),
                        "arc")));
    table.limits.forEach(
        (name, column) ->
            reading.note(
                sheet, column + " is what each task uses of the limit " + Faults.quote(name)));
    if (!table.attributes.isEmpty()) {
      reading.note(
          sheet,
          "kept as attributes: " + header.describe(List.copyOf(table.attributes.values()), ", "));
    }
  }

  private void periods(PeriodTable table) {
    Sheet sheet = table.header.sheet;
    List<Period> periods = reading.builder.periods;
    if (table.rows.size() == 1 && !table.hasUnits()) {
      String row = sheet.label(table.rows.get(0));
      String column = sheet.label(table.cycle.index);
      reading.note(
          sheet,
          "cycle time "
              + periods.get(0).cycleTime().time().toPlainString()
              + " from "
              + (sheet.turned() ? row + column : column + row));
      return;
    }
    List<String> parts = new ArrayList<>();
    if (any(table.rows, table.cycle::isFilled)) {
      parts.add("cycle time " + table.cycle.describe());
    }
    List<Field> demands = where(table.demands(), column -> any(table.rows, column::isFilled));
    if (!demands.isEmpty()) {
      parts.add(
          (table.hasUnits() ? "demand " : "mix ") + joined(demands, Field::describe, " and "));
    }
    if (table.available.exists() || table.availableOnce.isPresent()) {
      String source =
          table.available.exists()
              ? table.available.describe()
              : "at " + table.availableOnce.orElseThrow().spot().place();
      parts.add(
          "available time "
              + source
              + joined(table.factors, factor -> " times " + factor.describe(), ""));
    }
    for (Role role : List.of(Role.OVERTIME, Role.SHIFTS, Role.MAX_STOCK)) {
      if (table.column(role).exists()) {
        parts.add(
            (role == Role.MAX_STOCK ? "most stock " : "allowed " + role.option() + " ")
                + table.column(role).describe());
      }
    }
    if (!table.cases.isEmpty()) {
      reading.note(
          sheet,
          "of the forecasts "
              + joined(table.cases, other -> Faults.quote(other.name()), ", ")
              + ", a plan is made for "
              + table.totals.get(0)
              + "; reline hedge would use the others too");
    }
    Field days = table.header.column(column -> column.is(Role.OTHER) && column.has(Word.DAYS));
    boolean ignored =
        table.hasUnits() && days.exists() && reading.options.availableTime().isPresent();
    reading.note(
        sheet,
        Phrases.count(periods.size(), "period")
            + "; "
            + String.join(", ", parts)
            + (ignored
                ? "; --available-time is for a whole period, not multiplied by " + days.describe()
                : ""));
  }

  /** Returns how the tables were laid out, as far as finding got. */
  public List<TableLayout> tables() {
    return map(layout.tables, this::describe);
  }

  private TableLayout describe(Table table) {
    Header header = table.header;
    Set<Integer> used = new HashSet<>(map(table.allRows(), Row::number));
    used.addAll(map(header.top, Row::number));
    if (table instanceof TaskTable tasks) {
      tasks.totals.stream().forEach(total -> used.remove(tasks.rows.get(total).number()));
    }
    Set<Integer> own =
        Stream.concat(table.rows.stream(), table.skipped.stream())
            .map(Row::number)
            .collect(Collectors.toSet());
    List<Row> unused =
        where(
            header.sheet.rows(),
            row ->
                !own.isEmpty()
                    && !used.contains(row.number())
                    && (own.contains(row.number()) || !layout.touches(header.sheet, row)));
    List<TableLayout.Column> columns =
        map(
            header.columns(column -> column.isTitled() || !column.sample().isEmpty()),
            column ->
                new TableLayout.Column(
                    column.index, column.title, table.roles.getOrDefault(column, "")));
    int top = header.top.isEmpty() ? 0 : header.top.get(0).number();
    return new TableLayout(
        reading.file.name(),
        header.sheet.name(),
        header.sheet.turned(),
        top,
        columns,
        map(unused, Row::number));
  }
}
