package dev.reline.internal.common.engine;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.shapes.Shape;
import java.util.EnumSet;
import java.util.Set;

/** A way to find plans or bounds. Engines never call each other; they meet in the incumbent. */
@FunctionalInterface
public interface Engine {
  /** Searches until it is done or the budget is exhausted, and then returns promptly. */
  void solve(Search search);

  /**
   * Returns the shapes that it keeps to or, for a bound, soundly relaxes. An engine lists them one
   * by one, so that it is passed over when a new shape comes.
   */
  default Set<Shape> shapes() {
    return EnumSet.of(Shape.LOAD, Shape.ORDER);
  }

  default boolean supports(CompiledProblem problem) {
    return shapes().containsAll(problem.shapes);
  }
}
