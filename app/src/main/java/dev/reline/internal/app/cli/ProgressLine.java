package dev.reline.internal.app.cli;

import dev.reline.result.Result;
import dev.reline.result.Status;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Supplier;

/** One line that shows time, best cost and gap, rewritten in place. In a pipe it shows nothing. */
final class ProgressLine implements AutoCloseable {
  private final PrintWriter err;
  private final boolean terminal;
  private int width;

  ProgressLine(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Java cannot tell whether standard error is a terminal, so the start script says. */
  static boolean onTerminal() {
    return Boolean.getBoolean("reline.terminal");
  }

  void show(Duration elapsed, Supplier<Result> best) {
    if (terminal) {
      String line =
          String.format(Locale.ROOT, "%5.1f s  %s", elapsed.toMillis() / 1e3, state(best.get()));
      err.print('\r' + line + " ".repeat(Math.max(0, width - line.length())));
      err.flush();
      width = Math.max(width, line.length());
    }
  }

  /** Wipes the line, and the two characters that a terminal echoes for Ctrl-C. */
  @Override
  public void close() {
    if (width > 0) {
      err.print('\r' + " ".repeat(width + 2) + '\r');
      err.flush();
    }
  }

  private static String state(Result best) {
    if (best.cost().isEmpty()) {
      return best.status() == Status.INFEASIBLE
          ? "no plan exists; finding out why"
          : "looking for a first plan";
    }
    String cost = "best cost " + best.cost().get().stripTrailingZeros().toPlainString();
    return best.gap().isEmpty()
        ? cost
        : String.format(Locale.ROOT, "%s  gap %.2f %%", cost, 100 * best.gap().getAsDouble());
  }
}
