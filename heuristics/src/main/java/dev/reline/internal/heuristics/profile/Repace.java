package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PeriodPace;
import dev.reline.internal.common.shapes.Shape;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Chooses the paces anew, mostly for a plan that has just got other counts or holds a line longer.
 */
final class Repace extends Perturbation {
  private static final List<Perturbation> CHANGES = List.of(new Recount(), new Hold(), new Hold());

  @Override
  void change(Line[] lines, int first, int end, Input input) {
    int drawn = input.random().nextInt(CHANGES.size() + 1);
    if (drawn < CHANGES.size()) {
      CHANGES.get(drawn).change(lines, first, end, input.with(input.estimates().whole));
    }
  }

  @Override
  List<PeriodPace> paces(Line[] lines, Input input) {
    SplittableRandom random = input.random();
    // Now and then the noise drowns the costs, since only dear paces may have a valid line.
    double noise = random.nextInt(8) == 0 ? random.nextDouble(4) : random.nextDouble(0.3);
    return ProfilePlanner.of(input.estimates())
        .paces(List.of(lines), input.guess().get().vary(2, random), noise, random, input.budget())
        .orElse(input.parent().paces());
  }

  @Override
  public boolean supports(CompiledProblem problem) {
    return problem.has(Shape.PACE);
  }

  @Override
  public double weight() {
    return 4;
  }
}
