package dev.reline.internal.heuristics.construct;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.common.compiled.Placement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Rough lines for the kernel to repair: precedence and allowed stations hold, loads need not. */
public final class Recut {
  private Recut() {}

  /**
   * Leaves the jobs where they are, and gives each station the fewest workers that its load needs.
   */
  public static Line toLoads(Span span, Line line) {
    long[] load = span.loads(line);
    int[] workersAt = new int[load.length];
    Arrays.stream(line.open)
        .forEach(number -> workersAt[number] = span.workersFor(number, load[number]));
    return Line.ofWorkers(line.station, workersAt);
  }

  /**
   * Returns the nearest line with these workers by station, as far as each station may have them.
   */
  public static Line ofWorkers(CompiledProblem problem, int[] wish, int[] workers) {
    Line line =
        nearest(
            problem,
            wish,
            IntStream.range(1, workers.length).filter(number -> workers[number] > 0).toArray());
    if (problem.workerLimits.mostWorkers == 1) {
      return line;
    }
    int[] workersAt = line.workersAt.clone();
    for (int number : line.open) {
      workersAt[number] =
          number < workers.length
              ? Math.max(1, Math.min(workers[number], problem.workerLimits.most(number)))
              : 1;
    }
    return Line.ofWorkers(line.station, workersAt);
  }

  /**
   * Puts each job at the open station nearest to the one wished for, or with its predecessors if it
   * has no wish. It opens further stations only where allowed stations call for them.
   */
  public static Line nearest(CompiledProblem problem, int[] wish, int[] open) {
    Placement placement = problem.placement;
    BitSet isOpen = new BitSet();
    Arrays.stream(open).filter(number -> number <= problem.highest).forEach(isOpen::set);
    if (!problem.workerLimits.gaps) {
      isOpen.set(
          1, Math.max(isOpen.length(), Arrays.stream(placement.earliest).max().orElseThrow() + 1));
    }
    // The last station that leaves every successor an open, allowed one.
    int[] latest = new int[problem.jobs];
    for (int job = problem.jobs - 1; job >= 0; job--) {
      int limit = placement.latest[job];
      for (int after : problem.graph.successors[job]) {
        limit = Math.min(limit, latest[after]);
      }
      int number = isOpen.previousSetBit(limit);
      while (number >= placement.earliest[job] && !placement.allows(job, number)) {
        number = isOpen.previousSetBit(number - 1);
      }
      latest[job] = Math.max(number, placement.earliest[job]);
      isOpen.set(latest[job]);
    }
    int[] station = new int[problem.jobs];
    for (int job = 0; job < problem.jobs; job++) {
      int number = Math.max(placement.earliest[job], Math.min(wish[job], latest[job]));
      for (int before : problem.graph.predecessors[job]) {
        number = Math.max(number, station[before]);
      }
      while (!isOpen.get(number) || !placement.allows(job, number)) {
        number++;
      }
      station[job] = number;
    }
    return new Line(station, isOpen.stream().toArray());
  }
}
