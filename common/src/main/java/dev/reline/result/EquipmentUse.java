package dev.reline.result;

import java.math.BigDecimal;
import java.util.List;

/**
 * One kind of equipment in one period.
 *
 * @param kind its name
 * @param places every station that has units now or had some before, ascending
 * @param bought the units bought for this period
 * @param owned the units owned from this period on, in use or not
 * @param cost purchase, installation and running cost
 */
public record EquipmentUse(
    String kind, List<Place> places, int bought, int owned, BigDecimal cost) {
  /** Copies the list. */
  public EquipmentUse {
    places = List.copyOf(places);
  }

  /**
   * The units at one station.
   *
   * @param station its number
   * @param before its units in the period before, or today
   * @param units its units in this period
   */
  public record Place(int station, int before, int units) {}

  /** Returns the units in use. */
  public int units() {
    return places.stream().mapToInt(Place::units).sum();
  }

  /** Returns the units that stations have more than before. */
  public int installed() {
    return places.stream().mapToInt(place -> Math.max(0, place.units() - place.before())).sum();
  }
}
