package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import java.util.EnumSet;
import java.util.Set;

/**
 * Raises the lower bound, and proves plans optimal, by branch and bound on a Lagrangian
 * decomposition. It takes one thread and no native code, reads the best plan's cost as that falls,
 * and offers the plans that it meets. It returns at once from a problem too large for its memory.
 */
public final class Decomposition implements Engine {
  static final String SOURCE = "decomposition";

  /** A peak, a trough and the way back. */
  private static final int LEAST_PERIODS = 3;

  private final DecompositionParameters parameters;

  public Decomposition() {
    this(DecompositionParameters.DEFAULT);
  }

  Decomposition(DecompositionParameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public Set<Shape> shapes() {
    return EnumSet.of(
        Shape.LOAD,
        Shape.CAPACITY,
        Shape.ORDER,
        Shape.DOMAIN,
        Shape.CHANGE_LIMIT,
        Shape.GAPS,
        Shape.WORKERS);
  }

  @Override
  public void solve(Search search) {
    Incumbent incumbent = search.incumbent();
    if (search.budget().exhausted() || incumbent.settled()) {
      return;
    }
    StepMeter meter = new StepMeter(search.budget());
    RootChoices.of(search.problem(), incumbent.cost(), parameters.mostEntries())
        .ifPresent(
            root ->
                new BranchAndBound(
                        new Relaxations(root, keptPeriods(root, meter), parameters, meter),
                        incumbent,
                        parameters,
                        meter)
                    .run());
  }

  /** Returns all periods, or as many of peak and trough as leave enough rounds in the time. */
  private int[] keptPeriods(RootChoices root, StepMeter meter) {
    ChoiceGrid grid = root.grid();
    double roundSteps = (double) root.choices().span() * Lagrangian.stepsPerEntry(grid);
    double share = Math.min(1, meter.remaining() / (roundSteps * parameters.leastRounds()));
    return KeyPeriods.of(grid.problem, Math.max(LEAST_PERIODS, (int) (share * grid.periods)));
  }
}
