package dev.reline.internal.common.bounds;

/** The station counts from {@code least} to {@code most}, ends included. */
record Counts(int least, int most) {}
