package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.Optional;

/**
 * What a run of the kernel left.
 *
 * @param valid the cheapest valid plan that could be made of it and other lines
 * @param reached the plan to go on from, which may still break some rule
 * @param repair an estimate of what mending {@code reached} will cost; 0 if it is valid
 * @param strayed whether gentle mending left it far from a valid plan
 * @param sweeps the length of the run that it is worth
 */
public record AnnealingOutcome(
    Optional<Schedule> valid, Schedule reached, double repair, boolean strayed, double sweeps) {
  AnnealingOutcome worth(double length) {
    return new AnnealingOutcome(valid, reached, repair, strayed, length);
  }
}
