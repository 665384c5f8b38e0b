package dev.reline.internal.heuristics.timefold;

import static ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore.ONE_SOFT;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.plant.RuleCalls;
import dev.reline.rules.Finding;
import dev.reline.rules.PlanRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.streams.StreamRule;
import java.util.List;

/**
 * The constraints of a round of annealing. Loads and the plant's constraint streams may be broken
 * at a price, since the way from one valid plan to another seldom leads through valid ones alone.
 */
record PenalisedConstraints(CompiledProblem problem, RoundSettings round)
    implements ConstraintProvider {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    List<Constraint> all = new LineConstraints().apartFromLoads(factory, problem.shapes);
    all.add(
        LineStreams.work(factory)
            .penalizeLong(
                ONE_SOFT,
                work -> round.penalty(work.when().index(), work.excess() + work.shortfall()))
            .asConstraint("Loads outside the window"));
    for (PlanRule rule : problem.plantRules.ofPlans()) {
      if (rule instanceof StreamRule streams) {
        all.add(
            streams
                .findings(factory)
                .filter(Finding::counts)
                .penalizeLong(ONE_SOFT, finding -> price(rule, finding.verdict()))
                .asConstraint("Plant rule " + all.size()));
      }
    }
    return all.toArray(Constraint[]::new);
  }

  private long price(PlanRule rule, Verdict verdict) {
    double penalty =
        Math.min(RoundSettings.MOST_PENALTY, (double) verdict.breach() * round.breachPenalty());
    return (long) penalty
        + RuleCalls.cost(rule, verdict, problem.money, RoundSettings.MOST_PENALTY);
  }
}
