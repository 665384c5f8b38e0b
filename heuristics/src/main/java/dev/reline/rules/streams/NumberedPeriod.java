package dev.reline.rules.streams;

import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import dev.reline.model.Period;

/**
 * One period of the problem. Today's line has none.
 *
 * @param number its place in the horizon, from 1
 * @param period its name and mix, and the cycle time at the pace that the plan gives it
 */
public record NumberedPeriod(@PlanningId int number, Period period) {}
