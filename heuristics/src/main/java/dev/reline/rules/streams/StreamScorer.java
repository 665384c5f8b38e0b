package dev.reline.rules.streams;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.toList;

import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.reline.internal.heuristics.provider.GivenConstraints;
import dev.reline.rules.Finding;
import java.util.List;
import java.util.function.Function;

/** Runs a stream from scratch, and collects what it finds without Timefold's score analysis. */
final class StreamScorer {
  /** The problem fact into which the stream puts its result. */
  static final class Findings {
    private List<Finding> all = List.of();
  }

  private final SolutionManager<PlanningModel, HardSoftBigDecimalScore> manager;

  StreamScorer(Function<ConstraintFactory, UniConstraintStream<Finding>> stream) {
    SolverConfig config =
        new SolverConfig()
            .withSolutionClass(PlanningModel.class)
            .withEntityClasses(TaskAssignment.class, OpenStation.class)
            .withEnvironmentMode(EnvironmentMode.NO_ASSERT);
    manager =
        SolutionManager.create(
            GivenConstraints.<PlanningModel>factory(
                config, factory -> new Constraint[] {collecting(stream.apply(factory))}));
  }

  List<Finding> findings(PlanningModel model) {
    manager.update(model);
    return model.findings.all;
  }

  private static Constraint collecting(UniConstraintStream<Finding> findings) {
    return findings
        .filter(Finding::counts)
        .groupBy(toList())
        .join(Findings.class)
        .penalize(
            HardSoftBigDecimalScore.ONE_HARD,
            (found, result) -> {
              result.all = List.copyOf(found);
              return 0;
            })
        .asConstraint("Findings");
  }
}
