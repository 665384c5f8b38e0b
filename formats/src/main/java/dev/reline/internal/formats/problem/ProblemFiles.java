package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.json.ProblemJsonReader;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.problem.builder.Overrides;
import dev.reline.internal.formats.problem.builder.ProblemBuilder;
import dev.reline.internal.formats.problem.salbp.AlbReader;
import dev.reline.internal.formats.problem.salbp.In2Reader;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.internal.formats.workbook.ProblemWorkbook;
import dev.reline.model.Costs;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.read.ReadOptions;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Reads and writes problems. */
public final class ProblemFiles {
  /** The extensions that a problem can be written with. */
  public static final Set<String> EXTENSIONS =
      Collections.unmodifiableSet(new TreeSet<>(List.of("json", "xlsx")));

  private ProblemFiles() {}

  /** Reads a problem, or throws an {@link InvalidInputException} with all its faults. */
  public static Loaded read(Path path, ReadOptions options) {
    ProblemBuilder draft = draft(InputFile.read(path), options);
    draft.unit = draft.unit.or(options::timeUnit);
    Forecasts.apply(options, draft);
    Overrides.apply(options, draft);
    if (!draft.costsStated) {
      draft.costs = Costs.STATION_COUNT;
      draft.notes.add("no costs are given, so the number of stations is minimised (wage 1)");
    } else if (draft.costs.equals(Costs.NONE)) {
      draft.notes.add("stations cost nothing here; to minimise their number, give --wage 1");
    }
    return new Loaded(draft.build(), draft.notes, draft.warnings);
  }

  /** Reads the periods of a table or of a problem file. */
  public static List<Period> readForecast(Path path, ReadOptions options) {
    return List.copyOf(Forecasts.read(path, options, new ProblemBuilder("")).periods);
  }

  /** Returns the content of a problem file of the kind that the path's extension names. */
  public static byte[] toBytes(Problem problem, Path byExtension) {
    return switch (Outputs.extension(byExtension)) {
      case "json" -> ProblemJsonWriter.toBytes(problem);
      case "xlsx" -> ProblemWorkbook.toBytes(problem, byExtension.toString());
      default -> throw Outputs.unknownFormat(byExtension, EXTENSIONS);
    };
  }

  /** Writes a problem; an existing file is replaced whole or not at all. */
  public static void write(Problem problem, Path file) {
    AtomicFile.write(file, toBytes(problem, file));
  }

  private static ProblemBuilder draft(InputFile file, ReadOptions options) {
    FileKind kind = FileKind.of(file, options);
    ProblemBuilder draft =
        switch (kind) {
          case JSON -> ProblemJsonReader.read(file);
          case ALB -> AlbReader.read(file, FileKind.charset(file, options), options);
          case IN2 -> In2Reader.read(file, FileKind.charset(file, options), options);
          case TABLE -> TableReader.read(file, options);
        };
    if (kind != FileKind.JSON
        && draft.periods.isEmpty()
        && options.cycleTimes().isEmpty()
        && options.demand().isEmpty()) {
      draft.faults.add(
          "", "the file has no cycle time; give --cycle-time, or --demand with a table of periods");
      draft.periods.add(Period.of(1));
    }
    return draft;
  }
}
