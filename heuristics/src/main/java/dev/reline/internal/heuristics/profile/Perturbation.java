package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.compiled.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** An operator that changes the lines of a few neighbouring periods. */
abstract class Perturbation implements Operator {
  private static final int DRAWS = 10;

  /** Changes {@code lines} from {@code first} to {@code end - 1}, or leaves them. */
  abstract void change(Line[] lines, int first, int end, Input input);

  /** Returns the paces for the changed lines. */
  List<PeriodPace> paces(Line[] lines, Input input) {
    return input.parent().paces();
  }

  /** Draws until a change leaves hope: it must not cost more than fewer moves could save. */
  @Override
  public Optional<Schedule> apply(Input input) {
    CountEstimates estimates = input.estimates();
    Schedule parent = input.parent();
    long fixed = estimates.profileCost(parent);
    long moves = estimates.problem.cost(parent) - fixed;
    for (int draw = 0; draw < DRAWS && !input.budget().exhausted(); draw++) {
      Schedule child = draw(input);
      input.budget().spend(20 + (long) estimates.problem.jobs * estimates.problem.periods / 10);
      if (!child.equals(parent)
          && (!child.paces().equals(parent.paces()) || estimates.plausible(child))
          && estimates.profileCost(child) - fixed
              < moves * input.random().nextDouble(0.6) + estimates.moveCost) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** Picks a few periods, and mostly widens them to where the workers change. */
  private Schedule draw(Input input) {
    SplittableRandom random = input.random();
    int[] changeLimit = input.estimates().problem.changeLimit;
    Line[] lines = input.parent().lines().toArray(Line[]::new);
    int first = random.nextInt(lines.length);
    int end = first + 1;
    while (end < lines.length && random.nextInt(3) == 0) {
      end++;
    }
    boolean back = random.nextInt(3) > 0;
    boolean forth = random.nextInt(3) > 0;
    while (first > 0 && (changeLimit[first] == 0 || (back && alike(lines, first)))) {
      first--;
    }
    while (end < lines.length && (changeLimit[end] == 0 || (forth && alike(lines, end)))) {
      end++;
    }
    change(lines, first, end, input);
    return new Schedule(List.of(lines), paces(lines, input));
  }

  /** Tells whether a period has the workers of the one before. */
  static boolean alike(Line[] lines, int period) {
    return Arrays.equals(lines[period - 1].workersAt, lines[period].workersAt);
  }

  /** Changes each line of some periods, so that periods that shared a line still do. */
  static void replace(Line[] lines, int first, int end, IntFunction<Line> changed) {
    Line before = null;
    for (int t = first; t < end; t++) {
      Line line = lines[t];
      lines[t] = line.equals(before) ? lines[t - 1] : changed.apply(t);
      before = line;
    }
  }
}
