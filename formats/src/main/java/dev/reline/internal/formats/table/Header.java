package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row read as a header: the title and the role of each column. */
final class Header {
  /** Columns further right are read only as part of a list or a matrix. */
  static final int WIDEST = 256;

  /** Our own workbook has a column for each model, limit and attribute. */
  private static final int WIDEST_OWN = 16_384;

  static final int SAMPLE_ROWS = 40;
  private static final int SHOWN = 12;

  final Sheet sheet;

  /** The position, in the sheet's rows, of the first row below the header. */
  final int body;

  /** The rows that hold the titles. */
  final List<Row> top;

  private final List<String> titles;
  private final List<Label> labels = new ArrayList<>();
  private final List<Role> roles = new ArrayList<>();
  private final Set<Role> given = new HashSet<>();

  private Header(Reading reading, Sheet sheet, int first, int body, List<String> titles) {
    top = sheet.rows().subList(first, body);
    this.sheet = sheet;
    this.body = body;
    this.titles = titles;
    for (String title : titles) {
      Cell cell = Cell.of(title);
      boolean qualified = reading.own && QualifiedTitle.isOne(title);
      Label label = reading.label(qualified || reading.isTime(cell) ? Cell.EMPTY : cell);
      labels.add(label);
      roles.add(qualified ? Role.OTHER : Role.of(label));
    }
  }

  /** Reads a row as a header, with the row below if that holds units or the rest of the titles. */
  static Header at(Reading reading, Sheet sheet, int index) {
    Row row = sheet.rows().get(index);
    List<Row> next = sheet.rows().subList(index + 1, Math.min(index + 6, sheet.rows().size()));
    int width =
        Math.min(
            reading.own ? WIDEST_OWN : WIDEST,
            Math.max(row.width(), next.stream().mapToInt(Row::width).max().orElse(0)));
    boolean twoRows = !next.isEmpty() && continues(reading, row, next.get(0));
    List<String> titles = new ArrayList<>();
    String spanning = "";
    for (int column = 0; column < width; column++) {
      String below = twoRows ? next.get(0).text(column) : "";
      spanning =
          row.cell(column).isEmpty()
                  && !below.isEmpty()
                  && reading.label(Cell.of(spanning)).has(Word.TIME, Word.DEMAND, Word.MIX)
                  && Role.of(reading.label(Cell.of(below))) == Role.UNKNOWN
              ? spanning
              : row.text(column);
      titles.add(below.equals(spanning) ? below : (spanning + " " + below).strip());
    }
    return new Header(reading, sheet, index, index + (twoRows ? 2 : 1), titles);
  }

  /** Returns the header of a table that has none, and starts at this row. */
  static Header absent(Reading reading, Sheet sheet, int body) {
    int width = sheet.rows().stream().skip(body).mapToInt(Row::width).max().orElse(0);
    return new Header(reading, sheet, body, body, Collections.nCopies(Math.min(WIDEST, width), ""));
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
                                .has(Word.TIME, Word.DEMAND, Word.AVAILABLE, Word.MIX, Word.PRODUCT)
                            || reading.label(below.cell(column)).unit().isPresent()));
  }

  /** Gives columns the roles that {@code --column} names for this kind of table. */
  Header with(Map<Role, String> columns) {
    columns.forEach(this::give);
    return this;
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
      roles.replaceAll(other -> other == role ? Role.SET_ASIDE : other);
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
    return describe(columns, " and ") + " could each be the " + role.option().replace('-', ' ');
  }

  /** Names columns for a message: {@code columns B "Base" and C "Lux"}. */
  String describe(List<Integer> columns, String joiner) {
    return (sheet.turned() ? "row" : "column")
        + (columns.size() > 1 ? "s " : " ")
        + columns.stream().limit(SHOWN).map(this::describe).collect(Collectors.joining(joiner))
        + (columns.size() > SHOWN ? " and " + (columns.size() - SHOWN) + " more" : "");
  }

  /** Returns the option that gives a role to these columns together, or to none. */
  Offer offer(Role role, List<Integer> columns) {
    String name = role.option().replace('-', ' ');
    return Offer.of(
        columns.isEmpty()
            ? "Leave the " + name + " out"
            : "Take the " + name + " from " + describe(columns, " plus "),
        "--column",
        role.option()
            + "="
            + (columns.isEmpty()
                ? "none"
                : columns.stream().map(this::reference).collect(Collectors.joining(","))));
  }

  /** Returns an option for each column that could play a role. */
  List<Offer> offers(Role role, List<Integer> columns) {
    return columns.stream()
        .limit(SHOWN)
        .map(column -> offer(role, List.of(column)))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A letter will not do where it is another column's title. */
  private String reference(int column) {
    return Stream.of(sheet.label(column), title(column), String.valueOf(column + 1))
        .filter(name -> find(name).equals(Optional.of(column)))
        .findFirst()
        .orElse(sheet.label(column));
  }

  /** Returns our own workbook's columns of one kind, by the name in their titles. */
  Map<String, Integer> qualified(QualifiedTitle kind) {
    Map<String, Integer> columns = new LinkedHashMap<>();
    where(column -> role(column) == Role.OTHER)
        .forEach(
            column ->
                kind.name(title(column)).ifPresent(name -> columns.putIfAbsent(name, column)));
    return columns;
  }

  /** Returns the cells that are filled in a column's first rows. */
  List<Cell> sample(int column) {
    return rows().stream()
        .limit(SAMPLE_ROWS)
        .map(row -> row.cell(column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  boolean isTitled() {
    return titles.stream().anyMatch(title -> !title.isEmpty());
  }

  /** Tells whether another header is the same row of the same sheet. */
  boolean isAt(Header other) {
    return sheet.name().equals(other.sheet.name())
        && sheet.turned() == other.sheet.turned()
        && body == other.body;
  }
}
