package dev.reline.rules.streams;

import dev.reline.model.Period;

/**
 * One period of the problem. Today's line has none.
 *
 * @param number its place in the horizon, from 1
 * @param period its name, cycle time and mix
 */
public record NumberedPeriod(int number, Period period) {}
