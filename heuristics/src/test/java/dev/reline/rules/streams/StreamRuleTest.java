package dev.reline.rules.streams;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.test.api.score.stream.ConstraintVerifier;
import dev.reline.internal.common.check.Checker;
import dev.reline.model.Period;
import dev.reline.model.Plan;
import dev.reline.model.Problem;
import dev.reline.model.Task;
import dev.reline.result.Evaluation;
import dev.reline.result.Violation;
import dev.reline.rules.Finding;
import dev.reline.rules.Verdict;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreamRuleTest {
  private static final Task A = Task.of("A", 1).withStation(2);
  private static final Task B = Task.of("B", 1);
  private static final Problem LINE = Problem.of("", List.of(A, B), List.of(Period.of(10)));

  /** An open station must have a task, and each worker costs a third. */
  private static final class Busy extends StreamRule {
    @Override
    public UniConstraintStream<Finding> findings(ConstraintFactory factory) {
      return factory
          .forEach(OpenStation.class)
          .ifNotExists(
              TaskAssignment.class,
              Joiners.equal(OpenStation::period, TaskAssignment::period),
              Joiners.equal(OpenStation::number, TaskAssignment::station))
          .map(idle -> Verdict.broken(3, "it is idle").at(idle.period(), idle.number()))
          .concat(
              factory
                  .forEach(OpenStation.class)
                  .map(open -> Verdict.costs(open.workers() / 3.0, "").in(open.period())));
    }
  }

  @Test
  void aVerifierSeesBreachesAndCostsButNotThoseOfToday() {
    ConstraintVerifier<RuleConstraints, PlanningModel> verifier =
        ConstraintVerifier.build(
            new RuleConstraints(new Busy()),
            PlanningModel.class,
            TaskAssignment.class,
            OpenStation.class);
    Object[] facts = {
      new OpenStation(0, 1, 1),
      new OpenStation(1, 1, 1),
      new OpenStation(1, 2, 2),
      new TaskAssignment(A, 1, 2)
    };
    verifier.verifyThat(RuleConstraints::breaches).given(facts).penalizesBy(3);
    verifier.verifyThat(RuleConstraints::costs).given(facts).penalizesBy(1);
    verifier
        .verifyThat(RuleConstraints::costs)
        .givenSolution(new PlanningModel(LINE, plan(new Plan.Station(1, List.of("A", "B"), 1))))
        .penalizesBy(new BigDecimal("0.33"));
  }

  @Test
  void judgesAPlanHoweverWrongItIs() {
    Checker checker = new Checker(LINE, List.of(new Busy()));
    Evaluation wild =
        checker.check(
            plan(
                new Plan.Station(-4, List.of("A", "A", "Z"), 0),
                new Plan.Station(Integer.MAX_VALUE, List.of(), 1)));
    assertThat(wild.violations())
        .filteredOn(fault -> fault.rule() == Violation.Rule.PLANT_RULE)
        .map(Violation::message)
        .containsExactly("Busy is broken at station 2147483647: it is idle");
    assertThat(wild.cost().rules()).isEqualByComparingTo("0.66");
    assertThat(new Busy().judge(LINE.withTasks(List.of(B)), new Plan(List.of()))).isEmpty();
  }

  private static Plan plan(Plan.Station... stations) {
    return new Plan(List.of(new Plan.Layout(List.of(stations))));
  }
}
