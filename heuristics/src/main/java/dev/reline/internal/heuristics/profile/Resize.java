package dev.reline.internal.heuristics.profile;

import dev.reline.internal.common.compiled.CompiledProblem;
import dev.reline.internal.common.compiled.Line;
import dev.reline.internal.heuristics.construct.Recut;
import dev.reline.internal.heuristics.construct.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Opens and closes stations of a line, and adds and removes workers. The jobs of a closed station
 * go to its neighbours; the kernel does the rest.
 */
final class Resize {
  /**
   * Stations drawn when choosing one by its load: enough to lean to the right ones, and no more.
   */
  private static final int DRAWS = 3;

  private Resize() {}

  /**
   * Changes the count of workers: at the end of the line, at random places where stations may close
   * anywhere, and for a random share of the change at stations that stay open.
   */
  static Line to(
      CompiledProblem problem, Span span, Line line, int count, SplittableRandom random) {
    if (count == line.workplaces) {
      return line;
    }
    int[] workersAt = Arrays.copyOf(line.workersAt, Math.max(line.last(), problem.highest) + 1);
    long[] load = Arrays.copyOf(span.loads(line), workersAt.length);
    double inPlace = problem.workerLimits.mostWorkers == 1 ? 0 : random.nextInt(3) / 2.0;
    BitSet open = setOf(line);
    int sign = Integer.signum(count - line.workplaces);
    for (int left = Math.abs(count - line.workplaces); left > 0; left--) {
      boolean canResize = sign > 0 ? open.cardinality() < problem.highest : open.cardinality() > 1;
      int station =
          !canResize || (inPlace > 0 && random.nextDouble() < inPlace)
              ? byLoad(problem, workersAt, load, sign, random)
              : 0;
      if (station == 0 && !canResize) {
        break;
      }
      if (station == 0) {
        station =
            !problem.workerLimits.gaps
                ? open.length() - (sign > 0 ? 0 : 1)
                : sign > 0
                    ? closedStation(problem, open, random)
                    : open.stream()
                        .skip(random.nextInt(open.cardinality()))
                        .findFirst()
                        .orElseThrow();
      }
      workersAt[station] += sign;
      open.set(station, workersAt[station] > 0);
    }
    return Recut.ofWorkers(problem, line.station, workersAt);
  }

  /**
   * Picks an open station that may gain a worker ({@code sign} 1) or lose one and stay open (-1),
   * the likelier the more its load calls for that; 0 if there is none.
   */
  static int byLoad(
      CompiledProblem problem, int[] workersAt, long[] load, int sign, SplittableRandom random) {
    int[] able =
        IntStream.range(1, workersAt.length)
            .filter(
                k ->
                    sign > 0
                        ? workersAt[k] > 0 && workersAt[k] < problem.workerLimits.most(k)
                        : workersAt[k] > 1)
            .toArray();
    int best = 0;
    for (int draw = random.nextInt(DRAWS + able.length / 8); draw >= 0 && able.length > 0; draw--) {
      int drawn = able[random.nextInt(able.length)];
      if (best == 0 || sign * (load[drawn] * workersAt[best] - load[best] * workersAt[drawn]) > 0) {
        best = drawn;
      }
    }
    return best;
  }

  /**
   * Gives one station so many workers, as far as it may have them. 0 closes it, unless it is the
   * only one.
   */
  static Line withWorkers(CompiledProblem problem, Line line, int station, int workers) {
    int[] workersAt = Arrays.copyOf(line.workersAt, Math.max(line.last(), station) + 1);
    workersAt[station] = Math.max(0, workers);
    return Arrays.stream(workersAt).sum() == 0
        ? line
        : Recut.ofWorkers(problem, line.station, workersAt);
  }

  /** Picks a gap in the line or a station just past its end; there must be one. */
  static int closedStation(CompiledProblem problem, BitSet open, SplittableRandom random) {
    int furthest = Math.min(problem.highest, open.length() + random.nextInt(4) / 3);
    int[] closed =
        IntStream.rangeClosed(1, Math.max(1, furthest))
            .filter(station -> !open.get(station))
            .toArray();
    return closed[random.nextInt(closed.length)];
  }

  static BitSet setOf(Line line) {
    BitSet open = new BitSet();
    Arrays.stream(line.open).forEach(open::set);
    return open;
  }
}
