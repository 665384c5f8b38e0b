package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Reads a problem, or a forecast alone, from a workbook or a text table. */
public final class TableReader {
  /** The newest format of our own workbook. */
  private static final int FORMAT = 2;

  static final Set<String> OWN_SHEETS =
      Set.of("Tasks", "Periods", "Costs", "Line", "Limits", "Rules", "Guide");

  /** The sheets of a file, and what is worth saying about opening it. */
  private record Opened(List<Sheet> sheets, List<String> notes) {}

  private final Map<InputFile, Opened> opened = new HashMap<>();

  /**
   * Reads a problem; {@code inForecast} picks the names that a separate forecast has figures for.
   */
  public void read(
      InputFile file,
      ReadOptions options,
      ProblemBuilder builder,
      UnaryOperator<List<String>> inForecast) {
    List<Sheet> sheets = sheets(file, options, builder);
    Reading reading = new Reading(file, builder, options, isOwn(sheets, builder));
    builder.name = reading.own ? "" : file.stem();
    try {
      List<TaskTableFinder.Found> found = new TaskTableFinder(reading).find(sheets, inForecast);
      List<Sheet> others = found.get(0).others();
      TaskSheets tasks = new TaskSheets(reading, found);
      new Settings(reading).read(others, tasks.first());
      if (options.cycleTimes().isEmpty() && options.demand().isEmpty()) {
        new PeriodFinder(reading, Optional.of(tasks.first())).read(others);
      } else if (reading.own || !builder.models.isEmpty()) {
        readReplacedPeriods(reading, tasks.first(), others);
      }
      tasks.readFurtherColumns();
      reading.ledger.report(reading, sheets);
    } finally {
      builder.tables.addAll(reading.ledger.layouts(file.name()));
    }
  }

  /** Reads the periods of a file into a draft that holds the line's unit and models. */
  public void readForecast(InputFile file, ReadOptions options, ProblemBuilder builder) {
    List<Sheet> sheets = sheets(file, options, builder);
    Reading reading = new Reading(file, builder, options, isOwn(sheets, builder));
    try {
      new PeriodFinder(reading, Optional.empty()).read(visible(sheets));
      if (builder.periods.isEmpty()) {
        builder.faults.add(
            "", "found no periods; head the columns Period and Demand, or Period and Cycle time");
      }
      reading.ledger.report(reading, sheets);
    } finally {
      builder.tables.addAll(reading.ledger.layouts(file.name()));
    }
  }

  /** Returns those of these names that a forecast's file has figures for. */
  public List<String> modelsNamed(InputFile file, ReadOptions options, List<String> names) {
    ProblemBuilder scratch = new ProblemBuilder(file.name());
    List<Sheet> sheets = sheets(file, options, scratch);
    return ModelFigures.named(
        new Reading(file, scratch, options, isOwn(sheets, scratch)), visible(sheets), names, true);
  }

  /** Tells whether a pasted block has titles, above its figures or to their left. */
  public static boolean hasTitles(InputFile block, List<String> models) {
    Reading reading =
        new Reading(block, new ProblemBuilder(block.name()), ReadOptions.defaults(), false);
    Sheet sheet = Grids.read(block, () -> StandardCharsets.UTF_8).get(0);

    List<Row> above =
        sheet.rows().stream()
            .takeWhile(row -> row.cells().stream().noneMatch(reading::isFigure))
            .toList();
    boolean down = !above.isEmpty() && above.size() < sheet.rows().size();
    return down
        || sheet.rows().stream()
            .filter(row -> reading.isFigure(row.cell(1)))
            .map(row -> row.cell(0))
            .anyMatch(
                first ->
                    reading.label(first).is(Word.TIME, Word.DEMAND, Word.CYCLE, Word.AVAILABLE)
                        || reading.model(first.text(), models).isPresent());
  }

