package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.BeamParameters;
import dev.reline.internal.heuristics.construct.PriorityRule;
import dev.reline.internal.heuristics.construct.Span;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** Lets the line of a neighbouring period serve further periods, with the count that all need. */
final class Hold extends Perturbation {
  @Override
  void change(Line[] lines, int first, int end, Input input) {
    CountEstimates estimates = input.estimates();
    SplittableRandom random = input.random();
    boolean forward = end == lines.length || random.nextBoolean();
    Line line = !forward ? lines[end] : first == 0 ? estimates.today() : lines[first - 1];
    int from = first;
    int to = end;
    if (random.nextBoolean()) {
      while (forward && from > 0 && Arrays.equals(lines[from - 1].workersAt, line.workersAt)) {
        from--;
      }
      while (!forward && to < lines.length && Arrays.equals(lines[to].workersAt, line.workersAt)) {
        to++;
      }
    }
    if (estimates.least(from, to) > estimates.most(from, to)) {
      return;
    }
    int count = estimates.nearest(line.workplaces, from, to, random.nextDouble(0.01, 0.04));
    Span span = new Span(estimates.problem, from, to);
    BeamParameters beam = new BeamParameters(count, true, 4, PriorityRule.DUE, input.width(), true);
    // The kernel shifts work along a line slowly, so the beam makes any larger change of count.
    Optional<Line> built =
        Math.abs(count - line.workplaces) > 3 || input.strict()
            ? estimates.beam(
                span,
                line,
                input.strict() ? beam.strict(count, beam.width()) : beam,
                input.budget())
            : Optional.empty();
    Arrays.fill(
        lines,
        from,
        to,
        built.orElseGet(() -> Resize.to(estimates.problem, span, line, count, random)));
  }

  @Override
  public double weight() {
    return 2;
  }
}
