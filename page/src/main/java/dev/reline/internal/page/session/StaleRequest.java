package dev.reline.internal.page.session;

/** A request was made on a version that is no longer the present one. Nothing has changed. */
public final class StaleRequest extends RuntimeException {
  private static final long serialVersionUID = 1;

  StaleRequest() {
    super(
        "the work has changed since this tab showed it, so nothing was done; this is how it stands");
  }
}
