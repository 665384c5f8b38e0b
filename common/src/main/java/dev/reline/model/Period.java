package dev.reline.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * One period of the forecast.
 *
 * @param name a label, or the empty string
 * @param cycleTime the pace that its demand calls for
 * @param maxMoves most tasks that may move going into it; 0 freezes the line
 * @param mix the demand or weight of each model; empty on a line with one product
 * @param shifts the names of the shift patterns that it may work; empty when it may work all
 */
public record Period(
    String name,
    CycleTime cycleTime,
    OptionalInt maxMoves,
    Map<String, BigDecimal> mix,
    List<String> shifts) {
  /** Copies the mix. The problem that takes the period checks its values. */
  public Period {
    mix = Decimals.plain(mix);
    shifts = List.copyOf(shifts);
  }

  /** Makes a period that may work any shift pattern. */
  public Period(
      String name, CycleTime cycleTime, OptionalInt maxMoves, Map<String, BigDecimal> mix) {
    this(name, cycleTime, maxMoves, mix, List.of());
  }

  /** Makes a period of a line with one product. */
  public Period(String name, CycleTime cycleTime, OptionalInt maxMoves) {
    this(name, cycleTime, maxMoves, Map.of());
  }

  /** Returns an unnamed period with no limit on moves. */
  public static Period of(CycleTime cycleTime) {
    return new Period("", cycleTime, OptionalInt.empty());
  }

  /** Returns such a period with a cycle time given outright. */
  public static Period of(double cycleTime) {
    return of(CycleTime.of(BigDecimal.valueOf(cycleTime)));
  }

  /** Returns this period with a label. */
  public Period withName(String name) {
    return new Period(name, cycleTime, maxMoves, mix, shifts);
  }

  /** Returns this period with another cycle time. */
  public Period withCycleTime(CycleTime cycleTime) {
    return new Period(name, cycleTime, maxMoves, mix, shifts);
  }

  /** Returns this period with a limit on moves. */
  public Period withMaxMoves(int limit) {
    return new Period(name, cycleTime, OptionalInt.of(limit), mix, shifts);
  }

  /** Returns this period with other weights of the models. Its cycle time stays. */
  public Period withMix(Map<String, BigDecimal> mix) {
    return new Period(name, cycleTime, maxMoves, mix, shifts);
  }

  /** Returns an unnamed period that makes so many units of each model in the available time. */
  public static Period ofDemand(BigDecimal availableTime, Map<String, BigDecimal> demand) {
    BigDecimal units = demand.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    return of(CycleTime.ofDemand(availableTime, units)).withMix(demand);
  }

  /**
   * Returns this period confined to these shift patterns, or to none in particular if they are
   * empty.
   */
  public Period withShifts(List<String> shifts) {
    return new Period(name, cycleTime, maxMoves, mix, shifts);
  }
}
