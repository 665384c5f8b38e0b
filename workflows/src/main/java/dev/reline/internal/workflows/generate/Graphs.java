package dev.reline.internal.workflows.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Random precedence graphs, as the predecessors of each task. Every arc runs to a higher index. */
final class Graphs {
  private static final int SAMPLE = 2048;
  private static final int BISECTIONS = 16;
  private static final double TOLERANCE = 0.005;

  private Graphs() {}

  /**
   * Draws each arc with chance one half until the graph is connected; implied arcs are left out.
   */
  static int[][] paper(int tasks, Random random) {
    int[][] before = new int[tasks][];
    do {
      BitSet[] ancestors = new BitSet[tasks];
      for (int task = 0; task < tasks; task++) {
        BitSet direct = new BitSet();
        ancestors[task] = new BitSet();
        for (int other = task - 1; other >= 0; other--) {
          if (random.nextBoolean() && !ancestors[task].get(other)) {
            direct.set(other);
            ancestors[task].set(other);
            ancestors[task].or(ancestors[other]);
          }
        }
        before[task] = direct.stream().toArray();
      }
    } while (!connected(before));
    return before;
  }

  /** Returns a sparse graph whose order strength is close to the one wanted. */
  static int[][] realistic(int tasks, double strength, Random random) {
    int[][] best = new int[tasks][0];
    double miss = strength;
    // Small graphs have few strengths to offer, so they are drawn again.
    for (int draws = Math.max(2, Math.min(50, 20_000 / tasks));
        draws > 0 && miss > TOLERANCE;
        draws--) {
      long seed = random.nextLong();
      double tight = 0;
      double loose = 2;
      for (int step = 0; step < BISECTIONS && miss > TOLERANCE; step++) {
        double looseness = (tight + loose) / 2;
        int[][] graph = sparse(tasks, looseness, new Random(seed));
        double found = orderStrength(graph);
        if (Math.abs(found - strength) < miss) {
          miss = Math.abs(found - strength);
          best = graph;
        }
        if (found > strength) {
          tight = looseness;
        } else {
          loose = looseness;
        }
      }
    }
    return best;
  }

  /**
   * Ties each task to one before it and one after it. Looseness 0 is a chain; up to 1 the arcs
   * reach ever further; from there to 2 ever more are dropped.
   */
  private static int[][] sparse(int tasks, double looseness, Random random) {
    double reach = StrictMath.pow(tasks, Math.min(1, looseness));
    List<Set<Integer>> before = new ArrayList<>();
    for (int task = 0; task < tasks; task++) {
      before.add(new TreeSet<>());
    }
    for (int task = 0; task < tasks; task++) {
      int earlier = task - 1 - (int) (random.nextDouble() * Math.min(reach, task));
      int later = task + 1 + (int) (random.nextDouble() * Math.min(reach, tasks - 1 - task));
      if (random.nextDouble() < 2 - looseness && earlier >= 0) {
        before.get(task).add(earlier);
      }
      if (random.nextDouble() < 2 - looseness && later < tasks) {
        before.get(later).add(task);
      }
    }
    return before.stream()
        .map(set -> set.stream().mapToInt(Integer::intValue).toArray())
        .toArray(int[][]::new);
  }

  /** Returns the share of pairs that are ordered, from the followers of evenly spread tasks. */
  static double orderStrength(int[][] before) {
    int tasks = before.length;
    int sample = Math.min(tasks, SAMPLE);
    long ordered = 0;
    long pairs = 0;
    long[] follows = new long[tasks];
    for (int first = 0; first < sample; first += Long.SIZE) {
      Arrays.fill(follows, 0);
      for (int i = first; i < Math.min(sample, first + Long.SIZE); i++) {
        int source = (int) ((long) i * tasks / sample);
        follows[source] = 1L << (i - first);
        pairs += tasks - 1 - source;
        ordered--;
      }
      for (int task = 0; task < tasks; task++) {
        for (int other : before[task]) {
          follows[task] |= follows[other];
        }
        ordered += Long.bitCount(follows[task]);
      }
    }
    return pairs == 0 ? 0 : (double) ordered / pairs;
  }

  private static boolean connected(int[][] before) {
    BitSet reached = new BitSet();
    reached.set(0);
    for (int known = 0; known < reached.cardinality(); ) {
      known = reached.cardinality();
      for (int task = 0; task < before.length; task++) {
        for (int other : before[task]) {
          if (reached.get(task) || reached.get(other)) {
            reached.set(task);
            reached.set(other);
          }
        }
      }
    }
    return reached.cardinality() == before.length;
  }
}
