package dev.reline.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One period of a plan, measured and priced.
 *
 * @param number the period, from 1
 * @param cycleTime its cycle time at its pace, rounded for display if it is a fraction
 * @param lowLimit the least load allowed for one worker, rounded likewise
 * @param highLimit the greatest load allowed, rounded likewise
 * @param stations the open stations, ascending
 * @param opened the stations opened going into it
 * @param closed the stations closed going into it
 * @param bought how many workplaces were bought for it
 * @param moves the tasks moved going into it
 * @param cost what it costs
 * @param staffing every station whose workers change, the opened and closed ones too
 * @param training the tasks that stay and are taught to added workers
 * @param production its pace, and what it builds
 * @param equipment every kind of equipment, with its units
 * @param deviations the tasks that stand elsewhere than agreed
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
    CostBreakdown cost,
    List<StaffChange> staffing,
    List<Training> training,
    Production production,
    List<EquipmentUse> equipment,
    List<Deviation> deviations) {
  /** Copies the lists. */
  public PeriodReport {
    stations = List.copyOf(stations);
    opened = List.copyOf(opened);
    closed = List.copyOf(closed);
    moves = List.copyOf(moves);
    staffing = List.copyOf(staffing);
    training = List.copyOf(training);
    equipment = List.copyOf(equipment);
    deviations = List.copyOf(deviations);
  }

  /** Makes the report of a period with no pace, equipment or agreed plan. */
  public PeriodReport(
      int number,
      BigDecimal cycleTime,
      BigDecimal lowLimit,
      BigDecimal highLimit,
      List<StationLoad> stations,
      List<Integer> opened,
      List<Integer> closed,
      int bought,
      List<Move> moves,
      CostBreakdown cost,
      List<StaffChange> staffing,
      List<Training> training) {
    this(
        number,
        cycleTime,
        lowLimit,
        highLimit,
        stations,
        opened,
        closed,
        bought,
        moves,
        cost,
        staffing,
        training,
        Production.NONE,
        List.of(),
        List.of());
  }

  /** Makes the report of a line with one worker a station. */
  public PeriodReport(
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
    this(
        number,
        cycleTime,
        lowLimit,
        highLimit,
        stations,
        opened,
        closed,
        bought,
        moves,
        cost,
        staffing(opened, closed),
        List.of());
  }

  /** Returns the workers of all stations. */
  public int workers() {
    return stations.stream().mapToInt(StationLoad::workers).sum();
  }

  /** Returns the load of the emptiest station, for each of its workers. */
  public BigDecimal leastLoad() {
    return loads().min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
  }

  /** Returns the load of the fullest station, for each of its workers. */
  public BigDecimal greatestLoad() {
    return loads().max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
  }

  /** Returns the time that all stations together wait in one cycle. */
  public BigDecimal idleTime() {
    return capacity().subtract(work());
  }

  /** Returns work over workers times cycle time: 1 for a line that never waits. */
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
    return stations.stream().map(StationLoad::load).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal capacity() {
    return cycleTime.multiply(BigDecimal.valueOf(workers()));
  }

  private Stream<BigDecimal> loads() {
    return stations.stream()
        .map(
            station ->
                station.workers() <= 1
                    ? station.load()
                    : station
                        .load()
                        .divide(BigDecimal.valueOf(station.workers()), MathContext.DECIMAL64));
  }

  private static List<StaffChange> staffing(List<Integer> opened, List<Integer> closed) {
    return Stream.concat(
            opened.stream().map(station -> new StaffChange(station, 0, 1)),
            closed.stream().map(station -> new StaffChange(station, 1, 0)))
        .sorted(Comparator.comparingInt(StaffChange::station))
        .toList();
  }
}
