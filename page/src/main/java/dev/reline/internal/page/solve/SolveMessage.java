package dev.reline.internal.page.solve;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One line that a solving process prints for the server. Native libraries may print too, so each is
 * marked.
 *
 * @param point for {@code PROGRESS}
 * @param outcome for {@code END}
 */
public record SolveMessage(Kind kind, @Nullable Point point, @Nullable Outcome outcome) {
  private static final String MARK = "@reline ";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What is told. */
  public enum Kind {
    PROGRESS,
    /** The file of the best plan has changed. */
    PLAN,
    END
  }

  /** Cost and bound at one moment of a solve. */
  public record Point(double seconds, @Nullable BigDecimal cost, @Nullable BigDecimal bound) {}

  /**
   * How a solve ended.
   *
   * @param refuted whether it is proven that there is no plan, given the frozen periods
   * @param reason why there is no plan, or the empty string
   * @param remedies the wording of each change that was verified to give a plan
   */
  public record Outcome(
      boolean refuted, String reason, List<String> remedies, List<String> warnings) {}

  public static SolveMessage progress(
      Duration elapsed, Optional<BigDecimal> cost, Optional<BigDecimal> bound) {
    Point point = new Point(elapsed.toMillis() / 1e3, cost.orElse(null), bound.orElse(null));
    return new SolveMessage(Kind.PROGRESS, point, null);
  }

  public static SolveMessage plan() {
    return new SolveMessage(Kind.PLAN, null, null);
  }

  public static SolveMessage end(Outcome outcome) {
    return new SolveMessage(Kind.END, null, outcome);
  }

  /** Returns the message in a line of output, unless something else printed it or cut it short. */
  static Optional<SolveMessage> parse(String line) {
    int at = line.indexOf(MARK);
    try {
      return at < 0
          ? Optional.empty()
          : Optional.of(JSON.readValue(line.substring(at + MARK.length()), SolveMessage.class));
    } catch (IOException cutShort) {
      return Optional.empty();
    }
  }

  public String toLine() {
    return MARK + JSON.valueToTree(this);
  }
}
