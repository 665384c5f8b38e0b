package dev.reline.rules;

/**
 * A rule that a plant adds to those of the problem. Many threads call it at once, and its answers
 * are remembered, so they must follow from what it is shown alone.
 */
public sealed interface PlantRule permits StationRule, PlanRule {
  /** Returns the name that messages and plan files use; by default that of the class. */
  default String name() {
    return getClass().isSynthetic() || getClass().isAnonymousClass()
        ? "plant rule"
        : getClass().getSimpleName();
  }

  /** Returns the decimals, from 0 to 6, to which each of its costs is rounded; by default 2. */
  default int decimals() {
    return 2;
  }
}
