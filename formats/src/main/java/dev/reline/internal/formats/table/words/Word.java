package dev.reline.internal.formats.table.words;

/** A meaning that {@code words.txt} gives phrases for. */
public enum Word {
  // Columns of tasks.
  ID,
  NUMBER,
  SEQUENCE,
  TASK,
  NAME,
  TIME,
  /** Short for a time, where it is the whole header. */
  TIME_SYMBOL,
  AVERAGE,
  OBSERVATION,
  /** Marks a table of a stopwatch's readings. */
  STUDY,
  AFTER,
  /** Names the relation without saying which way it runs. */
  PRECEDENCE,
  SUCCESSORS,
  FROM,
  TO,
  STATION,
  CURRENT,
  MOVE_COST,
  ALLOWED,
  TOGETHER,
  APART,
  NEEDS,
  AGREED,
  FREQUENCY,
  /** Marks a column that only looks like one of ours, such as "idle time". */
  OTHER,
  COUNT,
  PRODUCT,
  /** A count of people, at a station or for a task. */
  WORKERS,
  /** One person, by name or number. */
  PERSON,
  NEEDED,
  SIDE,
  LIMIT,
  /** The depth of a row in a project planner's outline. */
  OUTLINE,
  LEVEL,
  /** A part of one time, such as the manual work or the walk. */
  PART,

  // Columns of periods.
  PERIOD,
  CYCLE,
  DEMAND,
  AVAILABLE,
  DAYS,
  SHIFTS,
  PER_DAY,
  PER_SHIFT,
  MAX_MOVES,
  MIX,
  MONTH,
  OVERTIME,
  STOCK,

  // Columns of a forecast's cases.
  LOW,
  HIGH,
  MIDDLE,
  CASE,
  /** A demand that may come on top of the forecast. */
  EXTRA,
  PROBABILITY,
  // Columns of shift patterns, and of equipment.
  PATTERN,
  FACTOR,
  PREMIUM,
  START_COST,
  COST,
  EQUIPMENT,
  TOOL,
  KIND,
  INSTALL,
  RUNNING,
  SPARE,
  OWNED,
  // Contents of cells.
  /** Work that needs no equipment. */
  MANUAL,
  TOTAL,
  SUMMARY,
  NONE,
  AND,
  YES,
  MILLISECONDS,
  SECONDS,
  MINUTES,
  HOURS,
  UNIT_FILLER,
  /** A time in minutes, where no unit is named: SAM and SMV. */
  STANDARD_MINUTES,
  /** A unit of anything but time. */
  MEASURE,
  CURRENCY,

  // Labels of settings, from the first to the line's name.
  OPENING,
  CLOSING_REFUND,
  PURCHASE,
  RECOVERABLE,
  WAGE,
  LOAD_TARGET,
  MAX_EXCESS,
  MAX_SLACK,
  MAX_STATIONS,
  STANDBY,
  LEAST_LOAD,
  GREATEST_LOAD,
  MAX_WORKERS,
  WORKERS_TODAY,
  PARALLEL,
  MAX_MODEL,
  MAX_OVERTIME,
  OVERTIME_PREMIUM,
  SECOND_SHIFT,
  SECOND_SHIFT_COST,
  HOLDING_COST,
  MAX_STOCK,
  SHORTAGE_COST,
  STOCK_TODAY,
  LOT,
  MAX_KINDS,
  DEVIATION,
  OPEN_STATIONS,
  CLOSING,
  LINE_NAME,
  FORMAT
}
