package dev.reline.internal.app.explain;

import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * One restriction, and the steps in which it can be eased. A further step never loses a plan.
 *
 * @param rule the restriction in a planner's words; empty for the room that a station has
 * @param steps the last step, at least 1
 * @param ease takes a variant to a step from 1 on
 * @param advice says what to change to take a step
 */
record Relaxation(
    String rule, int steps, ObjIntConsumer<Variant> ease, IntFunction<String> advice) {
  /** Returns a restriction that either holds or is dropped. */
  static Relaxation toggle(String rule, String advice, Consumer<Variant> drop) {
    return new Relaxation(rule, 1, (variant, step) -> drop.accept(variant), step -> advice);
  }
}
