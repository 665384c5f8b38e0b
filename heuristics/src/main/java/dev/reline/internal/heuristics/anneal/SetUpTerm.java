package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.SetUps;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Set-ups, from a count of the users of each kind in each cell. Installing and running are a
 * station's costs, and its most kinds a soft rule. Purchases and the most units belong to the whole
 * line, and follow from the units in use in each stage.
 */
final class SetUpTerm implements StationTerm {
  private static final KernelParameters TUNED = KernelParameters.DEFAULT;

  /** The stations of a window that are looked at for one that has a kind. */
  private static final int LOOKS = 6;

  /** By job: its kinds. */
  final long[] needs;

  /** By cell: its kinds. */
  final long[] present;

  /** By cell: the kinds that only one of its jobs needs. */
  private final long[] usedOnce;

  private final SearchState state;
  private final SetUps setUps;
  private final int stages;
  private final int kinds;
  private final boolean leading;

  /** By stage. */
  private final int[] periods;

  /** By station. */
  private final int[] mostKinds;

  /** Whether any station has room for fewer kinds than there are. */
  private final boolean cramped;

  /** The kinds that cost something to install or to run. */
  private final long priced;

  /** The kinds that have a limit on their units. */
  private final long limited;

  /** Those, and the kinds that have a price of purchase. */
  private final long scarce;

  /** At {@code cell * kinds + kind}: the jobs that need it. */
  private final int[] users;

  /** By cell: the weight of a kind too many. */
  private final double[] kindWeight;

  // At kind * stages + stage: the units in use, and the weight of one too many.
  private final int[] inUse;
  private final double[] unitWeight;

  SetUpTerm(SearchState state) {
    this.state = state;
    setUps = state.problem.setUps;
    needs = setUps.needs;
    stages = state.stages;
    kinds = setUps.kinds;
    leading = true;
    periods = new int[stages];
    Arrays.setAll(periods, stage -> state.plan.end(stage) - state.plan.first(stage));
    mostKinds = new int[state.width + 1];
    Arrays.setAll(mostKinds, number -> number == 0 ? kinds : setUps.mostKinds(number));
    cramped = Arrays.stream(mostKinds).anyMatch(most -> most < kinds);
    priced =
        IntStream.range(0, kinds)
            .filter(kind -> setUps.install[kind] + setUps.running[kind] > 0)
            .mapToLong(kind -> 1L << kind)
            .sum();
    limited = setUps.limited();
    scarce = setUps.scarce();
    present = new long[state.cells];
    usedOnce = new long[present.length];
    users = new int[present.length * kinds];
    kindWeight = new double[present.length];
    inUse = new int[kinds * stages];
    unitWeight = new double[inUse.length];
    for (int slot = 0; slot < state.station.length; slot++) {
      count(needs[slot / stages], state.station[slot] * stages + slot % stages, 1);
    }
    recount();
  }

  /** Shares the cells. A thread that does not lead sees no unit to spare. */
  private SetUpTerm(SetUpTerm shared, SearchState view, boolean leading) {
    state = view;
    this.leading = leading;
    setUps = shared.setUps;
    needs = shared.needs;
    stages = shared.stages;
    kinds = shared.kinds;
    periods = shared.periods;
    mostKinds = shared.mostKinds;
    cramped = shared.cramped;
    priced = shared.priced;
    limited = shared.limited;
    scarce = shared.scarce;
    present = shared.present;
    usedOnce = shared.usedOnce;
    users = shared.users;
    kindWeight = shared.kindWeight;
    unitWeight = shared.unitWeight;
    inUse = shared.inUse.clone();
    for (int kind = 0; kind < kinds && !leading; kind++) {
      int most = setUps.mostUnits[kind];
      int ceiling = setUps.purchase[kind] > 0 ? Math.min(most, setUps.ownedToday[kind]) : most;
      for (int at = kind * stages; at < (kind + 1) * stages && SetUps.holds(scarce, kind); at++) {
        inUse[at] = Math.max(inUse[at], ceiling);
      }
    }
  }

