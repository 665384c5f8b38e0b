package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Engine;
import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Search;
import dev.reline.internal.common.shapes.Shape;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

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
  private final Consumer<Engine> nearProof;

  public Decomposition() {
    this(DecompositionParameters.DEFAULT);
  }

  /**
   * Takes a listener that is told, perhaps often, once a proof is within reach. Each thread that
   * runs the engine which it is given joins the search.
   */
  public Decomposition(Consumer<Engine> nearProof) {
    parameters = DecompositionParameters.DEFAULT;
    this.nearProof = nearProof;
  }

  Decomposition(DecompositionParameters parameters) {
    this.parameters = parameters;
    nearProof = assistant -> {};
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
        Shape.WORKERS,
        Shape.PACE,
        Shape.SET_UP,
        Shape.PLACEMENT_COST);
  }

  @Override
  public void solve(Search search) {
    Incumbent incumbent = search.incumbent();
    if (search.budget().exhausted() || incumbent.settled()) {
      return;
    }
    RootChoices.of(search.problem(), incumbent.cost(), parameters.mostEntries())
        .ifPresent(root -> search(root, search));
  }

  private void search(RootChoices root, Search search) {
    Incumbent incumbent = search.incumbent();
    int[] kept = keptPeriods(root, new StepMeter(search.budget()));
    OpenNodes nodes =
        new OpenNodes(Subproblem.root(root.choices()), incumbent, parameters.treeBytes());
    BranchingRule rule = new BranchingRule(root.grid());
    Function<Search, BranchAndBound> thread =
        own -> {
          StepMeter meter = new StepMeter(own.budget());
          Relaxations relaxations = new Relaxations(root, kept, parameters, meter);
          return new BranchAndBound(nodes, rule, relaxations, incumbent, parameters, meter);
        };
    thread.apply(search).run(() -> nearProof.accept(other -> thread.apply(other).run(() -> {})));
  }

  /** Returns all periods, or as many of peak and trough as leave enough rounds in the time. */
  private int[] keptPeriods(RootChoices root, StepMeter meter) {
    ChoiceGrid grid = root.grid();
    double roundSteps = (double) root.choices().span() * Lagrangian.stepsPerEntry(grid);
    double share = Math.min(1, meter.remaining() / (roundSteps * parameters.leastRounds()));
    return KeyPeriods.of(grid.problem, Math.max(LEAST_PERIODS, (int) (share * grid.periods)));
  }
}
