package dev.reline.internal.workflows.capacity;

import dev.reline.model.Plan;
import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * How fast a line of some size can run.
 *
 * @param stations the most workplaces that it may have: stations, where each has one worker
 * @param status optimal once no shorter cycle is possible; infeasible if the rules need more
 *     stations
 * @param line the fastest line found
 * @param lowerBound a cycle time that no such line undercuts
 */
public record Rate(
    int stations, Status status, Optional<Line> line, Optional<BigDecimal> lowerBound) {
  /**
   * A line and its pace.
   *
   * @param greatestLoad of one worker; with models, the mean over the mix
   * @param cycleTime the shortest at which the load window and the greatest load of a model hold
   * @param output whole units made in the available time
   * @param efficiency work over the rate's stations times the cycle time
   */
  public record Line(
      Plan.Layout layout,
      BigDecimal greatestLoad,
      BigDecimal cycleTime,
      BigDecimal output,
      double efficiency) {}
}
