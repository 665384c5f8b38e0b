package dev.reline.internal.formats.report;

import dev.reline.internal.formats.plan.SamplePlans;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A plan with two models, a limit, and a second worker who comes in May and leaves in June. */
public final class MixedLine {
  /** Planning by the period costs 2,000.50 more than the plan's 23,530. */
  public static final ReportContext CONTEXT =
      new ReportContext(
          "s", "EUR", Optional.of(new MyopicCost(new BigDecimal("25530.5"), 5, true)));

  private static final Problem PROBLEM =
      Problem.builder()
          .name("pump")
          .models(List.of("Base", "Lux"))
          .limits(Map.of("strain", Series.of(6, 9)))
          .load(LoadWindow.of(0.8, 0.2, 0.5).withMaxModel(new BigDecimal("1.2")))
          .stations(Stations.DEFAULT.withMaxWorkers(Series.of(2)))
          .costs(Costs.NONE.withWage(Series.of(3300)).withParallel(Series.of(300)))
          .periods(List.of(period("Apr", 50, 3), period("May", 30, 1), period("Jun", 50, 3)))
          .tasks(
              List.of(
                  task("A", "Seat housing", 20, 24, 3, 1),
                  task("B", "Fit seal", 0, 12, 2, 1).withAfter("A"),
                  task("C", "Press rotor", 30, 40, 4, 2)
                      .withAfter("B")
                      .withAttributes(Map.of("machine", "press")),
                  task("D", "Test", 8, 8, 1, 2).withAfter("C").withMoveCost(10)))
          .build();

  private MixedLine() {}

  public static Result valid() {
    return withMay(new Plan.Station(2, List.of("D", "C", "B"), 2), "A");
  }

  /** Station 2 has a third worker, and more strain than it may. */
  public static Result broken() {
    return withMay(new Plan.Station(2, List.of("A", "B", "C", "D"), 3));
  }

  private static Result withMay(Plan.Station second, String... first) {
    Plan.Layout usual = SamplePlans.layout("A B", "C D");
    Plan.Layout may = new Plan.Layout(List.of(new Plan.Station(1, List.of(first)), second));
    return SamplePlans.checked(PROBLEM, new Plan(List.of(usual, may, usual)));
  }

  private static Period period(String name, int cycle, int base) {
    return Period.of(cycle)
        .withName(name)
        .withMix(Map.of("Base", BigDecimal.valueOf(base), "Lux", BigDecimal.ONE));
  }

  private static Task task(String id, String name, int base, int lux, int strain, int station) {
    return Task.of(id, 0)
        .withName(name)
        .withModelTimes(Map.of("Base", Series.of(base), "Lux", Series.of(lux)))
        .withUses(Map.of("strain", BigDecimal.valueOf(strain)))
        .withStation(station)
        .withMoveCost(30);
  }
}
