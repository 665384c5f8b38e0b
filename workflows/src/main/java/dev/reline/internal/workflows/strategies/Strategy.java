package dev.reline.internal.workflows.strategies;

import java.util.Locale;

/** A way to plan. */
public enum Strategy {
  LOOKAHEAD(
      "Plans the whole horizon at the true costs.",
      "Starts from the cheapest of the other plans, so it is never dearer."),
  NO_DEPRECIATION(
      "Plans the whole horizon as though closing returned all that opening and buying cost.",
      "Of equally cheap plans, the one found with fewest moves, starting from the best of the plans below."),
  MYOPIC(
      "Plans one period at a time at the true costs.",
      "Of equally cheap lines, the one found with fewest moves."),
  ROLLING(
      "Plans a window of periods, keeps the first, and moves on.",
      "Of equally cheap plans, the one found with fewest moves, starting from the last window's."),
  FEWEST_STATIONS(
      "Takes the fewest stations that the rules allow in each period, counting each worker.",
      "Of such lines, the cheapest to change to, which favours this strategy."),
  FEWEST_THEN_SMOOTH(
      "Takes the fewest stations, then evens out their loads.",
      "Of equally even lines, the one found with fewest moves."),
  ONE_LINE(
      "Changes once, to the cheapest line that serves every period.",
      "Equally cheap lines cost the same in the end."),
  REBALANCE_ONLY(
      "Plans the whole horizon on today's shift pattern, and neither builds ahead nor loses demand.",
      "Of equally cheap plans, the one found with fewest moves."),
  KEEP_THE_LINE(
      "Keeps today's line throughout, and changes only the shift pattern and the stock.",
      "Of equally cheap paces, those with fewest changes of pattern.");

  private final String logic;
  private final String ties;

  Strategy(String logic, String ties) {
    this.logic = logic;
    this.ties = ties;
  }

  /** Tells whether it differs from the others only where shift patterns or stock can be chosen. */
  boolean needsPaces() {
    return this == REBALANCE_ONLY || this == KEEP_THE_LINE;
  }

  /** Returns how it plans, in a sentence. */
  public String logic() {
    return logic;
  }

  /** Returns how it chooses among plans that its logic holds equal. */
  public String ties() {
    return ties;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
