package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** A change that the kernel's moves cannot make. Threads share an operator. */
interface Operator {
  /** How a child is annealed. */
  enum Scope {
    /** Briefly and as a whole, since it owes nothing to its parent. */
    FRESH,
    /** Briefly, and mostly where it differs from its parent. */
    CHANGED,
    /** For longer than ever before, on all the threads that its line has room for. */
    DEEP
  }

  /**
   * What an operator works with.
   *
   * @param estimates those at the parent's paces
   * @param guess the guess that fits the moves seen so far
   * @param strict whether to build lines that the kernel need not mend
   * @param width the width of a beam that takes a fair part of the run's work
   */
  record Input(
      Schedule parent,
      CountEstimates estimates,
      Supplier<MoveGuess> guess,
      boolean strict,
      int width,
      SplittableRandom random,
      Budget budget) {
    Input with(CountEstimates other) {
      return new Input(parent, other, guess, strict, width, random, budget);
    }
  }

  /** Returns a plan in which precedence and allowed stations hold; loads are left to the kernel. */
  Optional<Schedule> apply(Input input);

  /** Returns its part of the short runs before any has shown a gain, of about 10 in all. */
  double weight();

  /** Returns the turns that it gets before any other. */
  default int firstTurns() {
    return 0;
  }

  default Scope scope() {
    return Scope.CHANGED;
  }

  default boolean supports(CompiledProblem problem) {
    return true;
  }

  default String name() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** Returns fresh operators, since some remember what they have tried. */
  static List<Operator> all() {
    return List.of(
        new Follow(),
        new Replan(),
        new Reheat(Scope.DEEP),
        new Reheat(Scope.CHANGED),
        new Recount(),
        new Hold(),
        new Rebuild(),
        new Exchange(),
        new Reassign(),
        new Repace(),
        new Restore());
  }
}
