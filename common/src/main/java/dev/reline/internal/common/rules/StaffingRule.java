package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Staffing;
import dev.reline.internal.common.shapes.Statement;
import dev.reline.model.Closing;
import dev.reline.model.Problem;
import dev.reline.model.Stations;
import java.math.BigDecimal;

/** Which stations exist, which may close, and how many workers each may have. */
record StaffingRule(Problem problem) implements Rule {
  @Override
  public void state(Statement statement) {
    Stations stations = problem.stations();
    statement.staff(
        new Staffing(
            problem.highestStation(),
            stations.closing() == Closing.ANYWHERE,
            stations.maxWorkers().values().stream().mapToInt(BigDecimal::intValueExact).toArray()));
  }
}
