package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.engine.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Branch, bound and remember (Sewell and Jacobson 2012): takes the best open state of each station
 * count in turn, and remembers every state so that none is searched twice. When no state is open,
 * no line beats the best one known.
 */
final class BranchAndRemember {
  /**
   * How a state's loads are listed.
   *
   * @param firstSteps its steps at first; one that needs more waits its turn, and gets more
   * @param delay the stations by which it then falls behind
   */
  record Patience(long firstSteps, float delay) {
    static final Patience TO_PROVE = new Patience(4_000, 0.02f);

    /** Draws one for a dive. */
    static Patience toDive(SplittableRandom random) {
      return new Patience(250L << random.nextInt(5), 0.002f);
    }
  }

  private static final int MOST_ATTEMPTS = 6;

  private final Direction line;
  private final List<Weighting> weightings;
  private final CountInterval standing;
  private final Patience patience;
  private final Loads loads;
  private final States states;
  private final long mostStates;
  private final List<Heap> open = new ArrayList<>();
  private int[] parent = new int[64];
  private int[] depth = new int[64];
  private byte[] attempts = new byte[64];
  private int level;
  private long waiting;
  private int current;
  private float currentKey;
  private long work;
  private boolean givenUp;

  BranchAndRemember(
      Direction line, Guide guide, List<Weighting> weightings, CountInterval standing, long bytes) {
    this(line, guide, weightings, standing, bytes, Patience.TO_PROVE);
  }

  BranchAndRemember(
      Direction line,
      Guide guide,
      List<Weighting> weightings,
      CountInterval standing,
      long bytes,
      Patience patience) {
    this.patience = patience;
    this.line = line;
    this.weightings = weightings;
    this.standing = standing;
    loads = new Loads(line, guide, this::remember);
    states = new States(loads.done.length);
    mostStates = bytes / (States.bytesEach(loads.done.length) + 32);
    enqueue(0, 0, states.add(loads.done));
  }

  /**
   * Goes on for about so much work, and tells whether it is over, by proof or for want of memory.
   */
  boolean advance(Budget budget, long units) {
    for (long spent = 0; spent < units && waiting > 0 && !givenUp && !standing.settled(); ) {
      do {
        level = (level + 1) % open.size();
      } while (open.get(level).size() == 0);
      currentKey = open.get(level).leastKey();
      current = open.get(level).remove();
      waiting--;
      // A state reached again with fewer stations has moved to that level.
      if (depth[current] == level) {
        expand();
      }
      long own = 1 + work + loads.takeWork();
      work = 0;
      spent += own;
      budget.spend(own);
    }
    if (waiting == 0 && !givenUp) {
      standing.raise(standing.target() + 1);
    }
    return waiting == 0 || givenUp;
  }

  private void expand() {
    states.read(current, loads.done);
    boolean fits = loads.open(standing.target() - level, weightings);
    if (loads.restCount == 0) {
      standing.offer(line, path());
    } else if (fits
        && !surpassed()
        && !loads.list(patience.firstSteps << (2 * attempts[current]))) {
      givenUp |= ++attempts[current] == MOST_ATTEMPTS;
      enqueue(level, currentKey + patience.delay, current);
    }
  }

  /** Tells whether a state with one more job done, in no more stations, is known. */
  private boolean surpassed() {
    work += loads.readyCount / 4;
    for (int i = 0; i < loads.readyCount; i++) {
      Bits.flip(loads.done, loads.ready[i]);
      int other = states.find(loads.done);
      Bits.flip(loads.done, loads.ready[i]);
      if (other >= 0 && depth[other] <= level) {
        return true;
      }
    }
    return false;
  }

  private void remember(long[] done, double worth) {
    int known = states.size();
    if (known >= mostStates) {
      givenUp = true;
      return;
    }
    work++;
    int state = states.add(done);
    if (state == parent.length) {
      parent = Arrays.copyOf(parent, 2 * state);
      depth = Arrays.copyOf(depth, 2 * state);
      attempts = Arrays.copyOf(attempts, 2 * state);
    }
    if (state == known || depth[state] > level + 1) {
      parent[state] = current;
      depth[state] = level + 1;
      attempts[state] = 0;
      enqueue(
          level + 1, (float) (currentKey - patience.delay * attempts[current] + 1 - worth), state);
    }
  }

  private void enqueue(int stations, float key, int state) {
    if (stations == open.size()) {
      open.add(new Heap());
    }
    open.get(stations).add(key, state);
    waiting++;
  }

  private List<long[]> path() {
    List<long[]> path = new ArrayList<>();
    for (int state = current; state != 0; state = parent[state]) {
      long[] done = new long[loads.done.length];
      states.read(state, done);
      path.add(done);
    }
    return path;
  }
}
