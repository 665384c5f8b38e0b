package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Raises the bound of one node at a time, with the strongest relaxation that the node affords. */
final class NodeSolver {
  /** Listing an arc takes about this many times the steps of walking it. */
  private static final int STEPS_PER_ARC = 80;

  /** The rounds that a relaxation must be able to run in the time left. */
  private static final int LEAST_ROUNDS = 1000;

  final MeanSolution mean;

  private final RootChoices root;
  private final ChoiceGrid grid;
  private final int[] kept;
  private final Incumbent incumbent;
  private final DecompositionParameters parameters;
  private final StepMeter meter;
  private final Lags lags;
  private final LinePool pool;
  private final Map<Subproblem.Strength, VolumeAscent> ascents =
      new EnumMap<>(Subproblem.Strength.class);
  private @Nullable PricedLines lines;

  // The node in hand.
  private Subproblem.Strength strength = Subproblem.Strength.LINEAR;
  private VolumeAscent ascent;
  private Choices choices;
  private long bound;
  private long failedSlack;

  NodeSolver(
      RootChoices root,
      int[] kept,
      Incumbent incumbent,
      DecompositionParameters parameters,
      StepMeter meter) {
    this.root = root;
    this.kept = kept;
    this.incumbent = incumbent;
    this.parameters = parameters;
    this.meter = meter;
    grid = root.grid();
    choices = root.choices();
    lags = new Lags(grid, meter);
    mean = new MeanSolution(grid);
    pool = new LinePool(grid, incumbent, meter);
    ascent = ascent(strength);
  }

  Subproblem root() {
    return new Subproblem(
        Incumbent.NO_BOUND, root.choices(), strength, List.of(), List.of(), Long.MAX_VALUE);
  }

  /** Offers the one plan of a node whose cells are all fixed, if it is valid. */
  void offer(Subproblem leaf) {
    pool.offer(leaf.choices().low);
  }

  /**
   * Returns the node with a higher bound and fewer choices, or nothing if it holds no plan below
   * the best. Each bound reached on the way goes to the listener.
   */
  Optional<Subproblem> solve(Subproblem node, LongConsumer listener) {
    strength = node.strength();
    ascent = ascent(strength);
    choices = node.choices();
    bound = node.bound();
    failedSlack = node.failedSlack();
    List<Coupling> couplings = ascent.lagrangian.couplings;
    for (int i = 0; i < node.prices().size(); i++) {
      couplings.get(i).restore(node.prices().get(i));
    }
    if (strength == Subproblem.Strength.LINES) {
      lines().use(node.graphs());
    }
    double gain = node.prices().isEmpty() ? parameters.rootGain() : parameters.nodeGain();
    do {
      if (!narrow() || !ascend(gain, listener)) {
        return Optional.empty();
      }
    } while (!meter.exhausted() && strengthen());
    return Optional.of(
        new Subproblem(
            bound,
            choices,
            strength,
            ascent.lagrangian.couplings.stream().map(Coupling::save).toList(),
            strength == Subproblem.Strength.LINES ? lines().graphs() : List.of(),
            failedSlack));
  }

  private boolean narrow() {
    return !choices.isEmpty()
        && (strength == Subproblem.Strength.LINES
            ? lines().confine(choices)
            : Propagation.narrow(grid, lags, kept, choices));
  }

  /**
   * Goes on while batches of rounds close enough of the gap, and tells whether the node is open.
   */
  private boolean ascend(double gain, LongConsumer listener) {
    ascent.start(choices);
    long fixedAt = Long.MAX_VALUE;
    double pace = 0;
    for (int batch = 0; isOpen(); batch++) {
      long before = ascent.bound();
      for (int round = 0; round < parameters.batch() && isOpen() && !meter.exhausted(); round++) {
        if (ascent.round(choices, target()) && strength == Subproblem.Strength.LINES) {
          pool.add(lines().values);
        }
      }
      if (!isOpen()) {
        return false;
      }
      listener.accept(bound);
      if (meter.exhausted()) {
        return true;
      }
      double closed = (double) (ascent.bound() - before) / (target() - before);
      pace = batch == 0 ? closed : (pace + closed) / 2;
      boolean stalled = pace < gain && batch >= (gain < parameters.nodeGain() ? 3 : 0);
      if (stalled || slack() < 0.7 * fixedAt) {
        if (!fix()) {
          return false;
        }
        fixedAt = slack();
      }
      if (stalled) {
        return isOpen();
      }
    }
    return false;
  }

