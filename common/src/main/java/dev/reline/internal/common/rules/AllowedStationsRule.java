package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Problem;
import java.util.List;

/** A task stands at one of its allowed stations. */
record AllowedStationsRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    for (int task = 0; task < problem.tasks().size(); task++) {
      List<Integer> allowed = problem.tasks().get(task).allowedStations();
      if (!allowed.isEmpty()) {
        statement.domains.add(new Statement.Domain(task, allowed));
      }
    }
  }
}
