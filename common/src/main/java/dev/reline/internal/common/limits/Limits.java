package dev.reline.internal.common.limits;

/** The stated limits. They may rise in a later release, and never fall. */
public final class Limits {
  public static final int TASKS = 100_000;
  public static final int PERIODS = 2_000;
  public static final long TASK_PERIODS = 4_000_000;
  public static final int ARCS = 2_000_000;
  public static final int STATION_NUMBER = 100_000;

  /** Workers at one station. */
  public static final int WORKERS = 32;

  public static final int MODELS = 200;
  public static final long TASK_MODELS = 4_000_000;

  /** Stations times periods times models, past which a plan file leaves each model's load out. */
  public static final long LISTED_MODEL_LOADS = 1_000_000;

  /** Named limits of a station, such as strain and floor space. */
  public static final int STATION_LIMITS = 40;

  public static final int SHIFTS = 16;

  /** Lots in the most stock of a period. */
  public static final int STOCK_LOTS = 400;

  /** Lots in the demand of a period, where demand may be lost. */
  public static final int DEMAND_LOTS = 5_000;

  /** A set of kinds fits in a long. */
  public static final int EQUIPMENT_KINDS = 64;

  public static final int SPARE_UNITS = 10_000_000;

  /** Digits of one number, on either side of the decimal point. */
  public static final int DIGITS = 30;

  public static final long FILE_BYTES = 128L << 20;
  public static final long UNPACKED_WORKBOOK_BYTES = 256L << 20;
  public static final int NESTING = 32;

  /** Largest sum of times or costs, in its finest unit. Such sums are exact as doubles too. */
  public static final long EXACT_SUM = 1L << 53;

  private Limits() {}
}
