package dev.reline.internal.formats.report;

import dev.reline.internal.formats.plan.SamplePlans;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.Pace;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A plan that meets a peak in July with stock, overtime, a third station and some demand lost. The
 * press goes with its task from station 2 to 3, and a second tester is bought.
 */
public final class PeakLine {
  public static final Problem PROBLEM =
      Problem.builder()
          .name("fan")
          .shifts(
              List.of(
                  Shift.of("Day", 1, 1),
                  Shift.of("Overtime", 1.2, 1.3).withStartCost(BigDecimal.valueOf(50))))
          .stock(
              Stock.ofLot(10)
                  .withMax(Series.of(20))
                  .withHolding(BigDecimal.ONE)
                  .withShortage(BigDecimal.valueOf(40)))
          .equipment(
              new TreeMap<>(
                  Map.of("press", Equipment.of(900, 70, 0), "tester", Equipment.of(400, 30, 5))))
          .costs(Costs.NONE.withWage(Series.of(100)))
          .periods(List.of(period("Jun", 80), period("Jul", 240), period("Aug", 100)))
          .tasks(List.of(task("A", 1, "tester"), task("B", 1, "tester"), task("C", 2, "press")))
          .build();

  public static final Plan.Layout USUAL =
      SamplePlans.layout("A B", "C").withPace(pace("Day", 0, 0));
  public static final Plan PLAN =
      new Plan(
          List.of(
              USUAL.withPace(pace("Day", 20, 0)),
              SamplePlans.layout("A", "B", "C").withPace(pace("Overtime", 0, 10)),
              USUAL));

  private PeakLine() {}

  public static Result result() {
    return SamplePlans.checked(PROBLEM, PLAN);
  }

  public static Pace pace(String shift, int stock, int shortage) {
    return new Pace(Optional.of(shift), BigDecimal.valueOf(stock), BigDecimal.valueOf(shortage));
  }

  private static Period period(String name, int demand) {
    return Period.of(CycleTime.ofDemand(BigDecimal.valueOf(1000), BigDecimal.valueOf(demand)))
        .withName(name);
  }

  private static Task task(String id, int station, String kind) {
    return Task.of(id, 5).withStation(station).withMoveCost(2).withNeeds(List.of(kind));
  }
}
