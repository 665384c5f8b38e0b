package dev.reline.result;

/** What a solve established. */
public enum Status {
  /** There is a plan, and it is proven that none is cheaper. */
  OPTIMAL,
  /** There is a plan; a cheaper one may exist. */
  FEASIBLE,
  /** It is proven that there is no plan. */
  INFEASIBLE,
  /** No plan was found, and none was ruled out. */
  UNKNOWN
}
