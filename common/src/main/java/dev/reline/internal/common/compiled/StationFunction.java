package dev.reline.internal.common.compiled;

import dev.reline.internal.common.limits.Limits;
import dev.reline.internal.common.plant.PlantRules;
import dev.reline.internal.common.plant.RuleCalls;
import dev.reline.internal.common.shapes.Cycles;
import dev.reline.internal.common.shapes.Scale;
import dev.reline.model.CycleTime;
import dev.reline.model.Period;
import dev.reline.model.Task;
import dev.reline.rules.StationRule;
import dev.reline.rules.Verdict;
import dev.reline.rules.Workstation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/**
 * The plant's station rules as one function: from an open station's period, number, workers and
 * jobs to a breach, 0 if all are kept, and a cost in whole units. A set of jobs is known by the sum
 * of its jobs' {@link #hash}, which a search keeps up as it moves them.
 *
 * <p>Until the paces are fixed, a rule that reads the cycle time counts as kept, which is a
 * relaxation.
 */
public final class StationFunction {
  /** Entries in each thread's cache, of 24 bytes each. */
  private static final int ENTRY_BITS = 17;

  /** In place of a breach: these jobs are judged by their station or period too. */
  private static final long DEPENDS = -1;

  private static final long ODD = 0x9E3779B97F4A7C15L;

  private final List<StationRule> rules;
  private final List<Task> allTasks;
  private final List<Period> periods;
  private final int past;
  private final int[][] members;
  private final Scale money;
  private final long mostCost;
  private final long[] hashes;
  private final Cycles cycles;

  /** By period: its cycle time, or nothing where a pace is yet to be chosen. */
  private final List<CycleTime> cycleTimes;

  /** By period: the sum of the hashes of the cycle times before it. */
  private final long[] cycleHashes;

  private final Map<Thread, Evaluator> evaluators = new WeakHashMap<>();

  // Shared by the views at all paces: each thread's cache, and whether any rule has read a cycle
  // time.
  private final Map<Thread, long[]> tables;
  private final AtomicBoolean cycleRead;

  StationFunction(
      PlantRules plant, JobGraph graph, Cycles cycles, Scale money, long stationPeriods) {
    rules = plant.ofStations();
    allTasks = plant.whole().tasks();
    periods = plant.whole().periods();
    past = plant.past().size();
    this.money = money;
    members = graph.members;
    mostCost = Limits.EXACT_SUM / stationPeriods / Math.max(1, rules.size());
    hashes = new long[members.length];
    Arrays.setAll(hashes, job -> mix((job + 1) * ODD));
    this.cycles = cycles;
    cycleTimes =
        cycles.chosen()
            ? List.of()
            : periods.subList(past, periods.size()).stream().map(Period::cycleTime).toList();
    cycleHashes = new long[periods.size() - past + 1];
    tables = Collections.synchronizedMap(new WeakHashMap<>());
    cycleRead = new AtomicBoolean();
  }

  private StationFunction(StationFunction other, List<CycleTime> cycleTimes) {
    rules = other.rules;
    allTasks = other.allTasks;
    periods = other.periods;
    past = other.past;
    members = other.members;
    money = other.money;
    mostCost = other.mostCost;
    hashes = other.hashes;
    cycles = other.cycles;
    tables = other.tables;
    cycleRead = other.cycleRead;
    this.cycleTimes = cycleTimes;
    cycleHashes = new long[other.cycleHashes.length];
    for (int t = 0; t < cycleTimes.size(); t++) {
      cycleHashes[t + 1] =
          cycleHashes[t]
              + mix(ODD * t + Double.doubleToLongBits(cycleTimes.get(t).value().doubleValue()));
    }
  }

  /** Returns the function at the cycle times of these paces; with none, this one. */
  StationFunction atPaces(List<PeriodPace> path) {
    return rules.isEmpty() || path.isEmpty()
        ? this
        : new StationFunction(
            this,
            IntStream.range(0, path.size())
                .mapToObj(t -> cycles.cycle(t, path.get(t).shift(), Paces.surplus(path, t)))
                .toList());
  }

  /** Returns a function that holds for one period alone, at a pattern and a surplus. */
  StationFunction atPace(int period, int shift, int surplus) {
    return new StationFunction(
        this, Collections.nCopies(period + 1, cycles.cycle(period, shift, surplus)));
  }

  /** Tells whether the verdicts on a period's line may depend on its pace. */
  boolean dependsOnPace(Line line, int period) {
    breach(line, period, period + 1);
    return cycleRead.get();
  }

  /** Returns what a job adds to the hash of its station. That of an empty station is 0. */
  public long hash(int job) {
    return hashes[job];
  }

  /** Returns the calling thread's evaluator. It takes a lock, so a search fetches it once. */
  public synchronized Evaluator evaluator() {
    return evaluators.computeIfAbsent(Thread.currentThread(), thread -> new Evaluator());
  }

  /** Returns the breaches of a line that holds in periods {@code first} to {@code end - 1}. */
  public long breach(Line line, int first, int end) {
    return sum(line, first, end, true);
  }

  /** Returns what such a line is charged. */
  public long cost(Line line, int first, int end) {
    return sum(line, first, end, false);
  }

  /** Returns what a schedule is charged. */
  public long cost(Schedule schedule) {
    StationFunction paced = atPaces(schedule.paces());
    long cost = 0;
    for (int t = 0; t < schedule.lines().size() && !rules.isEmpty(); t++) {
      cost += paced.cost(schedule.line(t), t, t + 1);
    }
    return cost;
  }

