package dev.reline.internal.common.compiled;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The line of one period. Nobody changes its arrays once it is made. */
public final class Line {
  /** The station of each job. */
  public final int[] station;

  /** The open stations, ascending. */
  public final int[] open;

  public Line(int[] station, int[] open) {
    this.station = station;
    this.open = open;
  }

  /** Returns a line whose open stations are 1 to {@code count}. */
  public static Line ofCount(int[] station, int count) {
    int[] open = new int[count];
    Arrays.setAll(open, i -> i + 1);
    return new Line(station, open);
  }

  /** Returns the highest open station. */
  public int last() {
    return open.length == 0 ? 0 : open[open.length - 1];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Line line
        && Arrays.equals(open, line.open)
        && Arrays.equals(station, line.station);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(station) + Arrays.hashCode(open);
  }
}
