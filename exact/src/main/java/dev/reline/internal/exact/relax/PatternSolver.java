package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Raises the bound of one node by the {@link PatternRelaxation}. Warm sweeps find prices fast, but
 * leave the bound short in proportion to their temperature, which therefore falls with the slack.
 */
final class PatternSolver {
  /** The relaxation is built anew once pruning leaves this share of its graphs. */
  private static final double REBUILD = 0.75;

  /** Pruning is tried again once the slack has fallen to this share. */
  private static final double REPRUNE = 0.75;

  /** How many times colder the sweeps are that end a stalled node. */
  private static final int FINAL_COOLING = 4;

  private final Subproblem node;
  private final Relaxations relaxations;
  private final ChoiceGrid grid;
  private final LinePool pool;
  private final Incumbent incumbent;
  private final DecompositionParameters.Cooling tuned;
  private final StepMeter meter;
  private PatternRelaxation relaxation;

  /** In whole units of cost. */
  private long bound;

  /** What a plan may cost more than the last prices show, and still beat the best; price units. */
  private long slack;

  PatternSolver(
      Subproblem node,
      PatternRelaxation relaxation,
      Relaxations relaxations,
      LinePool pool,
      Incumbent incumbent,
      DecompositionParameters.Cooling tuned,
      StepMeter meter) {
    this.node = node;
    this.relaxation = relaxation;
    this.relaxations = relaxations;
    this.pool = pool;
    this.incumbent = incumbent;
    this.tuned = tuned;
    this.meter = meter;
    grid = relaxations.grid;
    bound = node.bound();
    slack = (incumbent.cost() - bound) * grid.scale;
  }

  /** Does as {@link NodeSolver#solve}. */
  Optional<Subproblem> solve(LongConsumer listener) {
    boolean fresh = node.patternPrices().isEmpty();
    if (relaxation.evaluate() == ChoiceGrid.NEVER) {
      return Optional.empty();
    }
    for (double heat = tuned.first(); fresh && heat > tuned.warm(); heat /= 2) {
      sweep((long) (heat * grid.meanMoveCost), tuned.sweeps());
    }
    long prunedAt = fresh ? Long.MAX_VALUE : slack;
    while (true) {
      long before = slack;
      long temperature = temperature();
      relaxation.describe(sweep(temperature, tuned.sweeps()), relaxations.mean);
      // Cold prices move too slowly to start a child from.
      PatternPrices warm = relaxation.prices.on(grid, relaxation.graphs);
      if (!evaluate(listener)) {
        return Optional.empty();
      }
      boolean stalled = slack > (1 - leastGain()) * before;
      if (stalled) {
        before = slack;
        sweep(temperature / FINAL_COOLING, tuned.sweeps() - 1);
        if (!evaluate(listener)) {
          return Optional.empty();
        }
        stalled = slack > REPRUNE * before;
      }
      if (stalled || meter.exhausted()) {
        return use(relaxation.prune(slack, node.choices()))
            ? Optional.of(node.priced(bound, relaxations.lines().graphs(), warm))
            : Optional.empty();
      }
      if (slack < REPRUNE * prunedAt) {
        prunedAt = slack;
        if (!shrink()) {
          return Optional.empty();
        }
      }
    }
  }

  private long temperature() {
    double bySlack = tuned.slackShare() * slack / grid.periods / grid.stations;
    return (long) Math.min(tuned.warm() * grid.meanMoveCost, bySlack);
  }

  /** Within one move of a proof, sweeps are cheap and splits tell plans of equal cost apart. */
  private double leastGain() {
    return tuned.leastGain() * Math.max(0.1, Math.min(1, slack / grid.meanMoveCost));
  }

  private SoftMin sweep(long temperature, int sweeps) {
    SoftMin min = new SoftMin(temperature);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      relaxation.sweep(min);
    }
    return min;
  }

  /** Notes the bound, and tells whether the node is open. */
  private boolean evaluate(LongConsumer listener) {
    long reached = relaxation.evaluate();
    bound = Math.max(bound, grid.wholeCost(reached));
    listener.accept(bound);
    if (bound < incumbent.cost()) {
      pool.offer(relaxation.round());
    }
    slack = (incumbent.cost() - 1) * grid.scale - reached;
    return bound < incumbent.cost();
  }

  /** Goes on with smaller graphs if pruning drops enough. Tells whether the node is open. */
  private boolean shrink() {
    List<LineGraph> pruned = relaxation.prune(slack, node.choices());
    if (LineGraph.arcs(pruned) > REBUILD * LineGraph.arcs(relaxations.lines().graphs())) {
      return true;
    }
    if (!use(pruned)) {
      return false;
    }
    relaxation =
        relaxations.patterns(node.choices(), Optional.of(relaxation.prices)).orElse(relaxation);
    return relaxation.evaluate() < ChoiceGrid.NEVER;
  }

  private boolean use(List<LineGraph> pruned) {
    relaxations.lines().use(pruned);
    return relaxations.narrow(Subproblem.Strength.LINES, node.choices());
  }
}
