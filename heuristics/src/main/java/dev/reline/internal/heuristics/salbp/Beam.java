package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.engine.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One pass of beam search: after each station, only the states of most worth go on. */
final class Beam {
  /** Steps for the loads of one state, besides some for each job. */
  private static final int STEPS = 1_000;

  private static final int MOST_STEPS = 3_000;

  private final Direction line;
  private final List<Weighting> weightings;
  private final CountInterval standing;
  private final int width;
  private final Loads loads;
  private final int words;

  // The states kept after each station, side by side, and where each came from.
  private final List<long[]> layers = new ArrayList<>();
  private final List<int[]> parents = new ArrayList<>();
  private double[] worth = {0};

  // The candidates for the next layer; the heap holds the best, the worst of them on top.
  private final States candidates;
  private final Heap kept = new Heap();
  private int[] candidateParent = new int[64];
  private int parent;
  private boolean complete = true;
  private boolean over;

  Beam(Direction line, Guide guide, List<Weighting> weightings, CountInterval standing, int width) {
    this.line = line;
    this.weightings = weightings;
    this.standing = standing;
    this.width = width;
    words = Bits.words(line.jobs);
    loads = new Loads(line, guide, this::consider);
    candidates = new States(words);
    layers.add(new long[words]);
    parents.add(new int[1]);
  }

  /** Returns the greatest width that keeps a pass within so many bytes. */
  static int widest(Direction line, int stations, long bytes) {
    int words = Bits.words(line.jobs);
    return (int) Math.max(1, bytes / (stations * (8L * words + 4) + 8 * States.bytesEach(words)));
  }

  /** Goes on for about so much work, and tells whether the pass is over. */
  boolean advance(Budget budget, long work) {
    for (long spent = 0; spent < work && !over && !standing.settled(); ) {
      int depth = layers.size() - 1;
      System.arraycopy(layers.get(depth), parent * words, loads.done, 0, words);
      boolean fits = loads.open(standing.target() - depth, weightings);
      if (loads.restCount == 0) {
        standing.offer(line, path());
        over = true;
        return true;
      }
      if (fits && !loads.list(Math.min(MOST_STEPS, STEPS + 2L * line.jobs) + loads.readyCount)) {
        complete = false;
      }
      if (++parent == worth.length) {
        nextLayer();
      }
      long units = loads.takeWork();
      spent += units;
      budget.spend(units);
    }
    return over;
  }

  private void consider(long[] done, double gain) {
    float key = (float) (worth[parent] + gain);
    if (kept.size() == width) {
      complete = false;
      if (key <= kept.leastKey()) {
        return;
      }
    }
    int known = candidates.size();
    if (candidates.add(done) == known) {
      if (known == candidateParent.length) {
        candidateParent = Arrays.copyOf(candidateParent, 2 * known);
      }
      candidateParent[known] = parent;
      kept.add(key, known);
      if (kept.size() > width) {
        kept.remove();
      }
    }
  }

  /** Orders the new layer best first, with worth counted from its worst state. */
  private void nextLayer() {
    int size = kept.size();
    if (size == 0) {
      over = true;
      if (complete) {
        standing.raise(standing.target() + 1);
      }
      return;
    }
    long[] layer = new long[size * words];
    int[] from = new int[size];
    worth = new double[size];
    float worst = kept.leastKey();
    for (int i = size - 1; i >= 0; i--) {
      worth[i] = kept.leastKey() - worst;
      int state = kept.remove();
      from[i] = candidateParent[state];
      candidates.read(state, loads.done);
      System.arraycopy(loads.done, 0, layer, i * words, words);
    }
    layers.add(layer);
    parents.add(from);
    candidates.clear();
    parent = 0;
  }

  private List<long[]> path() {
    List<long[]> states = new ArrayList<>();
    int state = parent;
    for (int depth = layers.size() - 1; depth > 0; depth--) {
      states.add(Arrays.copyOfRange(layers.get(depth), state * words, (state + 1) * words));
      state = parents.get(depth)[state];
    }
    return states;
  }
}
