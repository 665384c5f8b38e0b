/**
 * Rules across stations or periods, as Timefold constraint streams over a small planning model:
 * {@link dev.reline.rules.streams.TaskAssignment}, {@link dev.reline.rules.streams.OpenStation} and
 * {@link dev.reline.rules.streams.NumberedPeriod}.
 */
package dev.reline.rules.streams;
