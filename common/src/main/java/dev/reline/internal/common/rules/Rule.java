package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import dev.reline.result.Remedy;
import java.util.List;

/** A kind of rule, as one problem has it. The checker holds a second form of each, on purpose. */
public interface Rule {
  /**
   * States the rule in shapes. They carry its wording in a conflict. A rule of paces or set-ups
   * states nothing here, since the compiled problem holds those with their costs.
   */
  default void state(Statement statement) {}

  /** Returns what its relaxations change. */
  Remedy.Kind kind();

  /**
   * Returns the ways to ease it. With those of all rules at their last step, a problem has a plan.
   *
   * @param jobs the sets of tasks that cannot be split, by their positions in the problem
   */
  List<Relaxation> relaxations(int[][] jobs);
}
