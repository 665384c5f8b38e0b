package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.util.Arrays;
import java.util.List;

/** No task stands before a predecessor. */
record PrecedenceRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    Arrays.setAll(
        statement.predecessors, task -> statement.tasks(problem.tasks().get(task).after()));
  }

  /** The order of assembly is the product's, and no planner's to change. */
  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.PLACEMENT;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    return List.of();
  }
}
