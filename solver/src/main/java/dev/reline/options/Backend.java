package dev.reline.options;

import java.util.Locale;

/** The model that the exact engine solves. */
public enum Backend {
  /** Whichever suits the problem, or both. */
  AUTO,
  /** The compact model on CP-SAT. */
  CPSAT,
  /** The paper's formulation on SCIP. */
  MIP;

  /** Returns the name that the command line uses. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
