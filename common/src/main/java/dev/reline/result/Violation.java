package dev.reline.result;

import java.util.List;
import java.util.OptionalInt;

/**
 * A rule that a plan breaks.
 *
 * @param rule which rule
 * @param period where, from 1; 0 for the plan as a whole
 * @param station the station at fault, if one is
 * @param tasks the ids of the tasks at fault, if any are
 * @param message the fault in a planner's words, without the period
 */
public record Violation(
    Rule rule, int period, OptionalInt station, List<String> tasks, String message) {
  /** Copies the list. */
  public Violation {
    tasks = List.copyOf(tasks);
  }

  @Override
  public String toString() {
    return period == 0 ? message : "period " + period + ": " + message;
  }

  /** The rules of a plan. */
  public enum Rule {
    /** One line for each period. */
    PERIODS,
    /** Each task stands at exactly one station. */
    ASSIGNMENT,
    /** Station numbers are distinct, in range, and without gaps where stations close at the end. */
    STATION_NUMBERS,
    /** No task stands before a predecessor. */
    PRECEDENCE,
    /** Each load lies in the window. */
    LOAD,
    /** A task stands at one of its allowed stations. */
    ALLOWED_STATIONS,
    /** A group shares a station. */
    TOGETHER,
    /** No two of a group share a station. */
    APART,
    /** No more tasks move than the period allows. */
    MAX_MOVES,
    /** A cost or bound stated in a plan file agrees with the plan. */
    STATED_FIGURES,
    /** A station has at least one worker, and no more than it may. */
    WORKERS,
    /** No model brings more than the greatest load for one model. */
    MODEL_LOAD,
    /** The tasks of a station use no more than each limit. */
    LIMIT,
    /** A rule that the plant wrote itself. */
    PLANT_RULE,
    /**
     * A period works a pattern that it may, holds and loses whole lots within the limits, and
     * builds something.
     */
    PACE,
    /** A station has no more kinds of equipment than it may. */
    EQUIPMENT_KINDS,
    /** No more units of a kind of equipment are in use than may be. */
    EQUIPMENT_UNITS
  }
}