  private long sum(Line line, int first, int end, boolean breaches) {
    if (rules.isEmpty()) {
      return 0;
    }
    long[] hash = new long[line.workersAt.length];
    for (int job = 0; job < hashes.length; job++) {
      if (line.station[job] < hash.length) {
        hash[line.station[job]] += hashes[job];
      }
    }
    Evaluator evaluator = evaluator();
    int[] jobs = new int[hashes.length];
    long sum = 0;
    for (int station : line.open) {
      if (!evaluator.recall(first, end, station, line.workersAt[station], hash[station])) {
        int count = 0;
        for (int job = 0; job < jobs.length; job++) {
          jobs[count] = job;
          count += line.station[job] == station ? 1 : 0;
        }
        evaluator.judge(first, end, station, line.workersAt[station], hash[station], jobs, count);
      }
      sum += breaches ? evaluator.breach() : evaluator.cost();
    }
    return sum;
  }

  /** The finaliser of SplitMix64 (Steele, Lea and Flood 2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /**
   * One thread's cache of verdicts. It answers for a station that holds in periods {@code first} to
   * {@code end - 1}, with the sums over those periods, and allocates nothing when it knows them.
   */
  public final class Evaluator {
    /** Key, breach and cost; a new entry replaces the one in its slot. */
    private final long[] table =
        tables.computeIfAbsent(Thread.currentThread(), thread -> new long[3 << ENTRY_BITS]);

    private long breach;
    private long cost;

    private Evaluator() {}

    /** Returns the breach of the station last recalled or judged. */
    public long breach() {
      return breach;
    }

    /** Returns its cost. */
    public long cost() {
      return cost;
    }

    /** Tells whether the answer is known, for a caller whose list of jobs takes time to make. */
    public boolean recall(int first, int end, int station, int workers, long hash) {
      long key = key(hash, workers);
      if (!load(key)) {
        return false;
      }
      if (breach == DEPENDS) {
        return load(key(key, first, end, station));
      }
      breach *= end - first;
      cost *= end - first;
      return true;
    }

    /** Finds the answer for the first {@code count} jobs, in any order, which have this hash. */
    public void judge(
        int first, int end, int station, int workers, long hash, int[] jobs, int count) {
      if (recall(first, end, station, workers, hash)) {
        return;
      }
      WatchedStation seen =
          new WatchedStation(past + first, station, workers, tasksOf(jobs, count));
      breach = 0;
      cost = 0;
      ask(seen);
      long key = key(hash, workers);
      boolean depends = seen.periodRead || seen.numberRead;
      store(key, depends ? DEPENDS : breach);
      if (seen.periodRead) {
        for (seen.index = past + first + 1; seen.index < past + end; seen.index++) {
          ask(seen);
        }
      } else {
        breach *= end - first;
        cost *= end - first;
      }
      if (depends) {
        store(key(key, first, end, station), breach);
      }
    }

    private void ask(WatchedStation station) {
      for (StationRule rule : rules) {
        station.guessed = false;
        Verdict said = RuleCalls.judge(rule, station);
        Verdict verdict = station.guessed ? Verdict.KEPT : said;
        breach += verdict.breach();
        cost += RuleCalls.cost(rule, verdict, money, mostCost);
      }
    }

    private List<Task> tasksOf(int[] jobs, int count) {
      int size = 0;
      for (int i = 0; i < count; i++) {
        size += members[jobs[i]].length;
      }
      int[] positions = new int[size];
      for (int i = 0; i < count; i++) {
        for (int task : members[jobs[i]]) {
          positions[--size] = task;
        }
      }
      Arrays.sort(positions);
      List<Task> listed = new ArrayList<>(positions.length);
      for (int task : positions) {
        listed.add(allTasks.get(task));
      }
      return Collections.unmodifiableList(listed);
    }

    private boolean load(long key) {
      int slot = slot(key);
      breach = table[slot + 1];
      cost = table[slot + 2];
      return table[slot] == key;
    }

    private void store(long key, long breachOrMark) {
      int slot = slot(key);
      table[slot] = key;
      table[slot + 1] = breachOrMark;
      table[slot + 2] = cost;
    }

    private static int slot(long key) {
      return 3 * (int) (key >>> (Long.SIZE - ENTRY_BITS));
    }

    private static long key(long hash, int workers) {
      return hash + workers * ODD;
    }

    private long key(long general, int first, int end, int station) {
      return mix(
          general
              + cycleHashes[end]
              - cycleHashes[first]
              + ((long) station << 40 | (long) first << 20 | end));
    }
  }

  /** Notes what the rules ask for: a verdict holds wherever all that they read is the same. */
  private final class WatchedStation implements Workstation {
    private final int number;
    private final int workers;
    private final List<Task> tasks;
    private int index;
    private boolean periodRead;
    private boolean numberRead;

    /** Whether the last rule was shown a cycle time that no pace has fixed. */
    private boolean guessed;

    WatchedStation(int index, int number, int workers, List<Task> tasks) {
      this.index = index;
      this.number = number;
      this.workers = workers;
      this.tasks = tasks;
    }

    @Override
    public int period() {
      periodRead = true;
      return index + 1;
    }

    @Override
    public int number() {
      numberRead = true;
      return number;
    }

    @Override
    public int workers() {
      return workers;
    }

    @Override
    public List<Task> tasks() {
      return tasks;
    }

    @Override
    public BigDecimal cycleTime() {
      periodRead = true;
      cycleRead.set(true);
      guessed = cycleTimes.isEmpty();
      return (guessed ? periods.get(index).cycleTime() : cycleTimes.get(index - past)).value();
    }

    @Override
    public BigDecimal load() {
      return Workstation.of(period(), number, workers, tasks, periods.get(index)).load();
    }
  }
}
