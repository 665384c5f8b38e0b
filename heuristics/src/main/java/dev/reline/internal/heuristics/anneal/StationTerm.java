package dev.reline.internal.heuristics.anneal;

/**
 * A cost or a soft rule that follows from the jobs at each station, and that the kernel asks for
 * deltas. It steers every step of a move, as the load does. One class holds its counts, prices and
 * weights, and {@link StationTerms} lists it. Figures are in whole cost units.
 */
interface StationTerm {
  /** Tells whether a job's station matters to it. */
  boolean concerns(int job);

  /**
   * Returns what a station would cost more in a run of stages if it took on a job ({@code sign} 1)
   * or shed it (-1).
   */
  long cost(int job, int first, int last, int station, int sign);

  /** Returns the same for its penalties, which further shifts of a move may undo. */
  double penalty(int job, int first, int last, int station, int sign);

  /**
   * Follows a shift, which the opposite one undoes. Returns what the line as a whole pays more,
   * beyond the deltas of the two stations.
   */
  default double shift(int job, int first, int last, int from, int to) {
    return 0;
  }

  /** Returns the most that {@link #shift} can save when a job leaves a station. */
  default double relief(int job, int first, int last, int from) {
    return 0;
  }

  /** Returns another station to which a job is drawn, or 0 for none. */
  int attraction(int job, int stage, MoveRange window, long bits);

  /** Tells whether a cell breaks the rule, or takes part in breaking it. */
  default boolean violated(int cell) {
    return false;
  }

  /** Passes the weights of some stations through an update. */
  default void adapt(StationRange range, WeightUpdate update) {}

  /** Returns the exact cost of the schedule as it stands, without penalties. */
  long total();

  /**
   * Returns this term on one thread's view of the search state. Only the {@code leading} thread may
   * use up what the whole line has to spare.
   */
  StationTerm on(SearchState view, boolean leading);

  /** Takes over what the threads have done to their views. */
  default void recount() {}

  /** Gives a weight, which is the price of the least breach, its next value. */
  @FunctionalInterface
  interface WeightUpdate {
    double next(double weight, boolean broken);
  }
}
