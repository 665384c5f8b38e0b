package dev.reline.result;

import java.util.List;
import java.util.OptionalInt;

/**
 * Why a result has no plan. Programs go by the kind, since the wording may change in any release.
 *
 * @param kind what is established
 * @param period the period at fault, from 1, if one is singled out
 * @param cause why, in a planner's words
 * @param remedies changes of which each gives a plan; with frozen periods, one that keeps them
 * @param text the cause and the remedies as one message
 */
public record Reason(
    Kind kind, OptionalInt period, String cause, List<Remedy> remedies, String text) {
  /** What a reason establishes. A later release may add kinds. */
  public enum Kind {
    /** It is proven that the problem has no plan. */
    INFEASIBLE,
    /** It is proven that no plan keeps the frozen periods, though another may exist. */
    FROZEN_PERIODS,
    /** Anything else, and any reason that was given as plain text. */
    OTHER
  }

  /** Copies the list. */
  public Reason {
    remedies = List.copyOf(remedies);
  }

  /** Returns a reason that names no period and no remedy. */
  public static Reason of(Kind kind, String cause) {
    return new Reason(kind, OptionalInt.empty(), cause, List.of(), cause);
  }

  @Override
  public String toString() {
    return text;
  }
}
