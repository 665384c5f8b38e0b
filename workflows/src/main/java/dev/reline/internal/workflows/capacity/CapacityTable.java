package dev.reline.internal.workflows.capacity;

import dev.reline.result.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The shortest cycle time for each number of stations.
 *
 * @param period whose task times were used, from 1
 * @param availableTime the time that each output is made in
 * @param severalWorkers whether a station may have several workers, each of whom counts as a
 *     workplace
 * @param highest the highest station number, where lines may skip numbers and that matters
 */
public record CapacityTable(
    String problem,
    int period,
    String periodLabel,
    BigDecimal availableTime,
    boolean severalWorkers,
    OptionalInt highest,
    List<Rate> rates) {
  /**
   * Returns infeasible if no size has a line, unknown if one is undecided, else the weakest proof.
   */
  public Status status() {
    Set<Status> all = rates.stream().map(Rate::status).collect(Collectors.toSet());
    return Stream.of(Status.UNKNOWN, Status.FEASIBLE, Status.OPTIMAL)
        .filter(all::contains)
        .findFirst()
        .orElse(Status.INFEASIBLE);
  }
}
