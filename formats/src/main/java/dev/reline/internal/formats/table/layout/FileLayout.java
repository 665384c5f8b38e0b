package dev.reline.internal.formats.table.layout;

import static dev.reline.internal.formats.table.layout.Lists.any;

import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.read.ReadOptions.Figure;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The layout of a whole file, with a record of the cells that have been given a role. */
public final class FileLayout {

  /** One table, or one for each model. */
  public final List<TaskTable> tasks = new ArrayList<>();

  public final List<String> models = new ArrayList<>();

  /** Every table whose other columns are worth naming. */
  public final List<Table> tables = new ArrayList<>();

  /** The value to the right of each label, such as "Wage". */
  public final Map<Word, Spot> settings = new LinkedHashMap<>();

  /** The cells of each limit, and of today's and the most workers, by station. */
  public final Map<String, Map<Integer, Spot>> limits = new LinkedHashMap<>();

  public final Map<Figure, Map<Integer, Spot>> workers = new LinkedHashMap<>();
  public Optional<NamedTable> patterns = Optional.empty();
  public Optional<NamedTable> equipment = Optional.empty();
  public Optional<StationNames> stations = Optional.empty();
  public Optional<PeriodTable> periods = Optional.empty();

  /** A mix that stands apart from the periods: in a table, or in a cell such as "Base=3, Lux=1". */
  public Optional<PeriodTable> mixes = Optional.empty();

  public Optional<Spot> mix = Optional.empty();

  /** The columns that have a role, by sheet and row as the spreadsheet shows them. */
  private final Map<String, Map<Integer, BitSet>> claimed = new HashMap<>();

  public void claim(Spot spot) {
    if (spot.column() >= 0) {
      boolean turned = spot.sheet().turned();
      claimed
          .computeIfAbsent(spot.sheet().name(), sheet -> new HashMap<>())
          .computeIfAbsent(turned ? spot.column() + 1 : spot.row().number(), row -> new BitSet())
          .set(turned ? spot.row().number() - 1 : spot.column());
    }
  }

  public void claim(Sheet sheet, Row row) {
    IntStream.range(0, row.width()).forEach(column -> claim(new Spot(sheet, row, column)));
  }

  /** Claims some rows of these columns, with their titles. */
  public void claim(List<Row> rows, Collection<Field> columns) {
    for (Field column : columns) {
      column.header.top.forEach(row -> claim(column.spot(row)));
      rows.forEach(row -> claim(column.spot(row)));
    }
  }

  public boolean isClaimed(Spot spot) {
    boolean turned = spot.sheet().turned();
    BitSet row =
        claimed
            .getOrDefault(spot.sheet().name(), Map.of())
            .get(turned ? spot.column() + 1 : spot.row().number());
    return row != null && row.get(turned ? spot.row().number() - 1 : spot.column());
  }

  public boolean touches(Sheet sheet) {
    return claimed.containsKey(sheet.name());
  }

  public boolean touches(Sheet sheet, Row row) {
    return IntStream.range(0, row.width())
        .anyMatch(column -> isClaimed(new Spot(sheet, row, column)));
  }

  /** Returns the columns that hold something in a table's rows, of which nothing has a role. */
  public List<Field> unclaimed(Table table) {
    List<Row> rows = table.allRows();
    return table.header.columns(
        column ->
            !table.uses(column)
                && any(rows, column::isFilled)
                && !any(rows, row -> column.isFilled(row) && isClaimed(column.spot(row))));
  }
}
