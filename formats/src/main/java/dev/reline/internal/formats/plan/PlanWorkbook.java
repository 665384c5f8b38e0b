package dev.reline.internal.formats.plan;

import static dev.reline.internal.formats.plan.PagedSheetWriter.GENERAL;
import static dev.reline.internal.formats.plan.PagedSheetWriter.MONEY;
import static dev.reline.internal.formats.plan.PagedSheetWriter.PERCENT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TEXT;
import static dev.reline.internal.formats.plan.PagedSheetWriter.TIME;

import dev.reline.internal.formats.plan.PagedSheetWriter.SheetColumn;
import dev.reline.internal.formats.report.ChangeTables;
import dev.reline.internal.formats.report.ChangeoverStep;
import dev.reline.internal.formats.report.PlanChanges;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.internal.formats.report.ReportContext;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Task;
import dev.reline.result.Charge;
import dev.reline.result.EquipmentUse;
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
import java.util.Optional;
import java.util.stream.Collectors;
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
      Optional<PlanChanges> changes = PlanChanges.sinceAgreed(result, context);
      SummarySheet.write(result, context, changes, book);
      if (result.evaluation().isPresent()) {
        Evaluation plan = result.evaluation().get();
        if (PlanFacts.showsPace(result.problem(), plan)) {
          paces(result.problem(), plan, book);
        }
        assignments(result, book);
        loads(result.problem(), plan, book);
        changeovers(result.problem(), plan, book);
        if (!result.problem().equipment().isEmpty()) {
          equipment(result.problem(), plan, book);
        }
        if (changes.isPresent()) {
          changes(new ChangeTables(result.problem(), changes.get()), book);
        }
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

  private static void paces(Problem problem, Evaluation plan, Workbook book) throws IOException {
    List<SheetColumn> columns =
        List.of(
            PERIOD,
            PERIOD_NAME,
            new SheetColumn(PaceCells.SHIFT, 22, TEXT),
            fitted(PaceCells.STOCK, GENERAL),
            fitted(PaceCells.SHORT, GENERAL),
            fitted("demand", GENERAL),
            fitted("built", GENERAL),
            WORKERS,
            fitted("cycle time", TIME),
            new SheetColumn("patterns allowed", 44, TEXT));
    PagedSheetWriter sheet = new PagedSheetWriter(book, PaceCells.SHEET, columns);
    for (PeriodReport period : plan.periods()) {
      List<@Nullable Object> row = new ArrayList<>(List.of(period.number(), name(problem, period)));
      row.addAll(
          PaceCells.of(plan.plan().periods().get(period.number() - 1).pace(), IdCells::inWorkbook));
      row.add(period.production().demand().orElse(null));
      row.add(period.production().built().orElse(null));
      row.add(period.workers());
      row.add(period.cycleTime());
      row.add(
          problem.shiftsOf(problem.periods().get(period.number() - 1)).stream()
              .map(Shift::name)
              .collect(Collectors.joining(", ")));
      sheet.row(row);
    }
    sheet.finish();
  }

  private static void equipment(Problem problem, Evaluation plan, Workbook book)
      throws IOException {
    List<SheetColumn> columns =
        List.of(
            PERIOD,
            PERIOD_NAME,
            new SheetColumn("kind", 22, TEXT),
            fitted("in use", GENERAL),
            fitted("owned", GENERAL),
            fitted("bought", GENERAL),
            fitted("installed", GENERAL),
            new SheetColumn("cost", 14, MONEY),
            new SheetColumn("at stations", 44, TEXT));
    PagedSheetWriter sheet = new PagedSheetWriter(book, "Equipment", columns);
    for (PeriodReport period : plan.periods()) {
      for (EquipmentUse use : period.equipment()) {
        String stations =
            use.places().stream()
                .filter(place -> place.units() > 0)
                .map(
                    place ->
                        place.station()
                            + (place.units() == 1 ? "" : " (" + place.units() + " units)"))
                .collect(Collectors.joining(", "));
        sheet.row(
            List.of(
                period.number(),
                name(problem, period),
                use.kind(),
                use.units(),
                use.owned(),
                use.bought(),
                use.installed(),
                use.cost(),
                stations));
      }
    }
    sheet.finish();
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
    Assignments.forEachRow(result, IdCells::inWorkbook, (period, row) -> sheet.row(row));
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
    if (!problem.equipment().isEmpty()) {
      columns.add(new SheetColumn("equipment", 36, TEXT));
    }
    PagedSheetWriter sheet = new PagedSheetWriter(book, "Loads", columns);
    for (PeriodReport period : plan.periods()) {
      Map<Integer, Map<String, Integer>> equipment = PlanFacts.equipmentByStation(period);
      for (StationLoad station : period.stations()) {
        List<@Nullable Object> row = loadRow(problem, period, station, severalWorkers);
        row.add(
            String.join(
                ", ", PlanFacts.worded(equipment.getOrDefault(station.number(), Map.of()))));
        sheet.row(row);
      }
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
            new SheetColumn("action", 20, TEXT),
            TASK,
            TASK_NAME,
            new SheetColumn("from station", 15, GENERAL),
            new SheetColumn("to station", 14, GENERAL),
            new SheetColumn("move cost", 14, MONEY),
            PERIOD_NAME,
            WORKERS,
            new SheetColumn("equipment", 16, TEXT),
            fitted("units", GENERAL),
            new SheetColumn("instruction", 50, TEXT));
    // A step for equipment or a pattern needs its words; the columns before them keep their place.
    boolean worded = !problem.equipment().isEmpty() || !problem.shifts().isEmpty();
    int shown = columns.size() - (worded ? 0 : PlanFacts.showsWorkers(problem, plan) ? 3 : 4);
    PagedSheetWriter sheet = new PagedSheetWriter(book, "Changeovers", columns.subList(0, shown));
    for (PeriodReport period : plan.periods()) {
      for (ChangeoverStep step : ChangeoverStep.into(problem, period)) {
        Optional<Task> task =
            Optional.of(step.subject()).filter(id -> step.action().isOfTask()).map(tasks::get);
        boolean equipment = step.action().isOfEquipment();
        List<@Nullable Object> row =
            Arrays.asList(
                period.number(),
                step.action(),
                task.map(Task::id).orElse(null),
                task.map(Task::name).orElse(null),
                step.from() == 0 ? null : step.from(),
                step.to() == 0 ? null : step.to(),
                step.cost().orElse(null),
                name(problem, period),
                equipment || step.count() == 0 ? null : step.count(),
                equipment ? step.subject() : null,
                equipment ? step.count() : null,
                step.instruction(problem, period));
        sheet.row(row.subList(0, shown));
      }
    }
    sheet.finish();
  }

  private static void changes(ChangeTables tables, Workbook book) throws IOException {
    List<SheetColumn> columns =
        List.of(
            PERIOD,
            PERIOD_NAME,
            new SheetColumn("change", 24, TEXT),
            TASK,
            new SheetColumn("agreed", 16, GENERAL),
            new SheetColumn("now", 16, GENERAL));
    PagedSheetWriter sheet = new PagedSheetWriter(book, "What changed", columns);
    for (ChangeTables.Entry entry : tables.entries()) {
      sheet.row(
          Arrays.asList(
              entry.period().orElse(null),
              entry.periodName(),
              entry.what(),
              entry.task(),
              entry.before().orElse(null),
              entry.now().orElse(null)));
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
