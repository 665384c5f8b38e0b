package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Refutation;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Searches the node of least bound first, or the newest while the open nodes fill their memory. */
final class BranchAndBound {
  private record Open(
      Subproblem node, BranchingRule.@Nullable Branch branch, long number, long bytes) {}

  private final Incumbent incumbent;
  private final Relaxations relaxations;
  private final DecompositionParameters parameters;
  private final LinePool pool;
  private final BranchingRule rule;
  private final StepMeter meter;

  private final NavigableSet<Open> byBound =
      new TreeSet<>(
          Comparator.comparingLong((Open open) -> open.node().bound())
              .thenComparingLong(Open::number));
  private final NavigableSet<Open> byAge = new TreeSet<>(Comparator.comparingLong(Open::number));
  private long bytes;
  private long numbered;

  BranchAndBound(
      Relaxations relaxations,
      Incumbent incumbent,
      DecompositionParameters parameters,
      StepMeter meter) {
    this.relaxations = relaxations;
    this.incumbent = incumbent;
    this.parameters = parameters;
    this.meter = meter;
    pool = new LinePool(relaxations.grid, incumbent, meter);
    rule = new BranchingRule(relaxations.grid, relaxations.mean);
    add(relaxations.root(), null);
  }

  void run() {
    long mostBytes = parameters.treeBytes();
    while (!byBound.isEmpty() && !meter.exhausted() && bytes <= 2 * mostBytes) {
      Open next = bytes > mostBytes ? byAge.last() : byBound.first();
      byBound.remove(next);
      byAge.remove(next);
      bytes -= next.bytes();
      if (next.node().bound() < incumbent.cost()) {
        Optional<Subproblem> solved =
            new NodeSolver(next.node(), relaxations, pool, incumbent, parameters, meter)
                .solve(this::publish);
        long reached = solved.map(Subproblem::bound).orElse(incumbent.cost());
        if (next.branch() != null && reached != Incumbent.NO_PLAN) {
          rule.learn(next.branch(), Math.max(0, reached - next.node().bound()));
        }
        solved.ifPresent(this::branch);
      }
      publish(Incumbent.NO_PLAN);
    }
  }

  private void branch(Subproblem node) {
    List<BranchingRule.Branch> split = rule.choose(node.choices());
    if (split.isEmpty()) {
      pool.offer(node.choices().low);
      return;
    }
    for (BranchingRule.Branch branch : split) {
      add(node.with(branch.cell(), branch.least(), branch.most()), branch);
    }
  }

  private void add(Subproblem node, BranchingRule.@Nullable Branch branch) {
    Open open = new Open(node, branch, numbered++, node.bytes());
    byBound.add(open);
    byAge.add(open);
    bytes += open.bytes();
  }

  /** A plan lies in the node in hand, or in an open one, or costs no less than the best. */
  private void publish(long inHand) {
    long bound = Math.min(inHand, incumbent.cost());
    if (!byBound.isEmpty()) {
      bound = Math.min(bound, byBound.first().node().bound());
    }
    if (bound == Incumbent.NO_PLAN) {
      incumbent.refute(Refutation.overall(""), Decomposition.SOURCE);
    } else {
      incumbent.raiseBound(bound, Decomposition.SOURCE);
    }
  }
}
