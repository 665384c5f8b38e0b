package dev.reline.internal.formats.table;

import static dev.reline.internal.formats.table.layout.Lists.any;
import static dev.reline.internal.formats.table.layout.Lists.first;
import static dev.reline.internal.formats.table.layout.Lists.map;
import static dev.reline.internal.formats.table.layout.Lists.where;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.account.Doubts;
import dev.reline.internal.formats.table.account.Leftovers;
import dev.reline.internal.formats.table.account.Receipt;
import dev.reline.internal.formats.table.account.Soundness;
import dev.reline.internal.formats.table.find.LayoutFinder;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Row;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.layout.FileLayout;
import dev.reline.internal.formats.table.layout.Reading;
import dev.reline.internal.formats.table.read.NamedTableReader;
import dev.reline.internal.formats.table.read.PeriodReader;
import dev.reline.internal.formats.table.read.SettingReader;
import dev.reline.internal.formats.table.read.TaskReader;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.internal.formats.table.words.Word;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Series;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Reads a problem, or a forecast alone, from a workbook or a text table, in three steps: it finds a
 * layout, reads the cells by it, and accounts for the rest.
 */
public final class TableReader {
  /** The newest format of our own workbook. */
  private static final int FORMAT = 3;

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
    Reading reading = begin(file, options, builder);
    FileLayout layout = new FileLayout();
    builder.name = reading.own ? "" : file.stem();
    try {
      new LayoutFinder(reading, layout).problem(sheets(reading), inForecast);
      List<Soundness> checks = map(layout.tasks, table -> new Soundness(reading, layout, table));
      try {
        new TaskReader(reading, layout).read();
      } finally {
        checks.forEach(Soundness::requireGuessToHold);
      }
      checks.forEach(Soundness::requireWork);
      new SettingReader(reading, layout).read();
      NamedTableReader.read(reading, layout);
      PeriodReader.read(reading, layout);
      account(reading, layout);
      if ((!options.cycleTimes().isEmpty() || options.demand().isPresent())
          && (reading.own || !layout.models.isEmpty())) {
        readReplacedPeriods(reading, layout);
      }
    } finally {
      builder.tables.addAll(new Receipt(reading, layout).tables());
    }
  }

  /** Reads the periods of a file into a draft that holds the line's unit and models. */
  public void readForecast(InputFile file, ReadOptions options, ProblemBuilder builder) {
    Reading reading = begin(file, options, builder);
    FileLayout layout = new FileLayout();
    layout.models.addAll(builder.models);
    try {
      new LayoutFinder(reading, layout).forecast(where(sheets(reading), sheet -> !sheet.hidden()));
      new SettingReader(reading, layout).read();
      NamedTableReader.read(reading, layout);
      PeriodReader.read(reading, layout);
      if (builder.periods.isEmpty()) {
        builder.faults.add(
            "", "found no periods; head the columns Period and Demand, or Period and Cycle time");
      }
      account(reading, layout);
    } finally {
      builder.tables.addAll(new Receipt(reading, layout).tables());
    }
  }

  /** Returns those of these names that a forecast's file has figures for. */
  public List<String> modelsNamed(InputFile file, ReadOptions options, List<String> names) {
    Reading reading = begin(file, options, new ProblemBuilder(file.name()));
    return new LayoutFinder(reading, new FileLayout()).modelsNamed(sheets(reading), names, true);
  }

  /** Tells whether a file has a table of tasks, and is no mere forecast. */
  public boolean listsTasks(InputFile file) {
    Reading reading = begin(file, ReadOptions.defaults(), new ProblemBuilder(file.name()));
    return any(sheets(reading), new LayoutFinder(reading, new FileLayout())::listsTasks);
  }

  /** Tells whether a pasted block has titles, above its figures or to their left. */
  public boolean hasTitles(InputFile block, List<String> models) {
    Reading reading = begin(block, ReadOptions.defaults(), new ProblemBuilder(block.name()));
    List<Row> rows = sheets(reading).get(0).rows();
    List<Row> figures = where(rows, row -> any(row.cells(), reading::isFigure));
    Predicate<Row> labelled =
        row ->
            reading.label(row.cell(0)).is(Word.TIME, Word.DEMAND, Word.CYCLE, Word.AVAILABLE)
                || reading.model(row.text(0), models).isPresent();
    return !figures.isEmpty() && (!figures.get(0).equals(rows.get(0)) || any(figures, labelled));
  }

  private void account(Reading reading, FileLayout layout) {
    new Receipt(reading, layout).write();
    new Doubts(reading, layout).warn(sheets(reading));
    new Leftovers(reading, layout).report(sheets(reading));
  }

  /** Periods that an option replaces still lend their names, mixes and limits, unless faulty. */
  private static void readReplacedPeriods(Reading reading, FileLayout line) {
    ProblemBuilder scratch = new ProblemBuilder(reading.file.name());
    scratch.unit = reading.builder.unit;
    scratch.shifts.addAll(reading.builder.shifts);
    ReadOptions options = ReadOptions.defaults().withAvailableTime(Series.ONE);
    Reading quiet =
        new Reading(
            reading.file,
            scratch,
            reading.options.decimalMark().map(options::withDecimalMark).orElse(options),
            reading.own);
    FileLayout layout = new FileLayout();
    layout.models.addAll(line.models);
    layout.tasks.addAll(line.tasks);
    try {
      new LayoutFinder(quiet, layout).forecast(line.tasks.get(0).sheets);
      PeriodReader.read(quiet, layout);
    } catch (InvalidInputException e) {
      return;
    }
    if (line.models.isEmpty() || scratch.faults.isEmpty()) {
      reading.builder.periods.addAll(scratch.periods);
      reading.builder.mix.putAll(scratch.mix);
      new Receipt(reading, layout).mix();
    }
  }

  private List<Sheet> sheets(Reading reading) {
    return Objects.requireNonNull(opened.get(reading.file)).sheets();
  }

  private Reading begin(InputFile file, ReadOptions options, ProblemBuilder builder) {
    Opened grid =
        opened.computeIfAbsent(
            file,
            key -> {
              List<String> notes = new ArrayList<>();
              return new Opened(Grids.read(file, () -> encoding(file, options, notes)), notes);
            });
    builder.notes.addAll(grid.notes());
    return new Reading(file, builder, options, any(grid.sheets(), sheet -> isOurs(sheet, builder)));
  }

  /** Knows the row in which our own workbook states its format. */
  private static boolean isOurs(Sheet sheet, ProblemBuilder builder) {
    Optional<Spot> format =
        first(
                sheet.edgeRows(),
                row ->
                    !sheet.name().isEmpty()
                        && row.text(0).startsWith("Reline")
                        && Label.of(row.text(0)).is(Word.FORMAT))
            .map(row -> new Spot(sheet, row, 1));
    if (format.isPresent() && !format.get().text().matches("[1-" + FORMAT + "]")) {
      throw builder.faults.fatal(
          format.get().place(),
          "format "
              + format.get().shown()
              + " is newer than this Reline, which reads up to format "
              + FORMAT
              + "; upgrade Reline");
    }
    return format.isPresent();
  }

  /**
   * Text that is not Unicode is in the code page in which the most of its first words are known.
   */
  private static Charset encoding(InputFile file, ReadOptions options, List<String> notes) {
    Optional<Charset> known = options.encoding().or(() -> Encodings.unicode(file));
    if (options.encoding().isPresent() && !Encodings.fits(file, options.encoding().get())) {
      throw file.refusal(
          "",
          "the text is not valid " + options.encoding().get().name() + "; give another --encoding");
    }
    if (known.isPresent()) {
      return known.get();
    }
    Charset best =
        Collections.max(
            Encodings.codePages(file),
            Comparator.comparingLong(charset -> knownWords(file.head(charset))));
    notes.add("the text is not Unicode, and is read as " + best.name() + " (see --encoding)");
    return best;
  }

  private static long knownWords(String text) {
    return text.lines()
        .limit(20)
        .flatMap(line -> Arrays.stream(line.split("[\\s,;|\"]+", 200)))
        .filter(word -> word.length() > 1 && word.chars().anyMatch(c -> c > 127))
        .filter(word -> Role.of(Label.of(word)) != Role.UNKNOWN)
        .count();
  }
}
