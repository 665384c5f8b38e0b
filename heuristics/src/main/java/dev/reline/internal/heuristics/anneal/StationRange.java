package dev.reline.internal.heuristics.anneal;

/**
 * The stations that one neighbourhood owns: {@code first} to {@code last}, less a gap that others
 * own. A job can jump the gap only if none of its neighbours stands in it, so the others cannot
 * tell.
 */
record StationRange(int first, int last, int gapFirst, int gapLast) {
  static StationRange of(int first, int last) {
    return new StationRange(first, last, 0, -1);
  }

  boolean contains(int station) {
    return station >= first && station <= last && (station < gapFirst || station > gapLast);
  }

  /** Returns the next station that may be in the range. */
  int after(int station) {
    return station + 1 == gapFirst ? gapLast + 1 : station + 1;
  }

  int start() {
    return after(first - 1);
  }
}
