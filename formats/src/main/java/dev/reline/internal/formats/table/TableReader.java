package dev.reline.internal.formats.table;

import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.internal.formats.table.grid.Sheet;
import dev.reline.internal.formats.table.values.Spot;
import dev.reline.internal.formats.table.words.Label;
import dev.reline.internal.formats.table.words.Role;
import dev.reline.model.InvalidInputException;
import dev.reline.model.Period;
import dev.reline.read.ReadOptions;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads a problem, or a forecast alone, from a workbook or a text table. */
public final class TableReader {
  /** The format of the workbooks that this version writes. */
  public static final int FORMAT = 1;

  private final Map<InputFile, List<Sheet>> opened = new HashMap<>();

  public void read(
      InputFile file,
      ReadOptions options,
      ProblemBuilder draft,
      Supplier<Optional<InputFile>> demand) {
    List<Sheet> sheets = sheets(file, options, draft);
    Reading reading = new Reading(file, draft, options, isOwn(sheets, draft));
    draft.name = reading.own ? "" : file.stem();
    int firstNote = draft.notes.size();
    TaskTableFinder.Found found = new TaskTableFinder(reading).find(sheets);
    Header header = found.header();
    reading.used.add(header.sheet.name());
    List<ArcTables.Link> links = ArcTables.find(reading, header, found.others());
    TaskTable table =
        new TaskTable(
            reading, header, found.time(), IdColumn.find(reading, header, found.time(), links));
    table.read();
    int arcs = new Precedence(reading, table).read(links, found.others());
    new Groups(reading, table).read(found.others());
    new Settings(reading).read(found.others(), table);
    if (options.cycleTimes().isEmpty() && options.demand().isEmpty()) {
      new PeriodFinder(reading, Optional.of(table)).read(found.others());
    } else if (reading.own) {
      draft.periods.addAll(replacedPeriods(file, sheets, draft, options));
    }
    draft.notes.add(
        firstNote,
        (header.sheet.name().isEmpty() ? "" : header.sheet.place() + ": ")
            + table.describe()
            + "; "
            + arcs
            + " arcs");
    List<Sheet> unread =
        sheets.stream()
            .filter(sheet -> !sheet.rows().isEmpty() && !reading.used.contains(sheet.name()))
            .toList();
    if (!unread.isEmpty() && !reading.own) {
      draft.notes.add(
          "not read: "
              + (unread.size() > 1 ? "sheets " : "sheet ")
              + TaskTableFinder.names(unread));
    }
  }

  /**
   * Reads the periods of a file into a draft that holds the unit of the tasks, if that is known.
   */
  public void readForecast(InputFile file, ReadOptions options, ProblemBuilder draft) {
    List<Sheet> sheets = sheets(file, options, draft);
    new PeriodFinder(new Reading(file, draft, options, isOwn(sheets, draft)), Optional.empty())
        .read(sheets.stream().filter(sheet -> !sheet.hidden()).toList());
    if (draft.periods.isEmpty()) {
      draft.faults.add(
          "", "found no periods; head the columns Period and Demand, or Period and Cycle time");
    }
  }

  /** Periods that an option replaces still lend their names and limits, unless they are faulty. */
  private static List<Period> replacedPeriods(
      InputFile file, List<Sheet> sheets, ProblemBuilder draft, ReadOptions options) {
    ProblemBuilder scratch = new ProblemBuilder(file.name());
    scratch.unit = draft.unit;
    try {
      new PeriodFinder(new Reading(file, scratch, options, true), Optional.empty()).read(sheets);
      return scratch.periods;
    } catch (InvalidInputException e) {
      return List.of();
    }
  }

  private static boolean isOwn(List<Sheet> sheets, ProblemBuilder draft) {
    Optional<Spot> format = Settings.format(sheets);
    format
        .filter(spot -> !spot.text().equals(String.valueOf(FORMAT)))
        .ifPresent(
            spot -> {
              throw draft.faults.fatal(
                  spot.place(),
                  "format "
                      + spot.shown()
                      + " is newer than this Reline, which reads format "
                      + FORMAT
                      + "; upgrade Reline");
            });
    return format.isPresent();
  }

  private List<Sheet> sheets(InputFile file, ReadOptions options, ProblemBuilder draft) {
    return opened.computeIfAbsent(file, key -> open(file, options, draft));
  }

  private static List<Sheet> open(InputFile file, ReadOptions options, ProblemBuilder draft) {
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
              .orElseGet(() -> codePage(file, draft));
        });
  }

  /** Returns the code page in which the most words of the first lines are known. */
  private static Charset codePage(InputFile file, ProblemBuilder draft) {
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
    draft.notes.add("the text is not Unicode, and is read as " + best.name() + " (see --encoding)");
    return best;
  }
}
