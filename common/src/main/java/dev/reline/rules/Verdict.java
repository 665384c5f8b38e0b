package dev.reline.rules;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * What a rule says, in figures and words.
 *
 * @param breach how badly the rule is broken, or 0 if it is kept; the search follows it downwards
 * @param cost what is charged, at least 0
 * @param reason why, in a planner's words, without the period and the station
 */
public record Verdict(int breach, BigDecimal cost, String reason) {
  /** The rule is kept, and charges nothing. */
  public static final Verdict KEPT = new Verdict(0, BigDecimal.ZERO, "");

  /** Refuses a negative figure. */
  public Verdict {
    Objects.requireNonNull(reason, "reason");
    if (breach < 0 || cost.signum() < 0) {
      throw new IllegalArgumentException(
          breach < 0
              ? "a breach must be at least 0, not " + breach
              : "a cost must be at least 0, not " + cost);
    }
  }

  /** Says that the rule is broken, by at least 1: by two machines too many, say. */
  public static Verdict broken(int breach, String reason) {
    if (breach < 1) {
      throw new IllegalArgumentException("a broken rule has a breach of at least 1, not " + breach);
    }
    return new Verdict(breach, BigDecimal.ZERO, reason);
  }

  /** Says that the rule allows it, at a price. */
  public static Verdict costs(BigDecimal cost, String reason) {
    return new Verdict(0, cost, reason);
  }

  /** Says the same of a price given as a plain number. */
  public static Verdict costs(double cost, String reason) {
    return costs(BigDecimal.valueOf(cost), reason);
  }

  /** Places the verdict in a period, from 1. */
  public Finding in(int period) {
    return new Finding(this, period, OptionalInt.empty(), List.of());
  }

  /** Places the verdict at a station of a period, with the ids of any tasks at fault. */
  public Finding at(int period, int station, String... tasks) {
    return new Finding(this, period, OptionalInt.of(station), List.of(tasks));
  }
}
