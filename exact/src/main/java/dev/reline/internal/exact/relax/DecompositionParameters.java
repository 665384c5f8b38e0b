package dev.reline.internal.exact.relax;

/**
 * The tuned figures of the decomposition. None of them affects whether a bound is valid.
 *
 * @param firstStep the share of the gap that the first step of an ascent aims to close; 0.01 to 1
 * @param patience rounds without a rise before the step shrinks; 3 to 30
 * @param blend the greatest share of a round in the running means; 0.02 to 0.3
 * @param batch rounds between two looks at the progress; 10 to 100
 * @param rootGain the share of the gap that a batch must close for the root to go on; 0.001 to 0.02
 * @param nodeGain the same at any other node, where branching is the better use of time; 0.01 to
 *     0.2
 * @param loadUnit the share of a station's capacity that weighs like one job in a step; 0.1 to 1
 * @param leastViolation by how much the mean solution must violate a new cut; 0.01 to 0.3
 * @param separation rounds between two searches for cuts; 5 to 50
 * @param mostArcs arcs of all periods' graphs; a round takes about a nanosecond for each
 * @param knapsackEntries entries past which knapsacks cost more time than they gain
 * @param knapsackNodes nodes of one knapsack's search, past which its linear bound counts
 * @param allPeriodsEntries entries past which only the periods of peak and trough are bounded
 * @param mostEntries entries past which nothing is tried; each takes about 20 bytes
 * @param treeBytes memory of the open nodes, past which the search goes depth first
 */
record DecompositionParameters(
    double firstStep,
    int patience,
    double blend,
    int batch,
    double rootGain,
    double nodeGain,
    double loadUnit,
    double leastViolation,
    int separation,
    int mostArcs,
    int knapsackEntries,
    int knapsackNodes,
    int allPeriodsEntries,
    int mostEntries,
    int treeBytes) {
  static final DecompositionParameters DEFAULT =
      new DecompositionParameters(
          0.1,
          10,
          0.1,
          40,
          0.005,
          0.05,
          0.3,
          0.05,
          10,
          6_000_000,
          100_000,
          300,
          1_000_000,
          6_000_000,
          100_000_000);

  /** Returns these figures with other limits on the stronger relaxations. */
  DecompositionParameters withLimits(int arcs, int entries) {
    return new DecompositionParameters(
        firstStep,
        patience,
        blend,
        batch,
        rootGain,
        nodeGain,
        loadUnit,
        leastViolation,
        separation,
        arcs,
        entries,
        knapsackNodes,
        allPeriodsEntries,
        mostEntries,
        treeBytes);
  }
}
