package dev.reline.internal.formats.workbook;

import dev.reline.internal.formats.table.values.Quoting;
import dev.reline.model.Problem;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** The sheets and rows of a problem's workbook that hold shift patterns, stock and equipment. */
record DecisionSheets(Problem problem, String inCurrency) {
  static final List<List<String>> GUIDE =
      List.of(
          List.of(
              "Shifts",
              "To let the plan choose overtime or a second shift, list the patterns: Day 1, 1; Overtime 1.15, 1.225. The available time is that of factor 1."),
          List.of(
              "Shift patterns",
              "In Periods: the patterns that the period may work: Day; Overtime. Leave it empty to allow all."),
          List.of(
              "Stock",
              "To let the plan build ahead, fill in Max stock in Line and Holding cost in Costs. Every period then needs a demand."),
          List.of(
              "Equipment",
              "Name in Tasks what each task needs: press; tester. Tasks at one station share it. Give its prices in Equipment."),
          List.of(
              "Agreed stations",
              "The task's station in each period of a plan that is agreed: 2; 2; -; 3. A dash, or the end of the list, agrees nothing."));

  static String names(List<String> names) {
    return names.stream().map(Quoting::listed).collect(Collectors.joining("; "));
  }

  static String agreed(Task task) {
    return task.agreed().stream()
        .map(station -> station.isPresent() ? String.valueOf(station.getAsInt()) : "-")
        .collect(Collectors.joining("; "));
  }

  void costs(SheetWriter sheet) {
    Optional<Stock> stock = problem.stock();
    sheet
        .row()
        .text("Holding cost" + inCurrency)
        .number(stock.map(Stock::holding))
        .text("Paid for each unit in stock at the end of a period.");
    sheet
        .row()
        .text("Shortage cost" + inCurrency)
        .number(stock.flatMap(Stock::shortage))
        .text("Paid for each unit of demand that is lost. Empty: all demand must be met.");
    sheet
        .row()
        .text("Deviation cost" + inCurrency)
        .series(Optional.of(problem.costs().deviation()).filter(cost -> !cost.isZero()))
        .text("Paid for each task that stands elsewhere than agreed. A list gives it by period.");
  }

  void line(SheetWriter sheet) {
    Optional<Stock> stock = problem.stock();
    sheet
        .row()
        .text("Max stock")
        .series(stock.map(Stock::max))
        .text("The most units in stock at the end of a period. A list gives it by period.");
    sheet
        .row()
        .text("Stock today")
        .number(stock.map(Stock::today))
        .text("The units in stock today.");
    sheet
        .row()
        .text("Lot")
        .number(stock.map(rules -> BigDecimal.valueOf(rules.lot())))
        .text(
            "Stock and shortage are planned in whole lots of so many units. Empty: a round figure.");
    sheet
        .row()
        .text("Max kinds")
        .series(problem.stations().maxKinds())
        .text("The most kinds of equipment at a station. A list gives it by station.");
  }

  void shifts(SheetWriter sheet) {
    sheet
        .column("Pattern", 24)
        .column("Time factor", 14)
        .column("Wage factor", 14)
        .column("Cost" + inCurrency, 14)
        .column("Start cost" + inCurrency, 16)
        .column("Today", 10);
    for (Shift shift : problem.shifts()) {
      sheet
          .row()
          .text(Quoting.listed(shift.name()))
          .number(shift.time())
          .number(shift.wage())
          .number(shift.cost())
          .number(shift.startCost())
          .text(shift.today() ? "x" : "");
    }
  }

  void equipment(SheetWriter sheet) {
    sheet
        .column("Equipment", 24)
        .column("Purchase" + inCurrency, 16)
        .column("Installation" + inCurrency, 18)
        .column("Running cost" + inCurrency, 18)
        .column("Spare units", 14)
        .column("Max units", 14);
    problem
        .equipment()
        .forEach(
            (name, kind) ->
                sheet
                    .row()
                    .text(Quoting.listed(name))
                    .number(kind.purchase())
                    .number(kind.install())
                    .number(kind.running())
                    .whole(OptionalInt.of(kind.spare()))
                    .whole(kind.max()));
  }
}
