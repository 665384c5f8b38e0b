package dev.reline.internal.formats.problem;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.builder.Units;
import dev.reline.internal.formats.problem.source.Faults;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.internal.formats.table.grid.Cell;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Numbers;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.values.StationNames;
import dev.reline.internal.formats.table.values.TaskIds;
import dev.reline.internal.formats.table.values.Times;
import dev.reline.model.Fault;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.read.ReadOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Reads what someone types or pastes into a line that is open, as a file's cells are read. Blank
 * text is no figure; bad text throws an {@link InvalidInputException}.
 */
public final class Entries {
  /** What a figure stands for. */
  public enum Kind {
    /** A cost, a factor or a weight: 3200, 3200 EUR, or 15% for 0.15. */
    AMOUNT,
    /** A number of things, such as a demand: 1200 or 1200 pcs. */
    COUNT,
    /** A share that is asked for in per cent: both 15 and 15% are 0.15. */
    PERCENT,
    /** The time of a task or a cycle: 45, 1 min, or 1:30 for a minute and a half. */
    TIME,
    /** A period's working time: 160h, or 7:30 for seven and a half hours. */
    WORKING_TIME
  }

  private final Loaded line;
  private final char decimalMark;

  /** Takes the point or comma that marks decimals on the user's computer. */
  public Entries(Loaded line, char decimalMark) {
    this.line = line;
    this.decimalMark = decimalMark;
  }

  /** Reads one figure; a time comes back in the line's unit. */
  public Optional<BigDecimal> figure(String text, Kind kind) {
    return read(text, (spot, draft) -> figure(spot, kind, draft));
  }

  /** Reads one figure, or several with semicolons between them. */
  public List<BigDecimal> figures(String text, Kind kind) {
    return Arrays.stream(text.split(";|,\\s", -1))
        .flatMap(part -> figure(part, kind).stream())
        .toList();
  }

  /** Reads station numbers, such as 1; 3-5. */
  public List<Integer> stations(String text) {
    return read(text, (spot, draft) -> new StationNames(List.of(), draft, true).stations(spot))
        .orElse(List.of());
  }

  /** Reads a list of the line's tasks, and returns their ids. */
  public List<String> ids(String text) {
    TaskIds ids = new TaskIds(line.problem().tasks().stream().map(Task::id).toList(), false);
    TaskIds.References list = ids.read(Cell.of(text), false);
    if (!list.unknown().isEmpty()) {
      throw new InvalidInputException(
          "", "", "unknown task " + Faults.quote(list.unknown().get(0)));
    }
    return list.tasks().stream().map(ids::get).toList();
  }

  /** Returns a figure as the user writes it, which reads back as itself. */
  public String shown(BigDecimal figure) {
    return figure.stripTrailingZeros().toPlainString().replace('.', decimalMark);
  }

  /** Splits what a spreadsheet copies into rows of cells, all of one length. */
  public static List<List<String>> cells(String block) {
    try (CsvReader<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator('\t')
            .skipEmptyLines(false)
            .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
            .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
            .ofCsvRecord(block)) {
      List<List<String>> rows = records.stream().map(CsvRecord::getFields).toList();
      int width = rows.stream().mapToInt(List::size).max().orElse(0);
      return rows.stream()
          .map(
              row ->
                  IntStream.range(0, width)
                      .mapToObj(i -> i < row.size() ? row.get(i) : "")
                      .toList())
          .toList();
    } catch (CsvParseException | IOException e) {
      throw new InvalidInputException("", "", "the pasted text is no table");
    }
  }

  /** Tells whether a block is a table with titles, down or across, and not only its cells. */
  public boolean hasTitles(String block) {
    return !block.isBlank() && new TableReader().hasTitles(file(block), line.problem().models());
  }

  /**
   * Returns the line with a pasted forecast in place of its own. A forecast that has no working
   * time keeps the line's.
   *
   * @param titles of the columns that the block was pasted into; used if it has none
   */
  public Inspection forecast(String block, List<String> titles) {
    return inspect(
        ProblemReader.ofPaste(line, titled(block, titles), ProblemReader.Paste.FORECAST));
  }

