package dev.reline.internal.formats.problem;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.json.ProblemJsonWriter;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.table.TableReader;
import dev.reline.internal.formats.workbook.ProblemWorkbook;
import dev.reline.model.InvalidInputException;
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
    return inspect(path, options).orElseThrow();
  }

  /** Reads a problem, and says how; bad input is returned and not thrown. */
  public static Inspection inspect(Path path, ReadOptions options) {
    return Advice.inspect(ProblemReader.ofProblem(path), options);
  }

  /** Tells whether a file is a table with no tasks in it, as a forecast is; a bad file is none. */
  public static boolean isForecast(Path path) {
    try {
      InputFile file = InputFile.read(path);
      return FileKind.of(file, ReadOptions.defaults()) == FileKind.TABLE
          && !new TableReader().listsTasks(file);
    } catch (InvalidInputException e) {
      return false;
    }
  }

  /** Reads the periods of a table or of a problem file. */
  public static List<Period> readForecast(Path path, ReadOptions options) {
    return readForecast(path, options, List.of()).problem().periods();
  }

  /**
   * Reads the periods for a line with these models. Only the periods of the problem returned mean
   * anything, and they have no mix if the file gives none.
   */
  public static Loaded readForecast(Path path, ReadOptions options, List<String> models) {
    return Advice.inspect(ProblemReader.ofForecast(path, models), options).orElseThrow();
  }

  /** Returns the content of a problem file of the kind that the path's extension names. */
  public static byte[] toBytes(Problem problem, Path byExtension) {
    return toBytes(Loaded.of(problem), byExtension);
  }

  /** Returns such content; a workbook keeps the unit of time and the currency in its titles. */
  public static byte[] toBytes(Loaded loaded, Path byExtension) {
    return switch (Outputs.extension(byExtension)) {
      case "json" -> ProblemJsonWriter.toBytes(loaded.problem());
      case "xlsx" ->
          ProblemWorkbook.toBytes(
              loaded.problem(), loaded.timeUnit(), loaded.currency(), byExtension.toString());
      default -> throw Outputs.unknownFormat(byExtension, EXTENSIONS);
    };
  }

  /** Writes a problem; an existing file is replaced whole or not at all. */
  public static void write(Problem problem, Path file) {
    AtomicFile.write(file, toBytes(problem, file));
  }
}
