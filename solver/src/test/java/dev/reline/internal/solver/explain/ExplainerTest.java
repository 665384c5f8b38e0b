package dev.reline.internal.solver.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.exact.LineProver;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.Equipment;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Shift;
import dev.reline.model.Stations;
import dev.reline.model.Stock;
import dev.reline.model.Task;
import dev.reline.result.Remedy;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainerTest {
  private static final Refutation BLIND = Refutation.overall("");

  @Test
  void namesThePeriodAndTheLeastWidening() {
    // In period 2 a station takes 9 to 10, and the chain can only be cut into 6 and 10, or finer.
    Problem problem =
        chain(6, 5, 5).withPeriods(periods(16, 10)).withLoad(LoadWindow.of(0.95, 0.05, 0.05));
    assertThat(explain(problem, BLIND))
        .startsWith("period 2: ")
        .contains("hold at most 10, given that an open station must be loaded to at least 90 %")
        .endsWith("Least load from 90 % to 60 % (Max slack 0.35), the least that works");
  }

  @Test
  void countsTheStationsNeeded() {
    Problem problem = chain(6, 6, 6, 6).withStations(Stations.DEFAULT.withMax(2));
    assertThat(explain(problem, Refutation.inPeriod(0, "too few")))
        .startsWith("period 1: too few\n")
        .contains("allow 4 stations instead of 2");
  }

  @Test
  void slowsThePeriodThatATaskDoesNotFit() {
    assertThat(explain(chain(4, 12).withPeriods(periods(15, 10)), BLIND))
        .startsWith("period 2: ")
        .endsWith("raise the cycle time of period 2 to 12");
  }

  @Test
  void blamesOnlyTheRulesThatConflict() {
    Problem problem =
        chain(1, 1, 1, 1, 1)
            .withTogether(List.of(List.of("A", "C"), List.of("D", "E")))
            .withApart(List.of(List.of("A", "B"), List.of("C", "D")));
    assertThat(explain(problem, BLIND))
        .contains("given that A and C must share a station and A and B must keep apart\n")
        .contains("drop the rule that A and C must share", "drop the rule that A and B must keep")
        .doesNotContain("D and E", "C and D");
  }

  @Test
  void findsTheMoveLimitNeeded() {
    Problem line = chain(5, 5, 5, 5);
    Problem problem =
        line.withTasks(line.tasks().stream().map(task -> task.withStation(1)).toList())
            .withPeriods(
                List.of(
                    Period.of(20).withMaxMoves(0), Period.of(10).withMaxMoves(1), Period.of(10)));
    assertThat(explain(problem, BLIND))
        .startsWith("period 2: ")
        .contains(
            "at most 1 task may move going into period 2",
            "raise Max moves of period 2 from 1 to 2, the least");
  }

  @Test
  void combinesChangesWhereNoneIsEnough() {
    Problem problem = chain(12, 12, 12).withStations(Stations.DEFAULT.withMax(2));
    assertThat(explain(problem, BLIND))
        .contains("of period 1 to 12; and allow 3 stations instead of 2");
  }

  @Test
  void offersACombinationBesideTheOnlySingleChange() {
    Problem problem = chain(12, 3).withStations(Stations.DEFAULT.withMax(1));
    assertThat(explanation(problem, BLIND).remedies())
        .extracting(Remedy::advice)
        .containsExactly(
            "allow 2 workers at station 1 (Max workers)",
            "raise the cycle time of period 1 to 12; and allow 2 stations instead of 1 (Max stations)");
  }

  @Test
  void claimsNoChangeThatWasNotVerified() {
    Budget budget = Budget.ofWork(1);
    budget.cancel();
    assertThat(
            Explainer.explain(
                    new CompiledProblem(chain(12)),
                    Refutation.inPeriod(0, "too long"),
                    budget,
                    ExplainerTest::solve)
                .toString())
        .startsWith("period 1: too long\nNo change");
  }

  @Test
  void everyInfeasibleProblemGetsAPeriodAndAChange() {
    Pattern slack = Pattern.compile("- lower Least load .* \\(Max slack (\\S+)\\), the least");
    int widened = 0;
    for (int seed = 0; seed < 100; seed++) {
      Problem problem = RandomProblems.tiny(seed);
      if (problem.tasks().size() <= 4 && Enumerator.optimum(problem).isEmpty()) {
        String text = explain(problem, BLIND);
        assertThat(text).as(problem.name()).startsWith("period ").contains("verified by solving");
        Matcher advice = slack.matcher(text);
        if (advice.find()) {
          widened++;
          BigDecimal value = new BigDecimal(advice.group(1));
          assertThat(Enumerator.optimum(withSlack(problem, value))).isPresent();
          assertThat(
                  Enumerator.optimum(withSlack(problem, value.subtract(new BigDecimal("0.001")))))
              .isEmpty();
        }
      }
    }
    assertThat(widened).isPositive();
  }

  @Test
  void allowsASecondWorkerAtTheOneStationThatNeedsIt() {
    Problem problem = chain(9, 9, 9, 18, 9).withCosts(Costs.NONE.withWage(Series.of(7)));
    Remedy remedy = explanation(problem, BLIND).remedies().get(0);
    assertThat(remedy.advice()).isEqualTo("allow 2 workers at station 4 (Max workers)");
    assertThat(remedy.changed())
        .isEqualTo(
            problem.withStations(problem.stations().withMaxWorkers(Series.of(1, 1, 1, 2, 1))));
  }

  @Test
  void allowsWorkersEverywhereIfOneStationIsNotEnough() {
    assertThat(explain(chain(18, 18), BLIND)).contains("allow 2 workers at every station");
  }

  @Test
  void namesALimitAndTheLeastThatItMustBe() {
    Problem line = chain(2, 2, 2).withStations(Stations.DEFAULT.withMax(2));
    Problem problem =
        line.toBuilder()
            .limits(Map.of("strain", Series.of(4)))
            .tasks(
                line.tasks().stream()
                    .map(task -> task.withUses(Map.of("strain", new BigDecimal("2.5"))))
                    .toList())
            .build();
    assertThat(explain(problem, BLIND))
        .contains("given that the highest station is 2 and the limit on strain is 4\n")
        .contains("raise the limit on strain from 4 to 5, the least that works");
  }

  @Test
  void namesTheLimitOnOneModelAndThePeriodThatBuildsIt() {
    Task task = Task.of("A", 0).withModelTimes(Map.of("Base", Series.of(5), "Lux", Series.of(13)));
    Problem problem =
        Problem.builder()
            .models(List.of("Base", "Lux"))
            .tasks(List.of(task))
            .periods(
                List.of(
                    Period.of(10).withName("May").withMix(Map.of("Base", BigDecimal.ONE)),
                    Period.of(10)
                        .withName("June")
                        .withMix(Map.of("Base", BigDecimal.TEN, "Lux", BigDecimal.ONE))))
            .load(LoadWindow.DEFAULT.withMaxModel(new BigDecimal("1.2")))
            .build();
    assertThat(explain(problem, BLIND))
        .startsWith("period 2 (June): ")
        .contains(
            "no model may load a station above 120 %",
            "raise Max model load from 120 % to 130 %, the least");
  }

  @ParameterizedTest
  @CsvSource({"1, 60, multiply", "0.0167, 3600, multiply", "3600, 60, divide"})
  void suggestsAUnitSlipFirst(double cycle, String ratio, String change) {
    Problem problem =
        chain(30, 25, 40).withPeriods(periods(cycle)).withLoad(LoadWindow.of(1, 0, 0.5));
    Explanation explanation = explanation(problem, BLIND);
    assertThat(explanation.cause())
        .startsWith("check the units: ")
        .contains("a factor of " + ratio + ".");
    assertThat(explanation.remedies())
        .singleElement()
        .satisfies(remedy -> assertThat(remedy.advice()).startsWith(change));
  }

  @Test
  void correctsTheUnitOfOnePeriodOnly() {
    Problem problem = chain(30, 25, 40).withPeriods(periods(55, 1, 65));
    assertThat(explanation(problem, BLIND).remedies())
        .containsExactly(
            new Remedy(
                List.of(Remedy.Kind.UNITS),
                "multiply the cycle time or the available time of period 2 by 60",
                problem.withPeriods(periods(55, 60, 65))));
  }

  @Test
  void everyRemedyOfARealLineHasAPlan() {
    int infeasible = 0;
    for (int seed = 0; seed < 80; seed++) {
      Problem problem = RandomProblems.real(seed);
      if (problem.tasks().size() <= 4 && Enumerator.optimum(problem).isEmpty()) {
        infeasible++;
        List<Remedy> remedies = explanation(problem, BLIND).remedies();
        assertThat(remedies).as(problem.name()).isNotEmpty();
        for (Remedy remedy : remedies) {
          assertThat(remedy.changed().costs()).isEqualTo(problem.costs());
          assertThat(solve(remedy.changed(), Budget.ofWork(1_000_000_000)).plan())
              .as(remedy.advice())
              .isPresent();
        }
      }
    }
    assertThat(infeasible).isGreaterThan(5);
  }

  @Test
  void everyRemedyUnderPacesAndSetUpsHasAPlan() {
    Set<Remedy.Kind> offered = EnumSet.noneOf(Remedy.Kind.class);
    for (int seed = 0; seed < Integer.getInteger("reline.problems", 50); seed++) {
      Problem problem = RandomProblems.whole(seed);
      if (problem.tasks().size() <= 4 && Enumerator.optimum(problem).isEmpty()) {
        Explanation explanation = explanation(problem, BLIND);
        assertThat(explanation.period()).as(problem.name()).isPresent();
        assertThat(explanation.remedies()).as(problem.name()).isNotEmpty();
        for (Remedy remedy : explanation.remedies()) {
          offered.addAll(remedy.kinds());
          assertThat(solve(remedy.changed(), Budget.ofWork(1_000_000_000)).plan())
              .as(remedy.advice())
              .isPresent();
        }
      }
    }
    assertThat(offered).hasSizeGreaterThan(2);
  }

  @Test
  void allowsOvertimeOnlyInTheMonthsThatNeedIt() {
    Problem problem =
        months(1000, 1100, 1100, 900).toBuilder()
            .shifts(List.of(Shift.of("Day", 1, 1), Shift.of("Overtime", 1.15, 1.2)))
            .build();
    problem =
        problem.withPeriods(
            problem.periods().stream().map(month -> month.withShifts(List.of("Day"))).toList());
    Explanation explanation = explanation(problem, BLIND);
    assertThat(explanation.period()).hasValue(2);
    Remedy remedy = explanation.remedies().get(0);
    assertThat(remedy.kinds()).containsExactly(Remedy.Kind.SHIFTS);
    assertThat(remedy.advice())
        .isEqualTo("allow Overtime in period 2; and allow Overtime in period 3");
    assertThat(remedy.changed().periods())
        .extracting(month -> month.shifts().size())
        .containsExactly(1, 2, 2, 1);
  }

  /** The line builds 1,000 a month, so the third month's 1,400 need 400 from stock. */
  @Test
  void holdsTheLeastStockThatCoversAPeak() {
    Problem problem =
        months(700, 800, 1400).toBuilder().stock(Stock.ofLot(100).withMax(Series.of(200))).build();
    assertThat(explain(problem, BLIND))
        .startsWith("period 3: ")
        .contains(
            "at most 200 units may be in stock",
            "hold up to 400 units in stock (Max stock), the least that works");
  }

  @Test
  void asksForAThirdTester() {
    Problem line = chain(8, 8, 8);
    Problem problem =
        line.toBuilder()
            .equipment(Map.of("tester", Equipment.of(900, 50, 5).withMax(2)))
            .tasks(line.tasks().stream().map(task -> task.withNeeds(List.of("tester"))).toList())
            .build();
    Remedy remedy = explanation(problem, BLIND).remedies().get(0);
    assertThat(remedy.advice()).isEqualTo("allow a third tester, the least that works");
    assertThat(remedy.changed().equipment())
        .containsEntry("tester", Equipment.of(900, 50, 5).withMax(3));
  }

  @Test
  void aSlowerPeriodKeepsItsDemandByModelOrItsAvailableTime() {
    BigDecimal time = BigDecimal.valueOf(10_000);
    Problem problem =
        chain(10).toBuilder()
            .models(List.of("Base", "Lux"))
            .periods(List.of(Period.ofDemand(time, units(1000, 250))))
            .build();
    assertThat(explanation(problem, BLIND).remedies())
        .filteredOn(remedy -> remedy.kinds().contains(Remedy.Kind.FORECAST))
        .extracting(Remedy::advice, remedy -> remedy.changed().periods().get(0))
        .containsExactly(
            tuple(
                "raise the available time of period 1 from 10000 to 12500",
                Period.ofDemand(BigDecimal.valueOf(12_500), units(1000, 250))),
            tuple(
                "lower the demand of period 1 from 1250 to 1000",
                Period.ofDemand(time, units(800, 200))));
  }

  private static Map<String, BigDecimal> units(int base, int lux) {
    return Map.of("Base", BigDecimal.valueOf(base), "Lux", BigDecimal.valueOf(lux));
  }

  private static Problem months(int... demands) {
    return chain(10)
        .withPeriods(
            Arrays.stream(demands)
                .mapToObj(
                    units ->
                        Period.of(
                            CycleTime.ofDemand(
                                BigDecimal.valueOf(10_000), BigDecimal.valueOf(units))))
                .toList());
  }

  private static Problem withSlack(Problem problem, BigDecimal slack) {
    return problem.withLoad(
        new LoadWindow(problem.load().target(), problem.load().maxExcess(), slack));
  }

  private static String explain(Problem problem, Refutation refutation) {
    return explanation(problem, refutation).toString();
  }

  private static Explanation explanation(Problem problem, Refutation refutation) {
    return Explainer.explain(
        new CompiledProblem(problem),
        refutation,
        Budget.ofWork(1_000_000_000),
        ExplainerTest::solve);
  }

  private static Result solve(Problem problem, Budget budget) {
    Search search = Search.of(problem, budget, 1);
    new LineProver().solve(search);
    return search.incumbent().result("trial", 1, false);
  }

  private static List<Period> periods(double... cycleTimes) {
    return Arrays.stream(cycleTimes).mapToObj(Period::of).toList();
  }

  private static Problem chain(double... times) {
    List<Task> tasks = new ArrayList<>();
    for (double time : times) {
      Task task = Task.of(Character.toString('A' + tasks.size()), time);
      tasks.add(tasks.isEmpty() ? task : task.withAfter(tasks.get(tasks.size() - 1).id()));
    }
    return Problem.of("chain", tasks, periods(10));
  }
}
