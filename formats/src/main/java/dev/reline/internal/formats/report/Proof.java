package dev.reline.internal.formats.report;

/** How much of a balanced line is proven. Each step includes those before it. */
public enum Proof {
  NOTHING,
  /** No line has a smaller greatest load. Without a line: there is none. */
  CYCLE,
  /** No such line has a smaller sum of squared loads. */
  SQUARES,
  /** No such line has fewer moves. */
  MOVES;

  public boolean covers(Proof other) {
    return compareTo(other) >= 0;
  }
}
