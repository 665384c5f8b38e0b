package dev.reline.internal.page.action;

import dev.reline.internal.page.session.Session;

/**
 * One thing that the user does. It makes at most one step to undo, or refuses and changes nothing.
 */
public interface Action {
  void applyTo(Visit visit);

  /** Refuses it if the work has changed since the version that it was made on. */
  default void requireVersion(Session session, long seen) {
    session.require(seen);
  }
}
