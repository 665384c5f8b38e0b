package dev.reline.internal.plan;

import dev.reline.internal.files.AtomicFile;
import dev.reline.internal.files.Outputs;
import dev.reline.internal.read.source.InputFile;
import dev.reline.internal.report.PlanReport;
import dev.reline.result.Result;
import java.nio.file.Path;
import java.util.Set;

/** Plans to and from files. Each format loads its libraries only when it is used. */
public final class PlanFiles {
  /** The extensions that {@link #write} knows. */
  public static final Set<String> EXTENSIONS = Set.of("json", "html", "xlsx", "csv");

  private PlanFiles() {}

  /** Writes the result in the format of the file's extension, or throws {@link OutputException}. */
  public static void write(Result result, Path file) {
    switch (Outputs.extension(file)) {
      case "json" -> AtomicFile.write(file, out -> PlanJson.write(result, out));
      case "html" -> AtomicFile.write(file, PlanReport.toBytes(result));
      case "xlsx" -> AtomicFile.write(file, out -> PlanWorkbook.write(result, out));
      case "csv" -> AtomicFile.write(file, Assignments.toCsv(result));
      default -> throw Outputs.unknownFormat(file, EXTENSIONS);
    }
  }

  /** Reads a plan file, or throws {@link InvalidInputException}. */
  public static StoredPlan read(Path path) {
    return PlanJsonReader.read(InputFile.read(path));
  }
}
