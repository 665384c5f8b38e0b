package dev.reline.internal.exact.relax;

/**
 * The tuned figures of the decomposition. None of them affects whether a bound is valid.
 *
 * @param ascent how prices are raised on the linear relaxation and on knapsacks
 * @param linesAscent the same on whole lines; it stops sooner, since their rounds are dear and
 *     splits make them cheaper
 * @param cooling how prices are found for patterns
 * @param gainBeforePatterns the share of the gap that a batch on whole lines must close to go on,
 *     if patterns can follow; 0.15 to 0.6
 * @param provableMoves the gap, in mean move costs, within which patterns are the likeliest way to
 *     a proof; 4 to 12
 * @param leastRounds rounds that must fit the time left, or else a smaller relaxation is taken; 300
 *     to 2,000
 * @param loadUnit the share of a station's capacity that weighs like one job in a step; 0.2 to 2
 * @param leastViolation by how much the mean solution must violate a new cut, so that noise adds
 *     none; 0.01 to 0.2
 * @param knapsackNodes nodes of one knapsack's search, past which its linear bound counts; 1,000 to
 *     20,000, since fewer lose what the knapsacks gain
 * @param mostArcs arcs of all periods' graphs, which take 2 bytes and a nanosecond a round each; up
 *     to 20 million
 * @param mostSubsets subsets of one station's patterns past which whole lines stay in use; 10,000
 *     to 200,000
 * @param knapsackEntries entries past which more rounds of the linear relaxation gain more than
 *     knapsacks; 50,000 to 500,000
 * @param mostEntries entries past which nothing is tried; each takes 4 bytes
 * @param treeBytes memory of the open nodes past which the search goes depth first; it stops at
 *     twice that
 */
record DecompositionParameters(
    Ascent ascent,
    Ascent linesAscent,
    Cooling cooling,
    double gainBeforePatterns,
    double provableMoves,
    int leastRounds,
    double loadUnit,
    double leastViolation,
    int knapsackNodes,
    int mostArcs,
    int mostSubsets,
    int knapsackEntries,
    int mostEntries,
    int treeBytes) {
  static final DecompositionParameters DEFAULT =
      new DecompositionParameters(
          new Ascent(0.06, 8, 16, 0.1, 0.015, 10, 40, 0.004, 0.02),
          new Ascent(0.1, 50, 4, 0.1, 0.03, 5, 20, 0.12, 0.12),
          new Cooling(0.2, 0.035, 3, 3, 0.1),
          0.35,
          8,
          600,
          0.9,
          0.05,
          5000,
          8_000_000,
          50_000,
          300_000,
          20_000_000,
          100_000_000);

  /**
   * The figures of the volume algorithm.
   *
   * @param firstStep the share of the gap that the first step aims to close; 0.02 to 0.5
   * @param restart how many times its parent's last step a node starts with; 2 to 100
   * @param patience rounds without a rise before the step shrinks; 3 to 20, and more converges
   *     later but higher
   * @param mostBlend the greatest share of a round in the running means; 0.05 to 0.3
   * @param leastBlend the least such share; 0.005 to 0.03, since less stalls and more is noisy
   * @param separation rounds between two searches for cuts, each of which costs about a round; 3 to
   *     20
   * @param batch rounds between two looks at the progress; 20 to 100
   * @param rootGain the share of the gap that a batch must close for the root to go on; 0.001 to
   *     0.2
   * @param nodeGain the same at any other node, where branching is the better use of time; 0.005 to
   *     0.2
   */
  record Ascent(
      double firstStep,
      double restart,
      int patience,
      double mostBlend,
      double leastBlend,
      int separation,
      int batch,
      double rootGain,
      double nodeGain) {}

  /**
   * The figures of balancing the prices of patterns. Temperatures are in mean move costs.
   *
   * @param first the temperature of the first sweeps from no prices; 0.1 to 0.8
   * @param warm the most that later sweeps get; 0.02 to 0.07, since more loses a move of the bound
   *     and less is slow
   * @param slackShare nor do they get more than this times the slack of one station and period; 1
   *     to 4
   * @param sweeps sweeps between two looks at the progress; 2 to 5
   * @param leastGain the share of the slack that these must close for a node to go on; 0.05 to 0.2
   */
  record Cooling(double first, double warm, double slackShare, int sweeps, double leastGain) {}

  Ascent ascent(Subproblem.Strength strength) {
    return strength == Subproblem.Strength.LINES ? linesAscent : ascent;
  }

  /** Returns these figures with other limits. */
  DecompositionParameters withLimits(int arcs, int subsets, int entries, int bytes) {
    return new DecompositionParameters(
        ascent,
        linesAscent,
        cooling,
        gainBeforePatterns,
        provableMoves,
        leastRounds,
        loadUnit,
        leastViolation,
        knapsackNodes,
        arcs,
        subsets,
        entries,
        mostEntries,
        bytes);
  }
}
