package dev.reline.internal.page.open;

import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.problem.Inspection;
import dev.reline.internal.formats.problem.builder.TableLayout;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.page.work.Refusals;
import dev.reline.model.InvalidInputException;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The top of one sheet, with the rows at fault, and the role that the reader gave each part.
 *
 * @param name empty for a text table
 * @param roles by column from 0, or by row number where the table lies on its side
 * @param turned whether it does
 * @param headerRow the number of the row of titles; 0 if there is none
 * @param totalRows how many rows the sheet has, shown or not
 */
public record SheetPreview(
    String file,
    String name,
    Map<Integer, String> roles,
    boolean turned,
    int headerRow,
    List<PreviewRow> rows,
    int totalRows) {
  private static final int SHEETS = 12;
  private static final int ROWS = 60;
  private static final int COLUMNS = 60;
  private static final int LETTERS = 80;

  /** A row under its number in the spreadsheet, and whether the reader passed it over. */
  public record PreviewRow(int number, List<String> cells, boolean unused) {}

  /**
   * The place of a fault.
   *
   * @param row from 1
   * @param column from 0, or -1 for the whole row
   */
  public record CellAddress(String file, String sheet, int row, int column) {
    private static final Pattern PLACE =
        Pattern.compile("(?:sheet \"(.*)\", )?row (\\d{1,9})(?:, column ([A-Z]{1,3}))?\\b");

    static Optional<CellAddress> parse(String file, String place) {
      Matcher found = PLACE.matcher(place);
      if (!found.lookingAt()) {
        return Optional.empty();
      }
      String letters = Objects.requireNonNullElse(found.group(3), "");
      int column = letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
      String sheet = Objects.requireNonNullElse(found.group(1), "");
      return Optional.of(new CellAddress(file, sheet, Integer.parseInt(found.group(2)), column));
    }
  }

  /** Returns the choices that give a column, from 0, another role; none if that is empty. */
  List<FileChoices.Choice> choicesFor(int column, String role, String taskFile) {
    if (!role.isEmpty() && !ReadingView.ROLES.contains(role)) {
      throw Refusals.of("a column cannot be given that role here");
    }
    List<FileChoices.Choice> choices = new ArrayList<>();
    if (roles.isEmpty() && !name.isEmpty() && file.equals(taskFile)) {
      choices.add(new FileChoices.Choice("--sheet", name, "The tasks are on the sheet " + name));
    }
    String letters = Sheet.letters(column);
    String label =
        "Column "
            + letters
            + (role.isEmpty() ? " is not used" : " holds the " + role.replace('-', ' '));
    String former = roles.getOrDefault(column, "");
    if (ReadingView.ROLES.contains(former)) {
      choices.add(new FileChoices.Choice("--column", former + "=none", label));
    }
    if (!role.isEmpty()) {
      choices.add(new FileChoices.Choice("--column", role + "=" + letters, label));
    }
    return choices;
  }

  /** Returns the sheets of a file, those that were read first; none if it is no table. */
  static List<SheetPreview> of(
      Path file, ReadOptions options, Inspection inspection, List<CellAddress> faults) {
    List<TableLayout> tables =
        inspection.tables().stream().filter(table -> table.file().equals(file.toString())).toList();
    if (tables.isEmpty()
        && (inspection.loaded().isPresent() || Outputs.extension(file).matches("json|alb|in2"))) {
      return List.of();
    }
    String name = String.valueOf(file.getFileName());
    return sheets(file, options).stream()
        .filter(sheet -> !sheet.rows().isEmpty())
        .map(sheet -> preview(name, sheet, tables, faults))
        .sorted(Comparator.comparing(preview -> preview.roles().isEmpty()))
        .limit(SHEETS)
        .toList();
  }

  private static List<Sheet> sheets(Path path, ReadOptions options) {
    try {
      InputFile file = InputFile.read(path);
      return Grids.read(file, () -> options.encoding().orElseGet(() -> Encodings.detect(file)));
    } catch (InvalidInputException amongTheFaultsAlready) {
      return List.of();
    }
  }

  private static SheetPreview preview(
      String file, Sheet sheet, List<TableLayout> tables, List<CellAddress> faults) {
    List<TableLayout> here =
        tables.stream().filter(table -> table.sheet().equals(sheet.name())).toList();
    Optional<TableLayout> first = here.stream().findFirst();
    boolean turned = first.filter(TableLayout::turned).isPresent();
    Map<Integer, String> roles = new TreeMap<>();
    here.stream()
        .filter(table -> table.turned() == turned)
        .flatMap(table -> table.columns().stream())
        .filter(column -> !column.role().isEmpty())
        .forEach(column -> roles.putIfAbsent(column.index() + (turned ? 1 : 0), column.role()));
    Set<Integer> unused =
        Set.copyOf(here.size() == 1 && !turned ? here.get(0).unusedRows() : List.of());
    Set<Integer> atFault =
        faults.stream()
            .filter(cell -> cell.file().equals(file) && cell.sheet().equals(sheet.name()))
            .map(CellAddress::row)
            .collect(Collectors.toSet());
    List<PreviewRow> rows = new ArrayList<>();
    for (Row row : sheet.rows()) {
      if (rows.size() < ROWS || atFault.contains(row.number())) {
        List<String> cells =
            row.cells().stream().limit(COLUMNS).map(SheetPreview::clipped).toList();
        rows.add(new PreviewRow(row.number(), cells, unused.contains(row.number())));
      }
    }
    int header = turned ? 0 : first.map(TableLayout::headerRow).orElse(0);
    return new SheetPreview(file, sheet.name(), roles, turned, header, rows, sheet.rows().size());
  }

  private static String clipped(Cell cell) {
    return cell.text().length() > LETTERS
        ? cell.text().substring(0, LETTERS) + "\u2026"
        : cell.text();
  }
}
