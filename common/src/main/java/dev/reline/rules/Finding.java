package dev.reline.rules;

import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;

/**
 * A verdict and its place in a plan, as {@link Verdict#in} and {@link Verdict#at} make it.
 *
 * @param verdict what the rule says
 * @param period where, from 1, or 0 for today's line; a cost counts in this period
 * @param station the station at fault, if one is
 * @param tasks the ids of the tasks at fault, if any are
 */
public record Finding(Verdict verdict, int period, OptionalInt station, List<String> tasks) {
  /** Copies the list. */
  public Finding {
    Objects.requireNonNull(verdict, "verdict");
    Objects.requireNonNull(station, "station");
    tasks = List.copyOf(tasks);
    if (period < 0) {
      throw new IllegalArgumentException("periods count from 1, not " + period);
    }
  }

  /** Tells whether it is about the plan. Today's line may break any rule, and is not charged. */
  public boolean counts() {
    return period > 0;
  }
}