  @Override
  public StationTerm on(SearchState view, boolean leads) {
    return new SetUpTerm(this, view, leads);
  }

  @Override
  public void recount() {
    Arrays.fill(inUse, 0);
    for (int cell = 0; cell < present.length; cell++) {
      for (long left = present[cell]; left != 0; left &= left - 1) {
        inUse[Long.numberOfTrailingZeros(left) * stages + cell % stages] += state.workersAt[cell];
      }
    }
  }

  @Override
  public boolean concerns(int job) {
    return needs[job] != 0;
  }

  int users(int cell, int kind) {
    return users[cell * kinds + kind];
  }

  @Override
  public long cost(int job, int first, int last, int station, int sign) {
    // Mostly, a unit neither comes nor goes.
    long turning = 0;
    for (int stage = first; priced != 0 && stage <= last; stage++) {
      turning |= sign > 0 ? ~present[station * stages + stage] : usedOnce[station * stages + stage];
    }
    long delta = 0;
    for (long left = needs[job] & priced & turning; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      int cell = station * stages + first;
      int was = first == 0 ? setUps.unitsToday(kind, station) : units(cell - 1, kind);
      int willBe = was;
      long ran = 0;
      long installed = 0;
      for (int stage = first; stage <= last; stage++, cell++) {
        int count = users[cell * kinds + kind];
        int old = state.workersAt[cell] & (-count >> 31);
        int now = state.workersAt[cell] & (-(count + sign) >> 31);
        ran += (long) periods[stage] * (now - old);
        installed += Math.max(0, now - willBe) - Math.max(0, old - was);
        was = old;
        willBe = now;
      }
      if (last + 1 < stages) {
        int next = units(cell, kind);
        installed += Math.max(0, next - willBe) - Math.max(0, next - was);
      }
      delta += ran * setUps.running[kind] + installed * setUps.install[kind];
    }
    return delta;
  }

  @Override
  public double penalty(int job, int first, int last, int station, int sign) {
    double delta = 0;
    long set = needs[job];
    int most = mostKinds[station];
    for (int cell = station * stages + first; cramped && cell <= station * stages + last; cell++) {
      long after = sign > 0 ? present[cell] | set : present[cell] & ~(set & usedOnce[cell]);
      delta +=
          kindWeight[cell]
              * (Math.max(most, Long.bitCount(after))
                  - Math.max(most, Long.bitCount(present[cell])));
    }
    return delta;
  }

  @Override
  public double shift(int job, int first, int last, int from, int to) {
    long set = needs[job];
    double delta = 0;
    for (long left = set & scarce; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      boolean changed = false;
      for (int stage = first; stage <= last; stage++) {
        int source = from * stages + stage;
        int target = to * stages + stage;
        int more =
            (users(target, kind) == 0 ? state.workersAt[target] : 0)
                - (users(source, kind) == 1 ? state.workersAt[source] : 0);
        if (more != 0) {
          delta -= changed ? 0 : ofLine(kind);
          changed = true;
          inUse[kind * stages + stage] += more;
        }
      }
      delta += changed ? ofLine(kind) : 0;
    }
    for (int stage = first; stage <= last; stage++) {
      count(set, from * stages + stage, -1);
      count(set, to * stages + stage, 1);
    }
    return delta;
  }

  @Override
  public double relief(int job, int first, int last, int from) {
    double relief = 0;
    for (long left = needs[job] & scarce; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      int free = Math.min(setUps.ownedToday[kind], setUps.mostUnits[kind]);
      for (int stage = first; stage <= last; stage++) {
        if (users(from * stages + stage, kind) == 1 && inUse[kind * stages + stage] > free) {
          relief += ofLine(kind);
          break;
        }
      }
    }
    return relief;
  }

