package dev.reline.model;

import java.math.BigDecimal;
import java.util.OptionalInt;

/**
 * One period of the forecast.
 *
 * @param name a label, or the empty string
 * @param cycleTime the pace that its demand calls for
 * @param maxMoves most tasks that may move going into it; 0 freezes the line
 */
public record Period(String name, CycleTime cycleTime, OptionalInt maxMoves) {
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
    return new Period(name, cycleTime, maxMoves);
  }

  /** Returns this period with another cycle time. */
  public Period withCycleTime(CycleTime cycleTime) {
    return new Period(name, cycleTime, maxMoves);
  }

  /** Returns this period with a limit on moves. */
  public Period withMaxMoves(int limit) {
    return new Period(name, cycleTime, OptionalInt.of(limit));
  }
}
