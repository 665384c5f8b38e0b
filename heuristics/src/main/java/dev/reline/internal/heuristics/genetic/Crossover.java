package dev.reline.internal.heuristics.genetic;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import dev.reline.internal.heuristics.construct.PaceChanges;
import dev.reline.internal.heuristics.construct.Recut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Children of two plans. Precedence and allowed stations hold in them; loads are left to the
 * kernel.
 */
final class Crossover {
  private Crossover() {}

  /**
   * Takes a run of periods from the father, with their paces if they fit in, and the rest from the
   * mother.
   */
  static Schedule periods(
      CompiledProblem problem, Schedule mother, Schedule father, SplittableRandom random) {
    List<Line> lines = new ArrayList<>(mother.lines());
    List<PeriodPace> paces = new ArrayList<>(mother.paces());
    int first = random.nextInt(lines.size());
    int end = random.nextBoolean() ? lines.size() : random.nextInt(first, lines.size()) + 1;
    for (int t = first; t < end; t++) {
      lines.set(t, father.line(t));
      if (!paces.isEmpty()) {
        paces.set(t, father.paces().get(t));
      }
    }
    return PaceChanges.ifAllowed(problem, mother.withLines(lines), paces);
  }

  /** Takes the stations up to a cut from the mother, and those after it from the father. */
  static Schedule stations(
      CompiledProblem problem, Schedule mother, Schedule father, SplittableRandom random) {
    int cut =
        1
            + random.nextInt(
                Stream.concat(mother.lines().stream(), father.lines().stream())
                    .mapToInt(Line::last)
                    .min()
                    .orElseThrow());
    List<Line> lines = new ArrayList<>();
    for (int t = 0; t < problem.periods; t++) {
      Line front = mother.line(t);
      Line back = father.line(t);
      int[] wish = new int[problem.jobs];
      Arrays.setAll(
          wish,
          job -> front.station[job] <= cut ? front.station[job] : Math.max(cut, back.station[job]));
      int[] workersAt = back.workersAt.clone();
      System.arraycopy(front.workersAt, 0, workersAt, 0, cut + 1);
      lines.add(Recut.ofWorkers(problem, wish, workersAt));
    }
    return mother.withLines(lines);
  }
}
