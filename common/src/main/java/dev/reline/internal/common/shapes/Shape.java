package dev.reline.internal.common.shapes;

/**
 * A form of rule that a compiled problem may hold. Each engine and bound lists those that it
 * supports, and is passed over on a problem that holds another.
 */
public enum Shape {
  /**
   * The leading station capacity of each period, and the only one with a lower end. Always held.
   */
  LOAD,
  /** Further station capacities. */
  CAPACITY,
  /** One job is not after another. Always held. */
  ORDER,
  /** The stations that a job may take. */
  DOMAIN,
  /** The most tasks that may change station between two periods. */
  CHANGE_LIMIT,
  /** Workers: a station may be closed while later ones are open. */
  GAPS,
  /** Workers: a station has several workers today, or may have. */
  WORKERS,
  /** A function of one station's jobs that may forbid them or charge for them. */
  STATION_FUNCTION,
  /** Such functions of a whole plan. Their cost is known only to the checker and to Timefold. */
  PLAN_CONSTRAINTS,
  /** Each period picks a cycle time, a factor on wages and a cost, along a path through time. */
  PACE,
  /**
   * A station pays for each kind that any of its jobs needs, and for each that it gains; kinds and
   * units may be limited.
   */
  SET_UP,
  /** A cost by job, period and station. */
  PLACEMENT_COST
}
