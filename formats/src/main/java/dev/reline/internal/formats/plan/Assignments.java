package dev.reline.internal.formats.plan;

import dev.reline.internal.formats.io.CsvTable;
import dev.reline.internal.formats.report.PlanFacts;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan as one row for each task and period: the CSV file, and the workbook's sheet to edit. */
final class Assignments {
  static final String SHEET = "Assignments";
  static final String PERIOD_NAME = "period name";
  static final List<String> HEADER =
      List.of(
          "period", "station", "task", "task name", "time", "moved from", "move cost", PERIOD_NAME);
  static final String WORKERS = "workers";

  private Assignments() {}

  /** Tells whether the rows end in a column {@link #WORKERS}, after those of {@link #HEADER}. */
  static boolean hasWorkers(Result result) {
    return PlanJson.format(result) > 1;
  }

  /**
   * Gives each row to the consumer, after its period. An open station with no work has one row with
   * no task.
   */
  static void forEachRow(
      Result result,
      UnaryOperator<String> idCell,
      BiConsumer<Integer, List<@Nullable Object>> consumer) {
    Map<String, Task> tasks = tasksById(result.problem());
    int width = HEADER.size() + (hasWorkers(result) ? 1 : 0);
    for (PeriodReport period : result.evaluation().map(Evaluation::periods).orElse(List.of())) {
      int number = period.number();
      Period stated = result.problem().periods().get(number - 1);
      String name = stated.name();
      Map<String, Move> moves =
          period.moves().stream().collect(Collectors.toMap(Move::task, move -> move));
      for (StationLoad station : period.stations()) {
        if (station.tasks().isEmpty()) {
          consumer.accept(
              number,
              Arrays.<@Nullable Object>asList(
                      number,
                      station.number(),
                      null,
                      null,
                      null,
                      null,
                      null,
                      name,
                      station.workers())
                  .subList(0, width));
        }
        for (String id : station.tasks()) {
          Task task = tasks.get(id);
          Move move = moves.get(id);
          consumer.accept(
              number,
              Arrays.<@Nullable Object>asList(
                      number,
                      station.number(),
                      idCell.apply(id),
                      task == null ? null : task.name(),
                      task == null ? null : meanTime(task, stated.mix(), number),
                      move == null ? null : move.from(),
                      move == null ? null : move.cost(),
                      name,
                      station.workers())
                  .subList(0, width));
        }
      }
    }
  }

  /** Returns the number of rows, without the header. */
  static long rowCount(Result result) {
    return result.evaluation().stream()
        .flatMap(plan -> plan.periods().stream())
        .flatMap(period -> period.stations().stream())
        .mapToLong(station -> Math.max(1, station.tasks().size()))
        .sum();
  }

  static byte[] toCsv(Result result) {
    List<String> header = new ArrayList<>(HEADER);
    if (hasWorkers(result)) {
      header.add(WORKERS);
    }
    Optional<Plan> paced =
        result
            .evaluation()
            .filter(plan -> PlanFacts.showsPace(result.problem(), plan))
            .map(Evaluation::plan);
    paced.ifPresent(plan -> header.addAll(PaceCells.HEADER));
    CsvTable table = new CsvTable(header);
    forEachRow(
        result,
        IdCells::inCsv,
        (period, cells) -> {
          List<@Nullable Object> row = new ArrayList<>(cells);
          paced.ifPresent(
              plan ->
                  row.addAll(PaceCells.of(plan.periods().get(period - 1).pace(), IdCells::inCsv)));
          table.row(row);
        });
    return table.toBytes();
  }

  private static BigDecimal meanTime(Task task, Map<String, BigDecimal> mix, int period) {
    if (task.modelTimes().isEmpty()) {
      return task.time().at(period);
    }
    BigDecimal work = BigDecimal.ZERO;
    BigDecimal units = BigDecimal.ZERO;
    for (Map.Entry<String, BigDecimal> model : mix.entrySet()) {
      work = work.add(model.getValue().multiply(task.timeOf(model.getKey()).at(period)));
      units = units.add(model.getValue());
    }
    return work.divide(units, MathContext.DECIMAL32);
  }

  static Map<String, Task> tasksById(Problem problem) {
    return problem.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
  }
}
