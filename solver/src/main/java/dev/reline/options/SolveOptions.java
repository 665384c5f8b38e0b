package dev.reline.options;

import dev.reline.model.Plan;
import dev.reline.model.Reduction;
import dev.reline.result.Progress;
import dev.reline.rules.PlantRule;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/** The settings of a solve. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {
  private EngineKind engine = EngineKind.AUTO;
  private Backend backend = Backend.AUTO;
  private Optional<Duration> time = Optional.empty();
  private OptionalLong work = OptionalLong.empty();
  private long seed = 1;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean warmStart = true;
  private Set<Reduction> reductions = Collections.unmodifiableSet(EnumSet.allOf(Reduction.class));
  private Optional<Plan> start = Optional.empty();
  private int frozenPeriods;
  private boolean nativeCode = true;
  private List<PlantRule> rules = List.of();
  private Consumer<Progress> listener = progress -> {};

  private SolveOptions() {}

  /**
   * Returns the {@code auto} engine on all cores, with seed 1 and a time that suits the problem.
   */
  public static SolveOptions defaults() {
    return new SolveOptions();
  }

  /** Chooses the engine. */
  public SolveOptions withEngine(EngineKind engine) {
    return changed(copy -> copy.engine = engine);
  }

  /** Chooses the model of the exact side. */
  public SolveOptions withBackend(Backend backend) {
    return changed(copy -> copy.backend = backend);
  }

  /** Limits the time of the solve. It ends sooner on proof. */
  public SolveOptions withTime(Duration time) {
    require(!time.isNegative(), "the time is negative");
    return changed(copy -> copy.time = Optional.of(time));
  }

  /**
   * Limits the work, in moves evaluated; ten million take about a second. The solve then runs on
   * one thread and gives the same plan for the same seed, unless a time limit cuts it short.
   */
  public SolveOptions withWork(long work) {
    require(work > 0, "the work must be above 0");
    return changed(copy -> copy.work = OptionalLong.of(work));
  }

  /** Seeds the random choices. */
  public SolveOptions withSeed(long seed) {
    return changed(copy -> copy.seed = seed);
  }

  /** Limits the threads that search. */
  public SolveOptions withThreads(int threads) {
    require(threads > 0, "a solve needs at least one thread");
    return changed(copy -> copy.threads = threads);
  }

  /** Says whether the exact engine starts from a heuristic plan, as it does by default. */
  public SolveOptions withWarmStart(boolean warmStart) {
    return changed(copy -> copy.warmStart = warmStart);
  }

  /** Chooses the reductions of the exact models; all by default. */
  public SolveOptions withReductions(Set<Reduction> reductions) {
    Set<Reduction> chosen = EnumSet.noneOf(Reduction.class);
    chosen.addAll(reductions);
    return changed(copy -> copy.reductions = Collections.unmodifiableSet(chosen));
  }

  /** Begins from a plan. It is repaired if it breaks a rule; if not, no dearer plan is returned. */
  public SolveOptions withStart(Plan plan) {
    return changed(copy -> copy.start = Optional.of(plan));
  }

  /** Keeps the first periods of the start plan. The bound stays that of the whole problem. */
  public SolveOptions withFrozenPeriods(int periods) {
    require(periods >= 0, "the number of frozen periods is negative");
    return changed(copy -> copy.frozenPeriods = periods);
  }

  /**
   * Says whether the solve may load the native libraries of OR-Tools, as it does by default.
   * Without them it proves less.
   */
  public SolveOptions withNativeCode(boolean nativeCode) {
    return changed(copy -> copy.nativeCode = nativeCode);
  }

  /** Sets the plant's own rules, which every plan must keep and whose costs it pays. */
  public SolveOptions withRules(List<? extends PlantRule> rules) {
    return changed(copy -> copy.rules = List.copyOf(rules));
  }

  /**
   * Reports each better plan or bound, on a searching thread, one call at a time. Keep it short.
   */
  public SolveOptions withListener(Consumer<Progress> listener) {
    return changed(copy -> copy.listener = listener);
  }

  /** Returns the engine. */
  public EngineKind engine() {
    return engine;
  }

  /** Returns the model of the exact side. */
  public Backend backend() {
    return backend;
  }

  /** Returns the limit on time, if one is set. */
  public Optional<Duration> time() {
    return time;
  }

  /** Returns the limit on work, if one is set. */
  public OptionalLong work() {
    return work;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the limit on threads. */
  public int threads() {
    return threads;
  }

  /** Tells whether the exact engine starts from a heuristic plan. */
  public boolean warmStart() {
    return warmStart;
  }

  /** Returns the reductions in use. */
  public Set<Reduction> reductions() {
    return reductions;
  }

  /** Returns the start plan, if there is one. */
  public Optional<Plan> start() {
    return start;
  }

  /** Returns how many periods of the start plan are kept. */
  public int frozenPeriods() {
    return frozenPeriods;
  }

  /** Tells whether the solve may load native libraries. */
  public boolean nativeCode() {
    return nativeCode;
  }

  /** Returns the plant's own rules. */
  public List<PlantRule> rules() {
    return rules;
  }

  /** Returns the listener. */
  public Consumer<Progress> listener() {
    return listener;
  }

  private SolveOptions changed(Consumer<SolveOptions> change) {
    SolveOptions copy = new SolveOptions();
    copy.engine = engine;
    copy.backend = backend;
    copy.time = time;
    copy.work = work;
    copy.seed = seed;
    copy.threads = threads;
    copy.warmStart = warmStart;
    copy.reductions = reductions;
    copy.start = start;
    copy.frozenPeriods = frozenPeriods;
    copy.nativeCode = nativeCode;
    copy.rules = rules;
    copy.listener = listener;
    change.accept(copy);
    return copy;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new IllegalArgumentException(fault);
    }
  }
}
