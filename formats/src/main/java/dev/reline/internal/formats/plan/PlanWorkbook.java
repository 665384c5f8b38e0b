package dev.reline.internal.formats.plan;

import static dev.reline.internal.formats.plan.PagedSheetWriter.GENERAL;
import static dev.reline.internal.formats.plan.PagedSheetWriter.MONEY;
import static dev.reline.internal.formats.plan.PagedSheetWriter.PERCENT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TEXT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TIME;

import dev.reline.internal.formats.plan.PagedSheetWriter.SheetColumn;
import dev.reline.internal.formats.report.ChangeoverStep;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Charge;
import dev.reline.result.Evaluation;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import dev.reline.result.Violation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/** Writes a plan as a workbook: summary, assignments, loads and changeovers. It has no formulas. */
final class PlanWorkbook {
  private static final SheetColumn PERIOD = new SheetColumn("period", 10, GENERAL);
  private static final SheetColumn STATION = new SheetColumn("station", 10, GENERAL);
  private static final SheetColumn TASK = new SheetColumn("task", 14, TEXT);
  private static final SheetColumn TASK_NAME = new SheetColumn("task name", 36, TEXT);
  private static final SheetColumn PERIOD_NAME = new SheetColumn("period name", 16, TEXT);
  private static final SheetColumn WORKERS = new SheetColumn(Assignments.WORKERS, 12, GENERAL);

  private PlanWorkbook() {}

  static void write(Result result, ReportContext context, OutputStream out) throws IOException {
    try {
      Workbook book = new Workbook(out, "Reline", "1.0");
      book.setCompressionLevel(3);
      SummarySheet.write(result, context, book);
      if (result.evaluation().isPresent()) {
        Evaluation plan = result.evaluation().get();
        assignments(result, book);
        loads(result.problem(), plan, book);
        changeovers(result.problem(), plan, book);
        if (!plan.charges().isEmpty()) {
          charges(plan, book);
        }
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
    List<SheetColumn> columns =
        new ArrayList<>(
            List.of(
                PERIOD,
                STATION,
                TASK,
                TASK_NAME,
                new SheetColumn("time", 10, result.problem().models().isEmpty() ? GENERAL : TIME),
                new SheetColumn("moved from", 15, GENERAL),
                new SheetColumn("move cost", 14, MONEY),
                PERIOD_NAME));
    if (Assignments.hasWorkers(result)) {
      columns.add(WORKERS);
    }
    PagedSheetWriter sheet = new PagedSheetWriter(book, Assignments.SHEET, columns);
    Assignments.forEachRow(result, IdCells::inWorkbook, sheet::row);
    sheet.finish();
  }

  /** Workers, models and limits add columns at the end, so the others keep their place. */
  private static void loads(Problem problem, Evaluation plan, Workbook book) throws IOException {
    boolean severalWorkers = PlanFacts.showsWorkers(problem, plan);
    List<SheetColumn> columns =
        new ArrayList<>(
            List.of(
                PERIOD,
                STATION,
                new SheetColumn("task count", 14, GENERAL),
                new SheetColumn("load", 10, problem.models().isEmpty() ? GENERAL : TIME),
                new SheetColumn("least allowed", 16, TIME),
                new SheetColumn("most allowed", 16, TIME),
                new SheetColumn("cycle time", 14, TIME),
                new SheetColumn("share of cycle", 17, PERCENT),
                PERIOD_NAME));
    if (severalWorkers) {
      columns.add(WORKERS);
    }
    problem.models().forEach(model -> columns.add(fitted("load of " + model, GENERAL)));
    if (problem.load().maxModel().isPresent()) {
      columns.add(fitted("most for one model", TIME));
    }
    for (String limit : problem.limits().keySet()) {
      columns.add(fitted(limit + " used", GENERAL));
      columns.add(fitted(limit + " limit", GENERAL));
    }
    PagedSheetWriter sheet = new PagedSheetWriter(book, "Loads", columns);
    for (PeriodReport period : plan.periods()) {
      period
          .stations()
          .forEach(station -> sheet.row(loadRow(problem, period, station, severalWorkers)));
    }
    sheet.finish();
  }

  /** The window, and the time that a station has for a unit, grow with its workers. */
  private static List<@Nullable Object> loadRow(
      Problem problem, PeriodReport period, StationLoad station, boolean severalWorkers) {
    BigDecimal workers = BigDecimal.valueOf(Math.max(1, station.workers()));
    BigDecimal time = period.cycleTime().multiply(workers);
    List<@Nullable Object> row =
        new ArrayList<>(
            List.of(
                period.number(),
                station.number(),
                station.tasks().size(),
                station.load(),
                period.lowLimit().multiply(workers),
                period.highLimit().multiply(workers),
                period.cycleTime(),
                station.load().doubleValue() / time.doubleValue(),
                name(problem, period)));
    if (severalWorkers) {
      row.add(station.workers());
    }
    problem.models().forEach(model -> row.add(station.modelLoads().get(model)));
    problem.load().maxModel().ifPresent(share -> row.add(time.multiply(share)));
    problem
        .limits()
        .forEach(
            (limit, most) -> {
              row.add(station.uses().get(limit));
              row.add(most.at(Math.max(1, station.number())));
            });
    return row;
  }

  private static void changeovers(Problem problem, Evaluation plan, Workbook book)
      throws IOException {
    Map<String, Task> tasks = Assignments.tasksById(problem);
    List<SheetColumn> columns =
        List.of(
            PERIOD,
            new SheetColumn("action", 17, TEXT),
            TASK,
            TASK_NAME,
            new SheetColumn("from station", 15, GENERAL),
            new SheetColumn("to station", 14, GENERAL),
            new SheetColumn("move cost", 14, MONEY),
            PERIOD_NAME,
            WORKERS);
    int shown = columns.size() - (PlanFacts.showsWorkers(problem, plan) ? 0 : 1);
    PagedSheetWriter sheet = new PagedSheetWriter(book, "Changeovers", columns.subList(0, shown));
    for (PeriodReport period : plan.periods()) {
      for (ChangeoverStep step : ChangeoverStep.into(problem, period)) {
        List<@Nullable Object> row =
            Arrays.asList(
                period.number(),
                step.action(),
                step.task().orElse(null),
                step.task().map(tasks::get).map(Task::name).orElse(null),
                step.from() == 0 ? null : step.from(),
                step.to() == 0 ? null : step.to(),
                step.cost().orElse(null),
                name(problem, period),
                step.workers());
        sheet.row(row.subList(0, shown));
      }
    }
    sheet.finish();
  }

  private static void charges(Evaluation plan, Workbook book) throws IOException {
    List<SheetColumn> columns =
        List.of(
            PERIOD,
            STATION,
            new SheetColumn("cost", 14, MONEY),
            new SheetColumn("reason", 100, TEXT));
    PagedSheetWriter sheet = new PagedSheetWriter(book, "Rule costs", columns);
    for (Charge charge : plan.charges()) {
      Integer station = charge.station().isPresent() ? charge.station().getAsInt() : null;
      sheet.row(Arrays.asList(charge.period(), station, charge.cost(), charge.message()));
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

  /** Leaves room for the filter's button beside a heading that holds the user's text. */
  private static SheetColumn fitted(String heading, String format) {
    return new SheetColumn(heading, Math.min(40, heading.length() + 5), format);
  }

  private static String name(Problem problem, PeriodReport period) {
    return problem.periods().get(period.number() - 1).name();
  }
}
