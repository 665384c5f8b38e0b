package dev.reline.rules.streams;

import java.util.Comparator;

/**
 * What {@code forEachUniquePair} orders a pair by: the period, then the station's number or the
 * task's id. It is the same in the search and in the checker, so both see a pair the same way
 * round.
 */
record EntityId(int period, int station, String task) implements Comparable<EntityId> {
  private static final Comparator<EntityId> ORDER =
      Comparator.comparingInt(EntityId::period)
          .thenComparingInt(EntityId::station)
          .thenComparing(EntityId::task);

  @Override
  public int compareTo(EntityId other) {
    return ORDER.compare(this, other);
  }
}
