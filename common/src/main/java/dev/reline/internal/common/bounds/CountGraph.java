package dev.reline.internal.common.bounds;

import dev.reline.internal.common.compiled.PeriodPace;
import java.util.Arrays;
import java.util.List;

/**
 * The one path through time. In each period it takes a count of workplaces and a window, and its
 * state also holds the workplaces bought, the shift pattern and the stock. {@link CountPrices}
 * prices every step, and a caller adds its own {@link Charges}. One thread at a time may use a
 * graph.
 *
 * <p>A period's counts are its <em>nodes</em>, numbered from 0.
 */
public final class CountGraph {
  /** The cost of what is ruled out. Three of them can be added up. */
  public static final long NEVER = 1L << 61;

  /** Every sum of costs lies below this, and every sum with {@link #NEVER} above. */
  public static final long FINITE = 1L << 60;

  /** What a caller adds to the cost of a period: multipliers, or an estimate. */
  public interface Charges {
    Charges NONE = (period, window, node) -> 0;

    /** Returns the charge for working a node's count in a window, or {@link #NEVER}. */
    long of(int period, int window, int node);

    /** Tells whether a window may be taken at any count. */
    default boolean allows(int period, int window) {
      return true;
    }
  }

  /** A period of a path. Its pace is allowed unless the windows are relaxed and coarse. */
  public record Visit(int node, int count, int window, PeriodPace pace) {}

  private final CountPrices prices;
  private final PaceWindows windows;
  private final CountChanges changes;
  private final int periods;
  private final int shifts;
  private final int stocks;
  private final long scale;

  /** 1 more than the most workplaces bought, or 1 if the state does not count them. */
  private final int levels;

  /** If it does not, the period in which purchases are charged at their lowest rate. */
  private final int peak;

  // By period, state and node: the least cost before the period is worked, and after.
  private final long[][] entered;
  private final long[][] reach;

  // After lookAhead: the least cost of the later periods, and of a whole path through each window.
  private final long[][] onward;
  private final long[][] byWindow;

  /**
   * By period, pattern and node, once asked for: the cost of the count, purchases at a rate
   * included.
   */
  private final long[][] holds;

  private Charges charges = Charges.NONE;
  private long steps;

  /**
   * Takes the nodes. All costs of the problem are multiplied by {@code scale}; charges are not.
   * Where a walk would take more than about {@code mostSteps}, each series counts at its most
   * favourable rate, which keeps the result a lower bound.
   */
  public CountGraph(CountPrices prices, CountNodes nodes, long scale, long mostSteps) {
    this.prices = prices;
    this.scale = scale;
    windows = prices.windows;
    periods = nodes.periods();
    shifts = windows.shifts();
    stocks = windows.stocks();
    changes = new CountChanges(prices, nodes, scale, 10.0 * mostSteps / (shifts * stocks));
    double walk = changes.steps() * shifts * stocks;
    int most = 0;
    for (int t = 0; t < periods; t++) {
      most = Math.max(most, nodes.count(t, nodes.size(t) - 1));
      walk += (double) windows.steps(t) * nodes.size(t);
    }
    int bought = prices.purchase(most - prices.owned) > 0 ? most - prices.owned : 0;
    levels = walk * (bought + 1) <= mostSteps ? bought + 1 : 1;
    peak = levels > bought ? -1 : prices.peak;
    entered = new long[periods][0];
    reach = new long[periods][0];
    onward = new long[periods][0];
    byWindow = new long[periods][0];
    holds = new long[periods][0];
  }

  /** Returns the sum, or {@link #NEVER} if either is. */
  public static long plus(long one, long other) {
    long sum = one + other;
    return sum < FINITE ? sum : NEVER;
  }

  /** Tells whether no series is taken at a rate. */
  public boolean exact() {
    return peak < 0 && changes.exact();
  }

  /** Returns the steps of the last walk, each about a nanosecond. */
  public long steps() {
    return steps;
  }

  /** Returns the least cost of a path, or {@link #NEVER}, and keeps what the other methods need. */
  public long solve(Charges added) {
    return walk(added, true);
  }

  /** Returns that cost alone, in the memory of two periods. */
  public long least(Charges added) {
    return walk(added, false);
  }

