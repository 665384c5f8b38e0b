package dev.reline.internal.page.work;

import dev.reline.model.InvalidInputException;

/** Makes the fault of a request that cannot be met. The page shows it, and nothing changes. */
public final class Refusals {
  private Refusals() {}

  public static InvalidInputException of(String cause) {
    return new InvalidInputException("", "", cause);
  }
}
