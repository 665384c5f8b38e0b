package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.Optional;

/**
 * What a run of the kernel left.
 *
 * @param valid the cheapest valid plan that could be made of it and other lines
 * @param reached the plan to go on from, which may still break some rule
 * @param repair an estimate of what mending {@code reached} will cost; 0 if it is valid
 * @param sweeps the length of the run that it is worth
 */
public record AnnealingOutcome(
    Optional<Schedule> valid, Schedule reached, double repair, Ending ending, double sweeps) {
  AnnealingOutcome worth(double length) {
    return new AnnealingOutcome(valid, reached, repair, ending, length);
  }

  /** How the run got back to a valid plan, if it did. */
  public enum Ending {
    /** By itself, or under slowly rising weights. */
    VALID,
    /** Under stiff weights. */
    FORCED,
    /** Not at all, though it had met one. */
    LOST,
    /** It met none, so its counts may be impossible. */
    NEVER_VALID,
    /** It was too dear to be worth mending, or ran out of time. */
    ABANDONED
  }
}
