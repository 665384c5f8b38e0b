package dev.reline.internal.solver.solve;

import dev.reline.internal.solver.scheduler.SchedulerParameters;

/**
 * The tuned figures of the steps around the scheduler. Each states the range in which it makes
 * sense. A problem's size is its jobs times its periods.
 *
 * @param decidable the size up to which construction soon leaves a hard first plan to CP-SAT; 500
 *     to 20,000. Past it, CP-SAT seldom finds one
 * @param leastExactSeconds the time below which a construction is not cut short for CP-SAT; 1 to 4.
 *     Loading it and building its model take a second
 * @param tinySize the size up to which it is cut short all the same; 200 to 1,000
 * @param freeMovesShare the share of the time kept for cutting moves down where they are free; 0.05
 *     to 0.5. Until then, nothing keeps a task in its place
 * @param tieSweeps the moves tried for each job and period among plans of equal cost, if moves have
 *     a price; 100 to 10,000. Ties are rare there, and a proof should end a solve soon
 * @param freeTieSweeps the same where moves are free; 5,000 to 200,000
 */
record PortfolioParameters(
    SchedulerParameters scheduler,
    int decidable,
    double leastExactSeconds,
    int tinySize,
    double freeMovesShare,
    int tieSweeps,
    int freeTieSweeps) {

  static final PortfolioParameters DEFAULT =
      new PortfolioParameters(SchedulerParameters.DEFAULT, 4_000, 2, 400, 0.2, 1_000, 40_000);
}
