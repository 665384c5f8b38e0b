package dev.reline.internal.heuristics.salbp;

import dev.reline.internal.common.engine.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Short runs of branch, bound and remember, each with another guide. On a nearly full line the time
 * to a solution varies so widely between guides that restarts beat one long run.
 */
final class Dives {
  /** The share of idle time below which a line counts as nearly full. */
  private static final double NEARLY_FULL = 0.025;

  /** The work of the first run, for each job. */
  private static final long FIRST_WORK = 5_000;

  private static final double GROWTH = 1.05;

  /**
   * The share of the runs that begin at the end with fewer choices, where dead ends show soonest.
   */
  private static final double FROM_NARROW_END = 0.85;

  private static final int FIRST_STATIONS = 5;

  private final Direction narrow;
  private final Direction wide;
  private final List<Weighting> weightings;
  private final CountInterval standing;
  private final long bytes;
  private final SplittableRandom random;
  private final long totalTime;
  private final long shortest;
  private @Nullable BranchAndRemember run;
  private double length;
  private long left;

  Dives(
      Direction forward,
      Direction backward,
      List<Weighting> weightings,
      CountInterval standing,
      long bytes,
      SplittableRandom random) {
    // A job's tail from one end is its earliest station from the other.
    boolean fromStart = choices(backward.tail) <= choices(forward.tail);
    narrow = fromStart ? forward : backward;
    wide = fromStart ? backward : forward;
    this.weightings = weightings;
    this.standing = standing;
    this.bytes = bytes;
    this.random = random;
    totalTime = Arrays.stream(narrow.time).sum();
    shortest = Arrays.stream(narrow.time).filter(ticks -> ticks > 0).min().orElse(narrow.capacity);
    length = (double) FIRST_WORK * narrow.jobs;
  }

  /** Tells whether the line that is sought is nearly full, and has short jobs to fill gaps with. */
  boolean promising() {
    return shortest <= NEARLY_FULL * narrow.capacity
        && totalTime >= (1 - NEARLY_FULL) * standing.target() * narrow.capacity;
  }

  /**
   * Returns its turns for each of the other searches from an end. Proofs come from the narrow one.
   */
  double turnsBeside(Direction end) {
    return end == narrow ? 1.0 / 3 : 2;
  }

  /** Goes on for about so much work. */
  void advance(Budget budget, long work) {
    if (run == null) {
      Direction line = random.nextDouble() < FROM_NARROW_END ? narrow : wide;
      run =
          new BranchAndRemember(
              line,
              Guide.thrifty(line, random),
              weightings,
              standing,
              bytes,
              BranchAndRemember.Patience.toDive(random));
      left = (long) length;
      length *= GROWTH;
    }
    left -= work;
    if (run.advance(budget, work) || left <= 0) {
      run = null;
    }
  }

  /**
   * Sewell and Jacobson's measure: the product of the jobs that each of the first stations may
   * take.
   */
  private static double choices(int[] earliest) {
    return IntStream.rangeClosed(1, FIRST_STATIONS)
        .mapToDouble(station -> Arrays.stream(earliest).filter(first -> first <= station).count())
        .reduce(1, (product, jobs) -> product * jobs);
  }
}
