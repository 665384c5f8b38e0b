package dev.reline.internal.formats.plan;

import dev.reline.internal.formats.io.CsvTable;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Move;
import dev.reline.result.PeriodReport;
import dev.reline.result.Result;
import dev.reline.result.StationLoad;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan as one row for each task and period: the CSV file, and the workbook's sheet to edit. */
final class Assignments {
  static final String SHEET = "Assignments";
  static final List<String> HEADER =
      List.of(
          "period",
          "station",
          "task",
          "task name",
          "time",
          "moved from",
          "move cost",
          "period name");

  private Assignments() {}

  /** Gives each row to the consumer. An open station with no work has one row with no task. */
  static void forEachRow(
      Result result, UnaryOperator<String> idCell, Consumer<List<@Nullable Object>> consumer) {
    Map<String, Task> tasks = tasksById(result.problem());
    for (PeriodReport period : result.evaluation().map(Evaluation::periods).orElse(List.of())) {
      int number = period.number();
      String name = result.problem().periods().get(number - 1).name();
      Map<String, Move> moves =
          period.moves().stream().collect(Collectors.toMap(Move::task, move -> move));
      for (StationLoad station : period.stations()) {
        if (station.tasks().isEmpty()) {
          consumer.accept(
              Arrays.asList(number, station.number(), null, null, null, null, null, name));
        }
        for (String id : station.tasks()) {
          Task task = tasks.get(id);
          Move move = moves.get(id);
          consumer.accept(
              Arrays.asList(
                  number,
                  station.number(),
                  idCell.apply(id),
                  task == null ? null : task.name(),
                  task == null ? null : task.time().at(number),
                  move == null ? null : move.from(),
                  move == null ? null : move.cost(),
                  name));
        }
      }
    }
  }

  static byte[] toCsv(Result result) {
    CsvTable table = new CsvTable(HEADER);
    forEachRow(result, IdCells::inCsv, table::row);
    return table.toBytes();
  }

  static Map<String, Task> tasksById(Problem problem) {
    return problem.tasks().stream().collect(Collectors.toMap(Task::id, task -> task));
  }
}
