package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;
import java.util.List;

/** A kind of rule, as one problem has it. The checker holds a second form of each, on purpose. */
public interface Rule {
  /** States the rule in shapes. They carry its wording in a conflict. */
  void state(Statement statement);

  /**
   * Returns the ways to ease it. With those of all rules at their last step, a problem has a plan.
   *
   * @param jobs the sets of tasks that cannot be split, by their positions in the problem
   */
  List<Relaxation> relaxations(int[][] jobs);
}
