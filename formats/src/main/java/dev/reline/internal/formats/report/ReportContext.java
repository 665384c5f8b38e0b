package dev.reline.internal.formats.report;

import dev.reline.internal.formats.problem.Loaded;
import java.util.Optional;

/**
 * What a report says beside its result.
 *
 * @param timeUnit such as "s"; empty if the problem's file states none
 * @param currency such as "EUR"; likewise
 * @param myopic the cost to set the plan against, if it was searched fairly
 */
public record ReportContext(String timeUnit, String currency, Optional<MyopicCost> myopic) {
  public static final ReportContext NONE = new ReportContext("", "", Optional.empty());

  /** Returns the units that a problem's file gave. */
  public static ReportContext of(Loaded file) {
    return new ReportContext(
        file.timeUnit().orElse(""), file.currency().orElse(""), Optional.empty());
  }

  public ReportContext withMyopic(Optional<MyopicCost> other) {
    return new ReportContext(timeUnit, currency, other);
  }
}
