package dev.reline.internal.formats.workbook;

import dev.reline.internal.formats.table.TableReader;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;

/** The sheets of a problem's workbook, and what they say about themselves. */
public final class ProblemWorkbook {
  private static final List<List<String>> GUIDE =
      List.of(
          List.of(
              "Start",
              "Overwrite the rows with your own line, and run: reline solve line.xlsx --out plan.html"),
          List.of(
              "Tasks",
              "One row for each task. Only ID and Time are needed. Add or delete rows freely."),
          List.of(
              "Time",
              "In any unit, the same as in Periods. If it changes by period, list the times: 30; 28; 25. The last one repeats."),
          List.of("Predecessors", "The IDs of the tasks that must be done first: T01; T04."),
          List.of(
              "Station today",
              "Where the task is done now, counted from 1. A task with no station is placed at no cost."),
          List.of(
              "Move cost",
              "Paid each time that the task changes station. A list gives the cost by the station that it moves to."),
          List.of(
              "Allowed stations",
              "The only stations that may do the task: 1; 2. Leave it empty to allow all."),
          List.of(
              "Periods",
              "One row for each period, in order. Give Demand and Available time, or else Cycle time."),
          List.of(
              "Available time",
              "The working time of the whole period, in the unit of the tasks: 21 days of 7.5 hours are 567000 seconds."),
          List.of(
              "Max moves",
              "The most tasks that may move going into the period. 0 freezes the line; empty is no limit."),
          List.of(
              "Costs and Line",
              "Each row explains itself. With all costs empty, the number of stations is minimised."),
          List.of(
              "Rules",
              "Write together for tasks that share a station, or apart for tasks of which no two do, and list their IDs: T08; T09."));

  private final Problem problem;
  private final Workbook book;
  private final String file;

  private ProblemWorkbook(Problem problem, Workbook book, String file) {
    this.problem = problem;
    this.book = book;
    this.file = file;
  }

