package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/** Raises the bound of one node, with the strongest relaxation that the node affords. */
final class NodeSolver {
  /** Values are fixed anew once the slack has fallen to this share. */
  private static final double REFIX = 0.7;

  /**
   * Batches that a relaxation gets before its progress is judged: from fresh prices, and from a
   * parent's.
   */
  private static final int FIRST_BATCHES = 4;

  private static final int LATER_BATCHES = 2;

  private final Relaxations relaxations;
  private final ChoiceGrid grid;
  private final LinePool pool;
  private final Incumbent incumbent;
  private final DecompositionParameters parameters;
  private final StepMeter meter;
  private final Subproblem node;
  private final Choices choices;
  private Subproblem.Strength strength;
  private VolumeAscent ascent;

  /** In whole units of cost. */
  private long bound;

  private long failedSlack;

  NodeSolver(
      Subproblem node,
      Relaxations relaxations,
      LinePool pool,
      Incumbent incumbent,
      DecompositionParameters parameters,
      StepMeter meter) {
    this.node = node;
    this.relaxations = relaxations;
    this.pool = pool;
    this.incumbent = incumbent;
    this.parameters = parameters;
    this.meter = meter;
    grid = relaxations.grid;
    choices = node.choices();
    strength = node.strength();
    ascent = relaxations.ascent(strength);
    bound = node.bound();
    failedSlack = node.failedSlack();
  }

  /**
   * Returns the node with a higher bound and fewer choices, or nothing if it holds no plan below
   * the best. Each bound reached on the way goes to the listener.
   */
  Optional<Subproblem> solve(LongConsumer listener) {
    for (int i = 0; i < node.prices().size(); i++) {
      ascent.lagrangian.couplings.get(i).restore(node.prices().get(i));
    }
    if (hasLines()) {
      relaxations.lines().use(node.graphs());
    }
    do {
      if (!relaxations.narrow(strength, choices) || !ascend(listener)) {
        return Optional.empty();
      }
    } while (!meter.exhausted() && strengthen());
    return Optional.of(
        new Subproblem(
            bound,
            choices,
            strength,
            ascent.lagrangian.couplings.stream().map(Coupling::save).toList(),
            hasLines() ? relaxations.lines().graphs() : List.of(),
            Math.min(tuning().firstStep(), ascent.step() * tuning().restart()),
            failedSlack,
            Optional.empty()));
  }

  /**
   * Goes on while batches of rounds close enough of the gap, and tells whether the node is open.
   */
  private boolean ascend(LongConsumer listener) {
    boolean fresh = node.prices().isEmpty() || strength != node.strength();
    ascent.start(choices, fresh ? tuning().firstStep() : node.step());
    boolean patternsFollow = hasLines() && relaxations.mayAffordPatterns(incumbent, choices);
    double leastGain =
        patternsFollow
            ? parameters.gainBeforePatterns()
            : node.prices().isEmpty() ? tuning().rootGain() : tuning().nodeGain();
    int leastBatches = fresh && !patternsFollow ? FIRST_BATCHES : LATER_BATCHES;
    long fixedAt = Long.MAX_VALUE;
    double gain = 0;
    for (int batch = 1; isOpen(); batch++) {
      long before = ascent.bound();
      for (int round = 0; round < tuning().batch() && isOpen() && !meter.exhausted(); round++) {
        if (ascent.round(choices, target()) && hasLines()) {
          pool.add(relaxations.lines().values);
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
      gain = batch == 1 ? closed : (gain + closed) / 2;
      boolean stalled = batch >= leastBatches && gain < leastGain;
      if (stalled || slack() < REFIX * fixedAt) {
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

  /** Returns the figures for the relaxation in hand. */
  private DecompositionParameters.Ascent tuning() {
    return parameters.ascent(strength);
  }

  /**
   * Looks for a better plan, and then drops what cannot lead to one. Tells whether any may be left.
   */
  private boolean fix() {
    ascent.recentre(choices);
    if (!relaxations.skipsPeriods()) {
      pool.add(ascent.lagrangian.values);
      pool.splice(ascent.lagrangian.values);
    }
    long slack = slack();
    if (slack < 0 || slack > ReducedCosts.MOST_SLACK) {
      return slack >= 0;
    }
    boolean left;
    if (hasLines()) {
      ReducedCosts reduced = ascent.lagrangian.reducedCosts(choices, slack);
      ascent.lagrangian.fixDecisions(choices, slack);
      left =
          relaxations.lines().tighten(reduced, choices)
              && (!grid.paced || relaxations.narrow(strength, choices));
    } else {
      ascent.lagrangian.fix(choices, slack);
      left = relaxations.narrow(strength, choices);
    }
    return left && ascent.recentre(choices) < ChoiceGrid.NEVER;
  }

  /** Moves on to a stronger relaxation if one is affordable. */
  private boolean strengthen() {
    Subproblem.Strength weaker = strength;
    if (!hasLines() && buildGraphs()) {
      strength = Subproblem.Strength.LINES;
    } else if (strength == Subproblem.Strength.LINEAR && relaxations.affordsKnapsacks()) {
      strength = Subproblem.Strength.KNAPSACKS;
    } else {
      return false;
    }
    relaxations.handOver(weaker, strength, choices);
    ascent = relaxations.ascent(strength);
    return true;
  }

  /** Graphs shrink with the slack, so they are tried again whenever that has halved. */
  private boolean buildGraphs() {
    long slack = Math.min(slack(), ReducedCosts.MOST_SLACK + 1);
    if (slack < 0 || 2 * slack >= failedSlack || !relaxations.mayAffordLines()) {
      return false;
    }
    failedSlack = slack;
    return relaxations.buildGraphs(
        choices,
        slack > ReducedCosts.MOST_SLACK
            ? ReducedCosts.of(grid, choices)
            : ascent.lagrangian.reducedCosts(choices, slack));
  }

  private boolean hasLines() {
    return strength == Subproblem.Strength.LINES;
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
    return (cost == Incumbent.NO_PLAN ? ChoiceGrid.FINITE : (cost - 1) * grid.scale)
        - ascent.bound();
  }

  /** With no plan to aim at, steps aim a little above the bound. */
  private long target() {
    long cost = incumbent.cost();
    return cost == Incumbent.NO_PLAN
        ? ascent.bound() + ChoiceGrid.DEAREST
        : Math.max(ascent.bound() + 1, cost * grid.scale);
  }
}
