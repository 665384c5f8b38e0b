package dev.reline.internal.page.action;

import dev.reline.internal.page.work.PlanCheck;
import dev.reline.internal.page.work.PlannedLine;

/** A request that changes nothing, and is answered with an {@code A}. It holds up no other. */
public interface Query<A> {
  /** Takes the line at the version that the question was asked on. */
  A answer(PlannedLine line, PlanCheck checker, char decimalMark);
}
