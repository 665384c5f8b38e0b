package dev.reline.result;

import dev.reline.model.Problem;
import java.util.List;

/**
 * A change with which a solve has found a plan.
 *
 * @param kinds what it changes, in the order of the advice
 * @param advice what to change, in a planner's words
 * @param changed the whole problem with that change
 */
public record Remedy(List<Kind> kinds, String advice, Problem changed) {
  /** What a remedy changes. A later release may add kinds. */
  public enum Kind {
    /** The demand, the available time or the cycle time of some periods. */
    FORECAST,
    /** The unit of time in which some periods are given. */
    UNITS,
    /** The shift patterns that some periods may work. */
    SHIFTS,
    /** The most units in stock. */
    STOCK,
    /** The most units of a kind, or the most kinds at a station. */
    EQUIPMENT,
    /** The most workers at a station. */
    WORKERS,
    /** The highest station, or which stations may close. */
    STATIONS,
    /** The least or the greatest load, or the greatest of one model. */
    LOAD,
    /** A limit on what a station's tasks use. */
    LIMIT,
    /** The most moves going into a period. */
    MOVES,
    /** Where tasks may stand: at which stations, and with which others. */
    PLACEMENT
  }

  /** Copies the list. */
  public Remedy {
    kinds = List.copyOf(kinds);
  }
}
