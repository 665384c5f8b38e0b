package dev.reline.internal.common.shapes;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The workers that each station may have. A closed station has none. */
public final class WorkerLimits {
  /** The highest station number that a plan may use. */
  public final int highest;

  /** Whether a station may be closed while later ones are open. */
  public final boolean gaps;

  /** The most workers that any station may have. */
  public final int mostWorkers;

  /** The most workers that all stations together may have. */
  public final int mostWorkplaces;

  private final int[] most;

  /** Takes the most workers at stations 1, 2, ...; the last entry repeats. */
  public WorkerLimits(int highest, boolean gaps, int[] most) {
    this.highest = highest;
    this.gaps = gaps;
    this.most = Arrays.copyOf(most, Math.min(highest, most.length));
    mostWorkers = Arrays.stream(this.most).max().orElseThrow();
    mostWorkplaces = IntStream.rangeClosed(1, highest).map(this::most).sum();
  }

  /** Returns the most workers at a station. */
  public int most(int station) {
    return most[Math.min(station, most.length) - 1];
  }

  /** Returns the station from which on all may have the same workers. */
  public int alikeFrom() {
    return most.length;
  }
}