  /**
   * Returns the line with pasted tasks in place of its own. A task that the line has already keeps
   * whatever the block has no column for.
   *
   * @param titles of the columns that the block was pasted into; used if it has none
   */
  public Inspection tasks(String block, List<String> titles) {
    return inspect(ProblemReader.ofPaste(line, titled(block, titles), ProblemReader.Paste.TASKS));
  }

  /** Likewise, but the line's other tasks stay, and the pasted ones may follow them. */
  public Inspection moreTasks(String block, List<String> titles) {
    return inspect(
        ProblemReader.ofPaste(line, titled(block, titles), ProblemReader.Paste.MORE_TASKS));
  }

  /** The computer's mark, and the line's working time, settle only what the block leaves open. */
  private Inspection inspect(ProblemReader reader) {
    ReadOptions options = ReadOptions.defaults();
    List<Period> counted =
        line.problem().periods().stream()
            .filter(period -> period.cycleTime().demand().isPresent())
            .toList();
    if (!counted.isEmpty() && reader.read(options).asksFor("--available-time")) {
      ProblemBuilder pasted = reader.read(options.withAvailableTime(Series.ONE)).drafts().get(1);
      List<BigDecimal> working = new ArrayList<>();
      for (Period period : pasted.periods) {
        // With no namesake, a period takes the time of the one in its place, or of the last.
        Period placed = counted.get(Math.min(working.size(), counted.size() - 1));
        working.add(
            counted.stream()
                .filter(old -> !old.name().isEmpty() && old.name().equalsIgnoreCase(period.name()))
                .findFirst()
                .orElse(
                    period.name().isEmpty() || placed.name().isEmpty()
                        ? placed
                        : counted.get(counted.size() - 1))
                .cycleTime()
                .time());
      }
      pasted.shutdowns.forEach(
          index -> working.add(Math.min(index, working.size()), BigDecimal.ONE));
      options = working.isEmpty() ? options : options.withAvailableTime(new Series(working));
    }
    if (reader.read(options).asksFor("--decimal")) {
      options = options.withDecimalMark(decimalMark);
    }
    return Advice.inspect(reader, options);
  }

  private InputFile titled(String block, List<String> titles) {
    return file(
        titles.isEmpty() || hasTitles(block) ? block : String.join("\t", titles) + "\n" + block);
  }

  /** A tab at the end of each line keeps the commas of a lone column from dividing it. */
  private static InputFile file(String block) {
    boolean oneColumn =
        block.lines().allMatch(text -> !text.matches(".*(\\t|;|\\p{L},|,\\p{L}|  ).*"));
    String text = oneColumn ? block.replaceAll("(?m)(?<=.)$", "\t") : block;
    return new InputFile(Path.of("paste"), text.getBytes(StandardCharsets.UTF_8));
  }

  private <T> Optional<T> read(String text, BiFunction<Spot, ProblemBuilder, T> reader) {
    Row row = new Row(1, List.of(Cell.of(text)), false);
    if (row.cell(0).isEmpty()) {
      return Optional.empty();
    }
    ProblemBuilder draft = new ProblemBuilder("");
    draft.unit = line.timeUnit().map(Units::of);
    T value = reader.apply(new Spot(new Sheet("", false, List.of(row), false), row, 0), draft);
    Optional<Fault> fault = draft.faults.first();
    if (fault.isPresent()) {
      throw new InvalidInputException("", "", fault.get().cause());
    }
    return Optional.of(value);
  }

  private BigDecimal figure(Spot spot, Kind kind, ProblemBuilder draft) {
    ReadOptions options = ReadOptions.defaults().withDecimalMark(decimalMark);
    Numbers numbers = new Numbers(draft, options, false, false);
    BigDecimal value =
        switch (kind) {
          case AMOUNT -> numbers.amount(spot);
          case COUNT -> numbers.count(spot);
          case PERCENT -> numbers.amount(spot).movePointLeft(spot.text().endsWith("%") ? 0 : 2);
          case TIME, WORKING_TIME ->
              new Times(draft, numbers, options).periodTime(spot, "", kind == Kind.WORKING_TIME);
        };
    return new BigDecimal(value.stripTrailingZeros().toPlainString());
  }
}
