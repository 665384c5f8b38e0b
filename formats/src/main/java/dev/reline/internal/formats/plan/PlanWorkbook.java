package dev.reline.internal.formats.plan;

import static dev.reline.internal.formats.plan.PagedSheetWriter.GENERAL;
import static dev.reline.internal.formats.plan.PagedSheetWriter.MONEY;
import static dev.reline.internal.formats.plan.PagedSheetWriter.PERCENT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TEXT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TIME;

import dev.reline.internal.formats.plan.PagedSheetWriter.SheetColumn;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;

/** Writes a plan as a workbook: summary, assignments, loads and changeovers. It has no formulas. */
final class PlanWorkbook {
  private static final SheetColumn PERIOD = new SheetColumn("period", 10, GENERAL);
  private static final SheetColumn STATION = new SheetColumn("station", 10, GENERAL);
  private static final SheetColumn TASK = new SheetColumn("task", 14, TEXT);
  private static final SheetColumn TASK_NAME = new SheetColumn("task name", 36, TEXT);
  private static final SheetColumn PERIOD_NAME = new SheetColumn("period name", 16, TEXT);

  private PlanWorkbook() {}

  static void write(Result result, OutputStream out) throws IOException {
    write(result, ReportContext.NONE, out);
  }

  static void write(Result result, ReportContext context, OutputStream out) throws IOException {
    try {
      Workbook book = new Workbook(out, "Reline", "1.0");
      book.setCompressionLevel(3);
      SummarySheet.write(result, book);
      if (result.evaluation().isPresent()) {
        Evaluation plan = result.evaluation().get();
        assignments(result, book);
        loads(result.problem(), plan, book);
        changeovers(result.problem(), plan, book);
        if (!plan.valid()) {
          brokenRules(plan, book);
        }
      }
      book.finish();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private static void assignments(Result result, Workbook book) throws IOException {
    PagedSheetWriter sheet =
        new PagedSheetWriter(
            book,
            Assignments.SHEET,
            List.of(
                PERIOD,
                STATION,
                TASK,
                TASK_NAME,
                new SheetColumn("time", 10, GENERAL),
                new SheetColumn("moved from", 15, GENERAL),
                new SheetColumn("move cost", 14, MONEY),
                PERIOD_NAME));
    Assignments.forEachRow(result, IdCells::inWorkbook, sheet::row);
    sheet.finish();
  }

  private static void loads(Problem problem, Evaluation plan, Workbook book) throws IOException {
    PagedSheetWriter sheet =
        new PagedSheetWriter(
            book,
            "Loads",
            List.of(
                PERIOD,
                STATION,
                new SheetColumn("task count", 14, GENERAL),
                new SheetColumn("load", 10, GENERAL),
                new SheetColumn("least allowed", 16, TIME),
                new SheetColumn("most allowed", 16, TIME),
                new SheetColumn("cycle time", 14, TIME),
                new SheetColumn("share of cycle", 17, PERCENT),
                PERIOD_NAME));
    for (PeriodReport period : plan.periods()) {
      for (StationLoad station : period.stations()) {
        sheet.row(
            List.of(
                period.number(),
                station.number(),
                station.tasks().size(),
                station.load(),
                period.lowLimit(),
                period.highLimit(),
                period.cycleTime(),
                station.load().doubleValue() / period.cycleTime().doubleValue(),
                name(problem, period)));
      }
    }
    sheet.finish();
  }

  /** In the order of the work: open stations, move tasks, close stations. */
  private static void changeovers(Problem problem, Evaluation plan, Workbook book)
      throws IOException {
    Map<String, Task> tasks = Assignments.tasksById(problem);
    PagedSheetWriter sheet =
        new PagedSheetWriter(
            book,
            "Changeovers",
            List.of(
                PERIOD,
                new SheetColumn("action", 15, TEXT),
                TASK,
                TASK_NAME,
                new SheetColumn("from station", 15, GENERAL),
                new SheetColumn("to station", 14, GENERAL),
                new SheetColumn("move cost", 14, MONEY),
                PERIOD_NAME));
    for (PeriodReport period : plan.periods()) {
      int number = period.number();
      String name = name(problem, period);
      period
          .opened()
          .forEach(
              station -> sheet.row(List.of(number, "open station", "", "", "", station, "", name)));
      for (Move move : period.moves()) {
        String task = Objects.requireNonNull(tasks.get(move.task())).name();
        sheet.row(
            List.of(
                number, "move task", move.task(), task, move.from(), move.to(), move.cost(), name));
      }
      period
          .closed()
          .forEach(
              station ->
                  sheet.row(List.of(number, "close station", "", "", station, "", "", name)));
    }
    sheet.finish();
  }

  private static void brokenRules(Evaluation plan, Workbook book) throws IOException {
    PagedSheetWriter sheet =
        new PagedSheetWriter(
            book, "Broken rules", List.of(PERIOD, STATION, new SheetColumn("fault", 100, TEXT)));
    for (Violation violation : plan.violations()) {
      sheet.row(
          Arrays.asList(
              violation.period() == 0 ? null : violation.period(),
              violation.station().isPresent() ? violation.station().getAsInt() : null,
              violation.message()));
    }
    sheet.finish();
  }

  private static String name(Problem problem, PeriodReport period) {
    return problem.periods().get(period.number() - 1).name();
  }
}
