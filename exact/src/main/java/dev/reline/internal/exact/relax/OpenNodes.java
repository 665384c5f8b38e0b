package dev.reline.internal.exact.relax;

import dev.reline.internal.common.engine.Incumbent;
import dev.reline.internal.common.engine.Refutation;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that are waiting or in some thread's hand, and the bound that they make. The node of
 * least bound is next, or the newest while the waiting ones fill their memory.
 */
final class OpenNodes {
  /** A node, and the branch that led to it unless it is the root. */
  record Open(Subproblem node, BranchingRule.@Nullable Branch branch, long number, long bytes) {}

  private final Incumbent incumbent;
  private final long mostBytes;
  private final NavigableSet<Open> byBound =
      new TreeSet<>(
          Comparator.comparingLong((Open open) -> open.node().bound())
              .thenComparingLong(Open::number));
  private final NavigableSet<Open> byAge = new TreeSet<>(Comparator.comparingLong(Open::number));

  /** By number: the bounds of the nodes in hand. */
  private final Map<Long, Long> inHand = new HashMap<>();

  private long bytes;
  private long numbered;

  OpenNodes(Subproblem root, Incumbent incumbent, long mostBytes) {
    this.incumbent = incumbent;
    this.mostBytes = mostBytes;
    add(root, null);
  }

  /** Tells whether a node is waiting or may yet come, and memory allows going on. */
  synchronized boolean unfinished() {
    return !(byBound.isEmpty() && inHand.isEmpty()) && bytes <= 2 * mostBytes;
  }

  synchronized void add(Subproblem node, BranchingRule.@Nullable Branch branch) {
    Open open = new Open(node, branch, numbered++, node.bytes());
    byBound.add(open);
    byAge.add(open);
    bytes += open.bytes();
  }

  /** Returns the next node, which counts as open until it is closed; nothing if none waits. */
  synchronized Optional<Open> take() {
    if (byBound.isEmpty()) {
      return Optional.empty();
    }
    Open next = bytes > mostBytes ? byAge.last() : byBound.first();
    byBound.remove(next);
    byAge.remove(next);
    bytes -= next.bytes();
    inHand.put(next.number(), next.node().bound());
    return Optional.of(next);
  }

  /** Notes a higher bound of a node in hand. */
  synchronized void raise(Open open, long bound) {
    inHand.put(open.number(), bound);
    publish();
  }

  /** Drops a node in hand. Its children must have been added. */
  synchronized void close(Open open) {
    inHand.remove(open.number());
    publish();
  }

  /** A plan lies in an open node, or costs no less than the best. */
  private void publish() {
    long bound = inHand.values().stream().reduce(incumbent.cost(), Math::min);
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
