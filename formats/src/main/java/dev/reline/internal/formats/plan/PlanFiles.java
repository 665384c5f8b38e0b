package dev.reline.internal.formats.plan;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.report.PlanReport;
import dev.reline.result.Result;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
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

  /**
   * Reads JSON, a workbook or a text table, known by its content, or throws {@link
   * InvalidInputException}.
   */
  public static StoredPlan read(Path path) {
    InputFile file = InputFile.read(path);
    String head =
        file.head(Encodings.unicode(file).orElse(StandardCharsets.ISO_8859_1)).stripLeading();
    boolean table =
        file.isZip()
            || !file.hasExtension("json")
            || head.toLowerCase(Locale.ROOT).startsWith("period");
    return (table && !head.startsWith("{"))
        ? AssignmentsReader.read(file)
        : PlanJsonReader.read(file);
  }
}
