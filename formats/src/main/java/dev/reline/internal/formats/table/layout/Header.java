package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.head;
import static dev.reline.internal.formats.table.layout.Lists.indices;
import static dev.reline.internal.formats.table.layout.Lists.joined;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.source.Offer;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Titles;
import dev.reline.internal.formats.table.words.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** A row read as a header: the title and the role of each column. */
public final class Header {
  /** Columns further right are read only as part of a list or a matrix. */
  public static final int WIDEST = 256;

  public static final int SAMPLE_ROWS = 40;
  private static final int OFFERED = 12;

  public final Sheet sheet;

  /** The position, in the sheet's rows, of the first row below the header. */
  public final int body;

  /** The rows that hold the titles. */
  public final List<Row> top;

  public final List<Field> columns = new ArrayList<>();

  /** Stands for a column that the table lacks. */
  public final Field none;

  private final Set<Role> given = EnumSet.noneOf(Role.class);

  private Header(Reading reading, Sheet sheet, int first, int body, List<String> titles) {
    this.sheet = sheet;
    this.body = body;
    top = sheet.rows().subList(first, body);
    none = new Field(this, -1, "", Label.of(""), Role.UNKNOWN);
    for (String title : titles) {
      Cell cell = Cell.of(title);
      boolean qualified = reading.own && QualifiedTitle.isOne(title);
      Label label = reading.label(qualified || reading.isTime(cell) ? Cell.EMPTY : cell);
      Role role = qualified ? Role.OTHER : Role.of(label);
      boolean model = role != Role.TIME && reading.options.mix().containsKey(title);
      columns.add(new Field(this, columns.size(), title, label, model ? Role.UNKNOWN : role));
    }
  }

  /** Reads a row as a header, with the row below if that holds units or the rest of the titles. */
  public static Header at(Reading reading, Sheet sheet, int index) {
    List<Row> rows = head(sheet.rows().subList(index, sheet.rows().size()), 6);
    Row row = rows.get(0);
    int width = Collections.max(map(rows, Row::width));
    boolean twoRows = rows.size() > 1 && continues(reading, row, rows.get(1));
    List<String> titles = new ArrayList<>();
    String spanning = "";
    // Our own workbook has a column for each model, limit and attribute.
    for (int column = 0; column < (reading.own ? width : Math.min(WIDEST, width)); column++) {
      Cell below = twoRows ? rows.get(1).cell(column) : Cell.EMPTY;
      boolean spans =
          row.cell(column).isEmpty()
              && !below.isEmpty()
              && reading.label(Cell.of(spanning)).has(Word.TIME, Word.DEMAND, Word.MIX)
              && Role.of(reading.label(below)) == Role.UNKNOWN;
      spanning = spans ? spanning : row.text(column);
      boolean alone =
          twoRows && (!row.cell(column + 1).isEmpty() || rows.get(1).cell(column + 1).isEmpty());
      boolean unit =
          alone
              && !row.cell(column).isEmpty()
              && isUnit(reading.label(below))
              && Character.isLetter(below.text().charAt(0));
      String rest = unit ? "(" + below.text() + ")" : below.text();
      titles.add(below.text().equals(spanning) ? spanning : (spanning + " " + rest).strip());
    }
    return new Header(reading, sheet, index, index + (twoRows ? 2 : 1), titles);
  }

  /** Returns the header of a table that has none, and starts at this row. */
  public static Header absent(Reading reading, Sheet sheet, int body) {
    int width = sheet.rows().stream().skip(body).mapToInt(Row::width).max().orElse(0);
    return new Header(reading, sheet, body, body, Collections.nCopies(Math.min(WIDEST, width), ""));
  }

  private static boolean isUnit(Label label) {
    return label.is(Word.MEASURE, Word.SECONDS, Word.MINUTES, Word.HOURS, Word.MILLISECONDS);
  }

  private static boolean continues(Reading reading, Row row, Row below) {
    List<Integer> filled =
        where(indices(Math.min(WIDEST, row.width())), column -> !row.cell(column).isEmpty());
    if (below.number() != row.number() + 1
        || filled.size() < 2
        || any(head(below.cells(), WIDEST), reading::isTime)) {
      return false;
    }
    Cell corner = below.cell(filled.get(0));
    Word[] spanning = {Word.TIME, Word.DEMAND, Word.AVAILABLE, Word.MIX, Word.PRODUCT};
    Predicate<Integer> continued =
        column ->
            reading.label(row.cell(column)).has(spanning)
                || reading.label(below.cell(column)).unit().isPresent()
                || isUnit(reading.label(below.cell(column)));
    return (TaskIds.isNone(corner.text())
            || corner.equals(row.cell(filled.get(0)))
            || reading.label(corner).is(Word.UNIT_FILLER))
        && any(where(filled, column -> !below.cell(column).isEmpty()), continued);
  }

