package dev.reline.internal.heuristics.salbp;

import java.util.Arrays;
import java.util.List;

/**
 * Lists the loads of the next station from a state. A load is left out if a job could be added, if
 * a job could give way to one that dominates it, if it frees no job while another load would, or if
 * the rest cannot fit the stations left. Some best line always remains.
 */
final class Loads {
  /** Takes the state after a load, which it must copy, and what the load is worth. */
  @FunctionalInterface
  interface Sink {
    void accept(long[] done, double worth);
  }

  /** The state; {@link #open} reads it. */
  final long[] done;

  /** The jobs whose predecessors are done. */
  final int[] ready;

  int readyCount;

  /** The jobs not done. */
  final int[] rest;

  int restCount;

  private final Direction line;
  private final long[] time;
  private final Guide guide;
  private final Sink sink;
  private final Candidates candidates;
  private final boolean[] passedOver;
  private final int[] passed;
  private int passedCount;
  private final int[] load;
  private final long[] byTail;
  private Weighting[] binding = new Weighting[0];

  /** The least weight of the load, by binding weighting. */
  private long[] needed = new long[0];

  private int bindingCount;
  private int stationsLeft;
  private long slack;
  private boolean mustFree;
  private long steps;
  private boolean found;
  private long stepLimit;
  private long work;

  Loads(Direction line, Guide guide, Sink sink) {
    this.line = line;
    this.guide = guide;
    this.sink = sink;
    time = line.time;
    done = new long[Bits.words(line.jobs)];
    ready = new int[line.jobs];
    rest = new int[line.jobs];
    load = new int[line.jobs];
    candidates = new Candidates(line);
    passedOver = new boolean[line.jobs];
    passed = new int[line.jobs];
    byTail = new long[Arrays.stream(line.tail).max().orElseThrow() + 1];
  }

  /** Looks at the state in {@link #done}, and tells whether the rest may fit so many stations. */
  boolean open(int stations, List<Weighting> weightings) {
    Arrays.fill(byTail, 0);
    stationsLeft = stations;
    readyCount = 0;
    restCount = 0;
    mustFree = false;
    int deepest = 0;
    for (int job : guide.order) {
      if (!Bits.has(done, job)) {
        rest[restCount++] = job;
        byTail[line.tail[job]] += time[job];
        deepest = Math.max(deepest, line.tail[job]);
        if (Bits.hasAll(done, line.before[job])) {
          ready[readyCount++] = job;
          mustFree |= line.after[job].length > 0;
        }
      }
    }
    work += 16 + line.jobs / 2 + restCount * weightings.size() / 8;
    return deepest <= stations && fitsByTails(deepest) && fitsByWeights(weightings);
  }

  /** Hands the loads of an opened state to the sink, and tells whether the steps were enough. */
  boolean list(long mostSteps) {
    steps = 0;
    stepLimit = mostSteps;
    found = false;
    work += candidates.gather(done, ready, readyCount);
    fill(0, 0, line.capacity, slack, 0);
    work += 4 * steps;
    return steps <= stepLimit;
  }

  /** Returns the units of work since the last call. */
  long takeWork() {
    long units = work / 16;
    work %= 16;
    return units;
  }

  private boolean fitsByTails(int deepest) {
    long sum = 0;
    double spare = 0;
    for (int tail = deepest; tail >= 1 && spare >= 0; tail--) {
      sum += byTail[tail];
      // Exact as long as it matters: a product past 2^53 is above any sum.
      spare = (double) (stationsLeft + 1 - tail) * line.capacity - sum;
    }
    slack =
        spare >= line.capacity || (double) stationsLeft * line.capacity > 0x1p53
            ? line.capacity
            : (long) spare;
    return spare >= 0;
  }

  private boolean fitsByWeights(List<Weighting> weightings) {
    if (binding.length < weightings.size()) {
      binding = new Weighting[2 * weightings.size()];
      needed = new long[binding.length];
    }
    bindingCount = 0;
    for (Weighting weighting : weightings) {
      long over = weighting.sum(rest, restCount) - (stationsLeft - 1) * weighting.capacity;
      if (over > weighting.capacity) {
        return false;
      }
      if (over > 0) {
        binding[bindingCount] = weighting;
        needed[bindingCount++] = over;
      }
    }
    return true;
  }

  /**
   * Takes each candidate from {@code next} on in turn. One that is passed over must not fit later.
   */
  private void fill(int next, int size, long room, long mostIdle, double worth) {
    int passedBefore = passedCount;
    int at = next;
    for (; candidates.shortest[at] <= room; at = candidates.skip[at]) {
      int job = candidates.job[at];
      if (++steps > stepLimit || !candidates.canFill(at, room - mostIdle, room)) {
        break;
      }
      if (line.before[job].length > 1 && !Bits.hasAll(done, line.before[job])) {
        continue;
      }
      long own = time[job];
      if (own <= room) {
        long idle = idleUndominated(job, mostIdle);
        if (candidates.canFill(at + 1, room - own - idle, room - own)) {
          load[size] = job;
          Bits.flip(done, job);
          fill(at + 1, size + 1, room - own, idle, worth + guide.worth[job]);
          Bits.flip(done, job);
        }
        mostIdle = Math.min(mostIdle, own - 1);
      }
      if (line.tail[job] == stationsLeft) {
        break;
      }
      passedOver[job] = true;
      passed[passedCount++] = job;
    }
    if (candidates.shortest[at] > room
        && candidates.deepest[at] < stationsLeft
        && room <= mostIdle
        && worthTrying(size, room)) {
      steps += 2;
      found = true;
      sink.accept(done, worth);
    }
    while (passedCount > passedBefore) {
      passedOver[passed[--passedCount]] = false;
    }
  }

  private boolean worthTrying(int size, long room) {
    for (int i = 0; i < bindingCount; i++) {
      if (binding[i].sum(load, size) < needed[i]) {
        return false;
      }
    }
    // A dominated job taken early can spoil every load within the steps; any load beats none.
    if (!found && steps > stepLimit / 2) {
      return true;
    }
    boolean frees = false;
    for (int i = 0; i < size; i++) {
      frees |= line.after[load[i]].length > 0;
      if (replaceable(load[i], room)) {
        return false;
      }
    }
    return frees || !mustFree;
  }

  /** Tells whether a ready job that dominates this one would fit in its place. */
  private boolean replaceable(int job, long room) {
    for (int other : line.dominators[job]) {
      if (time[other] - time[job] > room) {
        return false;
      }
      if (!Bits.has(done, other) && Bits.hasAll(done, line.before[other])) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the most idle time, up to a limit, at which no job passed over can replace this one.
   */
  private long idleUndominated(int job, long limit) {
    for (int other : line.dominators[job]) {
      long longer = time[other] - time[job];
      if (longer > limit) {
        break;
      }
      if (passedOver[other]) {
        return longer - 1;
      }
    }
    return limit;
  }
}
