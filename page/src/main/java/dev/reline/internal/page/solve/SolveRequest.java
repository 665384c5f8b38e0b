package dev.reline.internal.page.solve;

import java.time.Duration;
import java.util.List;

/**
 * The settings of a solve on the page.
 *
 * @param fromPlan whether it begins from the plan in hand; with frozen periods it always does
 * @param options further options of the solving process
 */
public record SolveRequest(Duration time, boolean fromPlan, List<String> options) {}
