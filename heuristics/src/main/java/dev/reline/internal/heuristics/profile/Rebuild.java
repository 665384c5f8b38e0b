package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.Span;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Has the beam build one line for some periods, close to the line before or after them. */
final class Rebuild extends Perturbation {
  @Override
  void change(Line[] lines, int first, int end, Input input) {
    CountEstimates estimates = input.estimates();
    SplittableRandom random = input.random();
    if (estimates.least(first, end) > estimates.most(first, end)) {
      return;
    }
    Line neighbour =
        end < lines.length && random.nextBoolean()
            ? lines[end]
            : first == 0 ? null : lines[first - 1];
    int now = lines[random.nextInt(first, end)].workplaces;
    int fewer = input.strict() ? random.nextInt(2 + now / 40) : 0;
    int count = estimates.nearest(now + random.nextInt(-2, 3) / 2 - fewer, first, end, 0);
    BeamParameters beam =
        new BeamParameters(
            count,
            random.nextBoolean(),
            random.nextDouble(0.5, 4.5),
            random.nextBoolean() ? PriorityRule.STAY : PriorityRule.DUE,
            1 + random.nextInt(2 * input.width()),
            true,
            random.nextDouble(4));
    estimates
        .beam(
            new Span(estimates.problem, first, end),
            neighbour,
            input.strict() ? beam.strict(count, input.width() << random.nextInt(3)) : beam,
            input.budget())
        .ifPresent(line -> Arrays.fill(lines, first, end, line));
  }

  @Override
  public double weight() {
    return 0.5;
  }
}
