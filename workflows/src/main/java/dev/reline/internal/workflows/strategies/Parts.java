package dev.reline.internal.workflows.strategies;

import dev.reline.result.Result;
import dev.reline.result.Status;

/**
 * The searches behind a strategy's plan.
 *
 * @param count how many there were
 * @param proven how many ended in a proof, each by its own objective
 */
public record Parts(int count, int proven) {
  static final Parts NONE = new Parts(0, 0);

  static Parts one(boolean proven) {
    return new Parts(1, proven ? 1 : 0);
  }

  static Parts of(Result result) {
    return one(result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE);
  }

  Parts plus(Parts other) {
    return new Parts(count + other.count, proven + other.proven);
  }

  public boolean allProven() {
    return count > 0 && proven == count;
  }
}
