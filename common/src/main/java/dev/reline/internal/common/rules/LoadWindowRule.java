package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.Problem;
import java.math.RoundingMode;

/** A station's mean load over the mix lies in the window of its workers. */
record LoadWindowRule(Problem problem, TaskTimes times) implements Rule {
  @Override
  public void state(Statement statement) {
    for (int t = 0; t < problem.periods().size(); t++) {
      TaskTimes.Row mean = times.mean(t);
      statement.loads.add(
          StationCapacity.byWorkers(
              mean.weights(),
              new Measure("load", mean.steps()),
              times.ends(t, mean, problem.load().low(), RoundingMode.CEILING),
              times.ends(t, mean, problem.load().high(), RoundingMode.FLOOR)));
    }
  }
}
