package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Problem;

/** No more tasks move going into a period than it allows. */
record MoveLimitRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    for (int t = 0; t < problem.periods().size(); t++) {
      int limit = problem.periods().get(t).maxMoves().orElse(Statement.UNLIMITED);
      if (limit < problem.tasks().size()) {
        statement.changeLimits[t] = Math.min(statement.changeLimits[t], limit);
      }
    }
  }
}