  /** After a {@link #solve} that found a path, returns it. */
  public List<Visit> path() {
    Visit[] path = new Visit[periods];
    int at = cheapest(reach[periods - 1]);
    for (int t = periods - 1; t >= 0; t--) {
      int size = size(t);
      int node = at % size;
      int state = at / size;
      int first = state - state % stocks;
      long least = Long.MAX_VALUE;
      int from = 0;
      for (int w = 0; w < windows.of(t).size(); w++) {
        PaceWindows.Window window = windows.of(t).get(w);
        if (window.shift() == state / stocks % shifts && charges.allows(t, w)) {
          long stay = stay(t, w, node);
          for (PaceWindows.Step step : window.steps()) {
            long cost =
                entered[t][(first + step.from()) * size + node] + stay + step.cost() * scale;
            if (first + step.to() == state && cost < least) {
              least = cost;
              from = first + step.from();
              PeriodPace pace = new PeriodPace(window.shift(), step.stock(), step.shortage());
              path[t] = new Visit(node, changes.nodes.count(t, node), w, pace);
            }
          }
        }
      }
      at = t == 0 ? 0 : origin(t, from, node);
    }
    return List.of(path);
  }

  /** After {@link #solve}, walks back for {@link #toGo} and the costs of whole paths. */
  public void lookAhead() {
    onward[periods - 1] = new long[reach[periods - 1].length];
    for (int t = periods - 1; t >= 0; t--) {
      int size = size(t);
      long[] ahead = unreached(new long[0], t);
      long[] stay = new long[size];
      byWindow[t] = new long[windows.of(t).size()];
      Arrays.fill(byWindow[t], NEVER);
      for (int w = 0; w < byWindow[t].length; w++) {
        if (charges.allows(t, w)) {
          byWindow[t][w] = work(t, w, stay, onward[t], ahead, false);
        }
      }
      if (t > 0) {
        changeShift(ahead, size, false);
        buy(t, ahead, false);
        onward[t - 1] = unreached(onward[t - 1], t - 1);
        steps += changes.retreat(t, ahead, onward[t - 1]);
      }
    }
  }

  /**
   * After {@link #solve}, returns the least cost up to the end of a period, with so many bought.
   */
  public long upTo(int period, int node, int bought) {
    return leastOfLevel(reach[period], period, node, bought);
  }

  /** After {@link #lookAhead}, returns the least cost of the later periods, from the best pace. */
  public long toGo(int period, int node, int bought) {
    return leastOfLevel(onward[period], period, node, bought);
  }

  /** After {@link #lookAhead}, returns the least cost of a path through a node. */
  public long through(int period, int node) {
    long least = NEVER;
    for (int at = node; at < reach[period].length; at += size(period)) {
      least = Math.min(least, plus(reach[period][at], onward[period][at]));
    }
    return least;
  }

  /** After {@link #lookAhead}, returns the least cost of a path through a window. */
  public long throughWindow(int period, int window) {
    return byWindow[period][window];
  }

  private long walk(Charges added, boolean keep) {
    charges = added;
    steps = 0;
    for (int t = 0; t < periods; t++) {
      int size = size(t);
      entered[t] = unreached(entered[t], t);
      if (t == 0) {
        for (int node = 0; node < size; node++) {
          entered[0][windows.todayShift() * stocks * size + node] = changes.first(node);
        }
      } else {
        steps += changes.advance(t, reach[t - 1], entered[t]);
      }
      buy(t, entered[t], true);
      changeShift(entered[t], size, true);
      reach[t] = unreached(reach[t], t);
      long[] stay = new long[size];
      for (int w = 0; w < windows.of(t).size(); w++) {
        if (charges.allows(t, w)) {
          work(t, w, stay, entered[t], reach[t], true);
        }
      }
      if (!keep && t > 0) {
        entered[t - 1] = new long[0];
        reach[t - 1] = new long[0];
        holds[t - 1] = new long[0];
      }
    }
    long[] last = reach[periods - 1];
    return plus(last[cheapest(last)], 0);
  }

  /** Passes costs through a window. Going back, it returns the least cost of a whole path. */
  private long work(int t, int w, long[] stay, long[] known, long[] reached, boolean forward) {
    PaceWindows.Window window = windows.of(t).get(w);
    int size = stay.length;
    int low = changes.nodes.firstFrom(t, window.counts().least());
    int end = changes.nodes.firstFrom(t, window.counts().most() + 1);
    for (int node = low; node < end; node++) {
      stay[node] = stay(t, w, node);
    }
    long through = NEVER;
    for (int level = 0; level < levels && low < end; level++) {
      int first = (level * shifts + window.shift()) * stocks;
      for (PaceWindows.Step step : window.steps()) {
        int source = (first + (forward ? step.from() : step.to())) * size;
        int target = (first + (forward ? step.to() : step.from())) * size;
        long own = step.cost() * scale;
        for (int node = low; node < end; node++) {
          long cost = known[source + node] + stay[node] + own;
          reached[target + node] = Math.min(reached[target + node], cost);
          through = forward ? through : Math.min(through, cost + entered[t][target + node]);
        }
      }
    }
    long passes = (long) levels * window.steps().size();
    steps += Math.max(0, end - low) * (8 + passes) + 4 * passes + 10;
    return plus(through, 0);
  }