  /**
   * Returns a kind's purchases and its penalties for too many units. A unit that several stages use
   * costs a little more than its price, so that they can give it up one by one.
   */
  private double ofLine(int kind) {
    int owned = setUps.ownedToday[kind];
    int most = setUps.mostUnits[kind];
    int peak = owned;
    int atPeak = 0;
    double penalty = 0;
    for (int at = kind * stages; at < (kind + 1) * stages; at++) {
      atPeak = inUse[at] > peak ? 1 : atPeak + (inUse[at] == peak ? 1 : 0);
      peak = Math.max(peak, inUse[at]);
      penalty += inUse[at] > most ? unitWeight[at] * (inUse[at] - most) : 0;
    }
    double bought = peak == owned ? 0 : peak - owned + TUNED.peakShare() * (atPeak - 1) / stages;
    return penalty + bought * setUps.purchase[kind];
  }

  /** Looks for a station of the window that has the job's kinds, from a random one on. */
  @Override
  public int attraction(int job, int stage, MoveRange window, long bits) {
    int from = state.station[job * stages + stage];
    int size = window.latest - window.earliest + 1;
    int offset = RandomNumbers.below(size, bits);
    for (int i = 0; i < Math.min(size, LOOKS) && needs[job] != 0; i++) {
      int number = window.earliest + (offset + i) % size;
      if (number != from && (needs[job] & ~present[number * stages + stage]) == 0) {
        return number;
      }
    }
    return 0;
  }

  @Override
  public boolean violated(int cell) {
    if (cramped && Long.bitCount(present[cell]) > mostKinds[cell / stages]) {
      return true;
    }
    for (long left = present[cell] & limited; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      if (inUse[kind * stages + cell % stages] > setUps.mostUnits[kind]) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void adapt(StationRange range, WeightUpdate update) {
    for (int number = range.start();
        cramped && number <= range.last();
        number = range.after(number)) {
      for (int cell = number * stages; cell < (number + 1) * stages; cell++) {
        kindWeight[cell] =
            update.next(kindWeight[cell], Long.bitCount(present[cell]) > mostKinds[number]);
      }
    }
    for (int at = 0; leading && limited != 0 && at < inUse.length; at++) {
      unitWeight[at] = update.next(unitWeight[at], inUse[at] > setUps.mostUnits[at / stages]);
    }
  }

  @Override
  public long total() {
    long total = 0;
    for (int cell = stages; cell < present.length; cell++) {
      for (long left = present[cell]; left != 0; left &= left - 1) {
        int kind = Long.numberOfTrailingZeros(left);
        int stage = cell % stages;
        int had = stage == 0 ? setUps.unitsToday(kind, cell / stages) : units(cell - 1, kind);
        total +=
            setUps.running[kind] * periods[stage] * state.workersAt[cell]
                + setUps.install[kind] * Math.max(0, state.workersAt[cell] - had);
      }
    }
    for (long left = scarce; left != 0; left &= left - 1) {
      int kind = Long.numberOfTrailingZeros(left);
      int peak = Arrays.stream(inUse, kind * stages, (kind + 1) * stages).max().orElseThrow();
      total += setUps.purchase[kind] * Math.max(0, peak - setUps.ownedToday[kind]);
    }
    return total;
  }

  private int units(int cell, int kind) {
    return users[cell * kinds + kind] > 0 ? state.workersAt[cell] : 0;
  }

  private void count(long set, int cell, int sign) {
    for (long left = set; left != 0; left &= left - 1) {
      long bit = left & -left;
      int at = cell * kinds + Long.numberOfTrailingZeros(left);
      users[at] += sign;
      present[cell] = users[at] > 0 ? present[cell] | bit : present[cell] & ~bit;
      usedOnce[cell] = users[at] == 1 ? usedOnce[cell] | bit : usedOnce[cell] & ~bit;
    }
  }
}
