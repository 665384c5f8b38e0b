package dev.reline.internal.app.cli;

import dev.reline.result.Status;

/** The exit codes that scripts rely on. On SIGINT and SIGTERM the JVM itself gives 130 and 143. */
public final class ExitCode {
  /** A plan was written, or the checked plan is valid. */
  public static final int OK = 0;

  /** The checked plan breaks a rule, or part of a batch failed. */
  public static final int FAILED = 1;

  /** Bad input or usage, an output that cannot be written, or too little memory. */
  public static final int BAD_INPUT = 2;

  /** It is proven that there is no plan. */
  public static final int INFEASIBLE = 3;

  /** No plan was found in the time, and none was ruled out. */
  public static final int NO_PLAN = 4;

  /** A fault of the program. */
  public static final int INTERNAL_ERROR = 70;

  private ExitCode() {}

  /** Returns the code of a solve that ended so. */
  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> NO_PLAN;
    };
  }
}
