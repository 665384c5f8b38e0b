package dev.reline.internal.exact.relax;

import java.util.Arrays;
import java.util.List;

/**
 * A price for each pattern of each station and period, and for each length of the line. The paths
 * through time pay them, and a period's line earns them.
 */
final class PatternPrices {
  /** No price is greater, so that no sum of a few for each of the most cells can overflow. */
  static final long MOST = 1L << 39;

  /** By period, station and pattern. */
  final long[][][] ofPatterns;

  /** By period, and length less 1. */
  final long[][] ofLengths;

  private final List<SetTable[]> patterns;

  /** By kind and period: what each unit in use pays to the {@link UnitPurchases}. */
  final long[][] rent;

  /** Starts all other prices at 0. */
  PatternPrices(ChoiceGrid grid, List<PatternGraph> graphs, long[][] rent) {
    this.rent = Arrays.stream(rent).map(long[]::clone).toArray(long[][]::new);
    patterns = graphs.stream().map(graph -> graph.patterns).toList();
    ofPatterns = graphs.stream().map(PatternGraph::newRows).toArray(long[][][]::new);
    ofLengths = new long[grid.periods][grid.stations];
  }

  /** Returns a copy for graphs that have no pattern which these prices lack. */
  PatternPrices on(ChoiceGrid grid, List<PatternGraph> graphs) {
    PatternPrices copy = new PatternPrices(grid, graphs, rent);
    long[] set = new long[JobSets.words(grid.jobs)];
    for (int t = 0; t < grid.periods; t++) {
      copy.ofLengths[t] = ofLengths[t].clone();
      for (int k = 1; k <= grid.stations; k++) {
        SetTable known = patterns.get(t)[k];
        SetTable wanted = graphs.get(t).patterns[k];
        long[] prices = ofPatterns[t][k];
        Arrays.setAll(
            copy.ofPatterns[t][k], pattern -> prices[known.find(wanted.copy(pattern, set))]);
      }
    }
    return copy;
  }

  /** Returns the memory of the prices and of the tables that number them. */
  long bytes() {
    return 48
        * Arrays.stream(ofPatterns).flatMap(Arrays::stream).mapToLong(row -> row.length).sum();
  }

  /**
   * Sets each price so that its value has the same reduced cost in both parts, where {@code line}
   * and {@code path} are their least costs through it without the price. The best value's price
   * stays.
   */
  static void balance(long[] prices, long[] line, long[] path) {
    int best = 0;
    for (int value = 1; value < prices.length; value++) {
      best = line[value] + path[value] < line[best] + path[best] ? value : best;
    }
    long level = prices[best] - ((line[best] - path[best]) >> 1);
    for (int value = 0; value < prices.length; value++) {
      prices[value] = Math.max(-MOST, Math.min(MOST, level + ((line[value] - path[value]) >> 1)));
    }
  }
}
