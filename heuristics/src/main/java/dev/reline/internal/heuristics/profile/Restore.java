package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.PlacementCosts;
import dev.reline.internal.heuristics.construct.Recut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts the agreed plan's lines back in some periods, with the counts that those need. */
final class Restore extends Perturbation {
  @Override
  void change(Line[] lines, int first, int end, Input input) {
    CountEstimates estimates = input.estimates();
    List<Line> agreed = agreed(estimates);
    boolean all = input.random().nextInt(3) == 0;
    double margin = input.random().nextDouble(0.03);
    for (int t = all ? 0 : first; t < (all ? lines.length : end); t++) {
      int count = estimates.nearest(agreed.get(t).workplaces, t, t + 1, margin);
      lines[t] =
          Resize.to(estimates.problem, estimates.span(t), agreed.get(t), count, input.random());
    }
  }

  /** Returns the agreed lines, if any. A job with no agreed station stays where it was. */
  static List<Line> agreed(CountEstimates estimates) {
    CompiledProblem problem = estimates.problem;
    List<Line> lines = new ArrayList<>();
    int[] wish = problem.moveCosts.home.clone();
    for (int t = 0; problem.placementCosts.any && t < problem.periods; t++) {
      for (int job = 0; job < wish.length; job++) {
        int agreed = problem.placementCosts.agreed(job, t);
        wish[job] = agreed == PlacementCosts.NONE ? wish[job] : Math.min(problem.highest, agreed);
      }
      int[] open = Arrays.stream(wish).filter(station -> station > 0).distinct().toArray();
      lines.add(Recut.toLoads(estimates.span(t), Recut.nearest(problem, wish, open)));
    }
    return lines;
  }

  @Override
  public boolean supports(CompiledProblem problem) {
    return problem.placementCosts.any;
  }

  @Override
  public double weight() {
    return 2;
  }
}
