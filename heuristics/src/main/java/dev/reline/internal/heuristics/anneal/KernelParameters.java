package dev.reline.internal.heuristics.anneal;

/**
 * The kernel's tuned figures. Each states its default and the range in which it makes sense.
 *
 * @param cold the temperature at which weights take over from heat, in typical move costs: 0.1, of
 *     0.02 to 0.3. Below it hardly a move is undone
 * @param tolerance the share of cells that may lie outside their window at first: 0.5, of 0 to
 *     0.65. Work travels along the line through such cells
 * @param settling the share of a run after which no miss is tolerated: 0.67, of 0.4 to 0.9. The
 *     rest must be long enough to mend every cell
 * @param weightRange how far a weight can rise in a run, as a power of e: 25, of 5 to 60. Faster
 *     weights follow chance, slower ones never find their level
 * @param finalRange what that rate has gained by the end: 300, of 100 to 5,000, so that the last
 *     stubborn cells give way
 * @param leastWeight the least price of missing a window by one mean job, in typical move costs:
 *     0.5, of 0.05 to 1. Below it a cell fills up with jobs that it can never shed
 * @param mostWeight the greatest such price: 10,000, of at least 100, so that any chain of moves
 *     pays
 * @param stiffWeight that price when mending must end soon: 20, of 8 to 200. Past 20 it is no
 *     quicker
 * @param leastMiss the least miss of a broken window, in mean jobs: 0.15, of 0.03 to 0.3. It makes
 *     near misses worth mending
 * @param partners the most jobs of a station that are screened for ejection: 6, of 2 to 32. More
 *     cost time on every move
 * @param focus the most extra tries that a violated cell gets in a sweep: 60, of 10 to 200, so that
 *     its cheapest cure is found before its weight grows
 * @param leastRange the fewest stations that are worth a thread of their own: 24, of 8 to 100. Jobs
 *     cannot leave a thread's range
 * @param tie the reward for standing at the agreed station in all periods, in typical move costs:
 *     0.05, of 0.001 to 0.1. It must be felt at the end of a run, and outweigh no real cost
 * @param peakShare what a bought unit costs more if all stages use it, as a share of its price:
 *     0.5, of 0 to 1
 * @param unitHeat how many times hotter the move of a dear unit's users is judged, above the cold:
 *     6, of 2 to 10. It upsets more loads than any other move
 */
record KernelParameters(
    double cold,
    double tolerance,
    double settling,
    double weightRange,
    double finalRange,
    double leastWeight,
    double mostWeight,
    double stiffWeight,
    double leastMiss,
    int partners,
    int focus,
    int leastRange,
    double tie,
    double peakShare,
    double unitHeat) {
  static final KernelParameters DEFAULT =
      new KernelParameters(0.1, 0.5, 0.67, 25, 300, 0.5, 1e4, 20, 0.15, 6, 60, 24, 0.05, 0.5, 6);
}
