package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Problem;
import dev.reline.result.Remedy;
import java.util.List;

/** The tasks of a group share a station. */
record TogetherRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    problem.together().forEach(group -> statement.shared.add(statement.tasks(group)));
  }

  @Override
  public Remedy.Kind kind() {
    return Remedy.Kind.PLACEMENT;
  }

  @Override
  public List<Relaxation> relaxations(int[][] jobs) {
    return Relaxation.ofGroups(problem.together(), "share a station", variant -> variant.together);
  }
}