  /** Gives columns the roles that {@code --column} names for this kind of table. */
  public Header with(Map<Role, String> roles) {
    roles.forEach(
        (role, names) -> {
          Field whole = named(names);
          List<Field> parts = map(List.of(names.split(",", -1)), name -> named(name.strip()));
          List<Field> chosen = whole.exists() ? List.of(whole) : Lists.where(parts, Field::exists);
          if (!chosen.isEmpty() || names.equalsIgnoreCase("none")) {
            given.add(role);
            columns(role).forEach(column -> column.role = Role.SET_ASIDE);
            chosen.forEach(column -> column.role = role);
          }
        });
    return this;
  }

  private Field named(String name) {
    String folded = Label.fold(name);
    List<Predicate<Field>> ways =
        List.of(
            column -> column.isTitled() && column.title.equalsIgnoreCase(name),
            column ->
                sheet.label(column.index).equalsIgnoreCase(name)
                    || name.equals(String.valueOf(column.index + 1)),
            column -> !folded.isEmpty() && Label.fold(column.title).equals(folded),
            column -> folded.length() > 1 && Label.fold(Titles.bare(column.title)).equals(folded));
    return first(map(ways, this::column), Field::exists).orElse(none);
  }

  /** Returns the first column that passes a test, or {@link #none}. */
  public Field column(Predicate<Field> test) {
    return first(columns, test).orElse(none);
  }

  public Field column(Role... roles) {
    return column(column -> column.is(roles));
  }

  public Field column(int index) {
    return index >= 0 && index < columns.size() ? columns.get(index) : none;
  }

  public List<Field> columns(Predicate<Field> test) {
    return where(columns, test);
  }

  public List<Field> columns(Role... roles) {
    return columns(column -> column.is(roles));
  }

  public boolean has(Role... roles) {
    return column(roles).exists();
  }

  public boolean isTitled() {
    return any(columns, Field::isTitled);
  }

  /** Tells whether {@code --column} settles a role. */
  public boolean isGiven(Role role) {
    return given.contains(role);
  }

  /** Returns our own workbook's columns of one kind, by the name in their titles. */
  public Map<String, Field> qualified(QualifiedTitle kind) {
    Map<String, Field> named = new LinkedHashMap<>();
    for (Field column : columns(Role.OTHER)) {
      kind.name(column.title).ifPresent(name -> named.putIfAbsent(name, column));
    }
    return named;
  }

  public List<Row> rows() {
    return sheet.rows().subList(body, sheet.rows().size());
  }

  public List<Row> sample() {
    return head(rows(), SAMPLE_ROWS);
  }

  public boolean isOn(Sheet other) {
    return sheet.name().equals(other.name());
  }

  /** Tells whether another header is the same row of the same sheet. */
  public boolean isAt(Header other) {
    return isOn(other.sheet) && sheet.turned() == other.sheet.turned() && body == other.body;
  }

  public String place() {
    return body == 0 ? sheet.place() : sheet.place(sheet.rows().get(body - 1));
  }

  /** Names columns for a message: {@code columns B "Base" and C "Lux"}. */
  public String describe(List<Field> some, String joiner) {
    return (sheet.turned() ? "row" : "column")
        + (some.size() > 1 ? "s " : " ")
        + joined(some, Field::describe, joiner);
  }

  /** Names rows for a message: {@code rows 4, 9}. */
  public String describe(Collection<Row> some) {
    List<Row> sorted =
        some.stream().sorted(Comparator.comparingInt(Row::number)).distinct().toList();
    return (sheet.turned() ? "column" : "row")
        + (sorted.size() > 1 ? "s " : " ")
        + joined(sorted, sheet::label, ", ");
  }

  /** Returns the cause of a refusal where several columns could play a role. */
  public String ambiguity(Role role, List<Field> rivals) {
    return describe(rivals, " and ") + " could each be the " + role.option().replace('-', ' ');
  }

  /** Returns the option that gives a role to these columns together, or to none. */
  public Offer offer(Role role, List<Field> some) {
    String name = role.option().replace('-', ' ');
    return some.isEmpty()
        ? Offer.of("Leave the " + name + " out", "--column", role.option() + "=none")
        : Offer.of(
            "Take the " + name + " from " + describe(some, " plus "),
            "--column",
            role.option() + "=" + String.join(",", map(some, this::reference)));
  }

  /** Returns an option for each column that could play a role, and then any others. */
  public List<Offer> offers(Role role, List<Field> some, Offer... others) {
    List<Offer> offers =
        new ArrayList<>(map(head(some, OFFERED), one -> offer(role, List.of(one))));
    offers.addAll(List.of(others));
    return offers;
  }

  /** Returns a column's name in {@code --column}; a letter will not do if it is another's title. */
  public String reference(Field column) {
    List<String> names =
        List.of(sheet.label(column.index), column.title, String.valueOf(column.index + 1));
    return first(names, name -> named(name).equals(column)).orElse(names.get(0));
  }
}