  /** Tells whether a file has a table of tasks, and is no mere forecast. */
  public boolean listsTasks(InputFile file) {
    ProblemBuilder scratch = new ProblemBuilder(file.name());
    List<Sheet> sheets = sheets(file, ReadOptions.defaults(), scratch);
    Reading reading = new Reading(file, scratch, ReadOptions.defaults(), isOwn(sheets, scratch));
    return visible(sheets).stream()
        .flatMap(sheet -> new TaskHeaders(reading).inSheet(sheet).stream())
        .anyMatch(table -> !PeriodNames.fill(reading, table.header(), 0));
  }

  private static List<Sheet> visible(List<Sheet> sheets) {
    return sheets.stream().filter(sheet -> !sheet.hidden()).toList();
  }

  /**
   * Periods that an option replaces still lend their names, mixes and limits, unless they are
   * faulty.
   */
  private static void readReplacedPeriods(Reading reading, TaskTable tasks, List<Sheet> sheets) {
    ProblemBuilder scratch = new ProblemBuilder(reading.file.name());
    scratch.unit = reading.builder.unit;
    scratch.models.addAll(reading.builder.models);
    ReadOptions options = ReadOptions.defaults().withAvailableTime(Series.ONE);
    try {
      new PeriodFinder(
              new Reading(
                  reading.file,
                  scratch,
                  reading.options.decimalMark().map(options::withDecimalMark).orElse(options),
                  reading.own),
              Optional.of(tasks))
          .read(sheets);
      if (!reading.builder.models.isEmpty()) {
        scratch.faults.throwIfAny();
      }
    } catch (InvalidInputException e) {
      return;
    }
    reading.builder.periods.addAll(scratch.periods);
    reading.builder.mix.putAll(scratch.mix);
    scratch.notes.stream()
        .filter(note -> !scratch.mix.isEmpty() && note.contains("the mix"))
        .forEach(reading.builder.notes::add);
  }

  private static boolean isOwn(List<Sheet> sheets, ProblemBuilder builder) {
    Optional<Spot> format = Settings.format(sheets);
    format
        .filter(
            spot ->
                IntStream.rangeClosed(1, FORMAT)
                    .noneMatch(known -> spot.text().equals(String.valueOf(known))))
        .ifPresent(
            spot -> {
              throw builder.faults.fatal(
                  spot.place(),
                  "format "
                      + spot.shown()
                      + " is newer than this Reline, which reads up to format "
                      + FORMAT
                      + "; upgrade Reline");
            });
    return format.isPresent();
  }

  private List<Sheet> sheets(InputFile file, ReadOptions options, ProblemBuilder builder) {
    Opened grid =
        opened.computeIfAbsent(
            file,
            key -> {
              List<String> notes = new ArrayList<>();
              return new Opened(open(file, options, notes), notes);
            });
    builder.notes.addAll(grid.notes());
    return grid.sheets();
  }

  private static List<Sheet> open(InputFile file, ReadOptions options, List<String> notes) {
    return Grids.read(
        file,
        () -> {
          options
              .encoding()
              .filter(charset -> !Encodings.fits(file, charset))
              .ifPresent(
                  charset -> {
                    throw file.refusal(
                        "",
                        "the text is not valid " + charset.name() + "; give another --encoding");
                  });
          return options
              .encoding()
              .or(() -> Encodings.unicode(file))
              .orElseGet(() -> codePage(file, notes));
        });
  }

  /** Returns the code page in which the most words of the first lines are known. */
  private static Charset codePage(InputFile file, List<String> notes) {
    Charset best =
        Collections.max(
            Encodings.codePages(file),
            Comparator.comparingLong(
                charset ->
                    file.head(charset)
                        .lines()
                        .limit(20)
                        .flatMap(line -> Arrays.stream(line.split("[\\s,;|\"]+", 200)))
                        .filter(
                            word ->
                                word.chars().anyMatch(c -> c > 127)
                                    && word.length() > 1
                                    && Role.of(Label.of(word)) != Role.UNKNOWN)
                        .count()));
    notes.add("the text is not Unicode, and is read as " + best.name() + " (see --encoding)");
    return best;
  }
}
