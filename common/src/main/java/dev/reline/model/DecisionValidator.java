package dev.reline.model;

import dev.reline.internal.common.limits.Limits;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the faults in what format 3 adds: shift patterns, stock, equipment and an agreed plan. */
record DecisionValidator(ProblemValidator faults, List<Task> tasks, List<Period> periods) {
  void checkShifts(List<Shift> shifts) {
    faults.checkLimit("shifts", shifts.size(), Limits.SHIFTS, "shift patterns");
    Set<String> known =
        faults.checkNames("shifts", "shift pattern", shifts.stream().map(Shift::name).toList());
    for (int i = 0; i < shifts.size(); i++) {
      String place = "shifts[" + i + "].";
      Shift shift = shifts.get(i);
      faults.checkPositive(place + "time", shift.time());
      faults.checkFigure(place + "wage", "the factor", shift.wage());
      faults.checkFigure(place + "cost", "the cost", shift.cost());
      faults.checkFigure(place + "startCost", "the cost", shift.startCost());
      if (shift.today() && shifts.subList(0, i).stream().anyMatch(Shift::today)) {
        faults.fault(place + "today", "only one shift pattern can be today's");
      }
    }
    for (int i = 0; i < periods.size(); i++) {
      for (String name : periods.get(i).shifts()) {
        faults.checkKnown("periods[" + i + "].shifts", "shift pattern", name, known);
      }
    }
  }

  void checkStock(Stock stock) {
    faults.checkFigure("stock.today", "the stock", stock.today());
    faults.checkFigure("stock.holding", "the cost", stock.holding());
    stock.shortage().ifPresent(cost -> faults.checkFigure("stock.shortage", "the cost", cost));
    if (stock.lot() < 1) {
      faults.fault(
          "stock.lot", "a lot is a whole number of units from 1, but this is " + stock.lot());
      return;
    }
    if (faults.checkSeries("stock.max", "the most stock", stock.max())) {
      stock.max().values().stream()
          .limit(periods.size())
          .max(BigDecimal::compareTo)
          .ifPresent(most -> checkLots("the most stock", most, stock.lot(), Limits.STOCK_LOTS));
    }
    for (int i = 0; i < periods.size(); i++) {
      if (periods.get(i).cycleTime().demand().isEmpty()) {
        faults.fault(
            "periods[" + i + "].cycleTime",
            "with stock, every period needs a demand and an available time in place of a cycle time");
        return;
      }
    }
    if (stock.shortage().isPresent()) {
      periods.stream()
          .map(period -> period.cycleTime().divisor())
          .filter(Decimals::withinLimits)
          .max(BigDecimal::compareTo)
          .ifPresent(
              most ->
                  checkLots("a demand that may be lost", most, stock.lot(), Limits.DEMAND_LOTS));
    }
  }

  void checkEquipment(Map<String, Equipment> equipment, Optional<Series> maxKinds) {
    faults.checkLimit("equipment", equipment.size(), Limits.EQUIPMENT_KINDS, "kinds of equipment");
    Set<String> known = faults.checkNames("equipment", "machine", equipment.keySet());
    equipment.forEach(
        (name, kind) -> {
          String place = "equipment." + name + ".";
          faults.checkFigure(place + "purchase", "the price", kind.purchase());
          faults.checkFigure(place + "install", "the cost", kind.install());
          faults.checkFigure(place + "running", "the cost", kind.running());
          faults.checkFigure(place + "spare", "the count", BigDecimal.valueOf(kind.spare()));
          faults.checkLimit(place + "spare", kind.spare(), Limits.SPARE_UNITS, "spare units");
          faults.checkFigure(place + "max", "the limit", BigDecimal.valueOf(kind.max().orElse(0)));
        });
    for (int i = 0; i < tasks.size(); i++) {
      for (String name : tasks.get(i).needs()) {
        faults.checkKnown("tasks[" + i + "].needs", "machine", name, known);
      }
    }
    maxKinds
        .filter(most -> faults.checkSeries("stations.maxKinds", "the limit", most))
        .flatMap(most -> most.values().stream().filter(count -> count.scale() > 0).findFirst())
        .ifPresent(
            count ->
                faults.fault(
                    "stations.maxKinds",
                    "kinds are counted in whole numbers, but this is " + count));
  }

  void checkAgreed(Series deviation) {
    faults.checkSeries("costs.deviation", "the cost", deviation);
    for (int i = 0; i < tasks.size(); i++) {
      int task = i;
      tasks
          .get(i)
          .agreed()
          .forEach(
              station ->
                  station.ifPresent(
                      number -> faults.checkStation("tasks[" + task + "].agreed", number)));
    }
  }

  private void checkLots(String what, BigDecimal units, int lot, int limit) {
    BigDecimal lots =
        units.divideToIntegralValue(BigDecimal.valueOf(lot)).setScale(0, RoundingMode.DOWN);
    if (lots.compareTo(BigDecimal.valueOf(limit)) > 0) {
      faults.fault(
          "stock.lot",
          what
              + " of "
              + units.toPlainString()
              + " units makes "
              + lots.toPlainString()
              + " lots of "
              + lot
              + ", over the limit of "
              + limit
              + " lots; use a lot of at least "
              + units.divide(BigDecimal.valueOf(limit), 0, RoundingMode.CEILING).toPlainString());
    }
  }
}
