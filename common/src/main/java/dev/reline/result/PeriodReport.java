package dev.reline.result;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One period of a plan, measured and priced.
 *
 * @param number the period, from 1
 * @param cycleTime its cycle time, rounded for display if it is a fraction
 * @param lowLimit the least load allowed, rounded likewise
 * @param highLimit the greatest load allowed, rounded likewise
 * @param stations the open stations, ascending
 * @param opened the stations opened going into it
 * @param closed the stations closed going into it
 * @param bought how many stations were bought for it
 * @param moves the tasks moved going into it
 * @param cost what it costs
 */
public record PeriodReport(
    int number,
    BigDecimal cycleTime,
    BigDecimal lowLimit,
    BigDecimal highLimit,
    List<StationLoad> stations,
    List<Integer> opened,
    List<Integer> closed,
    int bought,
    List<Move> moves,
    CostBreakdown cost) {
  /** Copies the lists. */
  public PeriodReport {
    stations = List.copyOf(stations);
    opened = List.copyOf(opened);
    closed = List.copyOf(closed);
    moves = List.copyOf(moves);
  }

  /** Returns the load of the emptiest station. */
  public BigDecimal leastLoad() {
    return loads().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
  }

  /** Returns the load of the fullest station. */
  public BigDecimal greatestLoad() {
    return loads().max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
  }

  /** Returns the time that all stations together wait in one cycle. */
  public BigDecimal idleTime() {
    return capacity().subtract(work());
  }

  /** Returns work over stations times cycle time: 1 for a line that never waits. */
  public double efficiency() {
    return stations.isEmpty() ? 0 : work().doubleValue() / capacity().doubleValue();
  }

  /**
   * Returns the smoothness index: the root of the summed squares of each load's distance to the
   * greatest.
   */
  public double smoothness() {
    BigDecimal greatest = greatestLoad();
    return Math.sqrt(
        loads().mapToDouble(load -> greatest.subtract(load).pow(2).doubleValue()).sum());
  }

  private BigDecimal work() {
    return loads().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal capacity() {
    return cycleTime.multiply(BigDecimal.valueOf(stations.size()));
  }

  private Stream<BigDecimal> loads() {
    return stations.stream().map(StationLoad::load);
  }
}
