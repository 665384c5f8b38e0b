package dev.reline.internal.exact.cpsat;

import static dev.reline.internal.exact.cpsat.SatModel.FALSE;
import static dev.reline.internal.exact.cpsat.SatModel.TRUE;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Paces;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.exact.cpsat.SatModel.Sum;
import dev.reline.internal.exact.domain.PaceLevels;
import dev.reline.internal.exact.domain.PaceLevels.Rate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The literals of one period's shift pattern and surplus, which settle its cycle time. */
final class RateModel {
  final PaceLevels levels;

  /** By rate. */
  private final int[] works;

  private final int[] shifts;

  /** By level: whether the cycle time is that level's, or longer. */
  private final int[] reaches;

  /**
   * Adds the choice.
   *
   * @param room the most that a plan may pay for its paces
   * @param hint the paces of all periods, or none
   */
  RateModel(SatModel model, CompiledProblem problem, int period, long room, List<PeriodPace> hint) {
    levels = new PaceLevels(problem, period, room);
    works =
        levels.rates.stream()
            .mapToInt(
                rate ->
                    model.newLiteral(
                        !hint.isEmpty()
                            && rate.shift() == hint.get(period).shift()
                            && rate.surplus() == Paces.surplus(hint, period)))
            .toArray();
    shifts = new int[problem.paces.shifts];
    Arrays.setAll(shifts, shift -> model.oneOf(those(rate -> rate.shift() == shift)));
    if (problem.paces.cycles.chosen()) {
      model.exactlyOne(shifts);
    }
    reaches = new int[levels.size() + 1];
    reaches[levels.size()] = FALSE;
    for (int i = levels.size() - 1; i > 0; i--) {
      int level = i;
      List<Integer> slower = those(rate -> rate.level() == level);
      slower.add(reaches[level + 1]);
      reaches[level] = model.oneOf(slower);
    }
    reaches[0] = TRUE;
  }

  int shift(int shift) {
    return shifts[shift];
  }

  int reaches(int level) {
    return reaches[level];
  }

  /** Returns the lots built beyond the demand. */
  Sum surplus() {
    Sum surplus = new Sum();
    for (int i = 0; i < works.length; i++) {
      surplus.add(levels.rates.get(i).surplus(), works[i]);
    }
    return surplus;
  }

  private List<Integer> those(Predicate<Rate> wanted) {
    return new ArrayList<>(
        IntStream.range(0, works.length)
            .filter(i -> wanted.test(levels.rates.get(i)))
            .mapToObj(i -> works[i])
            .toList());
  }
}
