package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A row read as a header: the title and the role of each column. */
final class Header {
  /** Columns further right are read only as part of a list or a matrix. */
  static final int WIDEST = 256;

  final Sheet sheet;

  /** The position, in the sheet's rows, of the first row below the header. */
  final int body;

  private final List<String> titles;
  private final List<Label> labels = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();
  private final Set<Role> given = new HashSet<>();

  private Header(Reading reading, Sheet sheet, int body, List<String> titles) {
    this.sheet = sheet;
    this.body = body;
    this.titles = titles;
    for (String title : titles) {
      Cell cell = Cell.of(title);
      Label label = reading.label(reading.isTime(cell) ? Cell.EMPTY : cell);
      labels.add(label);
      roles.add(Role.of(label));
    }
    reading.given.forEach(this::give);
  }

  /** Reads a row as a header, with the row below if that holds units or the rest of the titles. */
  static Header at(Reading reading, Sheet sheet, int index) {
    Row row = sheet.rows().get(index);
    List<Row> next = sheet.rows().subList(index + 1, Math.min(index + 6, sheet.rows().size()));
    int width =
        Math.min(WIDEST, Math.max(row.width(), next.stream().mapToInt(Row::width).max().orElse(0)));
    boolean twoRows = !next.isEmpty() && continues(reading, row, next.get(0));
    List<String> titles = new ArrayList<>();
    String spanning = "";
    for (int column = 0; column < width; column++) {
      String below = twoRows ? next.get(0).text(column) : "";
      spanning =
          row.cell(column).isEmpty()
                  && !below.isEmpty()
                  && reading.label(Cell.of(spanning)).has(Word.TIME)
                  && Role.of(reading.label(Cell.of(below))) == Role.UNKNOWN
              ? spanning
              : row.text(column);
      titles.add(below.equals(spanning) ? below : (spanning + " " + below).strip());
    }
    return new Header(reading, sheet, index + (twoRows ? 2 : 1), titles);
  }

  /** Returns the header of a table that has none, and starts at this row. */
  static Header absent(Reading reading, Sheet sheet, int body) {
    int width = sheet.rows().stream().skip(body).mapToInt(Row::width).max().orElse(0);
    return new Header(reading, sheet, body, Collections.nCopies(Math.min(WIDEST, width), ""));
  }

  private static boolean continues(Reading reading, Row row, Row below) {
    List<Integer> filled =
        IntStream.range(0, Math.min(WIDEST, row.width()))
            .filter(column -> !row.cell(column).isEmpty())
            .boxed()
            .toList();
    if (below.number() != row.number() + 1
        || filled.size() < 2
        || below.cells().stream().limit(WIDEST).anyMatch(reading::isTime)) {
      return false;
    }
    String first = below.text(filled.get(0));
    return (TaskIds.isNone(first) || first.equals(row.text(filled.get(0))))
        && filled.stream()
            .anyMatch(
                column ->
                    !below.cell(column).isEmpty()
                        && (reading
                                .label(row.cell(column))
                                .has(Word.TIME, Word.DEMAND, Word.AVAILABLE)
                            || reading.label(below.cell(column)).unit().isPresent()));
  }

  private void give(Role role, String names) {
    List<Integer> columns =
        find(names)
            .map(List::of)
            .orElseGet(
                () ->
                    Arrays.stream(names.split(",", -1))
                        .flatMap(name -> find(name.strip()).stream())
                        .toList());
    if (!columns.isEmpty() || names.equalsIgnoreCase("none")) {
      given.add(role);
      roles.replaceAll(other -> other == role ? Role.OTHER : other);
      columns.forEach(column -> roles.set(column, role));
    }
  }

  private Optional<Integer> find(String name) {
    String folded = Label.fold(name);
    return first(column -> !name.isEmpty() && titles.get(column).equalsIgnoreCase(name))
        .or(
            () ->
                first(
                    column ->
                        sheet.label(column).equalsIgnoreCase(name)
                            || name.equals(String.valueOf(column + 1))))
        .or(
            () ->
                first(column -> !folded.isEmpty() && Label.fold(titles.get(column)).equals(folded)))
        .or(
            () ->
                first(
                    column ->
                        folded.length() > 1
                            && Label.fold(titles.get(column).replaceFirst("[(\\[].*", ""))
                                .equals(folded)));
  }

  Optional<Integer> first(IntPredicate test) {
    return where(test).stream().findFirst();
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, width()).filter(test).boxed().toList();
  }

  /** Returns the columns of these roles, from left to right. */
  List<Integer> columns(Role... wanted) {
    List<Role> list = List.of(wanted);
    return where(column -> list.contains(roles.get(column)));
  }

  boolean has(Role... wanted) {
    return !columns(wanted).isEmpty();
  }

  /** Tells whether {@code --column} settles a role. */
  boolean isGiven(Role role) {
    return given.contains(role);
  }

  int width() {
    return titles.size();
  }

  Role role(int column) {
    return column < width() ? roles.get(column) : Role.UNKNOWN;
  }

  Label label(int column) {
    return labels.get(column);
  }

  String title(int column) {
    return column < width() ? titles.get(column) : "";
  }

  /** In "Available time | 450 | min" the unit stands in the cell after a lone figure. */
  String titleWithUnit(int column) {
    Label next = Label.of(rows().size() > 1 ? rows().get(1).text(column) : "");
    return next.unit().isPresent()
            && next.consistsOf(Word.PER_DAY, Word.PER_SHIFT)
            && !Numbers.isNumber(rows().get(1).cell(column))
        ? title(column) + " " + rows().get(1).text(column)
        : title(column);
  }

  List<Row> rows() {
    return sheet.rows().subList(body, sheet.rows().size());
  }

  Spot spot(Row row, int column) {
    return new Spot(sheet, row, column);
  }

  List<Spot> spots(List<Row> rows, int column) {
    return rows.stream().map(row -> spot(row, column)).toList();
  }

  /** Names a column for a message: {@code C "Time (s)"}. */
  String describe(int column) {
    return sheet.label(column) + (title(column).isEmpty() ? "" : " " + Faults.quote(title(column)));
  }

  String place() {
    return body == 0 ? sheet.place() : sheet.place(sheet.rows().get(body - 1));
  }

  /** Returns the cause of a refusal where several columns could play a role. */
  String ambiguity(Role role, List<Integer> columns) {
    return (sheet.turned() ? "rows " : "columns ")
        + columns.stream().limit(8).map(this::describe).collect(Collectors.joining(" and "))
        + " could each be the "
        + role.option().replace('-', ' ')
        + "; give "
        + columns.stream()
            .limit(3)
            .map(column -> "--column " + role.option() + "=" + sheet.label(column))
            .collect(Collectors.joining(" or "));
  }
}
