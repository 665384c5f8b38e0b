package dev.reline.internal.heuristics.timefold;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import ai.timefold.solver.test.api.score.stream.SingleConstraintAssertion;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.engine.Search;
import dev.reline.model.Closing;
import dev.reline.model.Costs;
import dev.reline.model.LoadWindow;
import dev.reline.model.Period;
import dev.reline.model.Problem;
import dev.reline.model.Series;
import dev.reline.model.Stations;
import dev.reline.model.Task;
import dev.reline.rules.streams.OpenStation;
import dev.reline.rules.streams.TaskAssignment;
import java.util.List;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** Tasks A, B and C take 6, 5 and 4; loads lie within 5..10; today the line is A | B C. */
class LineConstraintsTest {
  private static final ConstraintVerifier<LineConstraints, LinePlan> VERIFIER =
      ConstraintVerifier.build(
          new LineConstraints(),
          LinePlan.class,
          TaskAssignment.class,
          OpenStation.class,
          StationOpening.class);

  private static final Task A = Task.of("A", 6).withStation(1).withMoveCost(1);
  private static final Task B = Task.of("B", 5).withAfter("A").withStation(2).withMoveCost(10);
  private static final Task C =
      Task.of("C", 4).withStation(2).withMoveCost(Series.of(100, 200, 300));
  private static final Problem LINE =
      Problem.of("", List.of(A, B, C), List.of(Period.of(10), Period.of(10)))
          .withLoad(LoadWindow.of(1, 0, 0.5))
          .withStations(Stations.DEFAULT.withMax(5))
          .withCosts(
              new Costs(
                  Series.of(20, 7),
                  Series.of(30, 3),
                  Series.of(50, 9),
                  Series.of(1, 2, 4, 8, 16),
                  Series.of(5, 6)));

  private static final Line TODAY = Line.ofCount(new int[] {1, 2, 2}, 2);

  @Test
  void precedence() {
    verify(LineConstraints::precedence, LINE, TODAY, line(2, 2, 1, 2)).penalizesBy(0);
    verify(LineConstraints::precedence, LINE, TODAY, line(3, 1, 1, 3)).penalizesBy(2);
  }

  @Test
  void greatestLoad() {
    verify(LineConstraints::greatestLoad, LINE, TODAY, line(1, 2, 1, 2)).penalizesBy(0);
    verify(LineConstraints::greatestLoad, LINE, line(1, 1, 2, 2), line(1, 1, 1, 1))
        .penalizesBy(1 + 5);
  }

  @Test
  void leastLoadCountsEmptyStationsToo() {
    verify(LineConstraints::leastLoad, LINE, TODAY, line(1, 2, 1, 2)).penalizesBy(0);
    verify(LineConstraints::leastLoad, LINE, line(1, 2, 3, 3), line(1, 2, 2, 3)).penalizesBy(1 + 5);
  }

  @Test
  void workAtOpenStations() {
    verify(LineConstraints::workAtOpenStations, LINE, TODAY, line(1, 2, 3, 2)).penalizesBy(1 + 4);
  }

  @Test
  void highestStation() {
    Problem shrunk = LINE.withStations(Stations.DEFAULT.withMax(2).withOpen(List.of(1, 2, 3)));
    verify(LineConstraints::highestStation, shrunk, line(1, 2, 2, 3), TODAY).penalizesBy(1);
  }

  @Test
  void closingAtTheEnd() {
    Line gap = new Line(new int[] {1, 3, 3}, new int[] {1, 3});
    Problem anywhere = LINE.withStations(LINE.stations().withClosing(Closing.ANYWHERE));
    verify(LineConstraints::closingAtTheEnd, LINE, TODAY, gap).penalizesBy(1);
    verify(LineConstraints::closingAtTheEnd, anywhere, TODAY, gap).penalizesBy(0);
  }

  @Test
  void allowedStations() {
    Problem confined = LINE.withTasks(List.of(A, B, C.withAllowedStations(List.of(1, 3))));
    verify(LineConstraints::domains, confined, TODAY, line(1, 2, 1, 2)).penalizesBy(1);
  }

  @Test
  void apart() {
    Problem apart = LINE.withApart(List.of(List.of("A", "B", "C")));
    verify(LineConstraints::furtherCapacities, apart, TODAY, line(1, 1, 1, 1)).penalizesBy(1 + 2);
    verify(LineConstraints::furtherCapacities, apart, line(1, 2, 3, 3), line(2, 3, 1, 3))
        .penalizesBy(0);
  }

  @Test
  void maxMoves() {
    Problem limited =
        LINE.withPeriods(List.of(Period.of(10).withMaxMoves(0), Period.of(10).withMaxMoves(1)));
    verify(LineConstraints::changeLimit, limited, TODAY, line(1, 2, 1, 2)).penalizesBy(0);
    verify(LineConstraints::changeLimit, limited, line(1, 2, 1, 2), line(2, 3, 3, 3))
        .penalizesBy(1 + 2);
  }

  @Test
  void opening() {
    verify(LineConstraints::opening, LINE, line(1, 2, 2, 4), line(1, 2, 2, 5))
        .penalizesBy(20 + 7 + 20);
  }

  @Test
  void closingRefund() {
    verify(LineConstraints::closingRefund, LINE, line(1, 2, 2, 4), line(1, 1, 1, 1))
        .rewardsWith(30 + 3 + 3);
  }

  @Test
  void purchasePaysOnceForEachStation() {
    verify(LineConstraints::purchase, LINE, line(1, 2, 2, 4), line(1, 2, 2, 3)).penalizesBy(50 + 9);
    verify(LineConstraints::purchase, LINE, line(1, 2, 2, 3), line(1, 2, 2, 4))
        .penalizesBy(50 + 50);
    Problem standby = LINE.withStations(LINE.stations().withStandby(1));
    verify(LineConstraints::purchase, standby, line(1, 2, 2, 3), line(1, 2, 2, 4)).penalizesBy(50);
  }

  @Test
  void recoverable() {
    verify(LineConstraints::recoverablePaid, LINE, line(1, 2, 2, 4), line(1, 1, 1, 1))
        .penalizesBy(4 + 8);
    verify(LineConstraints::recoverableReturned, LINE, line(1, 2, 2, 4), line(1, 1, 1, 1))
        .rewardsWith(2 + 4 + 8);
  }

  @Test
  void wages() {
    verify(LineConstraints::wages, LINE, TODAY, line(1, 2, 2, 3)).penalizesBy(5 + 6 + 5 + 6 + 6);
  }

  @Test
  void movesCostByTheStationMovedTo() {
    verify(LineConstraints::moves, LINE, TODAY, TODAY).penalizesBy(0);
    verify(LineConstraints::moves, LINE, line(1, 2, 1, 2), line(2, 3, 3, 3))
        .penalizesBy(100 + 1 + 10 + 300);
  }

  private static Line line(int a, int b, int c, int open) {
    return Line.ofCount(new int[] {a, b, c}, open);
  }

  private static SingleConstraintAssertion verify(
      BiFunction<LineConstraints, ConstraintFactory, Constraint> constraint,
      Problem problem,
      Line... lines) {
    Search search = Search.of(problem, Budget.ofWork(0), 0);
    return VERIFIER
        .verifyThat(constraint)
        .givenSolution(
            new LinePlan(
                new SolverThread(search), new Schedule(List.of(lines)), search.problem().highest));
  }
}
