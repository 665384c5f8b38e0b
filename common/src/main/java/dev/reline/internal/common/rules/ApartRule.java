package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.internal.common.shapes.Weights;
import dev.reline.model.Problem;
import java.math.BigDecimal;
import java.util.List;

/** No two tasks of a group share a station: each weighs 1, and a station holds 1. */
record ApartRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    for (List<String> group : problem.apart()) {
      statement.capacities.add(
          StationCapacity.byStation(
              Weights.counting(problem.tasks().size(), statement.tasks(group)),
              new Measure("tasks that keep apart", BigDecimal.ONE),
              1));
    }
  }
}
