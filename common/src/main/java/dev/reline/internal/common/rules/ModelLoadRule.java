package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Measure;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.internal.common.shapes.StationCapacity;
import dev.reline.model.Problem;
import java.math.RoundingMode;

/** No model that a period builds brings a station more than the greatest load for one model. */
record ModelLoadRule(Problem problem, TaskTimes times) implements Rule {
  @Override
  public void state(Statement statement) {
    for (int t = 0; t < problem.periods().size() && problem.load().maxModel().isPresent(); t++) {
      for (String model : times.built(t)) {
        TaskTimes.Row row = times.of(model, t);
        statement
            .capacitiesByPeriod
            .get(t)
            .add(
                StationCapacity.byWorkers(
                    row.weights(),
                    new Measure(model.isEmpty() ? "load" : "load of model " + model, row.steps()),
                    new long[] {0},
                    times.ends(t, row, problem.load().maxModel().get(), RoundingMode.FLOOR)));
      }
    }
  }
}
