package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.heuristics.construct.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The horizon cut into stages: runs of periods in which the line holds still. */
public final class Stages {
  /** The first period of each stage, and last the number of periods. */
  private final int[] starts;

  private final Span[] spans;

  /** The stages that the kernel may change: the first, and the last. */
  final int firstFree;

  final int lastFree;

  private Stages(CompiledProblem problem, IntPredicate holds) {

    starts =
        IntStream.rangeClosed(0, problem.periods)
            .filter(t -> t == 0 || t == problem.periods || !holds.test(t))
            .toArray();
    spans = new Span[count()];
    Arrays.setAll(spans, stage -> new Span(problem, first(stage), end(stage)));
    firstFree = 0;
    lastFree = count() - 1;
  }

  private Stages(Stages all, int firstFree, int lastFree) {
    starts = all.starts;
    spans = all.spans;
    this.firstFree = firstFree;
    this.lastFree = lastFree;
  }

  /** Merges the periods in which the schedule does not change. */
  public static Stages held(CompiledProblem problem, Schedule schedule) {
    return new Stages(problem, t -> schedule.line(t).equals(schedule.line(t - 1)));
  }

  /** Merges only periods of the same times that a change limit of 0 freezes. */
  public static Stages finest(CompiledProblem problem, Schedule schedule) {
    return new Stages(
        problem,
        t ->
            problem.changeLimit[t] == 0
                && sameTimes(problem, t)
                && schedule.line(t).equals(schedule.line(t - 1)));
  }

  /**
   * Returns these stages with each whose line does not fit cut in two, where the halves get the
   * widest windows.
   */
  public Stages splitWhereBroken(CompiledProblem problem, Schedule schedule) {
    BitSet cuts = new BitSet();
    for (int stage = 0; stage < count(); stage++) {
      cuts.set(first(stage));
      if (!spans[stage].fits(schedule.line(first(stage)))) {
        cuts.set(widestCut(problem, first(stage), end(stage)));
      }
    }
    return new Stages(problem, t -> !cuts.get(t));
  }

  private static int widestCut(CompiledProblem problem, int first, int end) {
    return IntStream.range(first + 1, end)
        .filter(t -> problem.changeLimit[t] > 0)
        .boxed()
        .max(
            Comparator.comparingDouble(
                t ->
                    Math.min(width(new Span(problem, first, t)), width(new Span(problem, t, end)))))
        .orElse(first);
  }

  private static double width(Span span) {
    return (span.high - span.low) / span.meanTime;
  }

  /** Tells whether a period has the task times of the one before. */
  public static boolean sameTimes(CompiledProblem problem, int period) {
    return Arrays.equals(problem.time[period], problem.time[period - 1]);
  }

  /**
   * Returns the same stages, of which the kernel may change only those that hold periods {@code
   * first} to {@code last}, and so many on either side. The others must be valid.
   */
  public Stages around(int first, int last, int margin) {
    return new Stages(
        this, Math.max(0, holding(first) - margin), Math.min(count() - 1, holding(last) + margin));
  }

  /** Returns how many stages the kernel may change. */
  public int free() {
    return lastFree - firstFree + 1;
  }

  private int holding(int period) {
    int found = Arrays.binarySearch(starts, period);
    return found >= 0 ? found : -found - 2;
  }

  public int count() {
    return starts.length - 1;
  }

  public int first(int stage) {
    return starts[stage];
  }

  /** Returns the period after the stage's last. */
  public int end(int stage) {
    return starts[stage + 1];
  }

  public Span span(int stage) {
    return spans[stage];
  }
}
