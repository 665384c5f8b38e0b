package dev.reline.internal.page.solve;

import java.nio.file.Path;

/**
 * The private folder through which the server and a solving process hand over problems and plans.
 */
public record SolveFiles(Path folder) {
  public Path problem() {
    return folder.resolve("problem.json");
  }

  /** Returns the plan to begin from; it need not exist. */
  public Path start() {
    return folder.resolve("start.json");
  }

  /**
   * Returns the best plan so far, which is replaced whole each time; or the folder of a hedge's
   * answer.
   */
  public Path best() {
    return folder.resolve("best.json");
  }

  /** Returns the names and weights of a hedge's cases. */
  Path cases() {
    return folder.resolve("cases.json");
  }

  /** Returns the problem of a hedge's case, counted from 0. */
  Path forecast(int index) {
    return folder.resolve("case-" + index + ".json");
  }

  /** Returns the changed problem of a remedy, counted from 0. */
  public Path remedy(int index) {
    return folder.resolve("remedy-" + index + ".json");
  }
}
