package dev.reline.internal.common.compiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reline.internal.common.check.Checker;
import dev.reline.internal.common.testing.RandomProblems;
import dev.reline.model.Costs;
import dev.reline.model.CycleTime;
import dev.reline.model.InvalidInputException;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CompiledProblemTest {
  private static final Task A = Task.of("A", 1.5);
  private static final Task B = Task.of("B", 2).withAfter("A");
  private static final Task C = Task.of("C", 4).withAfter("B");
  private static final Task D = Task.of("D", 8).withAfter("C");
  private static final Problem CHAIN = Problem.of("", List.of(D, B, A, C), List.of(Period.of(10)));

  @Test
  void jobsAreInTopologicalOrderWithWholeTicks() {
    CompiledProblem problem = new CompiledProblem(CHAIN);
    assertThat(problem.time[0]).containsExactly(15, 20, 40, 80);
    assertThat(problem.totalTime).containsExactly(155);
    assertThat(problem.graph.predecessors).isDeepEqualTo(new int[][] {{}, {0}, {1}, {2}});
    assertThat(problem.graph.successors).isDeepEqualTo(new int[][] {{1}, {2}, {3}, {}});
  }

  @Test
  void windowIsRoundedInward() {
    // A third of 20 is 66.67 ticks, and half of that is 33.33.
    Period third = Period.of(CycleTime.ofDemand(BigDecimal.valueOf(20), BigDecimal.valueOf(3)));
    CompiledProblem problem =
        new CompiledProblem(
            CHAIN.withPeriods(List.of(third, Period.of(10))).withLoad(LoadWindow.of(1, 0, 0.5)));
    assertThat(problem.low).containsExactly(34, 50);
    assertThat(problem.high).containsExactly(66, 100);
  }

  @Test
  void vastCycleTimeLeavesALeastLoadThatNoLineReaches() {
    CompiledProblem problem =
        new CompiledProblem(
            CHAIN.withPeriods(List.of(Period.of(1e25))).withLoad(LoadWindow.of(1, 0, 0.5)));
    assertThat(problem.low[0]).isGreaterThan(problem.totalTime[0]);
  }

  @Test
  void togetherTakesInTheTasksBetween() {
    CompiledProblem problem = new CompiledProblem(CHAIN.withTogether(List.of(List.of("C", "A"))));
    assertThat(problem.time[0]).containsExactly(75, 80);
    Plan plan = problem.decode(new Schedule(List.of(Line.ofCount(new int[] {1, 2}, 2))));
    assertThat(plan.periods().get(0).stations().get(0).tasks()).containsExactly("A", "B", "C");
  }

  @Test
  void allowedStationsNarrowThoseOfNeighbours() {
    Placement placement =
        new CompiledProblem(
                CHAIN.withTasks(
                    List.of(
                        A,
                        B.withAllowedStations(List.of(2, 4, 9)),
                        C.withAllowedStations(List.of(1, 3)),
                        D)))
            .placement;
    assertThat(placement.earliest).containsExactly(1, 2, 3, 3);
    assertThat(placement.latest).containsExactly(2, 2, 3, 4);
    assertThat(placement.allows(1, 4)).isFalse();
    assertThat(placement.confined).isTrue();
  }

  @Test
  void scatteredJobPaysOnlyForTheTasksThatMove() {
    List<Task> tasks =
        List.of(
            A.withStation(1).withMoveCost(1),
            B.withStation(2).withMoveCost(10),
            C.withMoveCost(100));
    MoveCosts costs =
        new CompiledProblem(CHAIN.withTasks(tasks).withTogether(List.of(List.of("A", "C"))))
            .moveCosts;
    assertThat(costs.home).containsExactly(MoveCosts.SCATTERED);
    assertThat(costs.first(0, 1)).isEqualTo(10);
    assertThat(costs.firstCount(0, 3)).isEqualTo(2);
    assertThat(costs.to(0, 3)).isEqualTo(111);
  }

  @Test
  void moveLimitThatCannotBindIsNone() {
    assertThat(
            new CompiledProblem(
                    CHAIN.withPeriods(
                        List.of(Period.of(10).withMaxMoves(3), Period.of(10).withMaxMoves(4))))
                .changeLimit)
        .containsExactly(3, CompiledProblem.UNLIMITED);
  }

  @Test
  void refusesFiguresTooFineForExactSums() {
    Problem fine = CHAIN.withCosts(Costs.NONE.withWage(Series.of(1e9, 1e-9)));
    assertThatThrownBy(() -> new CompiledProblem(fine))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("round them to fewer decimals");
  }

  @Property(tries = 300, seed = "1")
  void anyScheduleCostsWhatTheCheckerSays(@ForAll long seed) {
    CompiledProblem problem = new CompiledProblem(RandomProblems.tiny(seed));
    SplittableRandom random = new SplittableRandom(seed);
    List<Line> lines = new ArrayList<>();
    for (int t = 0; t < problem.periods; t++) {
      int[] open =
          IntStream.rangeClosed(1, problem.highest)
              .filter(k -> k == problem.highest || random.nextBoolean())
              .toArray();
      lines.add(
          new Line(random.ints(problem.jobs, 0, open.length).map(i -> open[i]).toArray(), open));
    }
    Schedule schedule = new Schedule(lines);
    Evaluation checked = new Checker(problem.source).check(problem.decode(schedule));
    assertThat(problem.money.decimal(problem.cost(schedule)))
        .isEqualByComparingTo(checked.cost().total());
    assertThat(problem.moveCosts.countBetween(null, lines.get(0)))
        .isEqualTo(checked.periods().get(0).moves().size());
    assertThat(problem.encode(checked.plan())).isEqualTo(schedule);
  }
}
