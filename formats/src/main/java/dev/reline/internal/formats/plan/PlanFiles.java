package dev.reline.internal.formats.plan;

import dev.reline.internal.formats.io.AtomicFile;
import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.io.Outputs;
import dev.reline.internal.formats.io.StaleFiles;
import dev.reline.internal.formats.json.JsonTree;
import dev.reline.internal.formats.problem.source.Encodings;
import dev.reline.internal.formats.problem.source.InputFile;
import dev.reline.internal.formats.report.EmbeddedPlan;
import dev.reline.internal.formats.report.PlanReport;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.internal.formats.table.grid.Grids;
import dev.reline.model.InvalidInputException;
import dev.reline.result.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Plans to and from files. Each format loads its libraries only when it is used. */
public final class PlanFiles {
  /** The extensions that {@link #write} knows. */
  public static final Set<String> EXTENSIONS = Set.of("json", "html", "xlsx", "csv");

  /** Bytes; a status with its reason and warnings takes far fewer. */
  private static final long LARGEST_WITHOUT_PLAN = 2 << 20;

  private PlanFiles() {}

  /**
   * Writes the result in the format of the file's extension, or throws {@link OutputException}. A
   * result with no plan never costs an earlier plan: that is kept as {@code NAME.stale.EXT}.
   *
   * @return warnings for the user
   */
  public static List<String> write(Result result, Path file) {
    return write(result, file, ReportContext.NONE);
  }

  /** Writes likewise, with what is known beside the result. */
  public static List<String> write(Result result, Path file, ReportContext context) {
    List<String> warnings = new ArrayList<>();
    if (result.evaluation().isEmpty() && mayHoldPlan(file)) {
      StaleFiles.keep(file);
      warnings.add(StaleFiles.note(file));
    }
    switch (Outputs.extension(file)) {
      case "json" -> AtomicFile.write(file, out -> PlanJson.write(result, context, out));
      case "html" -> AtomicFile.write(file, PlanReport.toBytes(result, context));
      case "xlsx" -> AtomicFile.write(file, out -> PlanWorkbook.write(result, context, out));
      case "csv" -> {
        AtomicFile.write(file, Assignments.toCsv(result));
        tooLongForExcel(file, Assignments.rowCount(result) + 1).ifPresent(warnings::add);
      }
      default -> throw Outputs.unknownFormat(file, EXTENSIONS);
    }
    return warnings;
  }

  /** Tells whether the file's format is one for people, which states the saving. */
  public static boolean showsSaving(Path file) {
    return Set.of("html", "xlsx").contains(Outputs.extension(file));
  }

  static Optional<String> tooLongForExcel(Path file, long rows) {
    return rows <= CsvTable.EXCEL_ROWS
        ? Optional.empty()
        : Optional.of(
            file
                + " has "
                + rows
                + " rows, and Excel opens only the first "
                + CsvTable.EXCEL_ROWS
                + "; an .xlsx file goes on in further sheets");
  }

  /** A file that only states a status must not displace the plan that was kept before it. */
  private static boolean mayHoldPlan(Path path) {
    try {
      if (!Files.isRegularFile(path) || Files.size(path) == 0) {
        return false;
      }
      if (Files.size(path) > LARGEST_WITHOUT_PLAN) {
        return true;
      }
      InputFile file = InputFile.read(path);
      return switch (Outputs.extension(path)) {
        case "json" -> JsonTree.read(file).get("periods").isPresent();
        case "html" -> !new String(file.bytes(), StandardCharsets.UTF_8).contains(">No plan</h2>");
        case "xlsx", "csv" -> AssignmentsReader.hasRows(file);
        default -> false;
      };
    } catch (IOException | InvalidInputException unreadable) {
      return true;
    }
  }

  /**
   * Reads JSON, a report, a workbook or a text table, known by its content, or throws {@link
   * InvalidInputException}.
   */
  public static StoredPlan read(Path path) {
    InputFile file = InputFile.read(path);
    String head =
        file.head(Encodings.unicode(file).orElse(StandardCharsets.ISO_8859_1)).stripLeading();
    if (head.startsWith("<!DOCTYPE html>")) {
      String json =
          EmbeddedPlan.find(new String(file.bytes(), StandardCharsets.UTF_8))
              .orElseThrow(
                  () ->
                      file.refusal(
                          "", "this page holds no plan; give the plan as JSON or as a workbook"));
      return PlanJsonReader.read(new InputFile(path, json.getBytes(StandardCharsets.UTF_8)));
    }
    boolean table =
        Grids.isWorkbook(file)
            || !file.hasExtension("json")
            || head.toLowerCase(Locale.ROOT).startsWith("period");
    return (table && !head.startsWith("{"))
        ? AssignmentsReader.read(file)
        : PlanJsonReader.read(file);
  }
}