  /**
   * Looks for a better plan, and then drops what cannot lead to one. Tells whether any may be left.
   */
  private boolean fix() {
    ascent.recentre(choices);
    if (kept.length == grid.periods) {
      pool.add(ascent.lagrangian.values);
      pool.splice();
    }
    long slack = slack();
    if (slack < 0 || slack > ReducedCosts.MOST_SLACK) {
      return slack >= 0;
    }
    ReducedCosts reduced = ascent.lagrangian.fix(choices, slack);
    if ((strength == Subproblem.Strength.LINES && !lines().tighten(reduced, choices))
        || !narrow()) {
      return false;
    }
    ascent.recentre(choices);
    return true;
  }

  /** Moves on to a stronger relaxation if one is affordable, at prices that keep the bound. */
  private boolean strengthen() {
    if (strength == Subproblem.Strength.LINES || kept.length < grid.periods || slack() < 0) {
      return false;
    }
    Lagrangian weaker = ascent.lagrangian;
    if (buildGraphs()) {
      weaker.copyCharges(
          coupling -> !(coupling instanceof PricedChanges), choices, lines().multipliers().centre);
      strength = Subproblem.Strength.LINES;
    } else if (strength == Subproblem.Strength.LINEAR
        && grid.jobs <= StationKnapsack.MOST_JOBS
        && grid.entries() <= parameters.knapsackEntries()) {
      strength = Subproblem.Strength.KNAPSACKS;
      List<Coupling> stronger = ascent(strength).lagrangian.couplings;
      weaker.copyCharges(
          PricedLoads.class::isInstance,
          choices,
          stronger.get(stronger.size() - 1).multipliers().centre);
    } else {
      return false;
    }
    ascent = ascent(strength);
    for (Coupling from : weaker.couplings) {
      for (Coupling to : ascent.lagrangian.couplings) {
        if (from.getClass() == to.getClass()) {
          to.restore(from.save());
        }
      }
    }
    return true;
  }

  private boolean buildGraphs() {
    long slack = Math.min(slack(), ReducedCosts.MOST_SLACK + 1);
    if (slack < 0 || slack > failedSlack / 2 || grid.jobs > LineGraphBuilder.MOST_JOBS) {
      return false;
    }
    failedSlack = slack;
    ReducedCosts reduced =
        slack > ReducedCosts.MOST_SLACK
            ? ReducedCosts.of(grid, choices)
            : ascent.lagrangian.fix(new Choices(choices), slack);
    long arcs = (long) Math.min(parameters.mostArcs(), meter.remaining() / LEAST_ROUNDS);
    long end = meter.steps() + STEPS_PER_ARC * arcs;
    List<LineGraph> graphs = new ArrayList<>();
    for (int t = 0; t < grid.periods; t++) {
      // No period may take much more than its share, so that a failure shows early.
      long share = (end - meter.steps()) * 3 / (grid.periods - t + 2);
      Optional<LineGraph> graph =
          new LineGraphBuilder(grid, t, choices, reduced, meter).build(share);
      if (graph.isEmpty()) {
        return false;
      }
      graphs.add(graph.get());
    }
    lines().use(graphs);
    return true;
  }

  private boolean isOpen() {
    if (ascent.bound() == ChoiceGrid.NEVER) {
      return false;
    }
    bound = Math.max(bound, grid.wholeCost(ascent.bound()));
    return bound < incumbent.cost();
  }

  /** Returns by how much a plan may exceed the bound and still beat the best, in price units. */
  private long slack() {
    long cost = incumbent.cost();
    return cost == Incumbent.NO_PLAN
        ? ChoiceGrid.FINITE - ascent.bound()
        : (cost - 1) * grid.scale - ascent.bound();
  }

  /** With no plan to aim at, steps aim a little above the bound. */
  private long target() {
    long cost = incumbent.cost();
    return cost == Incumbent.NO_PLAN
        ? ascent.bound() + ChoiceGrid.DEAREST
        : Math.max(ascent.bound() + 1, cost * grid.scale);
  }

  private PricedLines lines() {
    if (lines == null) {
      lines = new PricedLines(grid, meter);
    }
    return lines;
  }

  private VolumeAscent ascent(Subproblem.Strength wanted) {
    return ascents.computeIfAbsent(
        wanted,
        key ->
            new VolumeAscent(
                new Lagrangian(root, kept, couplings(key), meter), mean, parameters, meter));
  }

  private List<Coupling> couplings(Subproblem.Strength wanted) {
    if (wanted == Subproblem.Strength.LINES) {
      return List.of(lines());
    }
    List<Coupling> couplings = new ArrayList<>();
    couplings.add(new PricedOrder(grid, lags, kept, parameters, meter));
    if (grid.staffed && !grid.problem.staffing.gaps) {
      couplings.add(new PricedEnds(grid));
    }
    couplings.add(
        wanted == Subproblem.Strength.LINEAR
            ? new PricedLoads(grid, kept, parameters.loadUnit(), meter)
            : new PricedKnapsacks(grid, parameters.knapsackNodes(), meter));
    return couplings;
  }
}
