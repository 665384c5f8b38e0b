package dev.reline.internal.formats.table;

import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keeps a task table's remaining text as attributes, and warns of columns that seem to matter. */
final class OtherColumns {
  private static final Pattern SIDE =
      Pattern.compile("(?i)[LREBF]|L ?/ ?R|LH|RH|left|right|either|both|any|front|rear|-");
  private static final Pattern NUMBERED = Pattern.compile("\\D{0,20}(\\d{1,4})");

  /** Figures may be times if their sum is within this factor of the times' sum. */
  private static final double ALIKE = 2;

  private final Reading reading;
  private final TaskTable table;
  private final TaskList list;
  private final Header header;
  private final List<TaskList.Entry> entries;
  private final List<Row> rows;

  OtherColumns(Reading reading, TaskTable table, TaskList list) {
    this.reading = reading;
    this.table = table;
    this.list = list;
    header = table.header;
    entries = list.entries(table);
    rows = entries.stream().map(TaskList.Entry::row).toList();
  }

  void read() {
    Map<String, Integer> attributes =
        reading.own ? header.qualified(QualifiedTitle.ATTRIBUTE) : new LinkedHashMap<>();
    for (int column : reading.ledger.unusedColumns(table.layout)) {
      if (header.role(column) != Role.SET_ASIDE
          && !attributes.containsValue(column)
          && adjoins(column)) {
        warn(column);
        if (!header.title(column).isEmpty()
            && !header.role(column).isOfPeriods()
            && figures(column) * 2 <= texts(column).size()) {
          attributes.putIfAbsent(header.title(column).replaceAll("\\s+", " "), column);
        }
      }
    }
    attributes.values().forEach(column -> table.layout.roles.put(column, "attribute"));
    for (TaskList.Entry entry : attributes.isEmpty() ? List.<TaskList.Entry>of() : entries) {
      Map<String, String> kept = new LinkedHashMap<>(list.task(entry).attributes());
      attributes.forEach(
          (name, column) -> {
            if (!entry.row().cell(column).isEmpty()) {
              kept.putIfAbsent(name, table.text(entry.row(), column));
            }
          });
      list.change(entry, task -> task.withAttributes(kept));
    }
    if (!attributes.isEmpty()) {
      reading.note(
          header.sheet,
          "not used in planning, but kept as attributes: "
              + header.describe(List.copyOf(attributes.values()), ", "));
    }
    if (table.time.plain().size() > 1 && header.label(table.time.first()).mentions(Word.SIDE)) {
      reading.warn(
          header.sheet,
          "each task's time is taken from "
              + header.describe(table.time.plain(), " or ")
              + "; the sides are not used, since a station has only one",
          List.of());
    }
  }

  /** Beyond an empty column there is another table. */
  private boolean adjoins(int column) {
    int time = table.time.first();
    return IntStream.range(Math.min(column, time), Math.max(column, time))
        .noneMatch(between -> header.title(between).isEmpty() && header.sample(between).isEmpty());
  }

  private void warn(int column) {
    Label label = header.label(column);
    String name = header.describe(List.of(column), "");
    boolean people =
        header.role(column) == Role.WORKERS
            || (label.has(Word.PERSON) && label.has(Word.NEEDED, Word.COUNT, Word.FREQUENCY));
    if (label.is(Word.FREQUENCY)) {
      if (texts(column).stream().anyMatch(text -> !text.matches("1([.,]0*)?"))) {
        reading.warn(header.sheet, "the times are not multiplied by " + name, List.of());
      }
    } else if (!people && isSecondTime(column)) {
      reading.warn(
          header.sheet,
          name + " may hold times too, and is not used",
          table.time.models().isEmpty() ? header.offers(Role.TIME, List.of(column)) : List.of());
    } else if ((label.has(Word.SIDE) && header.role(column) != Role.TIME) || holdsSides(column)) {
      reading.warn(
          header.sheet,
          name
              + " is not used: stations have no sides here, so a plan may put left and right together",
          List.of());
    } else if (people && figures(column) > 0) {
      reading.warn(
          header.sheet,
          name + " is not used: one person does a task here, and none needs several at once",
          List.of());
    } else if (entries.stream().allMatch(entry -> list.task(entry).station().isEmpty())
        && !header.isGiven(Role.STATION)
        && (people || label.has(Word.PERSON) || runsInBlocks(column))) {
      reading.warn(
          header.sheet,
          name + " may hold today's stations, and is not used for them",
          header.offers(Role.STATION, List.of(column)));
    }
  }

  private boolean isSecondTime(int column) {
    Role role = header.role(column);
    int time = table.time.first();
    if (figures(column) * 2 <= texts(column).size()
        || new TimeChoice(reading, header).agree(rows, time, column)
        || (TimeChoice.isObservation(header.label(column))
            && header.label(time).has(Word.AVERAGE))) {
      return false;
    }
    boolean varies = Set.copyOf(texts(column)).size() > 1;
    double ratio = sum(column) / sum(time);
    return role == Role.TIME
        || TaskHeaders.looksLikeTime(header, column)
        || (varies
            && (role == Role.CYCLE
                || (role == Role.UNKNOWN && ratio < ALIKE && ratio > 1 / ALIKE)));
  }

  private boolean holdsSides(int column) {
    Set<String> initials =
        texts(column).stream()
            .map(text -> text.substring(0, 1).toUpperCase(Locale.ROOT))
            .collect(Collectors.toSet());
    return initials.containsAll(Set.of("L", "R"))
        && texts(column).stream().allMatch(SIDE.asMatchPredicate());
  }

  /** Tells whether a column counts up from 1 with repeats, as 1, 1, 2, 3, 3 does. */
  private boolean runsInBlocks(int column) {
    int last = 0;
    for (Row row : rows) {
      Matcher numbered = NUMBERED.matcher(row.text(column));
      int number = numbered.matches() ? Integer.parseInt(numbered.group(1)) : -1;
      if (number != last && number != last + 1) {
        return false;
      }
      last = number;
    }
    return last > 1 && last < rows.size() && header.role(column) == Role.UNKNOWN;
  }

  private List<String> texts(int column) {
    return rows.stream().map(row -> row.text(column)).filter(text -> !text.isEmpty()).toList();
  }

  private long figures(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> reading.isFigure(cell) || cell.kind() == Cell.Kind.ERROR)
        .count();
  }

  private double sum(int column) {
    return rows.stream()
        .mapToDouble(row -> reading.times.roughly(row.cell(column), Label.of("")))
        .filter(value -> !Double.isNaN(value))
        .sum();
  }
}
