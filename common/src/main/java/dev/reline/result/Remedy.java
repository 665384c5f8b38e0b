package dev.reline.result;

import dev.reline.model.Problem;

/**
 * A change with which a solve has found a plan.
 *
 * @param advice what to change, in a planner's words
 * @param changed the whole problem with that change
 */
public record Remedy(String advice, Problem changed) {}
