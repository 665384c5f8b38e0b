package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Refutation;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;

/** Searches the node of least bound first, or the newest while the open nodes fill their memory. */
final class BranchAndBound {
  private record Open(Subproblem node, long number, long bytes) {}

  private final Incumbent incumbent;
  private final NodeSolver solver;
  private final BranchingRule rule;
  private final StepMeter meter;
  private final long mostBytes;
  private final NavigableSet<Open> byBound =
      new TreeSet<>(
          Comparator.comparingLong((Open open) -> open.node().bound())
              .thenComparingLong(Open::number));
  private final NavigableSet<Open> byAge = new TreeSet<>(Comparator.comparingLong(Open::number));
  private long bytes;
  private long numbered;

  BranchAndBound(
      RootChoices root,
      int[] kept,
      Incumbent incumbent,
      DecompositionParameters parameters,
      StepMeter meter) {
    this.incumbent = incumbent;
    this.meter = meter;
    mostBytes = parameters.treeBytes();
    solver = new NodeSolver(root, kept, incumbent, parameters, meter);
    rule = new BranchingRule(root.grid(), solver.mean);
    add(solver.root());
  }

  void run() {
    while (!byBound.isEmpty() && !meter.exhausted() && bytes <= 2 * mostBytes) {
      Open next = bytes > mostBytes ? byAge.last() : byBound.first();
      byBound.remove(next);
      byAge.remove(next);
      bytes -= next.bytes();
      if (next.node().bound() < incumbent.cost()) {
        solver.solve(next.node(), this::publish).ifPresent(this::branch);
      }
      publish(Incumbent.NO_PLAN);
    }
  }

  private void branch(Subproblem node) {
    Optional<BranchingRule.Split> split = rule.choose(node.choices());
    if (split.isEmpty()) {
      solver.offer(node);
      return;
    }
    add(node.with(split.get().cell(), 0, split.get().value()));
    add(node.with(split.get().cell(), split.get().value() + 1, Integer.MAX_VALUE));
  }

  private void add(Subproblem node) {
    Open open = new Open(node, numbered++, node.bytes());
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
