package dev.reline.internal.formats.plan;

import dev.reline.internal.common.check.Checker;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.Result;
import dev.reline.result.Run;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Plans for the tests of writers and readers. */
public final class SamplePlans {
  /** Ids that a page, a spreadsheet or a careless reader would not leave alone. */
  public static final List<String> AWKWARD_IDS =
      List.of(
          "=1+1",
          "'=A1",
          "+1",
          "-",
          "@SUM(A1)",
          "010",
          "10",
          "'010",
          "1.10",
          "1-2",
          "1E3",
          "</script><img src=x onerror=console.error(1)>",
          "<!--<script>",
          "a,b",
          "a;=2",
          "say \"hi\"",
          "\"A\"",
          "A",
          " A",
          "A ",
          "\" A\"",
          "two\nlines",
          "bell\u0007",
          "_x0041_",
          "Montage \u00e9\u7d44\ud83d\udd27",
          "{a|b}",
          "&amp;",
          "=\"7\"");

  private SamplePlans() {}

  /** Four tasks; February opens two stations, one of them empty, and moves C. It costs 311.55. */
  public static Result lamp() {
    Problem problem =
        Problem.of(
                "lamp",
                List.of(
                    task("A", "Seat base", 12.5, 1),
                    task("B", "Fit arm", 30, 1).withAfter("A"),
                    task("C", "Wire", 18, 2).withAfter("B"),
                    task("D", "Test", 20, 2).withAfter("A")),
                List.of(
                    Period.of(50).withName("Jan"),
                    Period.of(CycleTime.ofDemand(BigDecimal.valueOf(1300), BigDecimal.valueOf(30)))
                        .withName("Feb")))
            .withCosts(Costs.NONE.withOpening(Series.of(100)).withWage(Series.of(17.3)));
    Plan plan = new Plan(List.of(layout("A B", "C D"), layout("A B", "D", "", "C")));
    Run run =
        new Run(
            "auto",
            7,
            Duration.ofMillis(1500),
            Optional.of(Duration.ofMillis(20)),
            Optional.of(Duration.ofMillis(900)),
            Optional.empty(),
            false);
    return new Result(
        problem,
        Status.FEASIBLE,
        Optional.of(new Checker(problem).check(plan)),
        Optional.of(BigDecimal.valueOf(300)),
        Optional.empty(),
        List.of(),
        Optional.of(run));
  }

  /** The lamp with B and C exchanged in February, which breaks their order. */
  public static Result brokenLamp() {
    return checked(
        lamp().problem(), new Plan(List.of(layout("A B", "C D"), layout("A C", "D", "B"))));
  }

  public static Result infeasible() {
    return new Result(
        lamp().problem(),
        Status.INFEASIBLE,
        Optional.empty(),
        Optional.empty(),
        Optional.of("period 2: B <b>takes</b> too long"),
        List.of(),
        Optional.empty());
  }

  /** Every task, period and the problem itself has an awkward name, and every task moves. */
  public static Result awkward() {
    String markup = AWKWARD_IDS.get(11);
    List<Task> tasks = AWKWARD_IDS.stream().map(id -> task(id, id, 1, 2)).toList();
    Problem problem =
        Problem.of(
            markup,
            tasks,
            List.of(Period.of(30).withName("=NOW()"), Period.of(30).withName(markup)));
    Plan.Layout layout = new Plan.Layout(List.of(new Plan.Station(1, AWKWARD_IDS)));
    return checked(problem, new Plan(List.of(layout, layout)));
  }

  /** A line with four or five tasks at a station, as demand changes. */
  public static Result longLine(int size, int periodCount) {
    Random random = new Random(size);
    List<Task> tasks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Task task = task("T" + i, "Step " + i, 10 + random.nextInt(11), i / 4 + 1);
      tasks.add(i == 0 ? task : task.withAfter("T" + Math.max(0, i - 1 - random.nextInt(12))));
    }
    List<Period> periods = new ArrayList<>();
    List<Plan.Layout> layouts = new ArrayList<>();
    for (int period = 0; period < periodCount; period++) {
      int each = 4 + period / 3 % 2;
      periods.add(Period.of(20 * each));
      layouts.add(
          new Plan.Layout(
              IntStream.range(0, (size + each - 1) / each)
                  .mapToObj(
                      k ->
                          new Plan.Station(
                              k + 1,
                              tasks.subList(k * each, Math.min(size, k * each + each)).stream()
                                  .map(Task::id)
                                  .toList()))
                  .toList()));
    }
    return checked(
        Problem.of("long line", tasks, periods).withCosts(lamp().problem().costs()),
        new Plan(layouts));
  }

  public static Result checked(Problem problem, Plan plan) {
    return Result.of(problem, new Checker(problem).check(plan));
  }

  /** Returns stations 1, 2, ..., each given as its ids with spaces between. */
  public static Plan.Layout layout(String... stations) {
    return new Plan.Layout(
        IntStream.range(0, stations.length)
            .mapToObj(
                i ->
                    new Plan.Station(
                        i + 1, stations[i].isEmpty() ? List.of() : List.of(stations[i].split(" "))))
            .toList());
  }

  private static Task task(String id, String name, double time, int station) {
    return Task.of(id, time).withName(name).withStation(station).withMoveCost(7.75);
  }
}