  /** Returns the workbook; {@code file} names it in the refusal of what no cell can hold. */
  public static byte[] toBytes(Problem problem, String file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Reline", "1.0")) {
      ProblemWorkbook writer = new ProblemWorkbook(problem, book, file);
      writer.tasks();
      writer.periods();
      writer.costs();
      writer.line();
      writer.rules();
      writer.guide();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void tasks() {
    SheetWriter sheet =
        sheet("Tasks")
            .column("ID", 10)
            .column("Name", 34)
            .column("Time", 10)
            .column("Predecessors", 20)
            .column("Station today", 15)
            .column("Move cost", 12)
            .column("Allowed stations", 18);
    List<List<String>> lists =
        problem.tasks().stream()
            .map(task -> SheetWriter.cells(task.after().stream().map(Quoting::id).toList()))
            .toList();
    int listCells = lists.stream().mapToInt(List::size).max().orElse(1);
    IntStream.rangeClosed(2, listCells)
        .forEach(number -> sheet.column("Predecessors " + number, 20));
    for (int i = 0; i < lists.size(); i++) {
      Task task = problem.tasks().get(i);
      sheet
          .row()
          .text(Quoting.id(task.id()))
          .text(Quoting.name(task.name()))
          .series(task.time())
          .text(lists.get(i).get(0))
          .whole(task.station());
      (task.moveCost().isZero() ? sheet.text("") : sheet.series(task.moveCost()))
          .text(numbers(task.allowedStations()));
      lists.get(i).stream().skip(1).forEach(sheet::text);
    }
    // Kept as text, a list such as 2-3 does not turn into a date.
    sheet.textColumns(0, 3, 6);
  }

  private void periods() {
    SheetWriter sheet =
        sheet("Periods")
            .column("Period", 14)
            .column("Demand", 12)
            .column("Available time", 16)
            .column("Cycle time", 13)
            .column("Max moves", 13);
    for (Period period : problem.periods()) {
      CycleTime cycle = period.cycleTime();
      sheet.row().text(Quoting.id(period.name()));
      cycle
          .demand()
          .ifPresentOrElse(
              demand -> sheet.number(demand).number(cycle.time()).text(""),
              () -> sheet.text("").text("").number(cycle.time()));
      sheet.whole(period.maxMoves());
    }
  }

  private void costs() {
    Costs costs = problem.costs();
    SheetWriter sheet = settings("Costs");
    sheet
        .row()
        .text("Wage")
        .series(costs.wage())
        .text("Paid for each open station in each period. A list gives it by station.");
    sheet
        .row()
        .text("Opening cost")
        .series(costs.opening())
        .text(
            "Paid for opening a station. A list gives the 1st, 2nd, ... opened in one change: 2400; 2000.");
    sheet
        .row()
        .text("Closing refund")
        .series(costs.closingRefund())
        .text(
            "Received for closing a station. A list gives the 1st, 2nd, ... closed in one change.");
    sheet
        .row()
        .text("Purchase cost")
        .series(costs.purchase())
        .text(
            "Paid for a station beyond those owned. A list gives the 1st, 2nd, ... bought in one change.");
    sheet
        .row()
        .text("Recoverable cost")
        .series(costs.recoverable())
        .text(
            "Paid on opening a station and returned in full on closing it. A list gives it by station.");
  }

  private void line() {
    Stations stations = problem.stations();
    SheetWriter sheet = settings("Line");
    sheet
        .row()
        .text("Line name")
        .text(Quoting.name(problem.name()))
        .text("Shown in plans and reports.");
    sheet
        .row()
        .text("Load target")
        .number(problem.load().target())
        .text("The load aimed at, as a share of the cycle time.");
    sheet
        .row()
        .text("Max excess")
        .number(problem.load().maxExcess())
        .text("How far a station may lie above the target. The two add up to 1 at most.");
    sheet
        .row()
        .text("Max slack")
        .number(problem.load().maxSlack())
        .text("How far a station may lie below the target.");
    sheet
        .row()
        .text("Closing")
        .text(stations.closing().name().toLowerCase(Locale.ROOT))
        .text(
            "end: only the last stations close. anywhere: any station may, and the others keep their numbers.");
    sheet
        .row()
        .text("Max stations")
        .whole(stations.max())
        .text("The highest station number. Empty: as many as there are tasks.");
    sheet
        .row()
        .text("Open stations")
        .text(stations.open().map(open -> open.isEmpty() ? "none" : numbers(open)).orElse(""))
        .text("The numbers open today: 1; 2; 4. Empty: as the tasks' stations show.");
    sheet
        .row()
        .text("Standby")
        .whole(OptionalInt.of(stations.standby()))
        .text("Stations owned today but not open.");
    sheet
        .row()
        .text("Reline workbook format")
        .whole(OptionalInt.of(TableReader.FORMAT))
        .text("Leave this row as it is.");
  }

  private void rules() {
    SheetWriter sheet = sheet("Rules").column("Rule", 12).column("Tasks", 30).column("Note", 70);
    problem.together().forEach(group -> sheet.row().text("together").text(ids(group)));
    problem.apart().forEach(group -> sheet.row().text("apart").text(ids(group)));
    sheet
        .row()
        .text("together")
        .text("")
        .text("List tasks that must share a station. A row with no tasks is ignored.");
    sheet.row().text("apart").text("").text("List tasks of which no two may share a station.");
    sheet.textColumns(1);
  }

  private void guide() {
    SheetWriter sheet = sheet("Guide").column("Topic", 18).column("How to fill it in", 110);
    GUIDE.forEach(entry -> sheet.row().text(entry.get(0)).text(entry.get(1)));
  }

  private SheetWriter settings(String name) {
    return sheet(name).column("Setting", 24).column("Value", 16).column("Meaning", 90);
  }

  private SheetWriter sheet(String name) {
    return new SheetWriter(book.newWorksheet(name), file);
  }

  private static String ids(List<String> ids) {
    return ids.stream().map(Quoting::id).collect(Collectors.joining("; "));
  }

  private static String numbers(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining("; "));
  }
}
