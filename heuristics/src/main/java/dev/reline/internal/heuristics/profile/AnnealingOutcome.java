package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Schedule;
import java.util.Optional;

/**
 * What a run of the kernel left.
 *
 * @param valid the cheapest valid plan that could be made of it
 * @param reached the plan to go on from: that one, or a cheaper one that still breaks some rule
 * @param repair an estimate of what mending {@code reached} will cost; 0 if it is valid
 */
public record AnnealingOutcome(Optional<Schedule> valid, Schedule reached, double repair) {}
