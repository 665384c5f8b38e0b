package dev.reline.internal.solver.solve;

/**
 * The portfolio's tuned figures. Each states its default and the range in which it makes sense. A
 * problem's size is its jobs times its periods.
 *
 * @param settlingSeconds how long the race runs before CP-SAT takes its core, over the square of
 *     the size: 0.00001, of 0.000003 to 0.00005. By then it has mostly found the optimum
 * @param closeGap the gap below which the race then goes on for twice as long again, and the
 *     decomposition keeps its core: 0.06, of 0.01 to 0.15
 * @param proverSeconds what CP-SAT gets below that gap, beside a tenth of the time: 3, of 1 to 10.
 *     It proves such problems soon or never
 * @param decidable the size up to which construction soon leaves a hard first plan to CP-SAT:
 *     4,000, of 500 to 20,000. Past it, CP-SAT seldom finds one
 * @param leastExactSeconds the time below which a construction is not cut short for CP-SAT, unless
 *     the problem is tiny: 2, of 1 to 4. Loading it and building its model take a second
 * @param sizePerProofSecond the size for which a proof needs at least a second: 400, of 200 to
 *     1,000. With less time, none is tried
 * @param sizePerSecond the size that each second past the first five must cover before the
 *     decomposition gets a core: 1,400, of 200 to 3,000. With less time the plan needs all cores
 * @param lendingBy the share of the time by which it gets that core, even if the plan still
 *     improves: 0.6, of 0.3 to 0.9
 * @param freeMovesShare the share of the time kept for cutting moves down where they are free: 0.2,
 *     of 0.05 to 0.5. Until then, nothing keeps a task in its place
 * @param tieSweeps the moves tried for each job and period among plans of equal cost, if moves have
 *     a price: 1,000, of 100 to 10,000. Ties are rare there, and a proof should end a solve soon
 * @param freeTieSweeps the same where moves are free: 40,000, of 5,000 to 200,000
 */
record PortfolioParameters(
    double settlingSeconds,
    double closeGap,
    double proverSeconds,
    int decidable,
    double leastExactSeconds,
    double sizePerProofSecond,
    double sizePerSecond,
    double lendingBy,
    double freeMovesShare,
    int tieSweeps,
    int freeTieSweeps) {
  static final PortfolioParameters DEFAULT =
      new PortfolioParameters(1e-5, 0.06, 3, 4_000, 2, 400, 1_400, 0.6, 0.2, 1_000, 40_000);
}
