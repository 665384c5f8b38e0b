package dev.reline.model;

/** Which stations may close. */
public enum Closing {
  /** Only the last ones: the open stations are 1 to m. */
  END,
  /** Any: a station keeps its number, and work passes the closed ones. */
  ANYWHERE
}
