package dev.reline.internal.common.rules;

import dev.reline.internal.common.shapes.Statement;

/** A kind of rule, as one problem has it. The checker holds a second form of each, on purpose. */
public interface Rule {
  /** States the rule in shapes. */
  void state(Statement statement);
}
