package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** One thread of the search: it takes an open node, bounds it, and splits what is left. */
final class BranchAndBound {
  private static final long POLL_NANOS = 2_000_000;

  private final OpenNodes nodes;
  private final BranchingRule rule;
  private final Relaxations relaxations;
  private final Incumbent incumbent;
  private final DecompositionParameters parameters;
  private final LinePool pool;
  private final StepMeter meter;

  /** Threads share the nodes and the rule. Each has its own relaxations and meter. */
  BranchAndBound(
      OpenNodes nodes,
      BranchingRule rule,
      Relaxations relaxations,
      Incumbent incumbent,
      DecompositionParameters parameters,
      StepMeter meter) {
    this.nodes = nodes;
    this.rule = rule;
    this.relaxations = relaxations;
    this.incumbent = incumbent;
    this.parameters = parameters;
    this.meter = meter;
    pool = new LinePool(relaxations.grid, incumbent, meter);
  }

  /** Searches, and gives notice each time that it has split a node within reach of a proof. */
  void run(Runnable nearProof) {
    while (nodes.unfinished() && !meter.exhausted()) {
      nodes
          .take()
          .ifPresentOrElse(
              next -> search(next, nearProof), () -> LockSupport.parkNanos(POLL_NANOS));
    }
  }

  private void search(OpenNodes.Open next, Runnable nearProof) {
    if (next.node().bound() < incumbent.cost()) {
      Optional<Subproblem> solved = solve(next.node(), bound -> nodes.raise(next, bound));
      long reached = solved.map(Subproblem::bound).orElse(incumbent.cost());
      if (next.branch() != null && reached != Incumbent.NO_PLAN) {
        rule.learn(next.branch(), Math.max(0, reached - next.node().bound()));
      }
      solved.ifPresent(this::branch);
      if (solved.flatMap(Subproblem::patternPrices).isPresent() && gapIsSmall()) {
        nearProof.run();
      }
    }
    nodes.close(next);
  }

  private boolean gapIsSmall() {
    ChoiceGrid grid = relaxations.grid;
    return ((double) incumbent.cost() - incumbent.bound()) * grid.scale
        < parameters.provableMoves() * grid.meanMoveCost;
  }

  private Optional<Subproblem> solve(Subproblem node, LongConsumer listener) {
    if (node.patternPrices().isPresent()) {
      return solveByPatterns(node, listener);
    }
    return new NodeSolver(node, relaxations, pool, incumbent, parameters, meter)
        .solve(listener)
        .flatMap(
            open ->
                open.strength() == Subproblem.Strength.LINES
                        && relaxations.mayAffordPatterns(incumbent, open.choices())
                    ? solveByPatterns(open, listener)
                    : Optional.of(open));
  }

  private Optional<Subproblem> solveByPatterns(Subproblem node, LongConsumer listener) {
    relaxations.lines().use(node.graphs());
    if (!relaxations.narrow(Subproblem.Strength.LINES, node.choices())) {
      return Optional.empty();
    }
    return relaxations
        .patterns(node.choices(), node.patternPrices())
        .map(
            patterns ->
                new PatternSolver(
                        node, patterns, relaxations, pool, incumbent, parameters.cooling(), meter)
                    .solve(listener))
        .orElse(Optional.of(node));
  }

  private void branch(Subproblem node) {
    List<BranchingRule.Branch> split = rule.choose(node.choices(), relaxations.mean);
    if (split.isEmpty()) {
      pool.offer(node.choices().low);
      return;
    }
    for (BranchingRule.Branch branch : split) {
      nodes.add(node.with(branch.cell(), branch.least(), branch.most()), branch);
    }
  }
}
