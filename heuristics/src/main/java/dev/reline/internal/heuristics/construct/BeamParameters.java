package dev.reline.internal.heuristics.construct;

/**
 * How to build a line.
 *
 * @param count the stations to aim for; the line may end up with a few more or fewer
 * @param lazy whether to leave stations as they are for as long as the rest can still make the
 *     count, rather than give each an even share of the work
 * @param pull what missing the aim by one mean job costs, in typical moves
 * @param rule the order of candidates
 * @param width the partial lines kept at each station
 * @param lenient whether a station may fall short of the least load, for the kernel to mend
 */
public record BeamParameters(
    int count, boolean lazy, double pull, PriorityRule rule, int width, boolean lenient) {}
