package dev.reline.internal.formats.workbook;

import dev.reline.internal.formats.table.values.QualifiedTitle;
import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
              "Models",
              "For a mixed line, add a column for each model to Tasks, with its times, and to Periods, with its demand. Head both with its name."),
          List.of(
              "Times by model",
              "0 or empty: the model does not need the task. Fill in Time only where it is the same for all models."),
          List.of(
              "Workers",
              "Raise Max workers in Line to let the plan put several workers at a station, also for a task longer than the cycle."),
          List.of(
              "Limits",
              "What a station's tasks may add up to, such as strain or floor space. Add a column of that name to Tasks."),
          List.of(
              "Other columns",
              "Further text columns of Tasks, such as Tool, are kept for reports and for your own rules."),
          List.of(
              "Costs and Line",
              "Each row explains itself. With all costs empty, the number of stations is minimised."),
          List.of(
              "Rules",
              "Write together for tasks that share a station, or apart for tasks of which no two do, and list their IDs: T08; T09."));

  private final Problem problem;
  private final Workbook book;
  private final String file;

  /** What follows the title of a time, and of a cost: the likes of " (s)", or nothing. */
  private final String inUnit;

  private final String inCurrency;
  private final DecisionSheets decisions;

  private ProblemWorkbook(
      Problem problem,
      Optional<String> unit,
      Optional<String> currency,
      Workbook book,
      String file) {
    inUnit = unit.map(symbol -> " (" + symbol + ")").orElse("");
    inCurrency = currency.map(symbol -> " (" + symbol + ")").orElse("");
    this.problem = problem;
    this.book = book;
    decisions = new DecisionSheets(problem, inCurrency);
    this.file = file;
  }

  /** Returns the workbook; {@code file} names it in the refusal of what no cell can hold. */
  public static byte[] toBytes(
      Problem problem, Optional<String> unit, Optional<String> currency, String file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "Reline", "1.0")) {
      ProblemWorkbook writer = new ProblemWorkbook(problem, unit, currency, book, file);
      writer.tasks();
      writer.periods();
      writer.costs();
      writer.line();
      writer.decisions.shifts(writer.sheet("Shifts"));
      writer.decisions.equipment(writer.sheet("Equipment"));
      writer.limits();
      writer.rules();
      writer.guide();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void tasks() {
    SheetWriter sheet =
        sheet("Tasks").column("ID", 10).column("Name", 34).column("Time" + inUnit, 10);
    problem.models().forEach(model -> sheet.column(QualifiedTitle.TIME.of(model), 14));
    sheet
        .column("Predecessors", 20)
        .column("Station today", 15)
        .column("Move cost" + inCurrency, 15)
        .column("Allowed stations", 18)
        .column("Needs equipment", 20)
        .column("Agreed stations", 18);
    problem.limits().keySet().forEach(limit -> sheet.column(QualifiedTitle.USES.of(limit), 16));
    List<String> attributes =
        problem.tasks().stream()
            .flatMap(task -> task.attributes().keySet().stream())
            .distinct()
            .toList();
    attributes.forEach(name -> sheet.column(QualifiedTitle.ATTRIBUTE.of(name), 20));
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
          .series(Optional.of(task.time()).filter(time -> task.modelTimes().isEmpty()));
      problem
          .models()
          .forEach(model -> sheet.series(Optional.ofNullable(task.modelTimes().get(model))));
      sheet.text(lists.get(i).get(0)).whole(task.station());
      (task.moveCost().isZero() ? sheet.text("") : sheet.series(task.moveCost()))
          .text(numbers(task.allowedStations()))
          .text(DecisionSheets.names(task.needs()))
          .text(DecisionSheets.agreed(task));
      problem
          .limits()
          .keySet()
          .forEach(limit -> sheet.number(Optional.ofNullable(task.uses().get(limit))));
      attributes.forEach(
          name ->
              sheet.text(
                  Optional.ofNullable(task.attributes().get(name)).map(Quoting::entry).orElse("")));
      lists.get(i).stream().skip(1).forEach(sheet::text);
    }
    // Kept as text, a list such as 2-3 does not turn into a date.
    sheet.textColumns(
        0, 3 + problem.models().size(), 6 + problem.models().size(), 8 + problem.models().size());
  }

  private void periods() {
    List<String> models = problem.models();
    List<String> counted =
        problem.periods().stream().anyMatch(ProblemWorkbook::countsUnits) ? models : List.of();
    List<String> weighted =
        problem.periods().stream().allMatch(ProblemWorkbook::countsUnits) ? List.of() : models;
    SheetWriter sheet = sheet("Periods").column("Period", 14).column("Demand", 12);
    counted.forEach(model -> sheet.column(QualifiedTitle.DEMAND.of(model), 16));
    sheet
        .column("Available time" + inUnit, 19)
        .column("Cycle time" + inUnit, 16)
        .column("Max moves", 13)
        .column("Shift patterns", 24);
    weighted.forEach(model -> sheet.column(QualifiedTitle.MIX.of(model), 14));
    for (Period period : problem.periods()) {
      CycleTime cycle = period.cycleTime();
      boolean units = countsUnits(period);
      sheet
          .row()
          .text(Quoting.id(period.name()))
          .number(cycle.demand().filter(demand -> !units || models.isEmpty()));
      counted.forEach(
          model ->
              sheet.number(Optional.ofNullable(period.mix().get(model)).filter(weight -> units)));
      sheet
          .number(cycle.demand().map(demand -> cycle.time()))
          .number(Optional.of(cycle.time()).filter(time -> cycle.demand().isEmpty()))
          .whole(period.maxMoves())
          .text(DecisionSheets.names(period.shifts()));
      weighted.forEach(
          model ->
              sheet.number(Optional.ofNullable(period.mix().get(model)).filter(weight -> !units)));
    }
  }

  /** Tells whether a period's mix is its demand, model by model. */
  private static boolean countsUnits(Period period) {
    return period
        .cycleTime()
        .demand()
        .filter(
            demand ->
                demand.compareTo(
                        period.mix().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add))
                    == 0)
        .isPresent();
  }

  private void workersAndModels(SheetWriter sheet) {
    Stations stations = problem.stations();
    sheet
        .row()
        .text("Max workers")
        .series(stations.maxWorkers())
        .text(
            "The most workers at a station, each doing all its tasks on every 2nd, 3rd, ... unit. By station: 1; 2; 1.");
    sheet
        .row()
        .text("Workers today")
        .series(stations.workers())
        .text("The workers at each open station today: 1; 2; 1.");
    sheet
        .row()
        .text("Max model load")
        .share(problem.load().maxModel())
        .text(
            "The greatest load that any one model may bring; it may exceed 100%. Empty: only the mix counts.");
  }

  private void costs() {
    Costs costs = problem.costs();
    SheetWriter sheet = settings("Costs");
    sheet
        .row()
        .text("Wage" + inCurrency)
        .series(costs.wage())
        .text("Paid for each open station in each period. A list gives it by station.");
    sheet
        .row()
        .text("Opening cost" + inCurrency)
        .series(costs.opening())
        .text(
            "Paid for opening a station. A list gives the 1st, 2nd, ... opened in one change: 2400; 2000.");
    sheet
        .row()
        .text("Closing refund" + inCurrency)
        .series(costs.closingRefund())
        .text(
            "Received for closing a station. A list gives the 1st, 2nd, ... closed in one change.");
    sheet
        .row()
        .text("Purchase cost" + inCurrency)
        .series(costs.purchase())
        .text(
            "Paid for a station beyond those owned. A list gives the 1st, 2nd, ... bought in one change.");
    sheet
        .row()
        .text("Recoverable cost" + inCurrency)
        .series(costs.recoverable())
        .text(
            "Paid on opening a station and returned in full on closing it. A list gives it by station.");
    sheet
        .row()
        .text("Extra worker cost" + inCurrency)
        .series(costs.parallel())
        .text(
            "Paid each period, besides the wage, for each worker beyond a station's first. A list gives it by station.");
    decisions.costs(sheet);
  }

  private void line() {
    Stations stations = problem.stations();
    SheetWriter sheet = settings("Line");
    sheet
        .row()
        .text("Line name")
        .text(Quoting.name(problem.name()))
        .text("Shown in plans and reports.");
    LoadWindow load = problem.load();
    sheet
        .row()
        .text("Least load")
        .share(Optional.of(load.low()))
        .text(
            "The least work at an open station, as a share of the cycle time. Raise it for an even line.");
    sheet
        .row()
        .text("Greatest load")
        .share(Optional.of(load.high()))
        .text("The most work at a station, as a share of the cycle time: 100% at most.");
    sheet
        .row()
        .text("Load target")
        .share(Optional.of(load.target()))
        .text("The load aimed at, between those two. Reports draw it.");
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
    workersAndModels(sheet);
    decisions.line(sheet);
    sheet
        .row()
        .text("Reline workbook format")
        .whole(OptionalInt.of(problem.format()))
        .text("Leave this row as it is.");
  }

  private void limits() {
    SheetWriter sheet =
        sheet("Limits").column("Limit", 24).column("Most per station", 18).column("Note", 90);
    problem.limits().forEach((name, limit) -> sheet.row().text(Quoting.name(name)).series(limit));
    sheet
        .row()
        .text("")
        .text("")
        .text(
            "Name a limit, such as strain, and add a column of that name to Tasks. A list gives it by station.");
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
    Stream.concat(GUIDE.stream(), DecisionSheets.GUIDE.stream())
        .forEach(entry -> sheet.row().text(entry.get(0)).text(entry.get(1)));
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
