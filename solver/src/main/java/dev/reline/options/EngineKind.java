package dev.reline.options;

import java.util.Locale;

/** What searches for a plan. */
public enum EngineKind {
  /** The heuristic and the exact side, with cores shared by the problem's size and shape. */
  AUTO,
  /** A Timefold solver: construction, the array kernel, then its own local search. */
  TIMEFOLD,
  /** A Jenetics memetic algorithm over whole plans. */
  GENETIC,
  /** Priority rules alone: a quick first plan. */
  CONSTRUCT,
  /** OR-Tools, from a start plan unless told otherwise. */
  EXACT;

  /** Returns the name that the command line and plan files use. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
