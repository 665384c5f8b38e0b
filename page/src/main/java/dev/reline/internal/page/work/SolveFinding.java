package dev.reline.internal.page.work;

import dev.reline.model.Problem;
import java.util.List;

/**
 * What the last solve of a scenario established besides its plan and bound. It holds until the
 * scenario changes.
 *
 * @param reason why it gave no plan, or how it failed; empty if it gave one
 * @param fixes the changes that were verified to give a plan
 * @param notes what the user should know besides
 */
public record SolveFinding(Kind kind, String reason, List<Fix> fixes, List<String> notes) {
  /** How the solve ended. */
  public enum Kind {
    PLAN,
    /** It is proven that no plan exists, or none that keeps the frozen periods. */
    NO_PLAN,
    NONE_FOUND,
    FAILURE
  }

  /** A remedy: its wording, and the whole problem with that change. */
  public record Fix(String advice, Problem changed) {}
}
