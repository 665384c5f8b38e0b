package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Problem;

/** The tasks of a group share a station. */
record TogetherRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    problem.together().forEach(group -> statement.shared.add(statement.tasks(group)));
  }
}
