package dev.reline.internal.app.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Refutation;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.testing.Enumerator;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.internal.exact.LineProver;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.result.Result;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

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
        .endsWith("maxSlack 0.35 instead of 0.05, the least that works");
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
            "raise maxMoves of period 2 from 1 to 2, the least");
  }

  @Test
  void combinesChangesWhereNoneIsEnough() {
    Problem problem = chain(12, 12, 12).withStations(Stations.DEFAULT.withMax(2));
    assertThat(explain(problem, BLIND))
        .contains("of period 1 to 12; and allow 3 stations instead of 2");
  }

  @Test
  void claimsNoChangeThatWasNotVerified() {
    Budget budget = Budget.ofWork(1);
    budget.cancel();
    assertThat(
            Explainer.explain(
                chain(12), Refutation.inPeriod(0, "too long"), budget, ExplainerTest::solve))
        .startsWith("period 1: too long\nNo change");
  }

  @Test
  void everyInfeasibleProblemGetsAPeriodAndAChange() {
    Pattern slack =
        Pattern.compile("- widen the load window, with maxSlack (\\S+) instead of \\S+, the least");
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

  private static Problem withSlack(Problem problem, BigDecimal slack) {
    return problem.withLoad(
        new LoadWindow(problem.load().target(), problem.load().maxExcess(), slack));
  }

  private static String explain(Problem problem, Refutation refutation) {
    return Explainer.explain(
        problem, refutation, Budget.ofWork(1_000_000_000), ExplainerTest::solve);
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