  private long stay(int t, int w, int node) {
    int count = changes.nodes.count(t, node);
    PaceWindows.Window window = windows.of(t).get(w);
    if (count < window.counts().least() || count > window.counts().most()) {
      return NEVER;
    }
    if (holds[t].length == 0) {
      holds[t] = new long[shifts * size(t)];
      Arrays.fill(holds[t], NEVER);
    }
    int at = window.shift() * size(t) + node;
    if (holds[t][at] == NEVER) {
      long bought = t == peak ? prices.purchaseRate * Math.max(0, count - prices.owned) : 0;
      holds[t][at] = (prices.hold(t, count, window.shift()) + bought) * scale;
    }
    return plus(holds[t][at], charges.of(t, w, node));
  }

  /** A count above those owned lifts the level to its own. */
  private void buy(int t, long[] costs, boolean forward) {
    int size = size(t);
    int block = shifts * stocks * size;
    for (int i = 0; levels > 1 && i < block; i++) {
      int needed = needed(t, i % size);
      for (int level = 0; level < needed; level++) {
        long price = prices.purchase(needed - level) * scale;
        int lifted = needed * block + i;
        if (forward) {
          costs[lifted] = Math.min(costs[lifted], costs[level * block + i] + price);
        }
        costs[level * block + i] = forward ? NEVER : plus(costs[lifted], price);
      }
    }
    steps += costs.length;
  }

  private void changeShift(long[] costs, int size, boolean forward) {
    int block = stocks * size;
    for (int level = 0; shifts > 1 && level < levels; level++) {
      for (int i = level * shifts * block, end = i + block; i < end; i++) {
        long least = NEVER;
        for (int shift = 0; shift < shifts; shift++) {
          least = Math.min(least, costs[i + shift * block] + (forward ? 0 : start(shift)));
        }
        for (int shift = 0; shift < shifts; shift++) {
          int at = i + shift * block;
          costs[at] = Math.min(costs[at], least + (forward ? start(shift) : 0));
        }
      }
    }
    steps += 2L * costs.length;
  }

  /** Returns the best state and node of the period before, to enter a period in this state. */
  private int origin(int t, int state, int node) {
    int size = size(t - 1);
    int level = state / stocks / shifts;
    int shift = state / stocks % shifts;
    long least = Long.MAX_VALUE;
    int best = 0;
    for (int from = 0; from < size; from++) {
      long change = changes.between(t, from, node);
      for (int had = level > needed(t, node) ? level : 0; had <= level; had++) {
        for (int worked = 0; worked < shifts; worked++) {
          int at = ((had * shifts + worked) * stocks + state % stocks) * size + from;
          long cost = reach[t - 1][at] + change + prices.purchase(level - had) * scale;
          cost += worked == shift ? 0 : start(shift);
          if (cost < least) {
            least = cost;
            best = at;
          }
        }
      }
    }
    return best;
  }

  private long leastOfLevel(long[] costs, int t, int node, int bought) {
    int block = shifts * stocks * size(t);
    int first = Math.max(0, Math.min(levels - 1, bought)) * block;
    long least = NEVER;
    for (int at = first + node; at < first + block; at += size(t)) {
      least = Math.min(least, costs[at]);
    }
    return plus(least, 0);
  }

  private int needed(int t, int node) {
    return Math.min(levels - 1, changes.nodes.count(t, node) - prices.owned);
  }

  private long start(int shift) {
    return windows.startCost(shift) * scale;
  }

  private int size(int t) {
    return changes.nodes.size(t);
  }

  private long[] unreached(long[] spare, int t) {
    long[] costs = spare.length > 0 ? spare : new long[levels * shifts * stocks * size(t)];
    Arrays.fill(costs, NEVER);
    return costs;
  }

  private static int cheapest(long[] costs) {
    int best = 0;
    for (int at = 1; at < costs.length; at++) {
      best = costs[at] < costs[best] ? at : best;
    }
    return best;
  }
}
