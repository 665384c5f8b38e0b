package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.JobGraph;

/** Takes along the jobs that a shifted one has overtaken, so that precedence holds. */
final class Pushes {
  private final CompoundMove move;
  private final MoveRange moveRange;
  private final int stages;
  private final int[] station;
  private final JobGraph graph;

  Pushes(CompoundMove move, MoveRange moveRange) {
    this.move = move;
    this.moveRange = moveRange;
    stages = move.state.stages;
    station = move.state.station;
    graph = move.state.problem.graph;
  }

  /** Returns what that costs; infinity if the move would then have more than so many shifts. */
  double push(int leader, int runFirst, int runLast, int to, boolean forward, int mostShifts) {
    double delta = 0;
    for (int job : forward ? graph.successors[leader] : graph.predecessors[leader]) {
      for (int stage = runFirst; stage <= runLast && delta < Double.POSITIVE_INFINITY; stage++) {
        int from = station[job * stages + stage];
        if (clears(from, to, forward)) {
          continue;
        }
        moveRange.findRun(job, stage, runFirst, runLast);
        int target =
            clears(moveRange.before, to, forward)
                ? moveRange.before
                : clears(moveRange.after, to, forward) ? moveRange.after : to;
        if (move.shifts() >= mostShifts
            || !moveRange.range.contains(from)
            || !moveRange.accepts(job, target)) {
          return Double.POSITIVE_INFINITY;
        }
        int first = moveRange.first;
        int last = moveRange.last;
        delta += move.delta(job, first, last, from, target);
        delta +=
            move.shift(job, first, last, from, target)
                + push(job, first, last, target, forward, mostShifts);
      }
    }
    return delta;
  }

  /**
   * Tells whether a job at this station would be out of the way of a leader that goes to {@code
   * to}.
   */
  private static boolean clears(int number, int to, boolean forward) {
    return forward ? number >= to : number <= to && number > 0;
  }
}
