package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.common.engine.Budget;
import dev.reline.internal.common.shapes.Shape;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/** When the line changes, how many workers it has in between, and each period's pace, if any. */
record Profile(List<Run> runs, List<PeriodPace> paces) {
  /** A quick beam that leaves stations as they are for as long as it can. */
  static final BeamParameters USUAL_BEAM =
      new BeamParameters(1, true, 5, PriorityRule.DUE, 2, true);

  /** The workers below which one more is much, and the kernel often finds what a beam missed. */
  static final int SHORT_LINE = 60;

  /** Periods {@code first} to {@code end - 1} share a line of {@code count} workers. */
  record Run(int first, int end, int count) {}

  static Profile of(Schedule schedule) {
    return of(
        schedule.lines().stream().mapToInt(line -> line.workplaces).toArray(),
        t -> true,
        schedule.paces());
  }

  /** Takes the count of each period, and whether it may keep the line before at the same count. */
  static Profile of(int[] counts, IntPredicate holds, List<PeriodPace> paces) {
    List<Run> runs = new ArrayList<>();
    for (int first = 0, t = 1; t <= counts.length; t++) {
      if (t == counts.length || counts[t] != counts[first] || !holds.test(t)) {
        runs.add(new Run(first, t, counts[first]));
        first = t;
      }
    }
    return new Profile(runs, paces);
  }

  /**
   * Returns the least counts at today's pattern with the least stock; nothing if that is barred.
   */
  static Optional<Profile> steady(CountEstimates estimates) {
    Paces paces = estimates.problem.paces;
    List<PeriodPace> path = new ArrayList<>();
    PeriodPace pace = paces.today;
    for (int t = 0; estimates.problem.has(Shape.PACE) && t < estimates.problem.periods; t++) {
      int[] shifts = paces.cycles.shifts(t);
      int before = pace.stock();
      int shift = shifts[Math.max(0, Arrays.binarySearch(shifts, pace.shift()))];
      pace = new PeriodPace(shift, Math.max(0, before + paces.cycles.leastSurplus(t)), 0);
      if (!paces.allows(t, before, pace)) {
        return Optional.empty();
      }
      path.add(pace);
    }
    CountEstimates paced = estimates.at(path);
    int[] counts = new int[estimates.problem.periods];
    Arrays.setAll(counts, t -> paced.least(t, t + 1));
    return Optional.of(of(counts, t -> true, path));
  }

  int count(int period) {
    return runs.stream().filter(run -> period < run.end).findFirst().orElseThrow().count;
  }

  /**
   * Builds a line for each run, close to the one before. Precedence and allowed stations hold.
   *
   * @param beam how, whatever its count. Where a strict beam fails, a lenient one follows
   * @param leftToKernel the greatest change of count for which the line is only resized. At 0, the
   *     beam builds every line, and may miss its count for one that leaves more room
   */
  Schedule build(
      CountEstimates whole,
      BeamParameters beam,
      int leftToKernel,
      SplittableRandom random,
      Budget budget) {
    CountEstimates estimates = whole.at(paces);
    List<Line> lines = new ArrayList<>();
    Line line = estimates.today();
    for (Run run : runs) {
      Span span = new Span(estimates.problem, run.first, run.end);
      Line before = lines.isEmpty() ? null : line;
      Optional<Line> built = Optional.empty();
      if (Math.abs(run.count - line.workplaces) > leftToKernel || leftToKernel == 0) {
        built = estimates.beam(span, before, aimed(beam, run.count, beam.lenient()), budget);
        if (built.isEmpty() && !beam.lenient()) {
          built = estimates.beam(span, before, aimed(beam, run.count, true), budget);
        }
      }
      line = built.orElse(line);
      MoveGuess.Fit planned = MoveGuess.Fit.of(span, run.count);
      if (built.isEmpty()
          || planned.at(line.workplaces).room() < planned.room()
          || (leftToKernel != 0 && line.workplaces < SHORT_LINE && random.nextInt(4) > 0)) {
        line = Resize.to(estimates.problem, span, line, run.count, random);
      }
      lines.addAll(Collections.nCopies(run.end - run.first, line));
    }
    return new Schedule(lines, paces);
  }

  private static BeamParameters aimed(BeamParameters beam, int count, boolean lenient) {
    return new BeamParameters(
        count, beam.lazy(), beam.pull(), beam.rule(), beam.width(), lenient, beam.resizing());
  }
}
