package dev.reline.model;

import java.util.Locale;

/** A way to shrink an exact model. Each applies only where it is valid, and can be switched off. */
public enum Reduction {
  /** Fix the stations open that the bounds LM1, LM2, LM3, LM6 and LM7 call for. */
  STATION_BOUNDS,
  /** The paper's Procedure 1: the least load limits the number of stations. */
  PROCEDURE_1,
  /** The paper's Procedure 2: if today's line fits the only period, no more stations are needed. */
  PROCEDURE_2,
  /** Keep each task between its earliest and its latest station. */
  STATION_RANGES;

  /** Returns the name that the command line uses, such as {@code procedure-1}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
