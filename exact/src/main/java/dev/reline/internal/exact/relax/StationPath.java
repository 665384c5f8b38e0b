package dev.reline.internal.exact.relax;

import dev.reline.internal.common.compiled.SetUps;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One station's way through time, from pattern to pattern. It pays for the jobs that join it. A
 * step goes down to the jobs that stay and up again, one job at a time, so that it takes time for
 * each subset of a pattern and not for each pair of patterns. The kinds of set-up that a pattern
 * needs count as further jobs, which cost their installation to join.
 */
final class StationPath {
  /** By period and pattern: its number among the subsets. */
  private final int[][] subsetOf;

  /** By job, in price units. */
  private final long[] joining;

  private final long[] nothing;

  /** By period and job: pairs of a subset with the job and the same without it. */
  private final int[][][] links;

  /** By subset. */
  private final long[] costs;

  private StationPath(int[][] subsetOf, long[] joining, int[][] links, int subsets) {
    this.subsetOf = subsetOf;
    this.joining = joining;
    this.links = new int[subsetOf.length][][];
    Arrays.setAll(this.links, t -> below(subsetOf[t], links, subsets));
    nothing = new long[joining.length];
    costs = new long[subsets];
  }

  /** Is empty if the patterns have more subsets than allowed. */
  static Optional<StationPath> of(
      ChoiceGrid grid, List<PatternGraph> graphs, int station, int mostSubsets) {
    SetUps setUps = grid.problem.setUps;
    int members = grid.jobs + setUps.kinds;
    long[] set = new long[JobSets.words(members)];
    SetTable subsets = new SetTable(set.length);
    int[][] subsetOf = new int[grid.periods][];
    for (int t = 0; t < grid.periods; t++) {
      SetTable patterns = graphs.get(t).patterns[station];
      subsetOf[t] = new int[patterns.size()];
      for (int pattern = 0; pattern < patterns.size(); pattern++) {
        Arrays.fill(set, 0);
        patterns.copy(pattern, set);
        for (long kinds = graphs.get(t).kinds[station][pattern]; kinds != 0; kinds &= kinds - 1) {
          int member = grid.jobs + Long.numberOfTrailingZeros(kinds);
          set[member >>> 6] |= 1L << member;
        }
        subsetOf[t][pattern] = subsets.add(set, 0);
      }
    }
    int[][] links = new int[members][];
    for (int job = 0; job < members; job++) {
      if (subsets.size() > mostSubsets) {
        return Optional.empty();
      }
      links[job] = remove(job, subsets, set);
    }
    long[] joining = new long[members];
    Arrays.setAll(
        joining,
        job ->
            grid.scale
                * (job < grid.jobs
                    ? grid.problem.moveCosts.to(job, station)
                    : setUps.install[job - grid.jobs]));
    return Optional.of(new StationPath(subsetOf, joining, links, subsets.size()));
  }

  /** Adds each set without the job, and returns the links. */
  private static int[] remove(int job, SetTable subsets, long[] set) {
    int known = subsets.size();
    int[] links = new int[2 * known];
    int count = 0;
    for (int subset = 0; subset < known; subset++) {
      if (subsets.contains(subset, job)) {
        subsets.copy(subset, set)[job >>> 6] ^= 1L << job;
        links[count++] = subset;
        links[count++] = subsets.add(set, 0);
      }
    }
    return Arrays.copyOf(links, count);
  }

  /** Returns the links that lead down from some of the subsets. */
  private static int[][] below(int[] tops, int[][] links, int subsets) {
    byte[] reached = new byte[subsets];
    for (int top : tops) {
      reached[top] = 1;
    }
    int[][] kept = new int[links.length][];
    for (int job = 0; job < links.length; job++) {
      int[] all = links[job];
      int[] some = new int[all.length];
      int count = 0;
      for (int i = 0; i < all.length; i += 2) {
        some[count] = all[i];
        some[count + 1] = all[i + 1];
        reached[all[i + 1]] |= reached[all[i]];
        count += 2 * reached[all[i]];
      }
      kept[job] = Arrays.copyOf(some, count);
    }
    return kept;
  }

  /** Returns about the steps of a {@link #step} from or to a period. */
  long steps(int period) {
    return costs.length + 3 * Arrays.stream(links[period]).mapToLong(pairs -> pairs.length).sum();
  }

  /**
   * Steps to the period before or after. Each pattern of {@code to} gets the least that one of
   * {@code from} has cost so far, with its own cost, its price and the moves between the two.
   */
  void step(
      int from, long[] soFar, long[] own, long[] prices, int to, long[] reached, SoftMin min) {
    Arrays.fill(costs, ChoiceGrid.NEVER);
    for (int pattern = 0; pattern < prices.length; pattern++) {
      costs[subsetOf[from][pattern]] = soFar[pattern] + own[pattern] + prices[pattern];
    }
    long[] down = to > from ? nothing : joining;
    long[] up = to > from ? joining : nothing;
    for (int job = 0; job < joining.length; job++) {
      pass(links[from][job], 0, down[job], min);
    }
    for (int job = joining.length - 1; job >= 0; job--) {
      pass(links[to][job], 1, up[job], min);
    }
    for (int pattern = 0; pattern < reached.length; pattern++) {
      reached[pattern] = costs[subsetOf[to][pattern]];
    }
  }

  /** Passes costs from one end of each pair to the other. */
  private void pass(int[] pairs, int end, long cost, SoftMin min) {
    for (int i = end; i < pairs.length; i += 2) {
      int target = pairs[i ^ 1];
      costs[target] = min.of(costs[target], costs[pairs[i]] + cost);
    }
  }
}
