package dev.reline.internal.heuristics.construct;

/**
 * How to build a line.
 *
 * @param count the workers to aim for; the line may end up with a few more or fewer
 * @param lazy whether to leave stations as they are for as long as the rest can still make the
 *     count, rather than give each an even share of the work
 * @param pull what missing the aim by one mean job costs, in typical moves
 * @param rule the order of candidates
 * @param width the partial lines kept at each station
 * @param lenient whether a station may fall short of the least load, for the kernel to mend
 * @param resizing what a worker who is still to be added or removed further down the line is
 *     thought to cost, in moves of one worker's jobs. The higher, the sooner a station gets another
 *     worker; at 0, only a job that is too long for one does that
 */
public record BeamParameters(
    int count,
    boolean lazy,
    double pull,
    PriorityRule rule,
    int width,
    boolean lenient,
    double resizing) {
  /** Makes parameters that leave the workers to what the moves suggest. */
  public BeamParameters(
      int count, boolean lazy, double pull, PriorityRule rule, int width, boolean lenient) {
    this(count, lazy, pull, rule, width, lenient, 2);
  }

  /** Returns parameters for a valid line that is packed as closely to a count as a width allows. */
  public BeamParameters strict(int aim, int wider) {
    return new BeamParameters(aim, true, 3 * pull, PriorityRule.DUE, wider, false, resizing);
  }
}
