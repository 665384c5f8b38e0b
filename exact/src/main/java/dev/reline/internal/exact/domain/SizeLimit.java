package dev.reline.internal.exact.domain;

/** How large a model may grow. */
public enum SizeLimit {
  /** Up to the size at which a solver still gets somewhere, and leaves memory to other engines. */
  USEFUL,
  /** As large as memory allows: for a solver that was asked for by name. */
  MEMORY;

  /** Returns how many parts of a model may be built, each of which takes so much Java heap. */
  public long most(long useful, long bytesEach) {
    long room = Runtime.getRuntime().maxMemory() / bytesEach;
    return this == MEMORY ? room : Math.min(useful, room);
  }
}
