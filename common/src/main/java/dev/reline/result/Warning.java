package dev.reline.result;

/**
 * Something that the user should know about how a file was read or a problem was solved. Programs
 * go by the kind, since the wording may change in any release.
 *
 * @param kind what it is about
 * @param text the warning, in a planner's words
 */
public record Warning(Kind kind, String text) {
  /** What a warning is about. A later release may add kinds. */
  public enum Kind {
    /** Something in a file played no part in the plan: a column, a sheet, a rule. */
    UNUSED_DATA,
    /** A file was read in one of several possible ways, or holds figures that look wrong. */
    DOUBTFUL_READING,
    /** A file gives no precedence, so the tasks may be done in any order. */
    NO_PRECEDENCE,
    /** The start plan was repaired or set aside. */
    START_PLAN,
    /** The plan is the best that keeps the frozen periods, while the bound is for all plans. */
    FROZEN_PERIODS,
    /** Moves have no price, so they count only between plans of equal cost. */
    FREE_MOVES,
    /** An exact model could not be used, so less may be proven. */
    NO_EXACT_MODEL,
    /** A search ended before its time. */
    ENDED_EARLY,
    /** One of the plant's own rules may not do what it should. */
    PLANT_RULE,
    /** Anything else, and any warning that was given as plain text. */
    OTHER
  }

  @Override
  public String toString() {
    return text;
  }
}
