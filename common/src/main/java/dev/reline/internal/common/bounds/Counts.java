package dev.reline.internal.common.bounds;

/** The counts of workplaces from {@code least} to {@code most}, ends included. */
public record Counts(int least, int most) {}
