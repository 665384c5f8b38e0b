package dev.reline.internal.heuristics.anneal;

import dev.reline.internal.common.compiled.MoveCosts;
import java.util.Arrays;

/** What a job costs, and how many tasks it moves, on entering a stage of a board. */
final class Changeovers {
  private final Board board;
  private final MoveCosts costs;
  private final int[] home;

  /** Each job's one cost, or -1 where it depends on the station or on scattered tasks. */
  private final long[] flat;

  Changeovers(Board board) {
    this.board = board;
    costs = board.problem.moveCosts;
    home = costs.home;
    flat = new long[home.length];
    Arrays.setAll(
        flat, job -> costs.uniform && home[job] != MoveCosts.SCATTERED ? costs.to(job, 1) : -1);
  }

  /** Returns the same costs on a view of the board. */
  Changeovers(Changeovers shared, Board view) {
    board = view;
    costs = shared.costs;
    home = shared.home;
    flat = shared.flat;
  }

  /** Returns the job's station before a stage: today's, for the first. */
  int before(int job, int stage) {
    return stage == 0 ? home[job] : board.station[job * board.stages + stage - 1];
  }

  /** Returns the cost of entering a stage at {@code to}, coming from {@link #before}. */
  long cost(int job, int before, int to) {
    if (before == to || before == MoveCosts.NOWHERE) {
      return 0;
    }
    if (flat[job] >= 0) {
      return flat[job];
    }
    return before == MoveCosts.SCATTERED ? costs.first(job, to) : costs.to(job, to);
  }

  /** Returns the tasks that move on entering a stage; a first placing moves none. */
  int count(int job, int before, int to) {
    if (before == to || before == MoveCosts.NOWHERE) {
      return 0;
    }
    return before == MoveCosts.SCATTERED ? costs.firstCount(job, to) : costs.size(job);
  }

  long totalCost() {
    long total = 0;
    for (int job = 0, slot = 0; job < home.length; job++) {
      int before = home[job];
      for (int stage = 0; stage < board.stages; stage++, slot++) {
        total += cost(job, before, board.station[slot]);
        before = board.station[slot];
      }
    }
    return total;
  }

  int totalCount(int stage) {
    int total = 0;
    for (int job = 0; job < home.length; job++) {
      total += count(job, before(job, stage), board.station[job * board.stages + stage]);
    }
    return total;
  }
}
