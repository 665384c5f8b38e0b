package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.Line;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A line built up to some station, as the last load and a link to the rest. */
final class PartialLine {
  final @Nullable PartialLine parent;

  /** The jobs of the last station; null if it is closed, or there is none yet. */
  final int @Nullable [] jobs;

  /** The workers of the last station. */
  final int workers;

  /** The workers of all stations so far. */
  final int opened;

  final int placed;
  final long remaining;
  final long hash;

  /** What its moves cost, counting those of jobs that it has left behind. */
  final double cost;

  /** Its rank in the beam; less is better. */
  final double score;

  /** The placed jobs by position in the order. Filled only for those that enter the beam. */
  BitSet done = new BitSet(0);

  /** Its set-ups; null if the problem has none, or it has no station yet. */
  BeamSetUps.@Nullable Tally setUps;

  PartialLine(
      @Nullable PartialLine parent,
      int @Nullable [] jobs,
      int workers,
      long remaining,
      long hash,
      double cost,
      double score) {
    this.parent = parent;
    setUps = parent == null ? null : parent.setUps;
    this.jobs = jobs;
    this.workers = workers;
    this.remaining = remaining;
    this.hash = hash;
    this.cost = cost;
    this.score = score;
    opened = (parent == null ? 0 : parent.opened) + workers;
    placed = (parent == null ? 0 : parent.placed) + (jobs == null ? 0 : jobs.length);
  }

  /** Returns the finished line, of which this is station {@code last}. */
  Line line(int last) {
    int[] station = new int[placed];
    int[] workersAt = new int[last + 1];
    int number = last;
    for (PartialLine step = this; step != null; step = step.parent, number--) {
      if (step.jobs != null) {
        workersAt[number] = step.workers;
        for (int job : step.jobs) {
          station[job] = number;
        }
      }
    }
    return Line.ofWorkers(station, workersAt);
  }
}
